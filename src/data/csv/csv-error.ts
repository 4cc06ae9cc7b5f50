export const MAX_BYTES = 50_000_000;
export const MAX_UNPACKED_BYTES = 200_000_000;
export const MAX_ROWS = 200_000;

const MESSAGES = {
  workbook:
    'This workbook cannot be read. readWorkbook takes .xlsx files that have no password; save any other as that, or as CSV.',
  unpacked: `Unpacked, the workbook is over ${MAX_UNPACKED_BYTES / 1e6} MB. Split it.`,
  no_sheet: 'The workbook has no such sheet, or it is empty.',
  long_cell: 'A value has more than the 32,767 characters that a workbook allows. Write CSV.',
  binary: 'This is not a text file.',
  empty: 'The file has no rows.',
  too_large: `The file is over ${MAX_BYTES / 1e6} MB. Split it.`,
  too_long: `The file has over ${MAX_ROWS} rows. Split it.`,
  open_quote: 'A quotation mark is never closed.',
};

/** A file that cannot be read at all. */
export class CsvError extends Error {
  override name = 'CsvError';
  /** For `long_cell`, the column's header. */
  declare column?: string;

  constructor(
    readonly code: keyof typeof MESSAGES,
    readonly line?: number,
  ) {
    super((line ? `Line ${line}: ` : '') + MESSAGES[code]);
  }
}
