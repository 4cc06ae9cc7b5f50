import { DELETED_RECORDS } from '../../data/call-provider.js';
import { BulkError } from '../../data/errors.js';
import type { DataProvider, DataRecord, Identifier, Result } from '../../data/types.js';
import type { Gateway } from '../gateway.js';
import { Observable } from '../observable.js';
import type { Queries } from '../queries/queries.js';
import { applyToRecord, effectOf, WRITE_KINDS, type Effect, type Operation } from './effects.js';
import { perform, type Call } from './perform.js';
import { rebase } from './rebase.js';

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
  send?(call: Call): Promise<void>;
  timer?: ReturnType<typeof setTimeout>;
  resolve(outcome: WriteOutcome): void;
}

/** The resources that a write may have changed. A restore or a custom method may have changed any. */
function affected({ method, resource }: Operation): (string | undefined)[] {
  const kind = WRITE_KINDS[method];
  if (!kind || kind === 'restore') return [undefined];
  return method.startsWith('softDelete') ? [resource, DELETED_RECORDS] : [resource];
}

function effectsIn(entries: readonly Entry[], resource: string): Effect[] {
  return entries
    .filter(({ mode }) => mode !== 'pessimistic')
    .flatMap(({ operations, replies }) => operations.slice(replies.length))
    .flatMap((operation) => (operation.resource === resource ? effectOf(operation) : []));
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
    if (!this.#effects.has(resource)) this.#effects.set(resource, effectsIn(this.#entries, resource));
    return this.#effects.get(resource)!;
  }

  /** `send` replaces the sending of the operations one after another. */
  add(operations: Operation[], mode: MutationMode, send?: Entry['send']): Write {
    let resolve!: Entry['resolve'];
    const outcome = new Promise<WriteOutcome>((settle) => (resolve = settle));
    const { provider } = this.gateway;
    const entry: Entry = {
      operations,
      mode,
      status: 'waiting',
      outcome,
      resolve,
      replies: [],
      provider,
      send,
    };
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
    for (let last; (last = this.#entries.at(-1)); await last.outcome) this.release(last);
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
    const { replies, provider, send } = entry;
    const call: Call = (...args) => this.gateway.call(...args, { provider, isWrite: true });
    try {
      await (send ? send(call) : this.#sendInOrder(entry, call));
    } catch (error) {
      return this.#settle(entry, { status: 'failed', replies, error });
    }
    this.#settle(entry, { status: 'confirmed', replies });
  }

  async #sendInOrder({ operations, replies, provider }: Entry, call: Call): Promise<void> {
    // The cache may by now hold another provider's records, under the same ids.
    const commit = (effects: Effect[]) =>
      (!provider || provider === this.gateway.provider) && this.queries.commit(effects);
    for (const operation of operations) {
      const { params, parentKey } = operation;
      const parentId = (replies[0]?.data as DataRecord | undefined)?.id ?? operations[0]!.params?.id;
      const sent = parentKey ? { ...params, data: { ...params.data, [parentKey]: parentId } } : params;
      try {
        const reply = await perform(call, { ...operation, params: sent });
        replies.push(reply);
        this.#effects.clear();
        commit(effectOf(operation, reply));
      } catch (error) {
        if (error instanceof BulkError) commit(effectOf(operation, undefined, error.succeeded));
        throw error;
      }
    }
  }

  #settle(entry: Entry, outcome: WriteOutcome): void {
    clearTimeout(entry.timer);
    entry.status = 'settled';
    const index = this.#entries.indexOf(entry);
    const [earlier, later] = [this.#entries.slice(0, index), this.#entries.slice(index + 1)];
    this.#entries = [...earlier, ...later];
    // Nothing was made on top of a pessimistic write, since it was never shown.
    for (const dropped of entry.mode === 'pessimistic'
      ? []
      : entry.operations.slice(outcome.replies.length)) {
      rebase(later, dropped, (id: Identifier) => {
        const stored = this.queries.peek(dropped.resource, id);
        return stored && applyToRecord(stored, effectsIn(earlier, dropped.resource));
      });
    }
    if (outcome.status !== 'undone') {
      for (const resource of new Set(entry.operations.flatMap(affected))) this.queries.invalidate(resource);
      // A task later, the page of a record that is gone has been left, and does not ask for it again.
      setTimeout(() => void this.queries.revalidate());
    }
    entry.resolve(outcome);
    this.#advance();
    this.changed();
  }
}
