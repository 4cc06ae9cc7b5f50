/** Numbers as people write them in a language. */

interface Symbols {
  decimal: string;
  group: string;
  digits: string[];
  format: Intl.NumberFormat;
}

const symbolsByLocale = new Map<string, Symbols>();

function symbolsOf(locale: string): Symbols {
  if (!symbolsByLocale.has(locale)) {
    const format = new Intl.NumberFormat(locale);
    const part = (name: string) => format.formatToParts(1e6 + 0.5).find(({ type }) => type === name)?.value;
    const digits = Array.from({ length: 10 }, (_, digit) => format.format(digit));
    symbolsByLocale.set(locale, {
      decimal: part('decimal') ?? '.',
      group: part('group') ?? ',',
      digits,
      format,
    });
  }
  return symbolsByLocale.get(locale)!;
}

/** Text with the digits of any script as ASCII ones. Unicode keeps each script's ten in a row. */
export const asciiDigits = (text: string): string =>
  text.replace(/(?![0-9])\p{Nd}/gu, (digit) => {
    let before = 0;
    while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0)! - before - 1))) before++;
    return String(before % 10);
  });

/**
 * The text as a plain decimal (`-1234.50`), or `undefined` if it is not a number in that language. Thousands
 * separators count only where they belong, so `7,5` in English is refused rather than read as 75.
 */
export function parseDecimal(text: string, locale: string): string | undefined {
  const { decimal, group, digits } = symbolsOf(locale);
  const plain = [
    ...asciiDigits(text.normalize('NFKC'))
      .replace(/\p{Cf}/gu, '')
      .trim(),
  ].map((sign) => {
    if (sign === decimal || sign === '٫') return '.';
    if (sign === group || /[\s'’٬]/.test(sign)) return ',';
    // A point is a decimal point wherever the language has no other use for it.
    return digits.includes(sign) ? digits.indexOf(sign) : sign.replace('−', '-');
  });
  const [, sign, whole, fraction] =
    /^([-+]?)(\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?$/.exec(plain.join('')) ?? [];
  if (!whole && !fraction) return undefined;
  const integer = whole!.replaceAll(',', '').replace(/^0+/, '') || '0';
  return (sign === '-' ? sign : '') + integer + (fraction ? `.${fraction}` : '');
}

/** The number that text stands for in a language, or `undefined`. */
export function parseNumber(text: string, locale: string): number | undefined {
  const decimal = parseDecimal(text, locale);
  return decimal === undefined ? undefined : Number(decimal) || 0;
}

/** A number or a decimal string as text for editing: every digit, no grouping, the language's decimal sign. */
export function numberText(value: unknown, locale: string): string {
  const hasExponent = typeof value === 'number' && String(value).includes('e');
  const text = hasExponent
    ? value.toLocaleString('en', { useGrouping: false, maximumSignificantDigits: 21 })
    : String(value);
  return text.replace('.', symbolsOf(locale).decimal);
}

/** The same with the language's grouping and digits, and at least `places` decimals. Nothing is rounded. */
export function amountText(value: unknown, locale: string, places = 0): string {
  const [, sign, whole, decimals = ''] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(numberText(value, 'en')) ?? [];
  if (!whole) return String(value);
  const { decimal, digits, format } = symbolsOf(locale);
  const fraction = decimals
    .replace(/0+$/, '')
    .padEnd(places, '0')
    .replace(/\d/g, (digit) => digits[+digit]!);
  return sign + format.format(BigInt(whole)) + (fraction && decimal + fraction);
}

/** A plain decimal times a power of ten. The point moves in the text, since `0.07 * 100` is not 7. */
export function shiftDecimal(decimal: string, places: number): string {
  const [, sign, whole, fraction = ''] = /^(-?)(\d+)(?:\.(\d+))?$/.exec(decimal)!;
  const zeros = '0'.repeat(Math.abs(places));
  const digits = zeros + whole + fraction + zeros;
  const point = zeros.length + whole!.length + places;
  return (
    sign + `${digits.slice(0, point).replace(/^0+/, '') || 0}.${digits.slice(point)}`.replace(/\.?0*$/, '')
  );
}
