import { numberText, parseDecimal } from '../data/number-text.js';
import { plainText } from './display.js';
import { Unparsed, type FieldType, type TypeContext } from './registry.js';

const DECIMAL = /^-?\d+(\.\d+)?$/;

/** A decimal string is formatted as it is, so no digit is lost to a float. */
export function displayNumber(
  value: unknown,
  { i18n }: TypeContext,
  options: Intl.NumberFormatOptions,
): string {
  const isNumeric = typeof value === 'number' || (typeof value === 'string' && DECIMAL.test(value));
  return isNumeric ? i18n.numberFormat(options).format(value as number) : plainText(value);
}

export const number: FieldType = {
  align: 'end',
  filter: 'range',
  control: { inputmode: 'decimal' },
  display: (value, context) =>
    displayNumber(value, context, {
      maximumFractionDigits: 10,
      ...(context.field.noGrouping === true && { useGrouping: false }),
      ...(context.field.options as Intl.NumberFormatOptions | undefined),
    }),
  format: (value, { i18n }) => numberText(value, i18n.locale),
  parse(text, { i18n, previous }) {
    const decimal = parseDecimal(text, i18n.locale);
    if (decimal === undefined) return new Unparsed(text, 'ra.validation.number');
    const value = Number(decimal) || 0;
    // Digits that a float cannot hold are sent as text rather than rounded.
    const isExact = numberText(value, 'en') === decimal.replace(/\.0*$|(\.\d*?)0+$/, '$1') || !value;
    return isExact && !(typeof previous === 'string' && previous) ? value : decimal;
  },
};
