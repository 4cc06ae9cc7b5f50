/** Reads and checks the data that `localProvider` starts from: `{ "resource": [rows] }`. */
import { errorText } from '../contract/errors.js';
import { parseJson as parseExactly } from '../http/exact-json.js';
import { singular } from '../values/inflection.js';
import { isPlainObject } from '../values/paths.js';
import { isId, type DataRecord, type Values } from '../contract/types.js';
import { decodeText } from './decode-text.js';
import { copy, RecordTables, type Tables } from './tables.js';

export interface Seed {
  tables: Tables;
  /** The keys that hold something other than a list of rows. */
  skipped: string[];
  /** The tables with long decimals rounded, where they have any. Stored edits are tied to this reading. */
  identity?: Tables;
}

const MAY_BE_INEXACT = /[\d.]{16}|\de[-+]?\d{3}/i;

const SHAPE = 'Expected { "resource": [rows] }.';

function describe(value: unknown): string {
  if (value == null) return String(value);
  return Array.isArray(value) ? 'a list' : typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** The key that serves as the id under another name, such as `_id` or `AlbumId`. */
function idKeyOf(resource: string, rows: Values[]): string | undefined {
  const letters = (name: string) => name.toLowerCase().replace(/[\s_-]/g, '');
  const names = ['id', `${letters(singular(resource))}id`];
  return Object.keys(rows[0] ?? {}).find(
    (key) =>
      names.includes(letters(key)) &&
      rows.every((row) => isId(row[key])) &&
      new Set(rows.map((row) => String(row[key]))).size === rows.length,
  );
}

function checkRows(resource: string, list: unknown[]): DataRecord[] {
  const places = new Map<string, number>();
  const rows = list.map((row, index) => {
    const where = `row ${index + 1} of "${resource}"`;
    if (!isPlainObject(row)) throw new Error(`${where} is ${describe(row)}. Each row must be an object.`);
    const { id } = row;
    if (id == null || id === '') return row;
    if (!isId(id)) throw new Error(`the id in ${where} is ${describe(id)}. An id is a number or text.`);
    const first = places.get(String(id));
    if (first) throw new Error(`${where} repeats the id ${JSON.stringify(id)} of row ${first}.`);
    places.set(String(id), index + 1);
    return row;
  });
  if (places.size === rows.length) return rows as DataRecord[];

  // Edits are stored by id, so the same file must give the same ids each time.
  const idKey = places.size ? undefined : idKeyOf(resource, rows);
  const numbers = new RecordTables({});
  for (const id of places.keys()) if (/^\d+$/.test(id)) numbers.apply({ resource, id: Number(id) });
  return rows.map((row) => {
    if (isId(row.id)) return row as DataRecord;
    const id = idKey ? (row[idKey] as string) : numbers.nextId(resource);
    if (!idKey) numbers.apply({ resource, id });
    const { id: _empty, ...fields } = row;
    return { id, ...fields };
  });
}

function checkSeed(value: unknown): Seed {
  if (!isPlainObject(value)) throw new Error(`it holds ${describe(value)}. ${SHAPE}`);
  const entries = Object.entries(value).filter(([key]) => key !== '$schema');
  const lists = entries.filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const [name, other] = entries[0] ?? [];
  if (name !== undefined && !lists.length) throw new Error(`"${name}" holds ${describe(other)}. ${SHAPE}`);
  return {
    tables: Object.fromEntries(lists.map(([resource, rows]) => [resource, checkRows(resource, rows)])),
    skipped: entries.filter(([, rows]) => !Array.isArray(rows)).map(([key]) => key),
  };
}

function parseJson(text: string): unknown {
  if (!text.trim()) throw new Error(`it is empty. ${SHAPE}`);
  if (/^\s*</.test(text)) throw new Error('it is HTML or XML, not JSON. Check the address.');
  if (/^\s*\{.*\}\s*\n\s*\{/.test(text)) throw new Error(`it has one JSON value on each line. ${SHAPE}`);
  try {
    // The text as it is, so that an error's position is the file's own.
    const value: unknown = JSON.parse(text);
    return MAY_BE_INEXACT.test(text) ? parseExactly(text) : value;
  } catch (error) {
    const reason = errorText(error).replace(/\s+/g, ' ');
    const position = /position (\d+)$/.exec(reason)?.[1];
    const line = position ? `, line ${text.slice(0, Number(position)).split('\n').length}` : '';
    throw new Error(`it is not valid JSON (${reason}${line}).`, { cause: error });
  }
}

/** The seed in a file's bytes. An error's message continues "Cannot read the file: ". */
export function parseSeed(bytes: Uint8Array): Seed {
  const text = decodeText(bytes);
  const seed = checkSeed(parseJson(text));
  if (MAY_BE_INEXACT.test(text)) {
    const rounded = parseExactly(text, (digits) => (/^-?\d+$/.test(digits) ? digits : Number(digits)));
    Object.defineProperty(seed, 'identity', { value: checkSeed(rounded).tables });
  }
  if (!Object.keys(seed.tables).length) throw new Error(`it names no resource. ${SHAPE}`);
  return seed;
}

async function download(url: string | URL): Promise<Uint8Array> {
  // Revalidated each time, so that a changed file is noticed.
  const response = await fetch(url, { cache: 'no-cache' }).catch((cause: unknown) => {
    const hint = globalThis.location?.protocol === 'file:' ? ' Serve the page over HTTP.' : '';
    throw new Error(`it could not be fetched (${errorText(cause)}).${hint}`, { cause });
  });
  if (!response.ok) throw new Error(`the server answered ${response.status}.`);
  return new Uint8Array(await response.arrayBuffer());
}

export async function loadSeed(source: object | string): Promise<Seed> {
  const isUrl = typeof source === 'string' || source instanceof URL;
  try {
    return isUrl ? parseSeed(await download(source)) : checkSeed(copy(source));
  } catch (cause) {
    throw new Error(`Cannot read ${isUrl ? source : 'the seed'}: ${errorText(cause)}`, { cause });
  }
}
