import { setPath } from '../values/paths.js';
import type { Values } from '../contract/types.js';
import { kindOf, readCell, toCell, Unread, type CellProblemCode, type CsvConventions } from './cells.js';
import { matchColumns, namesToFind, pathOf, type ColumnOptions, type CsvColumn } from './columns.js';
import { conventionsOf, evidenceIn, type Evidence } from './conventions.js';
import { CsvError } from './csv-error.js';
import { decodeText, UNREADABLE } from './decode.js';
import { mayBeRecord } from './first-row.js';
import { inferKindUnder } from './infer.js';
import { cellText, isQuoted, splitText, tableOf, type RawRow, type Table } from './split.js';
import { findTotals } from './totals.js';
import { quote, wouldQuote } from './write.js';

export interface ReadCsvOptions extends CsvConventions, ColumnOptions {
  /** Whether the first row names the columns. By default it does, and a doubt is a question. */
  header?: boolean;
  /** A workbook's sheet, by name. */
  sheet?: string;
  /** A name that `TextDecoder` knows. By default it is detected. */
  encoding?: string;
  /** By default it is detected. */
  delimiter?: string;
  /** A language whose month names are understood, besides English. */
  locale?: string;
}

export interface CsvProblem {
  /** The row's first line in the file, from 1. */
  line: number;
  /** The column's index. */
  column: number;
  text: string;
  /** What the text should have been; or `ambiguous`, until a question is answered; or `extra`, past the last column; or `total`, for a row of sums. */
  code: CellProblemCode | 'extra' | 'total';
  /** For `order` and `mark`, a line of the same column that is written the other way. */
  otherLine?: number;
}

/** Something that the file leaves open, with the first cell that needs it. Answer it with the option of that name. */
export interface CsvQuestion extends Omit<CsvProblem, 'code'> {
  option: keyof CsvConventions | 'header' | 'sheet';
}

export interface CsvRow extends RawRow {
  /** The values that could be read. */
  record: Values;
  problems: CsvProblem[];
}

export interface CsvFile {
  /** The records of the rows that have no problem. None while the header or the sheet is in question. */
  records: Values[];
  problems: CsvProblem[];
  questions: CsvQuestion[];
  columns: CsvColumn[];
  rows: CsvRow[];
  header: RawRow;
  delimiter: string;
  encoding: string;
  /** The file is in a legacy code page, and does not say which. */
  isEncodingGuessed: boolean;
  /** For a workbook: the sheet that was read, and all that have cells. */
  sheet?: string;
  sheets?: string[];
}

export interface Source extends Table {
  delimiter: string;
  /** We wrote it, so its cells hold stored values as they are. */
  isOurs: boolean;
  isDamaged?: boolean;
}

/** A cell of a column that is written in two ways is not read in either. */
function clashIn(evidence: Evidence | undefined, given: CsvConventions, rows: RawRow[]) {
  const isMixed = evidence && evidence.found.length > 1 && !given[evidence.option];
  const lines = isMixed ? evidence.found.map((one) => rows[evidence.byCell.indexOf(one)]!.line) : [];
  return (index: number) => {
    const own = isMixed && evidence.byCell[index];
    if (!own) return undefined;
    const { option, found } = evidence;
    return new Unread(option === 'decimal' ? 'mark' : 'order', option, lines[1 - found.indexOf(own)]);
  };
}

/** Turns a table's cells into records, whatever kind of file they came from. */
export function readTable(source: Source, options: ReadCsvOptions): CsvFile {
  const { delimiter, isOurs, isDamaged, rows: raw } = source;
  const { locale } = options;
  const isInDoubt = options.header === undefined && mayBeRecord(source, options);
  if (!raw.length && !isInDoubt) throw new CsvError('empty');
  const width = raw.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const columns = matchColumns(
    source.header?.cells.map((cell) => toCell(cell).text.trim()) ?? width,
    options,
    isOurs,
  );
  const header = source.header ?? { line: 0, cells: columns.map(({ field }) => quote(field?.source ?? '')) };
  const totals = isOurs ? new Set<number>() : findTotals(raw);
  const hasLabelRow =
    !isOurs && raw.length > 2 && !raw[0]!.cells.some((cell) => /^\W*\d/.test(cellText(cell)));

  const plans = columns.flatMap(({ field }, column) => {
    if (!field) return [];
    const cells = raw.map((row, at) =>
      toCell(totals.has(at) ? '' : row.cells[column], isOurs, row.types?.[column]),
    );
    const kind =
      kindOf(field) === 'any' ? inferKindUnder(hasLabelRow, cells, delimiter, locale) : kindOf(field);
    return { field, column, cells, kind, evidence: evidenceIn(cells, kind, locale) };
  });

  const rows: CsvRow[] = raw.map((row) => ({ ...row, record: {}, problems: [] }));
  const questions = new Map<string, CsvQuestion>();
  if (isInDoubt) {
    const text = cellText(header.cells.find(Boolean));
    questions.set('header', { line: header.line, column: 0, text, option: 'header' });
  }
  const allEvidence = plans.map(({ evidence }) => evidence);
  for (const { field, column, cells, kind, evidence } of plans) {
    const conventions = conventionsOf(cells, evidence, allEvidence, options, delimiter);
    const clashAt = clashIn(evidence, options, raw);
    const isNested = field.source.includes('.');
    for (const [index, row] of rows.entries()) {
      const cell = cells[index]!;
      const value =
        isDamaged && cell.text.includes(UNREADABLE)
          ? new Unread('encoding')
          : (clashAt(index) ?? readCell(cell, kind, field, conventions, locale));
      if (value instanceof Unread) {
        const place = { line: row.line, column, text: cell.text };
        const { code, question: option, otherLine } = value;
        row.problems.push({ ...place, code, ...(otherLine && { otherLine }) });
        if (option && !questions.has(option)) questions.set(option, { ...place, option });
      } else if (isNested) row.record = setPath(row.record, pathOf(field), value);
      else if (value !== null || field.source !== 'id') row.record[field.source] = value;
    }
  }
  for (const [index, row] of rows.entries()) {
    const { cells, line } = row;
    const isTotal = totals.has(index);
    const column = cells.findIndex((cell, at) => (isTotal || at >= columns.length) && cellText(cell) !== '');
    if (isTotal) row.problems = [];
    if (column >= 0)
      row.problems.push({ line, column, text: cellText(cells[column]), code: isTotal ? 'total' : 'extra' });
  }
  return {
    records: isInDoubt ? [] : rows.filter(({ problems }) => !problems.length).map(({ record }) => record),
    problems: rows.flatMap(({ problems }) => problems),
    questions: [...questions.values()],
    ...{ columns, rows, header, delimiter, encoding: 'utf-8', isEncodingGuessed: false },
  };
}

/**
 * Only our own export has a byte order mark, CRLF, and quotes on just those cells that we quote. Excel's files can
 * pass those tests too, but have no needless quotes and no ISO timestamps.
 */
function isOurExport(
  input: string | ArrayBuffer | Uint8Array,
  text: string,
  rows: RawRow[],
  delimiter: string,
): boolean {
  const hasMark =
    typeof input === 'string'
      ? input.startsWith('\uFEFF')
      : new Uint8Array(input.slice(0, 3)).join() === '239,187,191';
  const isAsWritten = (cell: string) => !isQuoted(cell) || wouldQuote(cellText(cell), delimiter);
  const isValue = (cell: string) =>
    isQuoted(cell) ||
    !wouldQuote(cell, delimiter) ||
    /^(|true|false|\[.*\]|\{\}|-?(0|[1-9]\d*)(\.\d+)?(e[+-]\d+)?)$/.test(cell);
  return (
    hasMark &&
    text.endsWith('\r\n') &&
    rows[0]?.line === 1 &&
    rows.some(({ cells }) => cells.some((cell) => /^("[^",;\t|\r\n]*"$|[\d-]{10}T)/.test(cell))) &&
    rows.every(
      ({ cells }) =>
        cells.length === rows[0]!.cells.length && cells.every((cell) => isAsWritten(cell) && isValue(cell)),
    )
  );
}

/**
 * Reads CSV or TSV as people save it, into records typed by `fields`. It never guesses at a value that could
 * be read in two ways: that cell is a problem, and `questions` says which option settles it. Throws a
 * `CsvError` for a file that cannot be read at all.
 */
export function readCsv(input: string | ArrayBuffer | Uint8Array, options: ReadCsvOptions = {}): CsvFile {
  const { text, encoding, isGuess, isDamaged } = decodeText(input, options.encoding);
  const names = namesToFind(options);
  const { delimiter, rows } = splitText(text, names, options.delimiter);
  const isOurs = isOurExport(input, text, rows, delimiter);
  const table = tableOf(rows, names, options.header);
  return {
    ...readTable({ ...table, delimiter, isOurs, isDamaged }, options),
    encoding,
    isEncodingGuessed: isGuess,
  };
}
