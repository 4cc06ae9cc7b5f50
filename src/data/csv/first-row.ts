/** Whether the row that stands where a header would may be a record instead. */
import type { ColumnOptions } from './columns.js';
import { DATE_ORDERS, readMoment } from './dates.js';
import { DECIMAL_MARKS, readNumber } from './numbers.js';
import { cellText, type Table } from './split.js';

/** Nobody names a column so, except after a year or a date. */
const isData = (text: string) =>
  /^(true|false|\S+@\S+\.\S+|https?:\/\/\S+|\+?[\d ():-]{5,})$/i.test(text) ||
  DECIMAL_MARKS.some((mark) => readNumber(text, mark) !== undefined) ||
  DATE_ORDERS.some((order) => readMoment(text, order));

const shapeOf = (text: string) => text.replace(/\d+/g, '9').replace(/\p{L}+/gu, 'a');

export function mayBeRecord({ header, rows, named }: Table, { fields, keepUnknown }: ColumnOptions): boolean {
  if (!header || named > 0) return false;
  const columns = header.cells.map((cell, at) => ({
    first: cellText(cell),
    rest: rows
      .slice(0, 200)
      .map(({ cells }) => cellText(cells[at]))
      .filter(Boolean),
  }));
  // Words over a column of numbers or dates are a header, whatever the other columns are called.
  if (
    columns.some(
      ({ first, rest }) =>
        /\p{L}{2}/u.test(first) &&
        !isData(first) &&
        !/^(null|n\/?a)$/i.test(first) &&
        rest.length &&
        rest.every(isData),
    )
  )
    return false;
  const isLikeTheRest = ({ first, rest }: (typeof columns)[number]) =>
    isData(first) ||
    rest.includes(first) ||
    (/\d/.test(first) && rest.length > 0 && rest.every((one) => shapeOf(one) === shapeOf(first)));
  // With fields to fill and none named, plain words could be either.
  return (
    columns.some((column) => column.first && isLikeTheRest(column)) ||
    (Boolean(fields) && !keepUnknown && rows.length > 0)
  );
}
