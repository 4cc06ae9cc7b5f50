import { deepEqual } from '../../data/paths.js';
import { sameId } from '../../data/types.js';
import type { Draft, Typed } from '../unsaved/items.js';
import { difference } from '../unsaved/scrub.js';
import { shelf } from '../unsaved/shelf.js';
import { holds } from '../writes/compare.js';
import type { FormDraft } from './form-draft.js';
import type { FormErrors } from './form-errors.js';
import { isRelatedKey, markClashes, withTyped } from './restore-typed.js';

const keysOf = ({ base, values }: Typed) => Object.keys({ ...base, ...values });

const only = (typed: Typed, isWanted: (key: string) => boolean) =>
  difference(typed.base, typed.values, keysOf(typed).filter(isWanted));

/** Gives a form back what was typed before: drafts when the user says so, and a write that they chose to review. */
export class EarlierWork {
  /** Restored rows of other resources, which wait for the stored ones to load. */
  waiting?: Typed;
  #offers: Draft[] = [];

  constructor(private readonly form: FormDraft) {}

  /** The newest draft. */
  get offer(): Draft | undefined {
    return this.#offers.findLast((draft) => this.form.journal.isMine(draft) && this.#fits(draft.typed));
  }

  consider(drafts: Draft[]): void {
    const { journal, store, subject } = this.form;
    for (const draft of drafts) {
      if (!journal.isMine(draft) || !holds(subject.prefill ?? {}, draft.prefill ?? {})) continue;
      const keys = keysOf(draft.typed);
      const isSaved = () =>
        deepEqual({ ...store.initial, ...withTyped(store, draft.typed, keys) }, store.initial);
      if (keys.some(isRelatedKey) || !isSaved()) this.#offers.push(draft);
      else void shelf.remove(draft.key);
    }
    for (const held of journal.held.values()) {
      const { isReopened, typed, operations, errors = [], reason } = held.entry;
      const { resource, params } = operations[0]!;
      const isSubject =
        resource === subject.resource &&
        (subject.id == null ? params?.id == null : sameId(params?.id, subject.id));
      if (!isReopened || !typed || !isSubject || !journal.isMine(held.entry) || !this.#fits(typed)) continue;
      this.#load(typed, errors.length || !reason ? errors : [['', { text: reason }]]);
      journal.drop(held);
    }
    subject.onOffer();
  }

  restore(draft: Draft): void {
    this.#load(draft.typed);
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
    for (const [key, rows] of Object.entries(withTyped(store, waiting, ready))) {
      store.setRelated(key, store.initial[key], rows);
    }
  }

  /** One record may have several forms, each with its own inputs. */
  #fits(typed: Typed): boolean {
    const { controls } = this.form.store;
    const isFor = (key: string) => controls.some(({ path }) => `${path}.`.startsWith(`${key}.`));
    return !controls.length || !keysOf(typed).length || keysOf(typed).some(isFor);
  }

  #load(typed: Typed, errors: FormErrors = []): void {
    const { store, subject } = this.form;
    const own = keysOf(typed).filter((key) => !isRelatedKey(key));
    this.waiting = only(typed, isRelatedKey);
    if (subject.id != null) markClashes(store, typed);
    store.load(withTyped(store, typed, own), errors);
    this.form.save();
  }
}
