import { dayOf } from '../data/values/moments.js';
import { plainText } from './plain-text.js';
import type { FieldType } from './registry.js';

export const date: FieldType = {
  filter: 'range',
  control: { type: 'date' },
  display(value, { i18n, field }) {
    const day = dayOf(value);
    return day
      ? i18n.dateFormat(field.options, { dateStyle: 'medium' }, 'UTC').format(new Date(day))
      : plainText(value);
  },
};
