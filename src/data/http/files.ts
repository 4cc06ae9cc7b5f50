/** Request bodies for records that hold files, which `JSON.stringify` would turn into `{}`. */
import { isPlainObject } from '../paths.js';
import type { Values } from '../types.js';
import type { ExactJson } from './exact-json.js';

export const holdsFile = (value: unknown): boolean =>
  value instanceof Blob ||
  (typeof value === 'object' && value !== null && Object.values(value).some(holdsFile));

/** A file, bare or in react-admin's `{ rawFile, src, title }`. */
function fileIn(value: unknown): Blob | undefined {
  const file = isPlainObject(value) ? value.rawFile : value;
  return file instanceof Blob ? file : undefined;
}

async function toDataUrl(file: Blob): Promise<string> {
  const bytes = Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte));
  return `data:${file.type || 'application/octet-stream'};base64,${btoa(bytes.join(''))}`;
}

async function inlineFiles(value: unknown): Promise<unknown> {
  const file = fileIn(value);
  if (file === value && file) return toDataUrl(file);
  if (Array.isArray(value)) return Promise.all(value.map(inlineFiles));
  if (!isPlainObject(value)) return value;
  const { rawFile: _file, ...rest } = value;
  if (file) return { ...rest, src: await toDataUrl(file) };
  const entries = Object.entries(value).map(async ([key, one]) => [key, await inlineFiles(one)]);
  return Object.fromEntries(await Promise.all(entries));
}

/** A list repeats its key. An object travels as JSON text, with any files inside it as data URLs. */
async function toFormData(data: Values, json: ExactJson): Promise<FormData> {
  const form = new FormData();
  for (const [key, value] of Object.entries(data)) {
    for (const one of value === undefined ? [] : [value].flat()) {
      const text = async () =>
        isPlainObject(one) || Array.isArray(one)
          ? json.stringify(await inlineFiles(one))
          : String((one instanceof Date ? one.toISOString() : one) ?? '');
      form.append(key, fileIn(one) ?? (await text()));
    }
  }
  return form;
}

export const encodeWithFiles = async (data: Values, json: ExactJson, format?: string): Promise<BodyInit> =>
  format === 'multipart' ? toFormData(data, json) : json.stringify(await inlineFiles(data));
