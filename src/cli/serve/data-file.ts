/** A JSON or CSV file as the text of a seed: `{ "resource": [rows] }`. */
import { parse } from 'node:path';
import { errorText } from '../../data/contract/errors.js';
import type { Values } from '../../data/contract/types.js';
import { readCsv } from '../../data/csv/read.js';
import { stringifyJson } from '../../data/http/exact-json.js';
import { decodeText } from '../../data/local/decode-text.js';
import { parseSeed } from '../../data/local/seed.js';
import type { Tables } from '../../data/local/tables.js';
import { FileError } from '../command.js';

export interface DataFile {
  json: string;
  tables: Tables;
  /** The page cannot read the file as it is. */
  isConverted: boolean;
  notes: string[];
}

/** A file's name as a resource's, which is part of an address. */
const resourceOf = (file: string) =>
  parse(file)
    .name.replace(/[^\p{L}\p{N}_-]+/gu, '-')
    .replace(/^-|-$/g, '') || 'records';

/** A column with a cell that can be read in two ways is kept as it is written, so that no row is lost or misread. */
function recordsOf(file: string, bytes: Uint8Array, notes: string[]): Values[] {
  const first = readCsv(bytes, { header: true });
  const extra = first.problems.find(({ code }) => code === 'extra');
  if (extra) throw new FileError(file, extra.line, `"${extra.text}" stands past the last column.`);
  const unclear = new Set(
    first.problems.filter(({ code }) => code !== 'total').map(({ column }) => first.columns[column]!),
  );
  const fields = first.columns.flatMap((column) =>
    !column.field ? [] : unclear.has(column) ? { ...column.field, type: 'text' } : column.field,
  );
  const mapping = Object.fromEntries(first.columns.map(({ field }, index) => [index, field?.source ?? null]));
  const { records, problems } = unclear.size ? readCsv(bytes, { header: true, fields, mapping }) : first;
  for (const { header } of unclear)
    notes.push(`${file}: "${header}" can be read in more than one way, so it is kept as text.`);
  for (const { line, code, text } of problems) {
    if (code !== 'total') throw new FileError(file, line, `"${text}" cannot be read.`);
    notes.push(`${file}:${line}: this row holds the sums of the others, and is left out.`);
  }
  if (first.isEncodingGuessed)
    notes.push(`${file} does not say its encoding, and is read as ${first.encoding}.`);
  return records;
}

export function readDataFile(file: string, bytes: Uint8Array, isTable: boolean): DataFile {
  const notes: string[] = [];
  try {
    const text = isTable ? stringifyJson(recordsOf(file, bytes, notes)) : decodeText(bytes);
    const isList = /^\s*\[/.test(text);
    const json = isList ? `{${JSON.stringify(resourceOf(file))}: ${text}}` : text;
    return { json, tables: parseSeed(new TextEncoder().encode(json)).tables, isConverted: isList, notes };
  } catch (error) {
    throw error instanceof FileError ? error : new FileError(file, undefined, errorText(error));
  }
}
