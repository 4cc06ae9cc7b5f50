/** Records in memory, by resource and id. */
import { HttpError } from '../contract/errors.js';
import { ExactNumber } from '../values/exact-number.js';
import { isPlainObject } from '../values/paths.js';
import type { DataRecord, Identifier } from '../contract/types.js';

export type Tables = Record<string, DataRecord[]>;

/** One record's new state. Without `record`, it is deleted. */
export interface Change {
  resource: string;
  id: Identifier;
  record?: DataRecord;
}

interface Table {
  rows: Map<string, DataRecord>;
  /** The highest whole-number id that the table has ever held, so that none is handed out twice. */
  top: bigint;
  idStyle?: 'number' | 'digits' | 'random';
}

/** A deep copy that shares files and dates. Unlike `structuredClone`, it accepts a framework's proxies. */
export function copy<Value>(value: Value): Value {
  if (Array.isArray(value)) return value.map(copy) as Value;
  if (value instanceof ExactNumber) return value.text as Value;
  if (!isPlainObject(value)) return value;
  const result = { ...value } as Record<string, unknown>;
  for (const key of Object.keys(result)) if (typeof result[key] === 'object') result[key] = copy(result[key]);
  return result as Value;
}

/** `crypto.randomUUID` is missing from pages that are not served securely. */
const randomId = () =>
  Array.from(crypto.getRandomValues(new Uint8Array(12)), (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  );

export class RecordTables {
  readonly #tables = new Map<string, Table>();

  constructor(seed: Tables) {
    for (const [resource, rows] of Object.entries(seed)) {
      for (const record of rows) this.apply({ resource, id: record.id, record });
    }
  }

  rows(resource: string): DataRecord[] {
    return [...this.#table(resource).rows.values()];
  }

  get(resource: string, id: Identifier): DataRecord | undefined {
    return this.#table(resource).rows.get(String(id));
  }

  require(resource: string, id: Identifier): DataRecord {
    const record = this.get(resource, id);
    if (!record) throw new HttpError(`There is no record "${id}" in "${resource}".`, 404);
    return record;
  }

  /** An id that was never used, in the style of the table's first. */
  nextId(resource: string): Identifier {
    const { top, idStyle } = this.#table(resource);
    if (idStyle === 'random') return randomId();
    const next = top + 1n;
    return idStyle === 'digits' || next > Number.MAX_SAFE_INTEGER ? String(next) : Number(next);
  }

  apply({ resource, id, record }: Change): void {
    const table = this.#table(resource);
    const key = String(id);
    const isWhole = /^\d+$/.test(key);
    if (isWhole && BigInt(key) > table.top) table.top = BigInt(key);
    table.idStyle ??= typeof id === 'number' ? 'number' : isWhole ? 'digits' : 'random';
    if (record) table.rows.set(key, record);
    else table.rows.delete(key);
  }

  #table(resource: string): Table {
    if (!this.#tables.has(resource)) this.#tables.set(resource, { rows: new Map(), top: 0n });
    return this.#tables.get(resource)!;
  }
}
