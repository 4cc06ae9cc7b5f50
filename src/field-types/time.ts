import { plainText } from './display.js';
import { Unparsed, type FieldType } from './registry.js';

const clockOf = (value: unknown) => /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?/.exec(String(value))?.[0];

/** A time of day with no date and no zone: `19:30` or `19:30:15`. */
export const time: FieldType = {
  filter: 'range',
  control: { type: 'time' },
  display(value, { i18n, field }) {
    const clock = clockOf(value);
    const options = (field.options as Intl.DateTimeFormatOptions | undefined) ?? { timeStyle: 'short' };
    return clock
      ? i18n.dateFormat({ ...options, timeZone: 'UTC' }).format(new Date(`1970-01-01T${clock}Z`))
      : plainText(value);
  },
  format: (value) => clockOf(value)?.replace(/(?<=:\d\d):00$/, '') ?? '',
  parse: (text) => clockOf(text.trim()) ?? new Unparsed(text, 'strato.validation.time'),
};
