import { numberText, parseDecimal } from '../data/number-text.js';
import { displayNumber, number } from './number.js';
import { Unparsed, type FieldType } from './registry.js';

/** Moves the decimal point through the exponent, since `0.07 * 100` is not 7. */
const shift = (value: unknown, places: number) => Number(`${numberText(value, 'en')}e${places}`);

/** Stored as a fraction, shown and typed in hundredths: 0.07 is 7%. */
export const percent: FieldType = {
  ...number,
  display: (value, context) =>
    displayNumber(value, context, {
      style: 'percent',
      maximumFractionDigits: 2,
      ...(context.field.options as Intl.NumberFormatOptions | undefined),
    }),
  format: (value, { i18n }) =>
    numberText(Number.isNaN(shift(value, 2)) ? value : shift(value, 2), i18n.locale),
  parse(text, { i18n, previous }) {
    const decimal = parseDecimal(text.replace('%', ''), i18n.locale);
    if (decimal === undefined) return new Unparsed(text, 'ra.validation.number');
    return typeof previous === 'string' && previous
      ? numberText(shift(decimal, -2), 'en')
      : shift(decimal, -2);
  },
  export: (value, context) => `${percent.format!(value, context)}%`,
};
