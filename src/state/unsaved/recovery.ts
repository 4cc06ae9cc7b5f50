import type { DataRecord } from '../../data/contract/types.js';
import { addressOf } from '../routing/router.js';
import { movedOnto } from '../writes/conflict.js';
import type { Operation } from '../writes/effects.js';
import { startWrite, type WriteContext, type WriteServices } from '../writes/mutate.js';
import { withParent } from '../writes/operations.js';
import type { Call } from '../writes/write.js';
import { affected } from '../writes/operations.js';
import { readRecord } from '../writes/read-record.js';
import { findReply } from '../writes/verify.js';
import type { Entry } from './items.js';
import type { Held, Journal, Recoverer } from './journal.js';
import { canResend } from './notice.js';
import { difference } from './scrub.js';
import { shelf } from './shelf.js';
import { storable } from './storable.js';

/** An operation beside the record as the server has it. */
export interface Comparison {
  label: string;
  operation: Operation;
  current?: DataRecord;
  secrets: readonly string[];
}

/** How long a tab has to say that an entry is its own. */
const ANSWER_TIME = 300;
/** How long the server has to finish a request that outlived its page. */
const GRACE = 8000;

/** Finds out what became of the entries that other pages have left, and does what the user decides. */
export class Recovery implements Recoverer {
  readonly answered = new Set<string>();
  readonly #checking = new Map<string, Entry>();
  readonly #busy = new WeakSet<Held>();
  readonly #sleepers = new Map<ReturnType<typeof setTimeout>, () => void>();

  private readonly admin: WriteServices;
  private readonly journal: Journal;

  constructor(private readonly context: WriteContext) {
    const { admin, journal } = context;
    this.admin = admin;
    this.journal = journal;
    admin.tabs.subscribe(() => admin.tabs.isOpen || this.#stop());
  }

  /** Brings the page in line with the stored entries, which are `undefined` if storage cannot be read. */
  take(stored: Entry[] | undefined): void {
    const { journal } = this;
    for (const held of journal.held.values()) {
      if (held.isLive || this.#busy.has(held)) continue;
      const isWaiting = stored?.some(({ key, state }) => key === held.entry.key && state !== 'pending');
      if (stored && held.isStored && !isWaiting) journal.drop(held, true);
      else if (!held.dismiss || !journal.isMine(held.entry)) journal.show(held);
    }
    for (const entry of stored ?? []) {
      if (!journal.isMine(entry) || journal.held.has(entry.key) || this.#checking.has(entry.key)) continue;
      this.#checking.set(entry.key, entry);
      void this.#check(entry).finally(() => {
        this.#checking.delete(entry.key);
        this.#overlay();
      });
    }
    this.#overlay();
  }

  /** The admin has left the page. */
  #stop(): void {
    for (const [timer, wake] of this.#sleepers) {
      clearTimeout(timer);
      wake();
    }
    this.#sleepers.clear();
  }

  /** Gives the values back in their form. Where there is none to open, it shows them. */
  async review(held: Held): Promise<void> {
    const { journal } = this;
    const { label, operations, secrets, state, isIncomplete } = held.entry;
    const comparisons: Comparison[] = [];
    for (const operation of operations) {
      const { id } = operation.params ?? {};
      const current =
        id == null ? undefined : await readRecord(this.#call, operation, id).catch(() => undefined);
      comparisons.push({ label, operation, current, secrets });
    }
    if (!journal.isMine(held.entry) || !journal.held.has(held.entry.key)) return;
    const [first] = comparisons as [Comparison];
    const { operation, current } = first;
    if (state === 'conflict' && current && !isIncomplete) {
      await this.admin.withFeature('compare', async ({ chooseValues }) => {
        const yielded = await chooseValues(this.admin, first);
        if (yielded) await this.resend(held, movedOnto({ ...operation, isPartial: true }, current, yielded));
      });
    } else if (!(await this.#reopen(held, first))) {
      await this.admin.withFeature('compare', async ({ reviewWrite }) => {
        if (await reviewWrite(this.admin, label, comparisons, canResend(held.entry))) await this.resend(held);
      });
    }
  }

  /** `first` takes the place of the first operation. */
  async resend(held: Held, first?: Operation): Promise<void> {
    const { journal } = this;
    const { entry } = held;
    if (this.#busy.has(held) || !journal.held.has(entry.key)) return;
    this.#busy.add(held);
    held.dismiss?.();
    const operations = first
      ? [first, ...entry.operations.slice(1)]
      : entry.state === 'unknown'
        ? await this.#unconfirmed(entry)
        : entry.operations;
    const claim = (stored: Entry) => stored.state !== 'pending' && { ...stored, state: 'pending' as const };
    const isOurs =
      journal.isMine(entry) && !(held.isStored && (await shelf.swap(entry.key, claim)) === false);
    this.#busy.delete(held);
    // Another tab was first, or the user has gone. Either way the stored entry is not this page's to remove.
    if (!isOurs) return journal.drop(held, true);

    const isWhole = operations.length === entry.operations.length;
    const merging = operations.map((one): Operation => ({
      ...one,
      onConflict: 'merge',
      // The rows of an import do not depend on one another, so any of them may have been made.
      earlier: one.earlier ?? (entry.state === 'unknown' && one.method === 'create' ? one : undefined),
    }));
    const outcome = merging.length
      ? startWrite(this.context, {
          operations: merging as [Operation],
          successMessage: 'strato.unsaved.saved',
          details: {
            label: entry.label,
            secrets: entry.secrets,
            isOpaque: held.isOpaque,
            ...(isWhole && { typed: entry.typed, place: entry.place }),
          },
          isKept: true,
        })
      : this.#refresh(entry, true);
    if (outcome) return journal.drop(held);
    // A listener has cancelled it.
    void journal.store(held);
    journal.show(held);
  }

  readonly #call: Call = (...args) => this.admin.gateway.call(...args);

  #sleep(milliseconds: number): Promise<void> {
    return new Promise((wake) => {
      const timer = setTimeout(() => (this.#sleepers.delete(timer), wake()), milliseconds);
      this.#sleepers.set(timer, wake);
    });
  }

  #overlay(): void {
    const { journal } = this;
    const onItsWay = [...this.#checking.values()].filter(
      (one) => one.isSent && one.state === 'pending' && journal.isMine(one),
    );
    this.context.queue.inherit(onItsWay.flatMap(({ operations }) => operations));
  }

  async #refresh({ operations }: Entry, isAsked = false): Promise<void> {
    const { admin } = this;
    if (isAsked) admin.notify('strato.unsaved.saved', { type: 'success' });
    await Promise.all(
      [...new Set(operations.flatMap(affected))].map((resource) => admin.queries.refresh(resource)),
    );
  }

  /** The operations from the first that the server does not show. */
  async #unconfirmed({ operations }: Entry): Promise<Operation[]> {
    let rest = operations;
    for (let reply; rest[0] && (reply = await findReply(this.#call, rest[0]));) {
      const [done, ...later] = rest;
      const known = reply;
      rest = later.map((one) => withParent(one, done!, known));
    }
    return rest;
  }

  async #check(found: Entry): Promise<void> {
    const { journal } = this;
    const { key } = found;
    const isWanted = () => this.admin.tabs.isOpen && journal.isMine(found);
    let entry: Entry | undefined = found;
    for (
      let pause = ANSWER_TIME;
      entry.state === 'pending' || entry.state === 'unknown';
      pause = Math.min(pause * 2, 1500)
    ) {
      this.answered.delete(key);
      this.admin.tabs.tell({ ask: key });
      await this.#sleep(pause);
      if (!isWanted()) return;
      entry = (await shelf.all())?.find((item) => item.key === key) as Entry | undefined;
      if (!entry) return this.#refresh(found);
      if (entry.state === 'refused' || entry.state === 'conflict') break;
      const isDue = Date.now() > entry.time + (entry.isSent ? GRACE : 0);
      // Its page will report on it. Until then it is only watched, to keep its effect on screen.
      if (this.answered.has(key)) {
        if (isDue) return;
        continue;
      }
      // The server may show the other fields and still lack the file.
      const operations = entry.missing?.length ? entry.operations : await this.#unconfirmed(entry);
      if (!isWanted()) return;
      if (!operations.length) {
        await shelf.remove(key);
        this.admin.tabs.tell({ isNews: true });
        return this.#refresh(found);
      }
      if (!isDue) continue;
      const { time, operations: all } = entry;
      const progress = operations.length < all.length && { operations, typed: undefined, place: undefined };
      const offered: Entry = { ...entry, ...progress, state: entry.isUnsent ? 'refused' : 'unknown' };
      // Its page may have woken, or another tab may have sent it again.
      const was = entry.state;
      if (
        !(await shelf.swap<Entry>(key, (stored) => stored.time === time && stored.state === was && offered))
      )
        continue;
      entry = offered;
      break;
    }
    if (!isWanted()) return;
    const held = { entry, isStored: true };
    journal.held.set(key, held);
    journal.show(held);
    journal.changed();
  }

  /** Resolves with whether a form has taken the values, or is being opened for them. */
  async #reopen(held: Held, { operation, current }: Comparison): Promise<boolean> {
    const { admin, journal } = this;
    const { entry } = held;
    const { method, resource, params } = operation;
    const isSimple = entry.typed || entry.operations.length === 1;
    if (!isSimple || (method === 'update' ? !current : method !== 'create')) return false;
    const typed =
      entry.typed ?? difference(params.previousData ?? {}, params.data ?? {}, Object.keys(params.data ?? {}));
    Object.assign(entry, { typed, isReopened: true });
    const reopen = (stored: Entry) => stored.state !== 'pending' && storable(entry, held.isOpaque);
    // Another tab has dealt with it meanwhile, and it must not come back.
    if (held.isStored && (await shelf.swap(entry.key, reopen)) === false)
      return (journal.drop(held, true), true);
    journal.changed();
    // A form that is open takes them a moment after it has heard.
    await this.#sleep(0);
    if (!journal.held.has(entry.key)) return true;
    const { href, address = admin.linkTo(resource, [current ? 'edit' : 'create'], current) } =
      entry.place ?? {};
    if (href && href !== location.href) admin.go(href);
    else if (address && address !== addressOf(admin.router.location)) admin.router.navigate(address);
    else return false;
    return true;
  }
}
