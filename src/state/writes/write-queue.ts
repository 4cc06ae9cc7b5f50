import { BulkError } from '../../data/errors.js';
import type { DataProvider, DataRecord, Result } from '../../data/types.js';
import type { Gateway } from '../gateway.js';
import { Observable } from '../observable.js';
import type { Queries } from '../queries/queries.js';
import { effectOf, withoutChangesOf, type Effect, type Operation } from './effects.js';

export type MutationMode = 'pessimistic' | 'optimistic' | 'undoable';

/** `replies` has one entry for each operation that the provider confirmed. */
export type WriteOutcome =
  | { status: 'confirmed' | 'undone'; replies: Result[] }
  | { status: 'failed'; replies: Result[]; error: unknown };

/** One user action: operations that are sent in order and undone together. */
export interface Write {
  operations: Operation[];
  readonly mode: MutationMode;
  /** `waiting` can still be undone; `released` is due and waits for its turn. */
  status: 'waiting' | 'released' | 'sending' | 'settled';
  readonly outcome: Promise<WriteOutcome>;
}

interface Entry extends Write {
  replies: Result[];
  /** The provider that the write was made against, which a later one must not receive. */
  provider?: DataProvider;
  timer?: ReturnType<typeof setTimeout>;
  resolve(outcome: WriteOutcome): void;
}

/** Every write passes through here: sent once, one at a time, in the order made. */
export class WriteQueue extends Observable {
  undoDelay = 5000;
  /** While this holds, undo delays start again instead of ending, as when a modal covers Undo. */
  isHeld: () => boolean = () => false;
  #entries: Entry[] = [];
  readonly #effects = new Map<string, readonly Effect[]>();

  constructor(
    private readonly gateway: Gateway,
    private readonly queries: Queries,
  ) {
    super();
  }

  get pending(): readonly Write[] {
    return this.#entries;
  }

  /** The pending changes to lay over a resource's server data. The array stays the same until they change. */
  effects(resource: string): readonly Effect[] {
    if (!this.#effects.has(resource)) {
      const shown = this.#entries.filter(({ mode }) => mode !== 'pessimistic');
      const operations = shown.flatMap((entry) => entry.operations.slice(entry.replies.length));
      const own = operations.filter((operation) => operation.resource === resource);
      this.#effects.set(
        resource,
        own.flatMap((operation) => effectOf(operation)),
      );
    }
    return this.#effects.get(resource)!;
  }

  add(operations: Operation[], mode: MutationMode): Write {
    let resolve!: Entry['resolve'];
    const outcome = new Promise<WriteOutcome>((settle) => (resolve = settle));
    const { provider } = this.gateway;
    const entry: Entry = { operations, mode, status: 'waiting', outcome, resolve, replies: [], provider };
    this.#entries.push(entry);
    if (mode === 'undoable') this.#wait(entry);
    else this.release(entry);
    this.changed();
    return entry;
  }

  /** Returns `false` if it is too late. */
  undo(write: Write): boolean {
    if (write.status !== 'waiting') return false;
    this.#settle(write as Entry, { status: 'undone', replies: [] });
    return true;
  }

  /** Ends a write's undo delay, and that of all before it, since nothing may overtake. */
  release(write: Write): void {
    for (const entry of this.#entries.slice(0, this.#entries.indexOf(write as Entry) + 1)) {
      clearTimeout(entry.timer);
      if (entry.status === 'waiting') entry.status = 'released';
    }
    this.#advance();
    this.changed();
  }

  /** Sends everything now, and resolves when the provider has answered. */
  async flush(): Promise<void> {
    const last = this.#entries.at(-1);
    if (!last) return;
    this.release(last);
    await last.outcome;
  }

  protected override changed(): void {
    this.#effects.clear();
    super.changed();
  }

  #wait(entry: Entry): void {
    entry.timer = setTimeout(() => (this.isHeld() ? this.#wait(entry) : this.release(entry)), this.undoDelay);
  }

  #advance(): void {
    const [next] = this.#entries;
    if (next?.status === 'released') void this.#send(next);
  }

  async #send(entry: Entry): Promise<void> {
    entry.status = 'sending';
    const { replies, provider } = entry;
    for (const operation of entry.operations) {
      const { method, resource, params, parentKey } = operation;
      const parentId = (replies[0]?.data as DataRecord | undefined)?.id;
      const sent = parentKey ? { ...params, data: { ...params.data, [parentKey]: parentId } } : params;
      try {
        const reply = await this.gateway.call(method, resource, sent, { provider });
        this.queries.commit(effectOf(operation, reply));
        replies.push(reply);
      } catch (error) {
        if (error instanceof BulkError) this.queries.commit(effectOf(operation, undefined, error.succeeded));
        return this.#settle(entry, { status: 'failed', replies, error });
      }
    }
    this.#settle(entry, { status: 'confirmed', replies });
  }

  #settle(entry: Entry, outcome: WriteOutcome): void {
    clearTimeout(entry.timer);
    entry.status = 'settled';
    const later = this.#entries.slice(this.#entries.indexOf(entry) + 1);
    this.#entries = this.#entries.filter((other) => other !== entry);
    for (const dropped of entry.operations.slice(outcome.replies.length)) {
      for (const other of later) {
        other.operations = other.operations.map((operation) => {
          const { id } = operation.params ?? {};
          return id === undefined
            ? operation
            : withoutChangesOf(operation, dropped, this.queries.peek(operation.resource, id));
        });
      }
    }
    if (outcome.status !== 'undone') {
      for (const resource of new Set(entry.operations.map((operation) => operation.resource))) {
        void this.queries.refresh(resource);
      }
    }
    entry.resolve(outcome);
    this.#advance();
    this.changed();
  }
}
