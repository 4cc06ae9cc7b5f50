export type DecimalMark = '.' | ',';

const SHAPES = {
  '.': /^(\d*|[1-9]\d{0,2}(?:([, '’_])\d{2,3})*[, '’_]\d{3})(?:\.(\d*))?(e[+-]?\d+)?$/i,
  ',': /^(\d*|[1-9]\d{0,2}(?:([. '’_])\d{2,3})*[. '’_]\d{3})(?:,(\d*))?(e[+-]?\d+)?$/i,
};

const CURRENCY = /(?:[A-Z]{1,2})?\p{Sc}|^[A-Z]{3}(?= ?[-\d])|(?<=\d ?)[A-Z]{3}$/u;

const significant = (digits: string) => digits.replace(/^0+|0+$/g, '');

/**
 * The number that some text spells with this decimal mark, or `undefined`. One with more digits than a
 * float holds comes back as a decimal string.
 */
export function readNumber(text: string, mark: DecimalMark): number | string | undefined {
  const bare = text.normalize('NFKC').replace(/[−–]/, '-').replace(CURRENCY, '').trim();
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
  return isExact || isFloat || parts[4] || percent ? value : `${sign}${whole}${fraction && `.${fraction}`}`;
}
