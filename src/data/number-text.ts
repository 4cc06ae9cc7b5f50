/** Numbers as people write them in a language. */

interface Symbols {
  decimal: string;
  group: string;
  digits: string[];
}

const symbolsByLocale = new Map<string, Symbols>();

function symbolsOf(locale: string): Symbols {
  if (!symbolsByLocale.has(locale)) {
    const format = new Intl.NumberFormat(locale);
    const part = (name: string) => format.formatToParts(1e6 + 0.5).find(({ type }) => type === name)?.value;
    const digits = Array.from({ length: 10 }, (_, digit) => format.format(digit));
    symbolsByLocale.set(locale, { decimal: part('decimal') ?? '.', group: part('group') ?? ',', digits });
  }
  return symbolsByLocale.get(locale)!;
}

/**
 * The text as a plain decimal (`-1234.50`), or `undefined` if it is not a number in that language. Thousands
 * separators count only where they belong, so `7,5` in English is refused rather than read as 75.
 */
export function parseDecimal(text: string, locale: string): string | undefined {
  const { decimal, group, digits } = symbolsOf(locale);
  const plain = [...text.normalize('NFKC').trim()].map((sign) => {
    if (sign === decimal) return '.';
    if (sign === group || /[\s'’]/.test(sign)) return ',';
    // A point is a decimal point wherever the language has no other use for it.
    return digits.includes(sign) ? digits.indexOf(sign) : sign.replace('−', '-').replace(/\p{Cf}/u, '');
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
