import { DELETED_RECORDS } from '../../data/call-provider.js';
import { deliveries } from '../../data/delivery.js';
import { BulkError, errorStatus } from '../../data/errors.js';
import type { DataProvider, Identifier } from '../../data/types.js';
import { isLost } from './compare.js';
import { applyToRecord, type Effect, type Operation, type WriteParams } from './effects.js';
import { effectOf, idsOf, withParent, WRITE_KINDS } from './operations.js';
import { inquiry, perform, type Call } from './perform.js';
import { rebase } from './rebase.js';
import type { MutationMode, Write, WriteOutcome, WriteQueue } from './write-queue.js';

interface Entry extends Write {
  /** The provider that the write was made against, which a later one must not receive. */
  provider?: DataProvider;
  /** The gateway's when it was made. Another user's rows must not show it. */
  epoch: number;
  send?(call: Call): Promise<void>;
  timer?: ReturnType<typeof setTimeout>;
  /** The calls that wait for a connection. */
  stalled: (() => void)[];
  resolve(outcome: WriteOutcome): void;
}

/** The resources that a write may have changed. A restore or a custom method may have changed any. */
export function affected({ method, resource }: Operation): (string | undefined)[] {
  const kind = WRITE_KINDS[method];
  if (!kind || kind === 'restore') return [undefined];
  return method.startsWith('softDelete') ? [resource, DELETED_RECORDS] : [resource];
}

const shownBy = (writes: readonly Write[]): Operation[] =>
  writes
    .filter(({ mode }) => mode !== 'pessimistic')
    .flatMap(({ operations, replies }) => operations.slice(replies.length));

const effectsOn = (resource: string, operations: readonly Operation[]): Effect[] =>
  operations.flatMap((operation) => (operation.resource === resource ? effectOf(operation) : []));

/** Whether the order of two writes may matter: they share a record, or one of them may touch any. */
const mayCollide = (a: Write, b: Write) =>
  a.operations.some((one) =>
    b.operations.some((other) => {
      if (!WRITE_KINDS[one.method] || !WRITE_KINDS[other.method]) return true;
      const ids = new Set(one.resource === other.resource ? idsOf(one).map(String) : []);
      return idsOf(other).some((id) => ids.has(String(id)));
    }),
  );

/** The time that the server gets to finish before it is asked, and that a page on its way out gets to go. */
const LOST_REPLY_PAUSE = 500;

const isOffline = () => globalThis.navigator?.onLine === false;

/** Every write passes through here: sent once, one at a time, in the order made. */
export class Sender {
  /** While the page is being left, writes to different records do not wait for one another. */
  isLeaving = false;
  /** The user has asked for another page. This one lives until that arrives, but nobody reads it. */
  isAway = false;
  #entries: Entry[] = [];
  #inherited: readonly Operation[] = [];
  readonly #effects = new Map<string, readonly Effect[]>();

  constructor(private readonly queue: WriteQueue) {}

  effects(resource: string): readonly Effect[] {
    const { epoch } = this.queue.gateway;
    const key = `${epoch} ${resource}`;
    if (!this.#effects.has(key)) {
      const own = shownBy(this.#entries.filter((entry) => entry.epoch === epoch));
      this.#effects.set(key, effectsOn(resource, [...this.#inherited, ...own]));
    }
    return this.#effects.get(key)!;
  }

  /** Shows operations that an earlier page sent, and that the server may still be working on. */
  inherit(operations: readonly Operation[]): void {
    if (!operations.length && !this.#inherited.length) return;
    this.#inherited = operations;
    this.#changed();
  }

  /** `send` replaces the sending of the operations one after another. */
  add(operations: Operation[], mode: MutationMode, send?: Entry['send']): Write {
    let resolve!: Entry['resolve'];
    const outcome = new Promise<WriteOutcome>((settle) => (resolve = settle));
    const { provider, epoch } = this.queue.gateway;
    const entry: Entry = {
      operations,
      mode,
      status: 'waiting',
      outcome,
      resolve,
      replies: [],
      stalled: [],
      provider,
      epoch,
      send,
    };
    this.#entries = [...this.#entries, entry];
    if (mode === 'undoable') this.#wait(entry);
    else this.release(entry);
    this.#changed();
    return entry;
  }

  /** Returns `false` if it is too late. */
  undo(write: Write): boolean {
    if (write.status !== 'waiting') return false;
    this.#settle(write as Entry, { status: 'undone', replies: [] });
    return true;
  }

  /** Gives up those of the writes that are not under way. With an `error` they fail; without, they are undone. */
  withdraw(writes: readonly Write[], error?: unknown): void {
    // The last goes first, so that none is sent because the one before it has gone.
    for (const entry of [...(writes as Entry[])].reverse()) {
      const { status, replies } = entry;
      if (status === 'sending' || status === 'settled') continue;
      this.#settle(entry, error ? { status: 'failed', replies, error } : { status: 'undone', replies });
    }
  }

  /** Ends a write's undo delay, and that of all before it, since nothing may overtake. By default, every write's. */
  release(write: Write | undefined = this.#entries.at(-1)): void {
    for (const entry of this.#entries.slice(0, this.#entries.indexOf(write as Entry) + 1)) {
      clearTimeout(entry.timer);
      if (entry.status === 'waiting') entry.status = 'released';
    }
    this.#advance();
    this.#changed();
  }

  /** Tries again what waits for a connection. */
  resume(): void {
    for (const entry of this.#entries.filter(({ status }) => status === 'offline')) {
      entry.status = 'sending';
      for (const retry of entry.stalled.splice(0)) retry();
    }
    this.#changed();
  }

  async flush(): Promise<boolean> {
    let isTaken = true;
    while (this.#entries.length) {
      const outcomes = Promise.all(this.#entries.map(({ outcome }) => outcome));
      this.release();
      if ((await outcomes).some(({ status }) => status === 'failed')) isTaken = false;
    }
    return isTaken;
  }

  #changed(): void {
    this.#effects.clear();
    this.queue.pending = this.#entries;
    this.queue.changed();
  }

  #wait(entry: Entry): void {
    const { queue } = this;
    entry.timer = setTimeout(
      () => (queue.isHeld() ? this.#wait(entry) : this.release(entry)),
      queue.undoDelay,
    );
  }

  #advance(): void {
    for (const [index, entry] of this.#entries.entries()) {
      if (index && !this.isLeaving) return;
      const isFree = !this.#entries.slice(0, index).some((earlier) => mayCollide(earlier, entry));
      if (entry.status === 'released' && isFree) void this.#send(entry);
    }
  }

  async #send(entry: Entry): Promise<void> {
    entry.status = 'sending';
    const { replies, send } = entry;
    const call: Call = (...args) => this.#call(entry, ...args);
    try {
      await (send ? send(call) : this.#sendInOrder(entry, call));
    } catch (error) {
      return this.#settle(entry, { status: 'failed', replies, error });
    }
    this.#settle(entry, { status: 'confirmed', replies });
  }

  async #call<Reply>(entry: Entry, method: string, resource: string, params: unknown): Promise<Reply> {
    const { operations, replies, provider } = entry;
    const last = !entry.send && replies.length === operations.length - 1 ? operations.at(-1) : undefined;
    const isLastStep = params && method === last?.method && (params as WriteParams).ids === last.params.ids;
    for (;;) {
      // The first try is always made, since a provider may need no network.
      const wasOffline = isOffline();
      const handOver = (needsNetwork = true) => {
        entry.isHandedOver = !needsNetwork || !isOffline();
        this.queue.changed();
      };
      if (isLastStep) deliveries.set(params, { isLeaving: () => this.isLeaving, handOver });
      try {
        return await this.queue.gateway.call<Reply>(method, resource, params, { provider, isWrite: true });
      } catch (error) {
        entry.isHandedOver = false;
        // Only a request that cannot have left the machine is safe to make again.
        const isUnsent = !errorStatus(error) && !(error as BulkError | undefined)?.succeeded?.length;
        if (!wasOffline || !isOffline() || !isUnsent) throw error;
        await new Promise<void>((retry) => {
          entry.stalled.push(retry);
          entry.status = 'offline';
          this.#changed();
        });
      }
    }
  }

  async #sendInOrder({ operations, replies, epoch }: Entry, call: Call): Promise<void> {
    const { gateway, queries } = this.queue;
    // The cache may by now hold another provider's or another user's records, under the same ids.
    const commit = (effects: Effect[]) => epoch === gateway.epoch && queries.commit(effects);
    for (const operation of operations) {
      const sent = withParent(operation, operations[0]!, replies[0]);
      try {
        const reply = await perform(call, sent).catch(async (error: unknown) => {
          if (!isLost(error) || sent.params?.ids) throw error;
          await new Promise((resolve) => setTimeout(resolve, LOST_REPLY_PAUSE));
          return (await (await inquiry(error)).findReply(call, sent)) ?? Promise.reject(error);
        });
        replies.push(reply);
        this.#effects.clear();
        commit(effectOf(operation, reply));
        if (replies.length < operations.length) this.#changed();
      } catch (error) {
        if (error instanceof BulkError) commit(effectOf(operation, undefined, error.succeeded));
        throw error;
      }
    }
  }

  #settle(entry: Entry, outcome: WriteOutcome): void {
    const { queries } = this.queue;
    clearTimeout(entry.timer);
    entry.status = 'settled';
    const index = this.#entries.indexOf(entry);
    const [earlier, later] = [this.#entries.slice(0, index), this.#entries.slice(index + 1)];
    this.#entries = [...earlier, ...later];
    // Nothing was made on top of a pessimistic write, since it was never shown.
    for (const dropped of shownBy([entry])) {
      rebase(later, dropped, (id: Identifier) => {
        const stored = queries.peek(dropped.resource, id);
        return stored && applyToRecord(stored, effectsOn(dropped.resource, shownBy(earlier)));
      });
    }
    if (outcome.status !== 'undone') {
      for (const resource of new Set(entry.operations.flatMap(affected))) queries.invalidate(resource);
      // A task later, the page of a record that is gone has been left, and does not ask for it again.
      setTimeout(() => void queries.revalidate());
    }
    entry.resolve(outcome);
    this.#advance();
    this.#changed();
  }
}

export const senderOf = (queue: WriteQueue): Sender => (queue.sender ??= new Sender(queue));
