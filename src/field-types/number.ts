import type { TypeContext } from './context.js';
import { plainText } from './plain-text.js';
import type { FieldType } from './registry.js';

/** A decimal string is formatted as it is, so no digit is lost to a float. */
export function displayNumber(
  value: unknown,
  { i18n, field }: TypeContext,
  defaults: Intl.NumberFormatOptions,
): string {
  const isNumeric =
    typeof value === 'number' || (!Array.isArray(value) && /^-?\d+(\.\d+)?$/.test(String(value)));
  return isNumeric ? i18n.numberFormat(field.options, defaults).format(value as number) : plainText(value);
}

export const number: FieldType = {
  align: 'end',
  filter: 'range',
  control: { inputmode: 'decimal' },
  display: (value, context) =>
    displayNumber(value, context, {
      maximumFractionDigits: 10,
      ...(context.field.noGrouping === true && { useGrouping: false }),
    }),
};
