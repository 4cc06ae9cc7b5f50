import { exactNumber } from '../../data/values/exact-number.js';
import { amountText, numberText, parseDecimal, shiftDecimal } from '../../data/values/number-text.js';
import type { Codec, TypeContext } from '../context.js';
import { currencyOptions } from '../currency.js';
import { Unparsed } from '../registry.js';

const DECIMAL = /^-?\d+(\.\d+)?$/;

/** `places` is how far the decimal point moves from the text to the value. */
function read(typed: string, digits: string, { i18n, previous }: TypeContext, places = 0): unknown {
  const found = parseDecimal(digits, i18n.locale);
  if (found === undefined) return new Unparsed(typed, 'ra.validation.number');
  const decimal = places ? shiftDecimal(found, places) : found;
  if (typeof previous === 'string' && previous) return decimal;
  return exactNumber(decimal) || 0;
}

export const number: Codec = {
  format: (value, { i18n }) => numberText(value, i18n.locale),
  parse: (text, context) => read(text, text, context),
  keep(value, { previous }) {
    const [now, before] = [value, previous].map((one) => numberText(one, 'en')) as [string, string];
    if (DECIMAL.test(now) && DECIMAL.test(before) && shiftDecimal(now, 0) === shiftDecimal(before, 0))
      return previous;
    if (typeof previous === 'string') return now;
    return typeof value === 'string' && DECIMAL.test(value) ? exactNumber(value) : value;
  },
};

/** Grouped, with the currency's decimals, and never rounded. A pasted amount may have its sign. */
export const currency: Codec = {
  ...number,
  format(value, { i18n, field }) {
    const { minimumFractionDigits } = i18n
      .numberFormat(field.options, currencyOptions(field))
      .resolvedOptions();
    return amountText(value, i18n.locale, minimumFractionDigits);
  },
  parse(text, context) {
    const { i18n, field } = context;
    const parts = i18n.numberFormat(field.options, currencyOptions(field)).formatToParts(0);
    const sign = parts.find(({ type }) => type === 'currency')?.value ?? '';
    return read(text, text.replace(sign, '').replace(/^(\s*-)\s+/, '$1'), context);
  },
};

const hundredths = (value: unknown) => {
  const decimal = numberText(value, 'en');
  return DECIMAL.test(decimal) ? shiftDecimal(decimal, 2) : undefined;
};

/** Stored as a fraction, typed in hundredths: 0.07 is 7. */
export const percent: Codec = {
  ...number,
  format: (value, { i18n }) => numberText(hundredths(value) ?? value, i18n.locale),
  parse: (text, context) => read(text, text.replace(/[%٪]/, ''), context, -2),
  // A decimal string is written as it is, since its zeros would not come back from a percentage.
  export: (value) =>
    typeof value !== 'string' && hundredths(value) ? `${hundredths(value)}%` : String(value),
};
