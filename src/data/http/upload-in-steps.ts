/**
 * Uploads for Django REST framework. Its reading of a multipart body has no way to say `null` or an empty list, and
 * wants a list or an object in one form or another by the kind of field, which a client cannot see. So whatever is
 * more than a file or plain text travels as JSON, in a request of its own.
 */
import { errorStatus } from '../contract/errors.js';
import type { DataRecord, Values } from '../contract/types.js';
import { deepEqual, getPath, isPlainObject } from '../values/paths.js';
import type { ExactJson } from './exact-json.js';
import { encodeWithFiles, fileIn, partOf } from './files.js';

export interface Upload {
  /** For an update, only the fields that change. */
  data: Values;
  json: ExactJson;
  /** The name under which `json` remembers the record to update. */
  name?: string;
  isCreate: boolean;
  /** Makes the request. With `saved` it is a further step: a PATCH of that record. Resolves with the record. */
  send(body: BodyInit, saved?: DataRecord): Promise<DataRecord>;
}

type Entries = [string, unknown][];

const isFiles = (value: unknown) => [value].flat().some(fileIn);
const isNested = (value: unknown) => !fileIn(value) && (Array.isArray(value) || isPlainObject(value));

/** Whether a multipart body could make something else of a value. A JSON field takes the text `5` for a number. */
const isAwkward = (value: unknown) =>
  value === null ||
  isNested(value) ||
  (typeof value === 'string' && /^\s*($|["[{]|(-?[\d.e+-]+|true|false|null)\s*$)/.test(value));

/** A nested serializer's keys: `address.city`, `lines[0]qty`. */
function nestedParts(key: string, value: unknown): Entries {
  if (!isNested(value)) return [[key, value]];
  if (Array.isArray(value))
    return value.flatMap((one, at) => nestedParts(isNested(one) ? `${key}[${at}]` : key, one));
  const stem = key.endsWith(']') ? key : `${key}.`;
  return Object.entries(value as Values).flatMap(([name, one]) => nestedParts(stem + name, one));
}

/** An object goes in both forms, since each kind of field ignores the other's. `asText` names the JSON lists. */
async function formOf(entries: Entries, json: ExactJson, asText: string[] = []): Promise<FormData> {
  const form = new FormData();
  for (const [key, value] of entries) {
    const isList = Array.isArray(value) && !value.some(isNested);
    if (!asText.includes(key))
      for (const [name, one] of nestedParts(key, value)) form.append(name, partOf(one));
    if (asText.includes(key) || (isNested(value) && !isList))
      form.append(key, (await encodeWithFiles(value, json)) as string);
  }
  return form;
}

/** If only a create's second step fails, its error has the record as `created`. */
export async function uploadInSteps({ data, json, name, isCreate, send }: Upload): Promise<DataRecord> {
  const entries = Object.entries(data).filter(([, value]) => value !== undefined);
  const fields = entries.filter(([, value]) => !isFiles(value));
  const asJson = (some: Entries) => encodeWithFiles(Object.fromEntries(some), json, undefined, name);
  const awkward = fields.filter(([, value]) => isAwkward(value));
  /** A JSON field refuses plain text, and a list whose key is repeated. Nothing is made, so another try is safe. */
  const refusedAsJson = (error: unknown) => {
    const isRefused = ([key]: Entries[0]) => /JSON/.test(String(getPath(error, ['body', 'errors', key])));
    const keys = errorStatus(error) === 400 ? fields.filter(isRefused).map(([key]) => key) : [];
    if (!keys.length) throw error;
    return keys;
  };
  if (!isCreate) {
    // The fields go first, so that a refusal of one of them leaves no upload behind.
    const inTwo = async () => {
      const files = entries.filter(([, value]) => isFiles(value));
      const saved = await send(await asJson(fields));
      return files.length ? send(await formOf(files, json), saved) : saved;
    };
    if (awkward.length) return inTwo();
    return send(await formOf(entries, json)).catch((error: unknown) => refusedAsJson(error) && inTwo());
  }

  const created = await send(await formOf(entries, json)).catch(async (error: unknown) =>
    send(await formOf(entries, json, refusedAsJson(error))),
  );
  const misread = awkward.filter(([key, value]) => key in created && !isIn(created[key], value));
  if (!misread.length) return created;
  return send(await asJson(misread), created).catch((error: unknown) => {
    throw Object.assign(error as object, { created });
  });
}

/** Whether the server has what was sent. It may have added keys, such as the ids of nested rows. */
function isIn(stored: unknown, sent: unknown): boolean {
  if (fileIn(sent)) return Boolean(stored);
  if (!isNested(sent) || !isNested(stored)) return deepEqual(stored, sent);
  const isSameSize = (sent as unknown[]).length === (stored as unknown[]).length;
  return (
    isSameSize && Object.entries(sent as Values).every(([key, one]) => isIn((stored as Values)[key], one))
  );
}
