import { localDay } from './date.js';
import { plainText } from './display.js';
import { Unparsed, type FieldType } from './registry.js';

function instantOf(value: unknown): Date | undefined {
  const instant = new Date(typeof value === 'string' ? value.replace(' ', 'T') : (value as number | Date));
  return Number.isNaN(instant.getTime()) ? undefined : instant;
}

export const datetime: FieldType = {
  filter: 'range',
  control: { type: 'datetime-local' },
  display(value, { i18n, field }) {
    const instant = instantOf(value);
    const options = field.options as Intl.DateTimeFormatOptions | undefined;
    const format = i18n.dateFormat(options ?? { dateStyle: 'medium', timeStyle: 'short' });
    return instant ? format.format(instant) : plainText(value);
  },
  format(value) {
    const instant = instantOf(value);
    return instant ? `${localDay(instant)}T${instant.toTimeString().slice(0, 5)}` : '';
  },
  parse(text, { previous }) {
    const instant = /^\d{4}-\d\d-\d\d/.test(text) && instantOf(text);
    if (!instant) return new Unparsed(text, 'strato.validation.date');
    if (typeof previous === 'number') return instant.getTime();
    // A server that stores wall-clock time gets wall-clock time back.
    const gap = /^[\d-]{10}([T ])[\d:.]+$/.exec(String(previous))?.[1];
    return gap ? localDay(instant) + gap + instant.toTimeString().slice(0, 8) : instant.toISOString();
  },
};
