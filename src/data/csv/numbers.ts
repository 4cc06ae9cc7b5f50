import { asciiDigits, shiftDecimal } from '../values/number-text.js';

export type DecimalMark = '.' | ',';

export const DECIMAL_MARKS = ['.', ','] as const;

const SHAPES = {
  '.': /^(\d*|[1-9]\d{0,2}(?:([, '’_])\d{2,3})*[, '’_]\d{3})(?:\.(\d*))?(e[+-]?\d+)?$/i,
  ',': /^(\d*|[1-9]\d{0,2}(?:([. '’_])\d{2,3})*[. '’_]\d{3})(?:,(\d*))?(e[+-]?\d+)?$/i,
};

/** What most cells hold, with no more digits than a float keeps. */
const PLAIN = { '.': /^-?\d{1,9}(\.\d{1,6})?$/, ',': /^-?\d{1,9}(,\d{1,6})?$/ };

/** A currency's sign or code, at one end. A code in front needs a space, or `PEN123` and `TOP-5` would be amounts. */
const CURRENCY =
  /(?<=^[-+( ]*)(?:[A-Z]{0,2}\p{Sc}|([A-Z]{3}) )|(?:[A-Z]{0,2}\p{Sc}|([A-Z]{3})|kr\.?|zł|Kč)(?=[-) ]*$)/u;

let currencies: Set<string> | undefined;

const withoutCurrency = (text: string) =>
  text.replace(CURRENCY, (all, before?: string, after = before) =>
    !after || (currencies ??= new Set(Intl.supportedValuesOf('currency'))).has(after) ? '' : all,
  );

const significant = (digits: string) => digits.replace(/^0+|0+$/g, '');

/**
 * The number that some text spells with this decimal mark, or `undefined`. One with more digits than a
 * float holds comes back as a decimal string.
 */
export function readNumber(text: string, mark: DecimalMark): number | string | undefined {
  if (PLAIN[mark].test(text)) return Number(text.replace(mark, '.'));
  const bare = withoutCurrency(
    asciiDigits(text.normalize('NFKC'))
      .replace(/\p{Cf}/gu, '')
      .replace(/[−–]/, '-')
      .replace('٫', mark)
      .replaceAll('٬', ' '),
  ).trim();
  const [, before = '', body = '', percent, after = ''] = /^([-+(]?) ?(.*?) ?(%?)([-)]?)$/s.exec(bare)!;
  const parts = SHAPES[mark].exec(body);
  const signs = before + after;
  if (!parts || !(parts[1] || parts[3]) || !['', '+', '-', '()'].includes(signs)) return undefined;
  const sign = signs === '-' || signs === '()' ? '-' : '';
  const [whole, fraction = '', exponent = 'e0'] = [parts[1]!.replace(/\D/g, '') || '0', parts[3], parts[4]];
  const value = Number(`${sign}${whole}.${fraction}e${Number(exponent.slice(1)) - (percent ? 2 : 0)}`);
  if (!Number.isFinite(value)) return undefined;
  const isExact = significant(whole + fraction) === significant(String(value).replace(/e.*|\D/g, ''));
  // Programs print floats with up to 17 digits, and mean the float.
  const isFloat = fraction !== '' && significant(whole + fraction).length <= 17;
  if (isExact || isFloat || parts[4]) return value;
  const decimal = `${sign}${whole}${fraction && `.${fraction}`}`;
  return percent ? shiftDecimal(decimal, -2) : decimal;
}
