import { instantOf, momentOf, wallDate } from '../data/values/moments.js';
import { plainText } from './plain-text.js';
import type { FieldType } from './registry.js';

export const datetime: FieldType = {
  filter: 'range',
  control: { type: 'datetime-local' },
  display(value, { i18n, field }) {
    const moment = momentOf(value);
    // Wall-clock time is shown as it was written, even at an hour that the browser's zone skips.
    const isWall = moment && moment.offset === undefined;
    const instant = isWall ? wallDate(moment) : instantOf(value);
    const format = i18n.dateFormat(
      field.options,
      { dateStyle: 'medium', timeStyle: 'short' },
      isWall ? 'UTC' : undefined,
    );
    return instant ? format.format(instant) : plainText(value);
  },
};
