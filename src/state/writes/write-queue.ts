import type { WriteCircumstances } from '../../data/contract/delivery.js';
import { BulkError } from '../../data/contract/bulk.js';
import { traitsOf } from '../../data/contract/traits.js';
import type { DataProvider, Identifier } from '../../data/contract/types.js';
import { Observable } from '../observable.js';
import type { Services } from '../services.js';
import { commitEffects } from './commit.js';
import { applyToRecord, type Effect, type Operation } from './effects.js';
import { moveTo, stateAfter } from './life-cycle.js';
import { openLine } from './line.js';
import { affected, effectOf, idsOf, withParent, WRITE_KINDS } from './operations.js';
import { perform } from './perform.js';
import { carryOn, rebase } from './rebase.js';
import { needsWholeCopy } from './update.js';
import type { Line, MutationMode, Write, WriteOutcome } from './write.js';

interface Entry extends Write {
  /** The provider that the write was made against, which a later one must not receive. */
  provider?: DataProvider;
  /** The gateway's when it was made. Another user's rows must not show it. */
  epoch: number;
  send?(line: Line): Promise<void>;
  timer?: ReturnType<typeof setTimeout>;
  resolve(outcome: WriteOutcome): void;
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

/** Every write passes through here: sent once, one at a time, in the order made. */
export class WriteQueue extends Observable {
  /** While this holds, the user is at a message, perhaps about to press its Undo. */
  isAttended = (): boolean => false;
  /** Who is writing to a resource, and which of its fields are sensitive. */
  describe = (_resource: string): WriteCircumstances => ({ secrets: [] });
  /** The user has asked for another page. This one lives until that arrives, but nobody reads it. */
  isAway = false;
  /** While the page is being left, writes to different records do not wait for one another. */
  #isLeaving = false;
  /** Each wakes a write that is waiting for a read. */
  #onLeave: (() => void)[] = [];
  #entries: Entry[] = [];
  #inherited: readonly Operation[] = [];
  readonly #effects = new Map<string, readonly Effect[]>();

  constructor(private readonly admin: Pick<Services, 'gateway' | 'queries' | 'writes'>) {
    super();
    admin.writes.follow(this);
  }

  get pending(): readonly Write[] {
    return this.#entries;
  }

  effects(resource: string): readonly Effect[] {
    const { epoch } = this.admin.gateway;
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
    const { provider, epoch } = this.admin.gateway;
    const entry: Entry = {
      operations,
      mode,
      state: 'accepted',
      outcome,
      resolve,
      replies: [],
      holds: new Set(),
      provider,
      epoch,
      send,
    };
    this.#entries = [...this.#entries, entry];
    if (mode === 'undoable') this.#wait(entry);
    else this.release(entry);
    if (mode === 'undoable') operations.forEach((operation) => this.prepare(operation));
    this.#changed();
    return entry;
  }

  /** Reads the whole record that an update will need, so that it can go at once if the page is left. */
  prepare(operation: Operation): void {
    const { gateway, queries } = this.admin;
    const { method, resource, params } = operation;
    if (method !== 'update' || !needsWholeCopy(operation, traitsOf(gateway.provider, resource))) return;
    queries.fetch({ method: 'getOne', resource, params: { id: params.id } }).catch(() => {});
  }

  /** Returns `false` if it is too late. */
  undo(write: Write): boolean {
    if (write.state !== 'accepted') return false;
    this.#settle(write as Entry, { status: 'undone', replies: [] });
    return true;
  }

  /** Gives up those of the writes that are not under way. With an `error` they fail; without, they are undone. */
  withdraw(writes: readonly Write[], error?: unknown): void {
    // The last goes first, so that none is sent because the one before it has gone.
    for (const entry of [...(writes as Entry[])].reverse()) {
      const { state, replies } = entry;
      if (state === 'sent') continue;
      this.#settle(entry, error ? { status: 'failed', replies, error } : { status: 'undone', replies });
    }
  }

  /** Ends a write's undo delay, and that of all before it, since nothing may overtake. By default, every write's. */
  release(write: Write | undefined = this.#entries.at(-1)): void {
    for (const entry of this.#entries.slice(0, this.#entries.indexOf(write as Entry) + 1)) {
      clearTimeout(entry.timer);
      if (entry.state === 'accepted') moveTo(entry, 'waiting');
    }
    this.#advance();
    this.#changed();
  }

  /** The page is being left: everything goes now, and nothing waits for a read. */
  leave(): void {
    this.#isLeaving = this.isAway = true;
    for (const wake of this.#onLeave.splice(0)) wake();
    this.release();
    // The user may stay after all.
    setTimeout(() => (this.#isLeaving = false));
  }

  /** Tries again what waits for a connection. */
  resume(): void {
    for (const hold of this.#entries.flatMap(({ holds }) => [...holds])) if (!hold.until) hold.end();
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
    this.changed();
  }

  #wait(entry: Entry): void {
    entry.timer = setTimeout(
      () => (this.admin.writes.isHeld() || this.isAttended() ? this.#wait(entry) : this.release(entry)),
      this.admin.writes.undoDelay,
    );
  }

  #advance(): void {
    for (const [index, entry] of this.#entries.entries()) {
      if (index && !this.#isLeaving) return;
      const isFree = !this.#entries.slice(0, index).some((earlier) => mayCollide(earlier, entry));
      if (entry.state === 'waiting' && !entry.holds.size && isFree) void this.#send(entry);
    }
  }

  async #send(entry: Entry): Promise<void> {
    moveTo(entry, 'sent');
    const { replies, send, provider } = entry;
    const { gateway, queries } = this.admin;
    const line = openLine(entry, {
      gateway,
      queries,
      provider,
      isInOrder: !send,
      describe: this.describe,
      leaving: () => (this.#isLeaving ? undefined : new Promise((wake) => this.#onLeave.push(wake))),
      onChange: () => this.changed(),
    });
    try {
      await (send ? send(line) : this.#sendInOrder(entry, line));
    } catch (error) {
      return this.#settle(entry, { status: 'failed', replies, error });
    }
    this.#settle(entry, { status: 'confirmed', replies });
  }

  async #sendInOrder(entry: Entry, line: Line): Promise<void> {
    const { operations, replies, epoch } = entry;
    const { gateway, queries } = this.admin;
    // The cache may by now hold another provider's or another user's records, under the same ids.
    const commit = (effects: Effect[]) => epoch === gateway.epoch && commitEffects(queries, effects);
    for (const operation of operations) {
      const sent = withParent(operation, operations[0]!, replies[0]);
      try {
        const reply = await perform(line, sent);
        carryOn(
          this.#entries.slice(this.#entries.indexOf(entry) + 1),
          operation,
          reply ?? { data: undefined },
        );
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
    const { queries } = this.admin;
    if (!moveTo(entry, outcome.status === 'failed' ? stateAfter(outcome.error) : outcome.status)) return;
    clearTimeout(entry.timer);
    for (const hold of [...entry.holds]) hold.end(false);
    const index = this.#entries.indexOf(entry);
    const [earlier, later] = [this.#entries.slice(0, index), this.#entries.slice(index + 1)];
    this.#entries = [...earlier, ...later];
    if (!this.#entries.length) this.#onLeave = [];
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
