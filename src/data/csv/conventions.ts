/** How a column writes its numbers and dates, as far as its cells show. */
import type { Cell, CsvConventions, Kind } from './cells.js';
import { DATE_ORDERS, readMoment, startsWithYear } from './dates.js';
import { DECIMAL_MARKS, readNumber } from './numbers.js';

/** For each cell, the one convention that it can be read by, if there is just one. */
export interface Evidence {
  option: 'decimal' | 'dateOrder';
  byCell: (string | undefined)[];
  found: string[];
}

export function evidenceIn(cells: readonly Cell[], kind: Kind, locale?: string): Evidence | undefined {
  if (kind !== 'number' && !kind.startsWith('date')) return undefined;
  const readers: [string, (text: string) => unknown][] =
    kind === 'number'
      ? DECIMAL_MARKS.map((mark) => [mark, (text) => readNumber(text, mark)])
      : DATE_ORDERS.map((order) => [order, (text) => readMoment(text, order, locale)]);
  const byCell = cells.map(({ text, isExact, type }) => {
    if (type === 'number' || (isExact && !type) || !/\p{Nd}[-.,/]/u.test(text)) return undefined;
    if (kind !== 'number' && startsWithYear(text)) return undefined;
    const possible = readers.filter(([, read]) => read(text) !== undefined);
    return possible.length === 1 ? possible[0]![0] : undefined;
  });
  return {
    option: kind === 'number' ? 'decimal' : 'dateOrder',
    byCell,
    found: [...new Set(byCell)].filter((one) => one !== undefined),
  };
}

const only = (values: readonly string[]) => (new Set(values).size === 1 ? values[0] : undefined);

/** The caller knows best, then the column's own cells, then the other columns. */
export function conventionsOf(
  cells: readonly Cell[],
  own: Evidence | undefined,
  all: readonly (Evidence | undefined)[],
  given: CsvConventions,
  delimiter: string,
): CsvConventions {
  if (!own) return given;
  const elsewhere = all.flatMap((one) => (one?.option === own.option ? one.found : []));
  const shown = only(own.found.length ? own.found : elsewhere);
  if (own.option === 'decimal') {
    // Between commas, a dot is a decimal point.
    const isDotted = delimiter === ',' && !elsewhere.length && !cells.some(({ text }) => text.includes(','));
    return { ...given, decimal: given.decimal ?? ((isDotted ? '.' : shown) as CsvConventions['decimal']) };
  }
  // Nobody puts the month first between dots, unless a day leaves no doubt.
  const isDotted = !own.found.includes('mdy') && !cells.some(({ text }) => /^\d\d?[-/]/.test(text));
  const hasDots = cells.some(({ text }) => /^\d\d?\./.test(text));
  return {
    ...given,
    dateOrder: isDotted && hasDots ? 'dmy' : (given.dateOrder ?? (shown as CsvConventions['dateOrder'])),
  };
}
