/** The type of a column that fills no known field. It has one only if every cell agrees. */
import { asciiDigits } from '../values/number-text.js';
import { parseJson, Unread, type Cell, type Kind } from './cells.js';
import { DATE_ORDERS, readMoment } from './dates.js';
import { DECIMAL_MARKS, readNumber } from './numbers.js';

/** Zeros in front, a telephone's plus or spaces, a card's sixteen digits, a hash such as `12e3`, a network address. */
const CODE = /^0\d|^\+|^\d+( \d+)+$|\d{16}(?<![.,]\d*)|\de\d|^\d+(\.\d+){3}$|_/i;

function isNumbers(texts: string[], delimiter: string): boolean {
  // Between commas, `1,2` is a list. And amounts in two currencies would lose which is which.
  const marks = delimiter === ',' ? DECIMAL_MARKS.slice(0, 1) : DECIMAL_MARKS;
  const signs = new Set(texts.flatMap((text) => /\p{Sc}|[A-Z]{3}/u.exec(text) ?? []));
  const isNumber = (text: string) =>
    !CODE.test(asciiDigits(text)) && marks.some((mark) => readNumber(text, mark) !== undefined);
  return signs.size < 2 && texts.every(isNumber);
}

function inferKind(cells: readonly Cell[], delimiter: string, locale?: string): Kind {
  const open = cells.filter(
    ({ text, isExact, isOurs, type }) => text && type !== 'error' && !(isExact && (isOurs || !type)),
  );
  const texts = open.map(({ text }) => text);
  if (!texts.length) return 'text';
  // In a workbook, digits of one length that were stored as text are codes.
  if (open.every(({ text, isExact }) => isExact && /^\d{4,}$/.test(text) && text.length === texts[0]!.length))
    return 'text';
  if (texts.every((text) => /^(true|false)$/i.test(text))) return 'boolean';
  if (texts.every((text) => /^[[{]/.test(text) && !(parseJson(text) instanceof Unread))) return 'json';
  if (open[0]!.isOurs)
    return texts.every((text) => /^-?\d[\d.e+-]*$/.test(text) && !Number.isNaN(+text)) ? 'number' : 'text';
  if (isNumbers(texts, open.some(({ type }) => type) ? '' : delimiter)) return 'number';
  // ISO text needs no reading, and stays as it is.
  const isDate = (text: string) =>
    /\d{4}/.test(text) && /\D/.test(text) && DATE_ORDERS.some((order) => readMoment(text, order, locale));
  if (texts.every((text) => /^\d{4}-/.test(text)) || !texts.every(isDate)) return 'text';
  return texts.some((text) => text.includes(':')) ? 'datetime' : 'date';
}

/**
 * A first row with no number in it, above columns of numbers, is units or a second header. It must not turn those
 * columns into text and pass for a record: typed by the other rows, it is a problem on its line.
 */
export function inferKindUnder(
  mayBeLabels: boolean,
  cells: readonly Cell[],
  delimiter: string,
  locale?: string,
): Kind {
  const isNumbered = mayBeLabels && inferKind(cells.slice(1), delimiter, locale) === 'number';
  return isNumbered ? 'number' : inferKind(cells, delimiter, locale);
}
