import { stringifyJson } from '../http/exact-json.js';
import { ExactNumber } from '../values/exact-number.js';
import { getPath, isPlainObject, isSafePath } from '../values/paths.js';
import type { Values } from '../contract/types.js';
import { guardFormula } from './formulas.js';

export interface WriteCsvOptions {
  /** A comma by default. */
  delimiter?: string;
  /** Starts the text with a byte order mark, by which Excel recognises UTF-8. On by default. */
  bom?: boolean;
}

/** Text that reads back as itself without quotes: it starts with a letter, or is an ISO date. */
const PLAIN = /^(?!(true|false)$)(\p{L}(.*\S)?|\d{4}-\d\d-\d\d(T\S+)?)$/isu;

export const quote = (text: string): string => `"${text.replaceAll('"', '""')}"`;

/** A value as the text of a cell, before any quoting. */
export function plainCell(value: unknown): string {
  if (value instanceof Date) return value.toJSON() ?? '';
  return typeof value === 'object' && value && !(value instanceof ExactNumber)
    ? stringifyJson(value)
    : String(value ?? '');
}

/** Any usual delimiter is quoted, since a spreadsheet may split at another than ours. */
const breaks = (text: string, delimiter: string) => /[",;\t|\r\n]/.test(text) || text.includes(delimiter);

/** Whether we would put quotes around this text. */
export const wouldQuote = (text: string, delimiter: string): boolean =>
  breaks(text, delimiter) || !PLAIN.test(text);

/** Quotes that the format does not need say "exactly this text", which keeps `"007"`, `"-8.50"` and `""` text. */
function cellOf(value: unknown, delimiter: string): string {
  const isText = typeof value === 'string' || value instanceof Date;
  const text = isText ? guardFormula(plainCell(value)) : plainCell(value);
  return (isText ? wouldQuote : breaks)(text, delimiter) ? quote(text) : text;
}

/** Rows of values as RFC 4180 text. Numbers stay numbers, and no text can run as a formula. */
export function writeCsv(
  rows: readonly (readonly unknown[])[],
  { delimiter = ',', bom = true }: WriteCsvOptions = {},
): string {
  const lines = rows.map((row) => `${row.map((value) => cellOf(value, delimiter)).join(delimiter)}\r\n`);
  return (bom ? '\uFEFF' : '') + lines.join('');
}

/**
 * The path of every value in the records: `id`, then those among `first` in that order, then the rest.
 * A nested object gives a column for each of its values, unless `first` names the object itself.
 */
export function recordColumns(records: readonly Values[], first: readonly string[] = []): string[] {
  const paths = new Set<string>();
  const parents = new Set<string>();
  const walk = (values: Values, prefix: string) => {
    for (const [key, value] of Object.entries(values)) {
      const path = prefix + key;
      const isNested = isPlainObject(value) && Object.keys(value).length > 0 && !first.includes(path);
      if (isNested) walk(value, `${path}.`);
      if (isNested) parents.add(path);
      else if (value != null || !parents.has(path)) paths.add(path);
    }
  };
  for (const record of records) walk(record, '');
  const ordered = new Set([
    ...['id', ...first].filter((path) => paths.has(path) || (path && !records.length)),
    ...paths,
  ]);
  // An object that is null in some records needs no column beside those of its values.
  const hasValues = (path: string) => records.some((record) => !isPlainObject(getPath(record, path) ?? {}));
  return [...ordered].filter((path) => isSafePath(path) && (!parents.has(path) || hasValues(path)));
}
