export type { CsvConventions } from './cells.js';
export type { CsvColumn } from './columns.js';
export { CsvError } from './csv-error.js';
export {
  readCsv,
  type CsvFile,
  type CsvProblem,
  type CsvQuestion,
  type CsvRow,
  type ReadCsvOptions,
} from './read.js';
export { readWorkbook, writeWorkbook, type WriteWorkbookOptions } from './workbook.js';
export { writeCsv, type WriteCsvOptions } from './write.js';
