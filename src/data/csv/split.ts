/**
 * Splits delimited text into cells. It is not a library's parser because a cell has to keep its quotes, which
 * tell `""` from nothing and `"007"` from 7, and a row has to keep its line number.
 */
import { CsvError, MAX_ROWS } from './csv-error.js';

/** What a workbook says a cell is. */
export type CellType = 'number' | 'text' | 'error';

export interface RawRow {
  /** Where it starts in the file, from 1. */
  line: number;
  /** As in the file, with their quotes and without the spaces around them. */
  cells: string[];
  types?: (CellType | undefined)[];
}

export interface Table {
  /** Absent if the first row is a record. */
  header?: RawRow;
  rows: RawRow[];
  /** How many of the expected names the header has. */
  named: number;
}

export interface Workbook {
  /** Those that have cells. */
  sheets: { name: string; rows: RawRow[] }[];
  /** We wrote it, and no other program has saved it since. */
  isOurs: boolean;
}

const DELIMITERS = [',', ';', '\t', '|'];
/** How far down a header is looked for. */
const HEAD = 30;

export const isQuoted = (cell: string): boolean => cell.length > 1 && cell[0] === '"' && cell.endsWith('"');

export const cellText = (cell = ''): string =>
  isQuoted(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;

/** Names that differ only in case, accents, spaces or punctuation are the same name. */
export const foldName = (name: string): string =>
  name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]|\p{M}/gu, '') || name;

/** Yields the rows that are not blank. Lines may end in CRLF, LF or CR, and one file may mix them. */
function* splitRows(text: string, delimiter: string, line: number): Generator<RawRow> {
  let row: RawRow = { line, cells: [] };
  for (let at = 0; at <= text.length; at++) {
    while (text[at] === ' ' && delimiter !== ' ') at++;
    const start = at;
    if (text[at] === '"') {
      do {
        at = text.indexOf('"', at + 1) + 1;
        if (!at) throw new CsvError('open_quote', line);
      } while (text[at] === '"');
      line += text.slice(start, at).match(/\r\n?|\n/g)?.length ?? 0;
    }
    while (at < text.length && text[at] !== delimiter && text[at] !== '\n' && text[at] !== '\r') at++;
    row.cells.push(text.slice(start, at).trim());
    if (text[at] === delimiter) continue;
    if (text[at] === '\r' && text[at + 1] === '\n') at++;
    if (row.cells.some((cell) => cell && cell !== '""')) yield row;
    row = { line: ++line, cells: [] };
  }
}

function firstRows(text: string, delimiter: string, line: number): RawRow[] {
  const rows: RawRow[] = [];
  try {
    for (const row of splitRows(text, delimiter, line)) if (rows.push(row) === HEAD) break;
  } catch {
    // Under the wrong delimiter a quote may seem open. Under the right one, the full pass reports it.
  }
  return rows;
}

/** A data frame leaves the header of its index empty, which does not make that row a title. */
const filled = ({ cells }: RawRow) =>
  cells.length > 1 && cells.slice(1).every((cell) => cellText(cell))
    ? cells.length
    : cells.filter((cell) => cellText(cell) !== '').length;

/** The header is the first row that names the most fields, or else the first that is as wide as most rows. */
function findHeader(
  rows: RawRow[],
  names: ReadonlySet<string>,
): { index: number; named: number; fit: number } {
  const counts = rows.map(
    ({ cells }) =>
      new Set(cells.map((cell) => foldName(cellText(cell))).filter((name) => names.has(name))).size,
  );
  const named = Math.max(0, ...counts);
  const sharing = (row: RawRow) => rows.filter(({ cells }) => cells.length === row.cells.length).length;
  const usual = rows.reduce(
    (best, row) => (sharing(row) >= sharing(best) && row.cells.length > 1 ? row : best),
    rows[0]!,
  );
  // A title has one cell, however many empty ones a spreadsheet has put after it.
  const widest = Math.max(...rows.filter(({ cells }) => cells.length === usual.cells.length).map(filled));
  const wide = rows.findIndex(
    (row) => row.cells.length >= widest && filled(row) >= Math.min(widest, Math.max(2, widest * 0.6)),
  );
  const index = named > 1 || (named === 1 && counts[0]) ? counts.indexOf(named) : Math.max(0, wide);
  const { cells } = rows[index]!;
  const alike = rows.slice(index).filter((row) => row.cells.length === cells.length).length;
  const isClean = cells.every((cell) => isQuoted(cell) || !cell.includes('"'));
  return { index, named: counts[index]!, fit: cells.length > 1 && isClean ? alike + cells.length / 1000 : 0 };
}

/** Finds the header and gives the rows under it. `names` are the headers to expect. */
export function tableOf(all: RawRow[], names: readonly string[], hasHeader = true): Table {
  const isFence = ({ cells }: RawRow) => /^```\w*$/.test(cells.join());
  if (!hasHeader || !all.length) return { rows: all.filter((row) => !isFence(row)), named: 0 };
  const { index, named } = findHeader(all.slice(0, HEAD), new Set(names.map(foldName)));
  const header = all[index]!;
  // Files that were joined end to end repeat their header.
  const isRepeat = ({ cells }: RawRow) =>
    cells.length > 1 && cells.every((cell, at) => cell.replace(/^\uFEFF/, '') === header.cells[at]);
  const rows = all.slice(index + 1).filter((row) => !isRepeat(row) && !isFence(row));
  return { header, rows, named };
}

/** R numbers its rows, and writes no header over the numbers. */
function withRowNames(rows: RawRow[]): RawRow[] {
  const [header, ...rest] = rows;
  const isNumbered = ({ cells }: RawRow, at: number) =>
    cells.length === header!.cells.length + 1 && cells[0] === `"${at + 1}"`;
  return rest.length && rest.every(isNumbered)
    ? [{ ...header!, cells: ['', ...header!.cells] }, ...rest]
    : rows;
}

/** Finds the delimiter, by the headers to expect or else by the shape that it gives, and splits the text. */
export function splitText(
  source: string,
  names: readonly string[],
  given?: string,
): { delimiter: string; rows: RawRow[] } {
  // eslint-disable-next-line no-control-regex -- DOS ends a file with Ctrl-Z
  const whole = source.replace(/^\uFEFF+|\x1a$/g, '');
  const [hint = '', hinted] = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(whole) ?? [];
  const text = whole.slice(hint.length);
  const line = hint ? 2 : 1;
  const known = new Set(names.map(foldName));
  const [best] = ((given ?? hinted) ? [given ?? hinted!] : DELIMITERS)
    .map((delimiter) => ({ delimiter, head: firstRows(text, delimiter, line) }))
    .map(({ delimiter, head }) => ({
      delimiter,
      ...(head.length ? findHeader(head, known) : { index: 0, named: 0, fit: 0 }),
    }))
    .sort((a, b) => b.named - a.named || b.fit - a.fit);
  const { delimiter, index } = best!;

  const all: RawRow[] = [];
  for (const row of splitRows(text, delimiter, line)) {
    if (all.push(row) > MAX_ROWS + index + 1) throw new CsvError('too_long');
  }
  return { delimiter, rows: withRowNames(all) };
}
