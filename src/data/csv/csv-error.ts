export const MAX_BYTES = 50_000_000;
export const MAX_ROWS = 200_000;

const MESSAGES = {
  workbook: 'This is a workbook. Save it as CSV, and import that file.',
  binary: 'This is not a text file.',
  empty: 'The file has no rows.',
  too_large: `The file is over ${MAX_BYTES / 1e6} MB. Split it.`,
  too_long: `The file has over ${MAX_ROWS} rows. Split it.`,
  open_quote: 'A quotation mark is never closed.',
};

/** A file that cannot be read at all. */
export class CsvError extends Error {
  override name = 'CsvError';

  constructor(
    readonly code: keyof typeof MESSAGES,
    readonly line?: number,
  ) {
    super((line ? `Line ${line}: ` : '') + MESSAGES[code]);
  }
}
