import { changedPaths, copyPaths, deepEqual, getPath, setPath } from '../../data/paths.js';
import type { Values } from '../../data/types.js';
import type { Message } from '../../i18n/types.js';
import { Observable, type Unsubscribe } from '../observable.js';
import type { Validator } from './validators.js';

/** What the store needs from an input. */
export interface FormControl {
  readonly source: string;
  validators(): Validator[];
  /** The control's value or error has changed. */
  refresh(): void;
  focus(): void;
}

/**
 * A form's values and errors. A change reaches only the controls on its path; the store's own listeners
 * hear only when `dirty` or `saving` changes.
 */
export class FormStore extends Observable {
  /** The record as it was loaded. */
  initial: Values = {};
  values: Values = {};
  saving = false;
  dirty = false;
  readonly #errors = new Map<string, Message>();
  readonly #controls = new Set<FormControl>();

  constructor(readonly submit: () => void) {
    super();
  }

  register(control: FormControl): Unsubscribe {
    this.#controls.add(control);
    return () => void this.#controls.delete(control);
  }

  get(source: string): unknown {
    return getPath(this.values, source);
  }

  error(source: string): Message | undefined {
    return this.#errors.get(source);
  }

  set(source: string, value: unknown): void {
    this.values = setPath(this.values, source, value);
    this.#errors.delete(source);
    for (const control of this.#controls) if (control.source === source) control.refresh();
    this.#updateDirty();
  }

  /** Starts again from these values. */
  reset(initial: Values = this.initial): void {
    this.values = this.initial = initial;
    this.#errors.clear();
    this.#refreshAll();
  }

  /** Takes a newer copy of the record. What the user has changed stays. */
  rebase(initial: Values): void {
    this.values = copyPaths(initial, this.values, changedPaths(this.initial, this.values));
    this.initial = initial;
    this.#refreshAll();
  }

  setSaving(saving: boolean): void {
    this.saving = saving;
    this.changed();
  }

  /** Runs every validator and focuses the first control that fails. */
  async validate(): Promise<boolean> {
    this.#errors.clear();
    for (const control of this.#controls) {
      for (const validator of control.validators()) {
        const error = await validator(this.get(control.source), this.values);
        if (!error) continue;
        this.#errors.set(control.source, error);
        break;
      }
    }
    this.#refreshAll();
    [...this.#controls].find(({ source }) => this.#errors.has(source))?.focus();
    return this.#errors.size === 0;
  }

  #refreshAll(): void {
    for (const control of this.#controls) control.refresh();
    this.#updateDirty();
  }

  #updateDirty(): void {
    const dirty = !deepEqual(this.values, this.initial);
    if (dirty === this.dirty) return;
    this.dirty = dirty;
    this.changed();
  }
}
