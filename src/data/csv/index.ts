export type { CsvConventions } from './cells.js';
export { CsvError } from './csv-error.js';
export {
  readCsv,
  type CsvColumn,
  type CsvFile,
  type CsvProblem,
  type CsvQuestion,
  type CsvRow,
  type ReadCsvOptions,
} from './read.js';
export { writeCsv, type WriteCsvOptions } from './write.js';
