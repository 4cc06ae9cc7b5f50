import { plainText } from './display.js';
import { Unparsed, type FieldType } from './registry.js';

const pad = (part: number, length = 2) => String(part).padStart(length, '0');

export const localDay = (date: Date): string =>
  `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;

/** The calendar day that a value names, as `YYYY-MM-DD`. A day has no time zone, so it is never shifted. */
function dayOf(value: unknown): string | undefined {
  const day = value instanceof Date ? localDay(value) : /^\d{4}-\d\d-\d\d/.exec(String(value))?.[0];
  // `Date` would take 30 February for a day in March.
  return day && new Date(day).toJSON()?.startsWith(day) ? day : undefined;
}

export const date: FieldType = {
  filter: 'range',
  control: { type: 'date' },
  display(value, { i18n, field }) {
    const day = dayOf(value);
    const options = (field.options as Intl.DateTimeFormatOptions | undefined) ?? { dateStyle: 'medium' };
    return day ? i18n.dateFormat({ ...options, timeZone: 'UTC' }).format(new Date(day)) : plainText(value);
  },
  format: (value) => dayOf(value) ?? '',
  parse: (text) => dayOf(text.trim()) ?? new Unparsed(text, 'strato.validation.date'),
};
