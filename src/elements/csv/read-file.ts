import { CsvError, MAX_BYTES } from '../../data/csv/csv-error.js';
import { readCsv, type CsvFile, type ReadCsvOptions } from '../../data/csv/read.js';
import type { Workbook } from '../../data/csv/split.js';
import { isZip, openWorkbook, readSheet } from '../../data/csv/workbook.js';

/** A file is read again at each answer, and unpacking is the slow part. */
const opened = new WeakMap<File, Workbook>();

/** Reads text or a workbook, whichever the file's first bytes say that it is. */
export async function readFile(source: File, options: ReadCsvOptions): Promise<CsvFile> {
  if (source.size > MAX_BYTES) throw new CsvError('too_large');
  if (!opened.has(source)) {
    const bytes = new Uint8Array(await source.arrayBuffer());
    if (!isZip(bytes)) return readCsv(bytes, options);
    opened.set(source, await openWorkbook(bytes));
  }
  return readSheet(opened.get(source)!, options);
}
