/** `.xlsx` files. Their code is large, so it loads when one is first read or written. */
import { CsvError, MAX_BYTES } from './csv-error.js';
import { namesToFind } from './columns.js';
import { readTable, type CsvFile, type ReadCsvOptions } from './read.js';
import { tableOf, type Workbook } from './split.js';

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;

export async function openWorkbook(bytes: Uint8Array): Promise<Workbook> {
  if (bytes.length > MAX_BYTES) throw new CsvError('too_large');
  return (await import('./xlsx-read.js')).readXlsx(bytes);
}

/** The named sheet; or else the only one, or the only one that has a header for the fields. Otherwise it asks. */
export function readSheet({ sheets, isOurs }: Workbook, options: ReadCsvOptions): CsvFile {
  const names = namesToFind(options);
  const tables = sheets
    .filter(({ name }) => (options.sheet ?? name) === name)
    .map(({ name, rows }) => ({ name, table: tableOf(rows, names, options.header) }));
  if (!tables.length) throw new CsvError(sheets.length ? 'no_sheet' : 'empty');
  const filled = tables.filter(({ table }) => table.rows.length);
  const named = filled.filter(({ table }) => table.named > 1);
  // A sheet of notes has one column.
  const fitting = named.length ? named : filled.filter(({ table }) => table.rows[0]!.cells.length > 1);
  const { name, table } = fitting[0] ?? filled[0] ?? tables[0]!;
  const file = readTable({ ...table, delimiter: ',', isOurs }, options);
  const all = { ...file, sheet: name, sheets: sheets.map((one) => one.name) };
  if (tables.length === 1 || fitting.length === 1) return all;
  return {
    ...all,
    records: [],
    questions: [{ option: 'sheet', line: 1, column: 0, text: name }, ...file.questions],
  };
}

/** Reads one sheet of an `.xlsx` file, as `readCsv` reads text. */
export const readWorkbook = async (
  input: ArrayBuffer | Uint8Array,
  options: ReadCsvOptions = {},
): Promise<CsvFile> => readSheet(await openWorkbook(new Uint8Array(input)), options);

export interface WriteWorkbookOptions {
  /** The sheet's name. */
  sheet?: string;
  /** The indexes of the columns in which a time with no zone becomes a real date. A day does in any column. */
  timeColumns?: readonly number[];
}

/** Rows of values as an `.xlsx` file, the first as its header. Text stays text, so none can run as a formula. */
export const writeWorkbook = async (
  rows: readonly (readonly unknown[])[],
  { sheet = 'Sheet1', timeColumns = [] }: WriteWorkbookOptions = {},
): Promise<Uint8Array<ArrayBuffer>> => (await import('./xlsx-write.js')).writeXlsx(rows, sheet, timeColumns);
