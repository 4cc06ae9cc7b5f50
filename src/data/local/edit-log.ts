/**
 * A seed, and the edits made to it, which IndexedDB keeps as a log with one entry for each edited record.
 * Every call first reads the entries that it has not seen, in the same transaction as its own write. That
 * keeps tabs in step, at a cost that does not depend on how much data there is.
 */
import { openDB, type DBSchema, type IDBPDatabase, type IDBPObjectStore } from 'idb';
import type { DataRecord } from '../contract/types.js';
import { packFiles, unpackFiles } from './file-bytes.js';
import type { TableStore } from './table-provider.js';
import { RecordTables, type Change, type Tables } from './tables.js';

/** The stored format's version. A database of a later version is left untouched. */
const FORMAT = 1;

const FULL =
  'The browser has no room left to store this change. Free some disk space or remove large files, then save again.';

export interface Edit extends Change {
  /** The record as the seed had it. */
  original?: DataRecord;
}

interface Entry {
  /** The position in the log. */
  position?: number;
  /** What the entry is about. A new entry replaces the one in its slot. */
  slot: string;
  /** The fingerprint of the seed that it was made on. */
  seed: string;
  /** `reset` voids the seed's edits before it; `reviewed` says that those of other seeds were offered. */
  content: Edit | 'reset' | 'reviewed';
}

interface Schema extends DBSchema {
  log: { key: number; value: Entry; indexes: { slot: string; seed: string } };
}

type Log<Mode extends IDBTransactionMode> = IDBPObjectStore<Schema, ['log'], 'log', Mode>;

/** Two 32-bit FNV-1a style hashes and the length: it tells versions of a file apart, and guards nothing. */
function fingerprint(text: string): string {
  let [a, b] = [2166136261, 3735928559];
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    a = Math.imul(a ^ unit, 16777619);
    b = Math.imul(b ^ unit, 1597334677) ^ (b >>> 15);
  }
  return [a >>> 0, b >>> 0, text.length].map((part) => part.toString(36)).join('-');
}

export class EditLog implements TableStore {
  /** `false` when storage is blocked, so that edits last only as long as the page. */
  isStored = true;
  readonly #fingerprint: string;
  #originals?: RecordTables;
  #tables: RecordTables;
  #position = 0;
  /** The edits of other seeds that the user has not been offered yet, by slot. */
  readonly #earlier = new Map<string, Edit>();
  #database?: Promise<IDBPDatabase<Schema> | undefined>;

  constructor(
    private readonly name: string,
    private readonly seed: Tables,
    /** What the fingerprint is taken of. */
    identity = seed,
  ) {
    this.#fingerprint = fingerprint(JSON.stringify(identity));
    this.#tables = new RecordTables(seed);
  }

  async read(): Promise<RecordTables> {
    const database = await this.#open();
    if (database) await this.#catchUp(database.transaction('log').store);
    return this.#tables;
  }

  async write(plan: (tables: RecordTables) => Change[]): Promise<Change[]> {
    const originals = (this.#originals ??= new RecordTables(this.seed));
    return this.#append(() =>
      plan(this.#tables).map((change) => ({
        ...change,
        original: originals.get(change.resource, change.id),
      })),
    );
  }

  async reset(): Promise<void> {
    await this.#append(() => ['reset']);
  }

  /** The edits that were made on another version of the seed, and are therefore not shown. */
  async earlierEdits(): Promise<Edit[]> {
    await this.read();
    return [...this.#earlier.values()];
  }

  async markReviewed(): Promise<void> {
    await this.#append(() => ['reviewed']);
  }

  /** Resolves once the entries are on disk. */
  async #append<Content extends Entry['content']>(plan: () => Content[]): Promise<Content[]> {
    const seed = this.#fingerprint;
    const entryOf = (content: Entry['content']): Entry => {
      const subject = typeof content === 'string' ? [content] : [content.resource, String(content.id)];
      return { slot: JSON.stringify([seed, ...subject]), seed, content };
    };
    const database = await this.#open();
    if (!database) {
      const contents = plan();
      for (const content of contents) this.#take(entryOf(content));
      return contents;
    }
    const { store, done } = database.transaction('log', 'readwrite', { durability: 'strict' });
    const run = async () => {
      await this.#catchUp(store);
      const contents = plan();
      for (const entry of contents.map(entryOf)) {
        const index = entry.content === 'reset' ? 'seed' : 'slot';
        const replaced = await store.index(index).getAllKeys(entry[index]);
        await Promise.all(replaced.map((key) => store.delete(key)));
        await store.add(packFiles(entry));
      }
      return contents;
    };
    const abort = (error: unknown) => {
      // A failed request has aborted the transaction already; a value that cannot be stored has not.
      if (!store.transaction.error) store.transaction.abort();
      throw error;
    };
    const explain = (error: unknown) => {
      const isFull = [error, store.transaction.error].some(
        (one) => (one as Error | null)?.name === 'QuotaExceededError',
      );
      throw isFull ? new DOMException(FULL, 'QuotaExceededError') : error;
    };
    const [contents] = await Promise.all([run().catch(abort), done]).catch(explain);
    return contents;
  }

  async #catchUp(log: Log<'readonly'> | Log<'readwrite'>): Promise<void> {
    for (const entry of await log.getAll(IDBKeyRange.lowerBound(this.#position, true))) {
      if (entry.position! <= this.#position) continue;
      this.#position = entry.position!;
      this.#take(unpackFiles(entry));
    }
  }

  #take({ seed, slot, content }: Entry): void {
    if (seed !== this.#fingerprint) {
      if (typeof content !== 'string') this.#earlier.set(slot, content);
    } else if (content === 'reset') {
      this.#tables = new RecordTables(this.seed);
      this.#earlier.clear();
    } else if (content === 'reviewed') {
      this.#earlier.clear();
    } else {
      this.#tables.apply(content);
    }
  }

  #open(): Promise<IDBPDatabase<Schema> | undefined> {
    // The database is being deleted or upgraded, or the user cleared the site's data: start over.
    const forget = () => {
      this.#database = undefined;
      this.#position = 0;
      this.#tables = new RecordTables(this.seed);
    };
    const open = async () =>
      openDB<Schema>(`strato-admin.local:${this.name}`, FORMAT, {
        upgrade(database) {
          const log = database.createObjectStore('log', { keyPath: 'position', autoIncrement: true });
          log.createIndex('slot', 'slot', { unique: true });
          log.createIndex('seed', 'seed');
        },
        blocking(_current, _wanted, event) {
          (event.target as IDBDatabase).close();
          forget();
        },
        terminated: forget,
      });
    return (this.#database ??= open().catch(() => void (this.isStored = false)));
  }
}
