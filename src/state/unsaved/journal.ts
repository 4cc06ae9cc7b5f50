import { Observable } from '../observable.js';
import type { Services } from '../services.js';
import type { Operation } from '../writes/effects.js';
import { NotSentError } from '../writes/life-cycle.js';
import { affected, withParent } from '../writes/operations.js';
import type { WriteQueue } from '../writes/write-queue.js';
import type { Write } from '../writes/write.js';
import { newKey, VERSION, type Entry, type Item } from './items.js';
import { guardLeaving } from './leaving.js';
import { showNotice, supersedes } from './notice.js';
import { storable } from './storable.js';
import { shelf } from './shelf.js';
import { isMarked, mark, type Signal } from './tabs.js';

type JournalContext = Pick<Services, 'auth' | 'tabs' | 'gateway' | 't' | 'notify' | 'i18n' | 'resources'>;

export type Details = Pick<Entry, 'label' | 'secrets' | 'typed' | 'place'> & { isOpaque?: boolean };

/** An entry as this page has it, with the values that are not stored. */
export interface Held {
  entry: Entry;
  isOpaque?: boolean;
  isStored?: boolean;
  /** This page is still seeing to it. */
  isLive?: boolean;
  /** Set while this page's queue has it. */
  write?: Write;
  /** Takes its message away. */
  dismiss?: () => void;
}

/** Checks the entries that other pages have left, and does what the user decides. */
export interface Recoverer {
  /** The keys that a living page has claimed. */
  readonly answered: Set<string>;
  take(stored: Entry[] | undefined): void;
  review(held: Held): Promise<void>;
  resend(held: Held): Promise<void>;
}

/** How long a page's first reads wait for storage. */
const PATIENCE = 1000;

/** Keeps each write until the provider has confirmed it, or the user has decided what becomes of it. */
export class Journal extends Observable {
  readonly held = new Map<string, Held>();
  /** Counts deliberate sign-outs. What was typed before one must not be stored after it. */
  signOuts = 0;
  recoverer?: Recoverer;
  /** Counts the signed-in sessions that have ended. It also tells apart users who have no identity. */
  session = 0;

  constructor(
    private readonly admin: JournalContext,
    private readonly queue: WriteQueue,
  ) {
    super();
    const { auth, tabs } = admin;
    tabs.hearers.add((signal) => this.#hear(signal));
    guardLeaving(admin, queue, () => void this.#resume());
    queue.subscribe(() => this.held.forEach((held) => this.#follow(held)));
    auth.onLogout.add(() => this.#clear());
    let { status, identity } = auth;
    auth.subscribe(() => {
      if (status === auth.status && identity?.id === auth.identity?.id) return;
      const hasEnded = status === 'signed-in';
      ({ status, identity } = auth);
      if (hasEnded) this.session++;
      // They would go out under the next user's name.
      if (hasEnded) queue.withdraw(queue.pending, new NotSentError());
      queue.inherit([]);
      for (const held of this.held.values()) held.dismiss = void held.dismiss?.();
      if (isMarked()) admin.gateway.ready = this.scan();
      else if (this.held.size) void this.scan();
    });
  }

  /** Whose work this is now. A name that starts with `?` is nobody's for sure, so nothing is stored under it. */
  get user(): string {
    const { status, identity } = this.admin.auth;
    return identity?.id != null ? `id:${identity.id}` : status === 'open' ? '' : `?${this.session}`;
  }

  /** What every item starts with. */
  stamp(key = newKey()) {
    return {
      version: VERSION,
      key,
      scope: this.admin.tabs.scope,
      user: this.user,
      time: Date.now(),
    } as const;
  }

  isMine({ scope, user }: Pick<Item, 'scope' | 'user'>): boolean {
    // A write made while the first check of the session ran belongs to whoever that check found.
    const isEarly = user === '?0' && !this.session;
    // An API may ask for a sign-in only at the first write, and that write is then the visitor's who signs in.
    const { status, provider } = this.admin.auth;
    const isVisitors = user === '' && status === 'signed-in' && provider?.followsVisitor === true;
    return scope === this.admin.tabs.scope && (user === this.user || isEarly || isVisitors);
  }

  /** Looks for what other pages have left. Resolves when what is still on its way is laid over the lists. */
  async scan(): Promise<void> {
    const look = async () => {
      const entries = (await shelf.all())?.filter((item) => item.kind === 'write');
      if (!entries?.length && !this.held.size) return mark(false);
      if (this.admin.tabs.isOpen) this.recoverer?.take(entries);
    };
    let timer;
    await Promise.race([
      look().catch(() => {}),
      new Promise((resolve) => (timer = setTimeout(resolve, PATIENCE))),
    ]);
    clearTimeout(timer);
  }

  /** Starts an entry. It is stored once it has operations. */
  hold({ isOpaque, ...details }: Details): Held {
    const entry: Entry = { ...this.stamp(), ...details, kind: 'write', state: 'pending', operations: [] };
    const held = { entry, isOpaque, isLive: true };
    this.held.set(entry.key, held);
    return held;
  }

  track(write: Write, details: Details): Held {
    const held = Object.assign(this.hold(details), { write });
    this.#follow(held);
    return held;
  }

  /** Takes an entry out of storage. Resolves with `false` if another tab has been first. */
  async claim(held: Held): Promise<boolean> {
    const { entry, isStored } = held;
    this.drop(held, true);
    const isOurs = await shelf.take<Entry>(entry.key, (stored) => stored.state !== 'pending');
    this.admin.tabs.tell({ isNews: true });
    return !isStored || isOurs !== false;
  }

  /** Undoes `claim`. */
  giveBack(held: Held): void {
    this.held.set(held.entry.key, held);
    this.settle(held, { isReopened: false });
  }

  /** The write has ended. With `failure` it is kept, and offered to the user. */
  settle(held: Held, failure?: Partial<Entry>): void {
    const { operations, replies } = held.write ?? { operations: [], replies: [] };
    held.write = held.isLive = undefined;
    if (!this.held.has(held.entry.key)) return;
    if (failure) {
      void this.store(held, failure);
      this.show(held);
    } else {
      this.drop(held);
    }
    for (const other of this.held.values()) {
      if (
        !other.isLive &&
        this.isMine(other.entry) &&
        supersedes(operations.slice(0, replies.length), other.entry)
      ) {
        this.drop(other);
      }
    }
  }

  store(held: Held, changes?: Partial<Entry>): Promise<unknown> {
    const entry = Object.assign(held.entry, changes);
    this.changed();
    if (entry.user.startsWith('?') || !this.held.has(entry.key)) return Promise.resolve();
    if (!entry.operations.length) return shelf.remove(entry.key);
    mark(true);
    // Data that cannot be copied, such as a cycle, must not stop the write.
    return (async () => {
      held.isStored = await shelf.put(storable(entry, held.isOpaque));
      if (entry.state !== 'pending') this.admin.tabs.tell({ isNews: true });
    })().catch(() => {});
  }

  show(held: Held): void {
    held.dismiss?.();
    const decide = (decision: 'review' | 'resend') => () => {
      // It stays until the entry is dealt with, whatever comes of this.
      this.show(held);
      void this.recoverer?.[decision](held);
    };
    const decisions = { review: decide('review'), resend: decide('resend'), discard: () => this.drop(held) };
    held.dismiss = this.isMine(held.entry) ? showNotice(this.admin, held.entry, decisions) : undefined;
  }

  /** Forgets an entry in this page, and unless `isGone` says that it is no longer stored, everywhere. */
  drop({ entry, dismiss }: Held, isGone = false): void {
    dismiss?.();
    this.held.delete(entry.key);
    if (!isGone)
      void shelf
        .remove(entry.key)
        .then(() => entry.state === 'pending' || this.admin.tabs.tell({ isNews: true }));
  }

  /** Has the other tabs fetch again what these operations changed. */
  announce(operations: Operation[]): void {
    this.admin.tabs.tell({ changed: [...new Set(operations.flatMap(affected))] });
  }

  #hear({ ask, answer }: Signal): void {
    if (ask && this.held.get(ask)?.isLive) this.admin.tabs.tell({ answer: ask });
    if (answer) this.recoverer?.answered.add(answer);
  }

  override changed(): void {
    super.changed();
  }

  /** Keeps an entry in step with its write: an undo before it, a confirmed step, a hand-over. */
  #follow(held: Held & { seen?: unknown[] }): void {
    if (!held.write) return;
    const { operations, replies, isHandedOver } = held.write;
    const isSent = held.entry.isSent || isHandedOver;
    const seen = [operations, replies.length, isSent];
    if (replies.length === operations.length || held.seen?.every((one, index) => one === seen[index])) return;
    held.seen = seen;
    const rest = operations.slice(replies.length).map((one) => withParent(one, operations[0]!, replies[0]));
    const progress = replies.length && { typed: undefined, place: undefined };
    void this.store(held, { operations: rest, isSent, time: Date.now(), ...progress });
  }

  /** A page that was frozen answers no question, so another may have taken its entries meanwhile. */
  async #resume(): Promise<void> {
    const { queue } = this;
    const items = await shelf.all();
    const isTaken = ({ entry, isStored }: Held) =>
      isStored &&
      items &&
      !items.some((item) => item.key === entry.key && (item as Entry).state === 'pending');
    const taken = [...this.held.values()].filter(
      (held) => held.write && held.write.state !== 'sent' && isTaken(held),
    );
    for (const held of taken) this.drop(held, true);
    queue.withdraw(taken.flatMap(({ write }) => write ?? []));
    queue.resume();
    if (taken.length) await this.scan();
  }

  async #clear(): Promise<void> {
    this.signOuts++;
    const items = [...((await shelf.all()) ?? []), ...[...this.held.values()].map(({ entry }) => entry)];
    const keys = items.filter((item) => this.isMine(item)).map(({ key }) => key);
    for (const key of keys) this.held.delete(key);
    await Promise.all(keys.map(shelf.remove));
    this.admin.tabs.tell({ isNews: true });
  }
}
