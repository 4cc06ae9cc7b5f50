import type { DataRecord } from '../../data/types.js';
import { EarlierWork } from '../form/earlier-work.js';
import type { FormDraft } from '../form/form-draft.js';
import { addressOf } from '../router.js';
import { movedOnto } from '../writes/conflict.js';
import type { Operation } from '../writes/effects.js';
import { startWrite } from '../writes/mutate.js';
import { withParent } from '../writes/operations.js';
import type { Call } from '../writes/perform.js';
import { affected, senderOf } from '../writes/sender.js';
import { readRecord } from '../writes/read-record.js';
import { findReply } from '../writes/verify.js';
import type { Entry } from './items.js';
import type { Held, Journal } from './journal.js';
import { canResend } from './notice.js';
import { difference } from './scrub.js';
import { shelf } from './shelf.js';

/** An operation beside the record as the server has it. */
export interface Comparison {
  label: string;
  operation: Operation;
  current?: DataRecord;
  secrets: readonly string[];
}

export interface Dialogs {
  /** Resolves with the paths at which the user takes the server's value, or with nothing if they cancel. */
  choose(comparison: Comparison): Promise<string[][] | undefined>;
  /** Resolves with whether the user wants it sent again. */
  review(label: string, comparisons: Comparison[], canResend: boolean): Promise<boolean>;
}

/** How long a tab has to say that an entry is its own. */
const ANSWER_TIME = 300;
/** How long the server has to finish a request that outlived its page. */
const GRACE = 8000;

/** Finds out what became of the entries that other pages have left, and does what the user decides. */
export class Recovery {
  /** The keys that a living page has claimed. */
  readonly answered = new Set<string>();
  readonly #checking = new Map<string, Entry>();
  readonly #busy = new WeakSet<Held>();
  readonly #sleepers = new Map<ReturnType<typeof setTimeout>, () => void>();

  constructor(
    private readonly journal: Journal,
    readonly dialogs: Dialogs,
  ) {}

  /** Brings the page in line with the stored entries, which are `undefined` if storage cannot be read. */
  take(stored: Entry[] | undefined): void {
    const { journal } = this;
    for (const held of journal.held.values()) {
      if (held.write || this.#busy.has(held)) continue;
      const isWaiting = stored?.some(({ key, state }) => key === held.entry.key && state !== 'pending');
      if (stored && held.isStored && !isWaiting) journal.drop(held, true);
      else if (!held.dismiss) journal.show(held);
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

  earlierWork(form: FormDraft): EarlierWork {
    return new EarlierWork(form);
  }

  /** The admin has left the page. */
  stop(): void {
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
      const yielded = await this.dialogs.choose(first);
      if (yielded) await this.resend(held, movedOnto({ ...operation, isPartial: true }, current, yielded));
    } else if (!(await this.#reopen(held, first))) {
      if (await this.dialogs.review(label, comparisons, canResend(held.entry))) await this.resend(held);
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
      : entry.state === 'unsure'
        ? await this.#unconfirmed(entry)
        : entry.operations;
    const claim = (stored: Entry) => stored.state !== 'pending' && { ...stored, state: 'pending' as const };
    const isOurs =
      journal.isMine(entry) && !(held.isStored && (await shelf.swap(entry.key, claim)) === false);
    this.#busy.delete(held);
    // Another tab was first, or the user has gone. Either way the stored entry is not this page's to remove.
    if (!isOurs) return journal.drop(held, true);

    const isWhole = operations.length === entry.operations.length;
    const merging = operations.map((one): Operation => ({ ...one, onConflict: 'merge' }));
    const outcome = merging.length
      ? startWrite(journal.admin, {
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

  readonly #call: Call = (...args) => this.journal.admin.gateway.call(...args);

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
    senderOf(journal.admin.writes).inherit(onItsWay.flatMap(({ operations }) => operations));
  }

  async #refresh({ operations }: Entry, isAsked = false): Promise<void> {
    const { admin } = this.journal;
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
    const isWanted = () => journal.admin.writes.channel && journal.isMine(found);
    let entry: Entry | undefined = found;
    for (
      let pause = ANSWER_TIME;
      entry.state === 'pending' || entry.state === 'unsure';
      pause = Math.min(pause * 2, 1500)
    ) {
      this.answered.delete(key);
      journal.tell({ ask: key });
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
      const operations = await this.#unconfirmed(entry);
      if (!isWanted()) return;
      if (!operations.length) {
        await shelf.remove(key);
        journal.tell({ isNews: true });
        return this.#refresh(found);
      }
      if (!isDue) continue;
      const { time, operations: all } = entry;
      const progress = operations.length < all.length && { operations, typed: undefined, place: undefined };
      const unsure: Entry = { ...entry, ...progress, state: 'unsure' };
      // Its page may have woken, or another tab may have sent it again.
      const was = entry.state;
      if (!(await shelf.swap<Entry>(key, (stored) => stored.time === time && stored.state === was && unsure)))
        continue;
      entry = unsure;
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
    const { journal } = this;
    const { admin } = journal;
    const { entry } = held;
    const { method, resource, params } = operation;
    const isSimple = entry.typed || entry.operations.length === 1;
    if (!isSimple || (method === 'update' ? !current : method !== 'create')) return false;
    const typed =
      entry.typed ?? difference(params.previousData ?? {}, params.data ?? {}, Object.keys(params.data ?? {}));
    await journal.store(held, { typed, isReopened: true });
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
