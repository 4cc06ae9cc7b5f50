import { plainText } from './plain-text.js';
import type { FieldType } from './registry.js';

/** A time of day with no date: `19:30` or `19:30:15`. */
export const time: FieldType = {
  filter: 'range',
  control: { type: 'time' },
  display(value, { i18n, field }) {
    const clock = /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?/.exec(String(value))?.[0];
    const format = i18n.dateFormat(field.options, { timeStyle: 'short' }, 'UTC');
    return clock ? format.format(new Date(`1970-01-01T${clock}Z`)) : plainText(value);
  },
};
