/** Request bodies for records that hold files, which `JSON.stringify` would turn into `{}`. */
import { ExactNumber } from '../values/exact-number.js';
import { getPath, isPlainObject } from '../values/paths.js';
import type { Values } from '../contract/types.js';
import { parseJson, type ExactJson } from './exact-json.js';

export const holdsFile = (value: unknown): boolean =>
  value instanceof Blob ||
  (typeof value === 'object' && value !== null && Object.values(value).some(holdsFile));

/** A file, bare or in react-admin's `{ rawFile, src, title }`. */
export function fileIn(value: unknown): Blob | undefined {
  const file = isPlainObject(value) ? value.rawFile : value;
  return file instanceof Blob ? file : undefined;
}

async function toDataUrl(file: Blob): Promise<string> {
  const bytes = Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte));
  return `data:${file.type || 'application/octet-stream'};base64,${btoa(bytes.join(''))}`;
}

/** Files become data URLs. Those less than `depth` keys deep, or in a list there, are made bare instead. */
async function inlineFiles(value: unknown, depth = 0): Promise<unknown> {
  const file = fileIn(value);
  if (file && depth > 0) return file;
  if (file === value && file) return toDataUrl(file);
  if (Array.isArray(value))
    return Promise.all(value.map((one) => inlineFiles(one, Array.isArray(one) ? depth - 1 : depth)));
  if (!isPlainObject(value)) return value;
  const { rawFile: _file, ...rest } = value;
  if (file) return { ...rest, src: await toDataUrl(file) };
  const entries = Object.entries(value).map(async ([key, one]) => [key, await inlineFiles(one, depth - 1)]);
  return Object.fromEntries(await Promise.all(entries));
}

/** A value that is no list or object, as a part of a multipart body. */
export const partOf = (value: unknown): Blob | string =>
  fileIn(value) ?? String((value instanceof Date ? value.toISOString() : value) ?? '');

/** A copy in which each number holds the text that `json` would write for it. */
function spelled(data: unknown, json: ExactJson, name?: string, envelope?: string): Values {
  const lay = (value: unknown, written: unknown): unknown => {
    if (!Array.isArray(value) && !isPlainObject(value))
      return written instanceof ExactNumber ? written : value;
    const entries = Object.entries(value).map(([key, one]) => [key, lay(one, getPath(written, [key]))]);
    return Array.isArray(value) ? entries.map(([, one]) => one) : Object.fromEntries(entries);
  };
  return lay(
    data,
    parseJson(json.stringify(data, name, envelope), (text) => new ExactNumber(text)),
  ) as Values;
}

/** A list repeats its key. An object travels as JSON text, with any files inside it as data URLs. */
async function toFormData(data: Values, json: ExactJson, name?: string): Promise<FormData> {
  const form = new FormData();
  for (const [key, value] of Object.entries(spelled(await inlineFiles(data, 2), json, name))) {
    for (const one of value === undefined ? [] : [value].flat())
      form.append(key, isPlainObject(one) || Array.isArray(one) ? json.stringify(one) : partOf(one));
  }
  return form;
}

/** As Rails and Laravel read it: `book[title]`, `book[tags][]`, `book[lines][0][qty]`. */
function appendBracketed(form: FormData, key: string, value: unknown): FormData {
  if (value === undefined) return form;
  const isList = Array.isArray(value);
  // Laravel takes 1 and 0 for a boolean, but not the words.
  if (!isList && !isPlainObject(value)) form.append(key, partOf(typeof value === 'boolean' ? +value : value));
  // An empty list has to be said, as a form's hidden input does.
  else if (isList && !value.length) form.append(`${key}[]`, '');
  else {
    const hasRows = !isList || value.some((one) => isPlainObject(one) || Array.isArray(one));
    for (const [name, one] of Object.entries(value))
      appendBracketed(form, key ? `${key}[${hasRows ? name : ''}]` : name, one);
  }
  return form;
}

/** `name` is the one under which `json` remembers the record to update, and `envelope` the key around it. */
export async function encodeWithFiles(
  data: unknown,
  json: ExactJson,
  format?: string,
  name?: string,
  envelope?: string,
): Promise<BodyInit> {
  if (format === 'multipart') return toFormData(data as Values, json, name);
  if (format !== 'brackets') return json.stringify(await inlineFiles(data), name, envelope);
  return appendBracketed(
    new FormData(),
    '',
    spelled(await inlineFiles(data, Infinity), json, name, envelope),
  );
}
