import type { FieldDefinition } from '../field-definition.js';
import { foreignKeyStem } from '../inflection.js';
import { isSafePath, setPath } from '../paths.js';
import type { Values } from '../types.js';
import {
  DATE_ORDERS,
  DECIMAL_MARKS,
  evidenceIn,
  inferKind,
  kindOf,
  readCell,
  toCell,
  Unread,
  type CellProblemCode,
  type CsvConventions,
} from './cells.js';
import { readMoment } from './dates.js';
import { decodeText, UNREADABLE } from './decode.js';
import { readNumber } from './numbers.js';
import { cellText, foldName, isQuoted, splitTable, type RawRow } from './split.js';

export interface ReadCsvOptions extends CsvConventions {
  /** The fields to fill. Without them every column is read, as the type that all its cells have. */
  fields?: readonly FieldDefinition[];
  /** Also reads the columns that match no field, under their headers. */
  keepUnknown?: boolean;
  /** The source for a column, by its index, in place of the match. `null` leaves the column out. */
  mapping?: Readonly<Record<number, string | null>>;
  /** A name that `TextDecoder` knows. By default it is detected. */
  encoding?: string;
  /** By default it is detected. */
  delimiter?: string;
  /** A language whose month names are understood, besides English. */
  locale?: string;
}

export interface CsvColumn {
  header: string;
  /** `undefined` if the column is left out. */
  field?: FieldDefinition;
}

export interface CsvProblem {
  /** The row's first line in the file, from 1. */
  line: number;
  /** The column's index. */
  column: number;
  text: string;
  /** What the text should have been; or `ambiguous`, until a question is answered; or `extra`, past the last column; or `total`, for a last row of sums. */
  code: CellProblemCode | 'extra' | 'total';
}

/** Something that the file leaves open, with the first cell that needs it. Answer it with the option of that name. */
export interface CsvQuestion extends Omit<CsvProblem, 'code'> {
  option: keyof CsvConventions;
}

export interface CsvRow extends RawRow {
  /** The values that could be read. */
  record: Values;
  problems: CsvProblem[];
}

export interface CsvFile {
  /** The records of the rows that have no problem. */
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
}

const namesOf = ({ source, label }: FieldDefinition) => [source, label, foreignKeyStem(source)];

/** Exact sources are matched first, then sources, labels and stems in any case. A field takes one column. */
function matchColumns(headers: string[], { fields, keepUnknown, mapping = {} }: ReadCsvOptions): CsvColumn[] {
  const columns: CsvColumn[] = headers.map((header) => ({ header }));
  const assign = (find: (header: string, index: number) => FieldDefinition | undefined, isChosen = false) => {
    for (const [index, column] of columns.entries()) {
      const field = column.field || isChosen !== index in mapping ? undefined : find(column.header, index);
      if (field && !columns.some((other) => other.field?.source === field.source)) column.field = field;
    }
  };
  const named = (source: string) => fields?.find((field) => field.source === source);
  const untyped = (source: string) => (source && isSafePath(source) ? { source, type: 'any' } : undefined);
  assign((_, index) => named(mapping[index] ?? '') ?? untyped(mapping[index] ?? ''), true);
  assign(named);
  for (const rank of [0, 1, 2]) {
    assign((header) =>
      fields?.find((field) => header && foldName(namesOf(field)[rank] ?? '') === foldName(header)),
    );
  }
  if (!fields || keepUnknown) assign(untyped);
  return columns;
}

const TOTAL = /^"?((grand |sub)?totals?|sum|summe|gesamt|totale?):?"?$/i;

const only = <Value>(values: readonly Value[]) => (new Set(values).size === 1 ? values[0] : undefined);

/**
 * Reads CSV or TSV as people save it, into records typed by `fields`. It never guesses at a value that could
 * be read in two ways: that cell is a problem, and `questions` says which option settles it. Throws a
 * `CsvError` for a file that cannot be read at all.
 */
export function readCsv(input: string | ArrayBuffer | Uint8Array, options: ReadCsvOptions = {}): CsvFile {
  const { text, encoding, isGuess, isDamaged } = decodeText(input, options.encoding);
  const names = options.fields?.flatMap(namesOf).filter((name) => name !== undefined);
  const { delimiter, header, rows: raw } = splitTable(text, names, options.delimiter);
  const columns = matchColumns(
    header.cells.map((cell) => toCell(cell, false).text.trim()),
    options,
  );
  const quotesAreMarks = header.cells.some((cell) => cell && !isQuoted(cell));
  const { locale } = options;
  const hasTotal = raw.length > 1 && TOTAL.test(raw.at(-1)!.cells[0]!);

  const plans = columns.flatMap(({ field }, column) => {
    if (!field) return [];
    const cells = raw.map((row) => toCell(row.cells[column], quotesAreMarks));
    const kind =
      kindOf(field) === 'any' ? inferKind(hasTotal ? cells.slice(0, -1) : cells, delimiter) : kindOf(field);
    const marks = kind === 'number' ? evidenceIn(cells, DECIMAL_MARKS, readNumber) : [];
    const orders = kind.startsWith('date')
      ? evidenceIn(cells, DATE_ORDERS, (cell, order) => readMoment(cell, order, locale))
      : [];
    return { field, column, cells, kind, marks, orders };
  });
  const allMarks = plans.flatMap(({ marks }) => marks);
  const allOrders = plans.flatMap(({ orders }) => orders);

  const rows: CsvRow[] = raw.map((row) => ({ ...row, record: {}, problems: [] }));
  const questions = new Map<string, CsvQuestion>();
  for (const { field, column, cells, kind, marks, orders } of plans) {
    // The caller knows best, then the column's other cells, then the other columns. Between commas, a dot is a decimal point.
    const isDotted = delimiter === ',' && !allMarks.length && !cells.some((cell) => cell.text.includes(','));
    const conventions = {
      decimal: options.decimal ?? (isDotted ? '.' : only(marks.length ? marks : allMarks)),
      dateOrder: options.dateOrder ?? only(orders.length ? orders : allOrders),
      century: options.century,
    } as const;
    for (const [index, row] of rows.entries()) {
      const cell = cells[index]!;
      const value =
        isDamaged && cell.text.includes(UNREADABLE)
          ? new Unread('encoding')
          : readCell(cell, kind, field, conventions, locale);
      if (value instanceof Unread) {
        const place = { line: row.line, column, text: cell.text };
        const { code, question: option } = value;
        row.problems.push({ ...place, code });
        if (option && !questions.has(option)) questions.set(option, { ...place, option });
      } else if (field.source.includes('.')) row.record = setPath(row.record, field.source, value);
      else if (value !== null || field.source !== 'id') row.record[field.source] = value;
    }
  }
  for (const { cells, line, problems } of rows) {
    const column = cells.findIndex((cell, at) => at >= columns.length && cellText(cell) !== '');
    if (column >= 0) problems.push({ line, column, text: cellText(cells[column]), code: 'extra' });
  }
  const last = rows.at(-1);
  if (last && hasTotal) {
    last.problems = [{ line: last.line, column: 0, text: cellText(last.cells[0]), code: 'total' }];
  }
  return {
    records: rows.filter(({ problems }) => !problems.length).map(({ record }) => record),
    problems: rows.flatMap(({ problems }) => problems),
    questions: [...questions.values()],
    ...{ columns, rows, header, delimiter, encoding, isEncodingGuessed: isGuess },
  };
}
