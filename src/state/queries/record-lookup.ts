import { errorStatus } from '../../data/contract/errors.js';
import type { DataRecord, Identifier, Result, Values } from '../../data/contract/types.js';
import type { Gateway } from './gateway.js';
import { Observable } from '../observable.js';

export interface LookupResult {
  status: 'loading' | 'found' | 'missing' | 'error';
  record?: DataRecord;
  error?: unknown;
}

interface Entry {
  id: Identifier;
  result: LookupResult;
  expires: number;
  /** The request whose answer this entry is waiting for. Any other answer is out of date. */
  request?: Batch;
}

interface Batch {
  entries: Entry[];
  done: Promise<void>;
  /** Ends the collecting of ids. */
  close(): void;
}

interface Table {
  resource: string;
  meta?: Values;
  entries: Map<string, Entry>;
  /** The batch that is still collecting ids. */
  open?: Batch;
}

const FRESH_FOR = 30_000;
/** Room for ids in one URL, well inside the 2,000 characters that servers and proxies accept. */
const URL_BUDGET = 1500;
/** Room for what surrounds each id: `&id=`, or encoded quotes and a comma. */
const roomFor = (id: Identifier) => encodeURIComponent(id).length + (typeof id === 'number' ? 4 : 9);
/** A reply with at least this many records may have been cut short by the server's page size. */
const SMALLEST_PAGE = 10;

function splitForUrls(entries: Entry[]): Entry[][] {
  const groups: Entry[][] = [];
  let room = 0;
  for (const entry of entries) {
    room -= roomFor(entry.id);
    if (room < 0) {
      groups.push([]);
      room = URL_BUDGET - roomFor(entry.id);
    }
    groups.at(-1)!.push(entry);
  }
  return groups;
}

/** Records by id. The ids asked for in one turn of the event loop become one `getMany` per resource. */
export class RecordLookup extends Observable {
  readonly #tables = new Map<string, Table>();

  constructor(private readonly gateway: Gateway) {
    super();
  }

  /** What is known now. An unknown or stale id is fetched, and listeners hear when it has come. */
  read(resource: string, id: Identifier, meta?: Values): LookupResult {
    return this.#want(resource, id, meta).result;
  }

  /** The records that exist, in the order of `ids`. Rejects if any could not be fetched. */
  async load(resource: string, ids: readonly Identifier[], meta?: Values): Promise<DataRecord[]> {
    const { epoch } = this.gateway;
    const entries = ids.map((id) => this.#want(resource, id, meta));
    await Promise.all(new Set(entries.map((entry) => entry.request?.done)));
    if (epoch !== this.gateway.epoch) throw new DOMException('The session has changed.', 'AbortError');
    if (entries.some(({ result }) => result.status === 'loading')) return this.load(resource, ids, meta);
    const failed = entries.find(({ result }) => result.status === 'error');
    if (failed) throw failed.result.error;
    return entries.flatMap(({ result }) => result.record ?? []);
  }

  /** Sends the ids asked for so far without waiting for more, as a table does once it has drawn its rows. */
  flush(): void {
    for (const { open } of this.#tables.values()) open?.close();
  }

  peek(resource: string, id: Identifier): DataRecord | undefined {
    return this.#tables.get(resource)?.entries.get(String(id))?.result.record;
  }

  /** Takes records that another reply brought along. */
  seed(resource: string, records: readonly DataRecord[]): void {
    const { entries } = this.#table(resource);
    const expires = Date.now() + FRESH_FOR;
    for (const record of records) {
      entries.set(String(record.id), { id: record.id, result: { status: 'found', record }, expires });
    }
    this.changed();
  }

  /** `change` gives what each known record is until it has been read again, or `undefined` if it has gone. */
  invalidate(
    resource?: string,
    ids?: readonly Identifier[],
    change?: (record: DataRecord) => DataRecord | undefined,
  ): void {
    for (const entry of this.#entries(resource, ids)) {
      Object.assign(entry, { expires: 0, request: undefined });
      if (!change || !entry.result.record) continue;
      const record = change(entry.result.record);
      entry.result = { status: record ? 'found' : 'missing', record };
    }
    this.changed();
  }

  clear(): void {
    for (const entry of this.#entries()) entry.request = undefined;
    this.#tables.clear();
    this.changed();
  }

  #entries(resource?: string, ids?: readonly Identifier[]): Entry[] {
    return [...this.#tables.values()]
      .filter((table) => resource === undefined || table.resource === resource)
      .flatMap(({ entries }) => ids?.flatMap((id) => entries.get(String(id)) ?? []) ?? [...entries.values()]);
  }

  #table(resource: string, meta?: Values): Table {
    const key = meta ? JSON.stringify([resource, meta]) : resource;
    if (!this.#tables.has(key)) this.#tables.set(key, { resource, meta, entries: new Map() });
    return this.#tables.get(key)!;
  }

  #want(resource: string, id: Identifier, meta?: Values): Entry {
    const table = this.#table(resource, meta);
    let entry = table.entries.get(String(id));
    if (!entry) table.entries.set(String(id), (entry = { id, result: { status: 'loading' }, expires: 0 }));
    if (!entry.request && entry.expires < Date.now()) {
      entry.request = table.open ??= this.#openBatch(table);
      entry.request.entries.push(entry);
    }
    return entry;
  }

  #openBatch(table: Table): Batch {
    const send = async () => {
      table.open = undefined;
      await Promise.all(
        splitForUrls([...new Set(batch.entries)].filter(({ request }) => request === batch)).map((group) =>
          this.#fetch(table, batch, group),
        ),
      );
      this.changed();
    };
    let close!: () => void;
    const done = new Promise<void>((resolve) => (close = resolve)).then(send);
    // A task rather than a microtask, so that elements which draw one after another share the batch.
    setTimeout(close);
    const batch: Batch = { entries: [], done, close };
    return batch;
  }

  async #fetch(table: Table, batch: Batch, entries: Entry[]): Promise<void> {
    const settle = (entry: Entry, result: LookupResult) => {
      if (entry.request !== batch) return;
      Object.assign(entry, { result, request: undefined, expires: Date.now() + FRESH_FOR });
    };
    try {
      const params = { ids: entries.map(({ id }) => id), ...(table.meta && { meta: table.meta }) };
      const { data } = await this.gateway.call<Result<DataRecord[]>>('getMany', table.resource, params);
      const byId = new Map(data.map((record) => [String(record.id), record]));
      const absent = entries.filter(({ id }) => !byId.has(String(id)));
      const mayBeCapped = entries.length - absent.length >= SMALLEST_PAGE;
      for (const entry of entries) {
        const record = byId.get(String(entry.id));
        if (record || !mayBeCapped) settle(entry, { status: record ? 'found' : 'missing', record });
      }
      if (mayBeCapped && absent.length) await this.#fetch(table, batch, absent);
    } catch (error) {
      // Some providers refuse the whole call for one unknown id. Halving finds which.
      const status = errorStatus(error);
      const isAboutIds =
        status === undefined
          ? (error as Error | undefined)?.name === 'Error'
          : [400, 404, 414].includes(status);
      if (isAboutIds && entries.length > 1) {
        const half = Math.ceil(entries.length / 2);
        await Promise.all(
          [entries.slice(0, half), entries.slice(half)].map((part) => this.#fetch(table, batch, part)),
        );
      } else {
        for (const entry of entries) {
          const { record } = entry.result;
          settle(
            entry,
            isAboutIds ? { status: 'missing' } : { status: record ? 'found' : 'error', record, error },
          );
        }
      }
    }
  }
}
