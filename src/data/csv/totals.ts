/** Rows of sums, which reports have and which are no records. */
import { DECIMAL_MARKS, readNumber, type DecimalMark } from './numbers.js';
import { cellText, type RawRow } from './split.js';

const LABEL =
  /^((grand|sub|sous|zwischen|gesamt)[ -]?)?(tota(ls?|les?|ux|al)|sum|summe|somme|suma|gesamt|gesamtergebnis|итого|合計|合计|総計|总计|المجموع|الإجمالي)( général| general)?( ?\(.*\))? ?:?$/i;

const amountOf = (cell: string | undefined, mark: DecimalMark) =>
  Number((cell && readNumber(cellText(cell), mark)) || 0);

/** The sums of a column so far: of all its records, and of those since the last total. */
class Sums {
  #read = 0;
  #all = 0;
  #recent = 0;

  constructor(
    private readonly amountAt: (index: number) => number,
    private readonly totals: ReadonlySet<number>,
  ) {}

  isAt(at: number): boolean {
    for (; this.#read < at; this.#read++) {
      const isTotal = this.totals.has(this.#read);
      const amount = isTotal ? 0 : this.amountAt(this.#read);
      this.#all += amount;
      this.#recent = isTotal ? 0 : this.#recent + amount;
    }
    const own = this.amountAt(at);
    return own !== 0 && [this.#all, this.#recent].some((sum) => Math.abs(sum - own) < 0.006);
  }
}

/**
 * A last row counts if it starts with a word for "total", or has nothing but the sums of columns and leaves a column
 * that is otherwise full empty. Any other row needs both the word and a sum, since a company may be called Total.
 */
export function findTotals(rows: readonly RawRow[]): Set<number> {
  const totals = new Set<number>();
  const sums: Sums[][] = [];
  const isSum = (at: number, column: number) =>
    (sums[column] ??= DECIMAL_MARKS.map(
      (mark) => new Sums((index) => amountOf(rows[index]!.cells[column], mark), totals),
    )).some((one) => one.isAt(at));
  for (const [at, { cells }] of rows.entries()) {
    const isLast = at === rows.length - 1;
    const isLabelled = LABEL.test(cellText(cells.find((cell) => cellText(cell))));
    if (!at || !(isLabelled || isLast)) continue;
    const filled = cells.flatMap((cell, column) => (cellText(cell) ? column : []));
    const isGap = (cell: string, column: number) =>
      !cellText(cell) && rows.every((row, index) => index === at || cellText(row.cells[column]));
    const isTotal = isLabelled
      ? isLast || filled.some((column) => isSum(at, column))
      : at > 1 && cells.some(isGap) && filled.every((column) => isSum(at, column));
    if (isTotal) totals.add(at);
  }
  return totals;
}
