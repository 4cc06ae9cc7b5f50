import { deepEqual } from '../../data/values/paths.js';
import type { Values } from '../../data/contract/types.js';
import { newKey, type Draft } from '../unsaved/items.js';
import type { Journal } from '../unsaved/journal.js';
import { difference, scrub, secretsIn } from '../unsaved/scrub.js';
import { shelf } from '../unsaved/shelf.js';
import { storableTyped } from '../unsaved/typed.js';
import type { Operation } from '../writes/effects.js';
import { EarlierWork, type DraftSubject } from './earlier-work.js';
import type { FormStore } from './form-store.js';

/** The longest that a change waits to be stored. Typing itself only starts a timer. */
const STORE_WITHIN = 250;

/** One visit to a form. It stores what is typed, and looks for what earlier visits left. */
export class FormDraft {
  /** Set once there is any. */
  earlier?: EarlierWork;
  /** A create from this form whose fate is not known. The next save asks the server about it first. */
  doubted?: Operation;
  readonly user: string;
  readonly #key = newKey();
  readonly #name: string;
  #signOuts: number;
  /** The data that the last edit was made on. The admin may have switched to other data since. */
  #scope?: string;
  /** The values that the journal is keeping, while their save is under way. */
  #queued?: Values;
  #isStored = false;
  #timer?: ReturnType<typeof setTimeout>;
  #stop?: () => void;

  constructor(
    readonly journal: Journal,
    readonly store: FormStore,
    readonly subject: DraftSubject,
  ) {
    this.user = journal.user;
    this.#signOuts = journal.signOuts;
    this.#name = JSON.stringify([subject.resource, subject.id == null ? null : String(subject.id)]);
    void shelf.all().then((items = []) => {
      const drafts = items.filter(
        (item): item is Draft =>
          item.kind === 'draft' && item.subject === this.#name && item.key !== this.#key,
      );
      if (drafts.length && subject.isKept()) this.#look(drafts);
    });
  }

  get secrets(): string[] {
    return [...this.store.secrets, ...secretsIn(this.subject.fields())];
  }

  get isOpen(): boolean {
    return this.#stop !== undefined;
  }

  /** Follows the form until `stop`. */
  start(): void {
    if (this.#stop) return;
    const { journal, store } = this;
    const listening = new AbortController();
    const flush = () => {
      if (this.#timer) this.save();
      shelf.part();
    };
    for (const type of ['pagehide', 'visibilitychange']) addEventListener(type, flush, listening);
    const look = () => [...journal.held.values()].some(({ entry }) => entry.isReopened) && this.#look([]);
    const stops = [
      () => listening.abort(),
      journal.subscribe(look),
      store.watch((path) => {
        if (path) this.#signOuts = journal.signOuts;
        if (path) this.#scope = journal.stamp(this.#key).scope;
        if (store.dirty || this.#isStored) this.#timer ??= setTimeout(() => this.save(), STORE_WITHIN);
        this.earlier?.restoreRelated();
      }),
    ];
    this.#stop = () => stops.forEach((stop) => stop());
    look();
  }

  stop(): void {
    if (this.#timer) this.save();
    this.#stop = void this.#stop?.();
  }

  /** With `values`, the journal has them, and offering them here too could create a record twice. */
  handOver(values: Values | undefined): void {
    this.#queued = values;
    if (this.#stop) this.save();
  }

  save(): void {
    const { journal, store, subject, secrets } = this;
    const { prefill = {} } = subject;
    this.#timer = void clearTimeout(this.#timer);
    const changed = difference(this.#queued ?? store.initial, store.values);
    const waiting = this.earlier?.waiting;
    const stored = storableTyped(
      { base: { ...changed.base, ...waiting?.base }, values: { ...changed.values, ...waiting?.values } },
      secrets,
    );
    const typed = difference(stored.base, stored.values);
    const isWork = (key: string) => !(key in prefill) || !deepEqual(prefill[key], store.values[key]);
    const wasStored = this.#isStored;
    this.#isStored =
      Object.keys({ ...typed.base, ...typed.values }).some(isWork) &&
      subject.isKept() &&
      !this.user.startsWith('?') &&
      this.#signOuts === journal.signOuts;
    if (this.#isStored) {
      const draft = { kind: 'draft', user: this.user, subject: this.#name, typed } as const;
      const stamp = journal.stamp(this.#key);
      void shelf.put({
        ...stamp,
        ...draft,
        scope: this.#scope ?? stamp.scope,
        prefill: scrub(prefill, secrets),
        doubted: scrub(this.doubted, secrets),
      });
    } else if (wasStored) {
      void shelf.remove(this.#key);
    }
  }

  #look(drafts: Draft[]): void {
    // A form that has just come back may be about to start again, and would lose what it was given now.
    queueMicrotask(() => this.#stop && (this.earlier ??= new EarlierWork(this)).consider(drafts));
  }
}
