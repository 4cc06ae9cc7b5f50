import '../../i18n/english/rest.js';
import type { AdminState } from '../admin-state.js';
import { Observable } from '../observable.js';
import type { Operation } from '../writes/effects.js';
import { withParent } from '../writes/operations.js';
import { affected, senderOf } from '../writes/sender.js';
import { UNSENT_MARK, type Write } from '../writes/write-queue.js';
import { newKey, VERSION, type Entry, type Item } from './items.js';
import { guardLeaving, NotSentError } from './leaving.js';
import { showNotice, supersedes } from './notice.js';
import type { Recovery } from './recovery.js';
import { storable } from './scrub.js';
import { shelf } from './shelf.js';

/** What the tabs tell one another. */
export interface Signal {
  scope: string;
  /** The resources that a write has changed. `undefined` stands for all. */
  changed?: (string | undefined)[];
  /** The entries are not as they were. */
  isNews?: boolean;
  /** Asks whether a page is still seeing to the entry with this key. */
  ask?: string;
  answer?: string;
}

export type Details = Pick<Entry, 'label' | 'secrets' | 'typed' | 'place'> & { isOpaque?: boolean };

/** An entry as this page has it, with the values that are not stored. */
export interface Held {
  entry: Entry;
  isOpaque?: boolean;
  isStored?: boolean;
  /** Set while this page's queue has it. */
  write?: Write;
  /** Takes its message away. */
  dismiss?: () => void;
}

/** How long a page's first reads wait for storage. */
const PATIENCE = 1000;

function mark(isSet: boolean): void {
  try {
    if (isSet) localStorage.setItem(UNSENT_MARK, '1');
    else localStorage.removeItem(UNSENT_MARK);
  } catch {
    // The next page then finds the journal a few seconds later.
  }
}

/** Keeps each write until the provider has confirmed it, or the user has decided what becomes of it. */
export class Journal extends Observable {
  readonly held = new Map<string, Held>();
  /** Counts deliberate sign-outs. What was typed before one must not be stored after it. */
  signOuts = 0;
  recovery?: Recovery;
  /** Counts the signed-in sessions that have ended. It also tells apart users who have no identity. */
  session = 0;
  #source?: [given: string | undefined, resolved: string];

  constructor(readonly admin: AdminState) {
    super();
    const { auth, writes } = admin;
    guardLeaving(admin, () => void this.#resume());
    writes.subscribe(() => this.held.forEach((held) => this.#follow(held)));
    auth.onLogout.add(() => this.#clear());
    let { status, identity } = auth;
    auth.subscribe(() => {
      if (status === auth.status && identity?.id === auth.identity?.id) return;
      const hasEnded = status === 'signed-in';
      ({ status, identity } = auth);
      if (hasEnded) this.session++;
      // They would go out under the next user's name.
      if (hasEnded) senderOf(writes).withdraw(writes.pending, new NotSentError());
      senderOf(writes).inherit([]);
      for (const held of this.held.values()) held.dismiss = void held.dismiss?.();
      admin.gateway.ready = this.scan();
    });
  }

  /** Whose work this is now. A name that starts with `?` is nobody's for sure, so nothing is stored under it. */
  get user(): string {
    const { status, identity } = this.admin.auth;
    return status === 'open' ? '' : identity?.id == null ? `?${this.session}` : `id:${identity.id}`;
  }

  get scope(): string {
    const { storeKey = '', source } = this.admin.settings;
    // A relative address would change its meaning with the route.
    if (!this.#source || this.#source[0] !== source) {
      this.#source = [source, source ? new URL(source, document.baseURI).href.replace(/[?#].*/, '') : ''];
    }
    return `${storeKey ?? ''} ${this.#source[1]}`;
  }

  /** What every item starts with. */
  stamp(key = newKey()) {
    return { version: VERSION, key, scope: this.scope, user: this.user, time: Date.now() } as const;
  }

  isMine({ scope, user }: Pick<Item, 'scope' | 'user'>): boolean {
    // A write made while the first check of the session ran belongs to whoever that check found.
    return scope === this.scope && (user === this.user || (user === '?0' && !this.session));
  }

  /** The code that checks entries and acts on them, with its dialogs. */
  async recover(): Promise<Recovery> {
    const load = this.admin.writes.loadRecovery;
    return (this.recovery ??= await load!().then(({ openRecovery }) => this.recovery ?? openRecovery(this)));
  }

  /** Looks for what other pages have left. Resolves when what is still on its way is laid over the lists. */
  async scan(): Promise<void> {
    const look = async () => {
      const entries = (await shelf.all())?.filter((item) => item.kind === 'write');
      if (!entries?.length && !this.held.size) return mark(false);
      if (this.admin.writes.channel) (await this.recover()).take(entries);
    };
    let timer;
    await Promise.race([
      look().catch(() => {}),
      new Promise((resolve) => (timer = setTimeout(resolve, PATIENCE))),
    ]);
    clearTimeout(timer);
  }

  track(write: Write, { isOpaque, ...details }: Details): Held {
    const entry: Entry = { ...this.stamp(), ...details, kind: 'write', state: 'pending', operations: [] };
    const held = { entry, write, isOpaque };
    this.held.set(entry.key, held);
    this.#follow(held);
    // If this write fails, the connection may be the reason.
    if (globalThis.navigator?.onLine) this.recover().catch(() => {});
    return held;
  }

  /** The write has ended. With `failure` it is kept, and offered to the user. */
  settle(held: Held, failure?: Partial<Entry>): void {
    const { operations, replies } = held.write!;
    held.write = undefined;
    if (!this.held.has(held.entry.key)) return;
    if (failure) {
      void this.store(held, failure);
      this.show(held);
    } else {
      this.drop(held);
    }
    for (const other of this.held.values()) {
      if (
        !other.write &&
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
    mark(true);
    // Data that cannot be copied, such as a cycle, must not stop the write.
    return (async () => {
      held.isStored = await shelf.put(storable(entry, held.isOpaque));
      if (entry.state !== 'pending') this.tell({ isNews: true });
    })().catch(() => {});
  }

  show(held: Held): void {
    held.dismiss?.();
    held.dismiss = this.isMine(held.entry) ? showNotice(this, held) : undefined;
  }

  /** Forgets an entry in this page, and unless `isGone` says that it is no longer stored, everywhere. */
  drop({ entry, dismiss }: Held, isGone = false): void {
    dismiss?.();
    this.held.delete(entry.key);
    if (!isGone)
      void shelf.remove(entry.key).then(() => entry.state === 'pending' || this.tell({ isNews: true }));
  }

  /** Has the other tabs fetch again what these operations changed. */
  announce(operations: Operation[]): void {
    this.tell({ changed: [...new Set(operations.flatMap(affected))] });
  }

  tell(signal: Omit<Signal, 'scope'>): void {
    // An admin that has been removed no longer has a channel, and may still have news for its successor.
    const own = this.admin.writes.channel;
    const channel = own ?? new BroadcastChannel(UNSENT_MARK);
    channel.postMessage({ ...signal, scope: this.scope });
    if (!own) channel.close();
  }

  hear({ scope, changed, isNews, ask, answer }: Signal): void {
    if (scope !== this.scope) return;
    for (const resource of changed ?? []) void this.admin.queries.refresh(resource);
    if (isNews) void this.scan();
    if (ask && this.held.get(ask)?.write) this.tell({ answer: ask });
    if (answer) this.recovery?.answered.add(answer);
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
    const sender = senderOf(this.admin.writes);
    const items = await shelf.all();
    const isTaken = ({ entry, isStored }: Held) =>
      isStored &&
      items &&
      !items.some((item) => item.key === entry.key && (item as Entry).state === 'pending');
    const taken = [...this.held.values()].filter((held) => held.write?.status !== 'sending' && isTaken(held));
    for (const held of taken) this.drop(held, true);
    sender.withdraw(taken.flatMap(({ write }) => write ?? []));
    sender.resume();
    if (taken.length) await this.scan();
  }

  async #clear(): Promise<void> {
    this.signOuts++;
    const items = [...((await shelf.all()) ?? []), ...[...this.held.values()].map(({ entry }) => entry)];
    const keys = items.filter((item) => this.isMine(item)).map(({ key }) => key);
    for (const key of keys) this.held.delete(key);
    await Promise.all(keys.map(shelf.remove));
    this.tell({ isNews: true });
  }
}

export function journalOf(admin: AdminState): Journal {
  return (admin.writes.journal ??= new Journal(admin));
}
