import { deepEqual } from '../../data/values/paths.js';
import { sameId, type Identifier, type Values } from '../../data/contract/types.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import type { Draft, Typed } from '../unsaved/items.js';
import type { Held, Journal } from '../unsaved/journal.js';
import { difference } from '../unsaved/scrub.js';
import { shelf } from '../unsaved/shelf.js';
import type { Operation } from '../writes/effects.js';
import { FAILURES } from '../writes/life-cycle.js';
import { holds } from '../writes/compare.js';
import type { FormErrors } from './form-errors.js';
import type { FormStore } from './form-store.js';
import { isRelatedKey, markClashes, withTyped } from './restore-typed.js';

export interface DraftSubject {
  resource: string;
  /** Absent while creating. */
  id?: Identifier;
  /** What a new record started with. It is not the user's work, and it tells one parent's form from another's. */
  prefill?: Values;
  /** The resource's fields, which say what must not be stored. */
  fields(): readonly FieldDefinition[] | undefined;
  isKept(): boolean;
  /** What the user calls the input at a path, or without one the resource's record. */
  nameOf(this: void, path?: string): string;
  /** There is another draft to offer, or none. */
  onOffer(): void;
}

/** One visit to a form. */
interface Visit {
  readonly journal: Journal;
  readonly store: FormStore;
  readonly subject: DraftSubject;
  readonly isOpen: boolean;
  /** A create from this form whose fate is not known. */
  doubted?: Operation;
  /** Stores what the form holds now. */
  save(): void;
}

const keysOf = ({ base, values }: Typed) => Object.keys({ ...base, ...values });

const only = (typed: Typed, isWanted: (key: string) => boolean) =>
  difference(typed.base, typed.values, keysOf(typed).filter(isWanted));

/** Gives a form back what was typed before: drafts when the user says so, and a write that they chose to review. */
export class EarlierWork {
  /** Restored rows of other resources, which wait for the stored ones to load. */
  waiting?: Typed;
  #offers: Draft[] = [];

  constructor(private readonly form: Visit) {}

  /** The newest draft. */
  get offer(): Draft | undefined {
    return this.#offers.findLast((draft) => this.form.journal.isMine(draft) && this.#fits(draft.typed));
  }

  consider(drafts: Draft[]): void {
    const { journal, store, subject } = this.form;
    for (const draft of drafts) {
      if (!journal.isMine(draft) || !holds(subject.prefill ?? {}, draft.prefill ?? {})) continue;
      const keys = keysOf(draft.typed);
      const missing: string[] = [];
      const isSaved = () =>
        deepEqual({ ...store.initial, ...withTyped(store, draft.typed, keys, missing) }, store.initial) &&
        !missing.length;
      if (keys.some(isRelatedKey) || !isSaved()) this.#offers.push(draft);
      else void shelf.remove(draft.key);
    }
    for (const held of journal.held.values()) {
      const { isReopened, typed, operations } = held.entry;
      if (!isReopened) continue;
      const { resource, params } = operations[0]!;
      const isSubject =
        resource === subject.resource &&
        (subject.id == null ? params?.id == null : sameId(params?.id, subject.id));
      if (!typed || !isSubject || !journal.isMine(held.entry) || !this.#fits(typed)) continue;
      void this.#reopen(held, typed);
    }
    subject.onOffer();
  }

  async restore(draft: Draft): Promise<void> {
    const { form } = this;
    // Two tabs that both took a new record's draft would create it twice.
    const isTaken = form.subject.id == null && (await shelf.take(draft.key)) === false;
    if (!isTaken && !form.isOpen) return void shelf.put(draft);
    if (!isTaken) this.#load(draft.typed, [], draft.doubted);
    this.discard(draft);
  }

  discard(draft: Draft): void {
    this.#offers = this.#offers.filter((other) => other !== draft);
    void shelf.remove(draft.key);
    this.form.subject.onOffer();
  }

  /** Rows that were put back before the stored ones had loaded would be taken for new ones. */
  restoreRelated(): void {
    const { store } = this.form;
    const { waiting } = this;
    const ready = waiting ? keysOf(waiting).filter((key) => store.loadedRows.has(key)) : [];
    if (!waiting || !ready.length) return;
    this.waiting = only(waiting, (key) => !ready.includes(key));
    const missing: string[] = [];
    for (const [key, rows] of Object.entries(withTyped(store, waiting, ready, missing))) {
      store.setRelated(key, store.initial[key], rows);
    }
    if (missing.length) store.setErrors([...store.problems, ...this.#toChooseAgain(missing)]);
  }

  /** One record may have several forms, each with its own inputs. */
  #fits(typed: Typed): boolean {
    const { controls } = this.form.store;
    const isFor = (key: string) => controls.some(({ path }) => `${path}.`.startsWith(`${key}.`));
    return !controls.length || !keysOf(typed).length || keysOf(typed).some(isFor);
  }

  async #reopen(held: Held, typed: Typed): Promise<void> {
    const { journal, subject } = this.form;
    const { state, operations, errors = [], reason } = held.entry;
    const [first] = operations as [Operation];
    const doubted = first.earlier ?? (state === 'unknown' && first.method === 'create' ? first : undefined);
    if (subject.id != null) journal.drop(held);
    else if (!(await journal.claim(held))) return;
    if (!this.form.isOpen) return journal.giveBack(held);
    this.#load(typed, errors.length || !reason ? errors : [['', { text: reason }]], doubted);
  }

  #toChooseAgain(paths: string[]): FormErrors {
    const { nameOf } = this.form.subject;
    return paths.map((path) => [
      path,
      { message: 'strato.unsaved.choose_again', args: { name: nameOf(path) } },
    ]);
  }

  #load(typed: Typed, errors: FormErrors, doubted?: Operation): void {
    const { form } = this;
    const { store, subject } = form;
    const own = keysOf(typed).filter((key) => !isRelatedKey(key));
    this.waiting = only(typed, isRelatedKey);
    if (subject.id != null) markClashes(store, typed);
    const missing: string[] = [];
    const values = withTyped(store, typed, own, missing);
    const warning: FormErrors = doubted
      ? [['', { message: FAILURES.unknown.message, args: { name: subject.nameOf() } }]]
      : [];
    form.doubted ??= doubted;
    store.load(values, [...errors, ...warning, ...this.#toChooseAgain(missing)]);
    form.save();
  }
}
