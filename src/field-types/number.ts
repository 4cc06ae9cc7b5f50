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

const separator = ({ i18n }: TypeContext) =>
  i18n
    .numberFormat()
    .formatToParts(1.5)
    .find(({ type }) => type === 'decimal')!.value;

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
  format: (value, context) => String(value).replace('.', separator(context)),
  parse(text, context) {
    const plain = text.trim().replace(separator(context), '.');
    return DECIMAL.test(plain) ? Number(plain) : new Unparsed(text, 'ra.validation.number');
  },
};
