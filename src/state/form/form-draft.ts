import { deepEqual } from '../../data/paths.js';
import { sameId, type Identifier, type Values } from '../../data/types.js';
import { newKey, type Draft, type Typed } from '../unsaved/items.js';
import type { Journal } from '../unsaved/journal.js';
import { difference, scrub, secretsIn } from '../unsaved/scrub.js';
import { shelf } from '../unsaved/shelf.js';
import { holds } from '../writes/verify.js';
import type { FormErrors } from './form-errors.js';
import type { FormStore } from './form-store.js';
import { isRelatedKey, markClashes, withTyped } from './restore-typed.js';

export interface DraftSubject {
  resource: string;
  /** Absent while creating. */
  id?: Identifier;
  /** What a new record started with. It is not the user's work, and it tells one parent's form from another's. */
  prefill?: Values;
  isKept(): boolean;
  /** There is another draft to offer, or none. */
  onOffer(): void;
}

/** The longest that a change waits to be stored. Typing itself only starts a timer. */
const STORE_WITHIN = 250;

const keysOf = ({ base, values }: Typed) => Object.keys({ ...base, ...values });

/** One visit to a form: it stores what is typed, offers what earlier visits left, and takes back refused values. */
export class FormDraft {
  readonly #key = newKey();
  readonly #user: string;
  #signOuts: number;
  #offers: Draft[] = [];
  /** The values that the journal is keeping, while their save is under way. */
  #queued?: Values;
  /** Restored rows of other resources, which wait for the stored ones to load. */
  #waiting?: Typed;
  #isStored = false;
  #timer?: ReturnType<typeof setTimeout>;
  #stop?: () => void;

  constructor(
    private readonly journal: Journal,
    private readonly store: FormStore,
    private readonly subject: DraftSubject,
  ) {
    this.#user = journal.user;
    this.#signOuts = journal.signOuts;
    void this.#findOffers();
  }

  /** The newest draft of an earlier visit. */
  get offer(): Draft | undefined {
    return this.#offers.findLast((draft) => this.journal.isMine(draft) && this.#fits(draft.typed));
  }

  /** Follows the form until `stop`. */
  start(): void {
    if (this.#stop) return;
    const listening = new AbortController();
    for (const type of ['pagehide', 'visibilitychange']) {
      addEventListener(type, () => this.#timer && this.#save(), { signal: listening.signal });
    }
    const stops = [
      () => listening.abort(),
      this.journal.subscribe(() => this.#takeReopened()),
      this.store.watch(() => {
        this.#signOuts = this.journal.signOuts;
        if (this.store.dirty || this.#isStored) this.#timer ??= setTimeout(() => this.#save(), STORE_WITHIN);
        this.#restoreRelated();
      }),
    ];
    this.#stop = () => stops.forEach((stop) => stop());
    this.#takeReopened();
  }

  stop(): void {
    if (this.#timer) this.#save();
    this.#stop = void this.#stop?.();
  }

  /** With `values`, the journal has them, and offering them here too could create a record twice. */
  handOver(values: Values | undefined): void {
    this.#queued = values;
    if (this.#stop) this.#save();
  }

  restore(draft: Draft): void {
    this.#load(draft.typed);
    this.discard(draft);
  }

  discard(draft: Draft): void {
    this.#offers = this.#offers.filter((other) => other !== draft);
    void shelf.remove(draft.key);
    this.subject.onOffer();
  }

  get secrets(): string[] {
    const { resources } = this.journal.admin;
    return [...this.store.secrets, ...secretsIn(resources.get(this.subject.resource)?.fields)];
  }

  get #name(): string {
    const { resource, id } = this.subject;
    return JSON.stringify([resource, id == null ? null : String(id)]);
  }

  /** One record may have several forms, each with its own inputs. */
  #fits(typed: Typed): boolean {
    const { controls } = this.store;
    const isFor = (key: string) => controls.some(({ path }) => `${path}.`.startsWith(`${key}.`));
    return !controls.length || !keysOf(typed).length || keysOf(typed).some(isFor);
  }

  #save(): void {
    const { journal, store, subject, secrets } = this;
    this.#timer = void clearTimeout(this.#timer);
    const changed = difference(this.#queued ?? store.initial, store.values);
    const { base, values } = difference(scrub(changed.base, secrets), scrub(changed.values, secrets));
    const typed = {
      base: { ...base, ...this.#waiting?.base },
      values: { ...values, ...this.#waiting?.values },
    };
    const isWork = keysOf(typed).some(
      (key) =>
        !subject.prefill || !(key in subject.prefill) || !deepEqual(subject.prefill[key], store.values[key]),
    );
    const mayStore = subject.isKept() && !this.#user.startsWith('?') && this.#signOuts === journal.signOuts;
    if (isWork && mayStore) {
      const prefill = scrub(subject.prefill, secrets);
      void shelf.put({
        ...journal.stamp(this.#key),
        user: this.#user,
        kind: 'draft',
        subject: this.#name,
        prefill,
        typed,
      });
    } else if (this.#isStored) {
      void shelf.remove(this.#key);
    }
    this.#isStored = isWork && mayStore;
  }

  async #findOffers(): Promise<void> {
    const { store, subject } = this;
    for (const item of (subject.isKept() && (await shelf.all())) || []) {
      if (item.kind !== 'draft' || item.key === this.#key || item.subject !== this.#name) continue;
      if (!this.#stop || !this.journal.isMine(item) || !holds(subject.prefill ?? {}, item.prefill ?? {}))
        continue;
      const keys = keysOf(item.typed);
      const isNews =
        keys.some(isRelatedKey) ||
        !deepEqual({ ...store.initial, ...withTyped(store, item.typed, keys) }, store.initial);
      if (isNews) this.#offers.push(item);
      else void shelf.remove(item.key);
    }
    if (this.#offers.length) subject.onOffer();
  }

  #takeReopened(): void {
    const { journal, subject } = this;
    for (const held of journal.held.values()) {
      const { isReopened, typed, operations, errors = [], reason } = held.entry;
      const { resource, params } = operations[0] ?? {};
      const isSubject =
        resource === subject.resource &&
        (subject.id == null ? params?.id == null : sameId(params?.id, subject.id));
      if (!isReopened || !typed || !isSubject || !journal.isMine(held.entry) || !this.#fits(typed)) continue;
      this.#load(typed, errors.length || !reason ? errors : [['', { text: reason }]]);
      journal.drop(held);
    }
  }

  #load(typed: Typed, errors: FormErrors = []): void {
    const { store } = this;
    const keys = keysOf(typed);
    this.#waiting = difference(typed.base, typed.values, keys.filter(isRelatedKey));
    if (this.subject.id != null) markClashes(store, typed);
    store.load(
      withTyped(
        store,
        typed,
        keys.filter((key) => !isRelatedKey(key)),
      ),
      errors,
    );
    this.#save();
  }

  #restoreRelated(): void {
    const { store } = this;
    const waiting = this.#waiting;
    const keys = waiting ? keysOf(waiting) : [];
    const ready = keys.filter((key) => store.loadedRows.has(key));
    if (!ready.length) return;
    this.#waiting = difference(
      waiting!.base,
      waiting!.values,
      keys.filter((key) => !ready.includes(key)),
    );
    for (const [key, rows] of Object.entries(withTyped(store, waiting!, ready)))
      store.setRelated(key, store.initial[key], rows);
  }
}
