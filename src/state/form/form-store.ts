import { changedPaths, copyPaths } from '../../data/values/changes.js';
import { deepEqual, getPath, setPath } from '../../data/values/paths.js';
import type { Values } from '../../data/contract/types.js';
import { Observable, type Unsubscribe } from '../observable.js';
import { nameIn } from '../unsaved/scrub.js';
import { descend } from '../unsaved/typed.js';
import type { FormControl } from './form-control.js';
import type { FormErrors } from './form-errors.js';
import { FormGroup } from './form-group.js';
import type { SaveOptions } from './save-options.js';
import { withoutUnparsed } from './without-unparsed.js';

/** What the owner of a store does for the inputs and buttons that use it. */
export interface FormActions {
  submit?(options?: SaveOptions): Promise<boolean>;
  /** Enter was pressed in a one-line input. */
  enter?(): void;
}

const rootOf = (path: string) => path.split('.', 1)[0]!;

/** Whether one path is the other, or lies inside it. */
const overlaps = (a: string, b: string): boolean => a === b || a.startsWith(`${b}.`) || b.startsWith(`${a}.`);

/**
 * A form's values. They are never changed in place. A change reaches only the controls on its path, and the
 * store's own listeners hear only of `dirty`, `saving` and `problems`, so a keystroke costs the same in any form.
 */
export class FormStore extends Observable {
  /** What `values` is compared with: the record and the defaults. */
  initial: Values = {};
  values: Values = {};
  saving = false;
  /** Counts the times that the form has started again. */
  generation = 0;
  /** Counts the edits, as opposed to loads. */
  edits = 0;
  /** What a cleared input stores, unless it says otherwise. */
  emptyValue: unknown = null;
  /** The errors that no input shows. */
  problems: FormErrors = [];
  /** The paths that the server changed while the user did, with the server's values. */
  readonly clashes = new Map<string, unknown>();
  readonly group = new FormGroup();
  /** The save buttons. Enter presses the first. */
  readonly submitters = new Set<HTMLElement>();
  /** The keys of related rows that have finished loading. */
  readonly loadedRows = new Set<string>();
  readonly #secrets = new Set<string>();
  #record: Values = {};
  #defaults: Values = {};
  /** The keys whose values are other resources' rows. They are no part of the record. */
  readonly #related = new Set<string>();
  readonly #dirtyKeys = new Set<string>();
  readonly #controls = new Map<string, Set<FormControl>>();
  readonly #watchers = new Set<(path?: string) => void>();

  constructor(readonly actions: FormActions = {}) {
    super();
  }

  get dirty(): boolean {
    return this.#dirtyKeys.size > 0;
  }

  /** The values that belong to the record itself, without any text that could not be parsed. */
  get data(): Values {
    const own = Object.entries(this.values).filter(([key]) => !this.#related.has(key));
    return withoutUnparsed(Object.fromEntries(own), this.initial) as Values;
  }

  get controls(): FormControl[] {
    return [...this.#controls.values()].flatMap((controls) => [...controls]);
  }

  /** The names of the sensitive inputs. One that has been hidden since still counts, as its value is still here. */
  get secrets(): ReadonlySet<string> {
    for (const control of this.controls) this.#noteSecret(control);
    return this.#secrets;
  }

  register(control: FormControl): Unsubscribe {
    this.#noteSecret(control);
    const key = rootOf(control.path);
    const controls = this.#controls.get(key) ?? new Set();
    this.#controls.set(key, controls.add(control));
    if (this.#applyDefault(control)) this.#announce(control.path, true);
    const waiting = this.problems.find(([path]) => path === control.path);
    if (waiting) {
      control.setError(waiting[1]);
      this.problems = this.problems.filter((problem) => problem !== waiting);
      this.changed();
    }
    return () => void controls.delete(control);
  }

  /** Hears of every change of values. `path` is given for an edit, and not for a load. */
  watch(listener: (path?: string) => void): Unsubscribe {
    this.#watchers.add(listener);
    return () => void this.#watchers.delete(listener);
  }

  get(path: string): unknown {
    return getPath(this.values, path);
  }

  initialAt(path: string): unknown {
    return getPath(this.initial, path);
  }

  set(path: string, value: unknown): void {
    const wasDirty = this.dirty;
    const before = this.values;
    this.values = setPath(before, path, value);
    this.edits++;
    for (const { 0: step, index } of path.matchAll(/\.\d+(?=\.)/g)) {
      const row = path.slice(0, index + step.length);
      descend(this.get(row), getPath(before, row));
    }
    const key = Object.hasOwn(before, path) ? path : rootOf(path);
    // Typing into `address.city` and clearing it again must not leave an empty `address` behind.
    if (value === undefined && deepEqual(this.values[key], {}) && this.initial[key] == null) {
      this.values = setPath(this.values, [key], this.initial[key]);
    }
    this.#compare(key);
    for (const clash of this.clashes.keys()) {
      if (deepEqual(this.get(clash), this.clashes.get(clash))) this.clashes.delete(clash);
    }
    this.#announce(path);
    for (const control of [...this.group.failing]) control.recheck();
    if (wasDirty !== this.dirty) this.changed();
  }

  /** Starts again from a record. `defaults` fill what it lacks. */
  reset(record: Values = this.#record, defaults: Values = this.#defaults): void {
    this.generation++;
    this.loadedRows.clear();
    this.#defaults = defaults;
    this.values = this.#start(record, record === this.#record ? this.initial : {});
    this.problems = [];
    this.clashes.clear();
    this.#settle('restart');
  }

  /** Lays values over the record as if they had been typed, and shows errors about them. */
  load(values: Values, errors: FormErrors = []): void {
    this.values = { ...this.values, ...values };
    this.#settle('redraw');
    this.setErrors(errors);
  }

  /** Takes a newer copy of the record. What the user has changed stays. */
  rebase(record: Values): void {
    const { initial, values } = this;
    const typed = changedPaths(initial, values);
    this.values = copyPaths(this.#start(record, initial), values, typed);
    for (const path of typed) {
      const theirs = getPath(this.initial, path);
      const isNews = !deepEqual(theirs, getPath(initial, path)) && theirs !== undefined;
      if (deepEqual(theirs, getPath(values, path))) this.clashes.delete(path.join('.'));
      else if (isNews && !this.saving) this.clashes.set(path.join('.'), theirs);
    }
    this.#settle('redraw');
  }

  /** `sent` has been saved and gave `record`. Whatever was typed meanwhile stays unsaved. */
  commit(sent: Values, record: Values, withRelated = true): void {
    const { values } = this;
    const start = this.#start(record, withRelated ? sent : this.initial);
    const related = [...this.#related].map((key) => [key]);
    this.values = copyPaths(start, values, [...changedPaths(sent, values), ...related]);
    this.clashes.clear();
    this.#settle('redraw');
  }

  /** A save that was committed early has been refused, so what it changed is unsaved again. */
  restore(before: Values, sent: Values, record: Values): void {
    const { initial, values } = this;
    const again = copyPaths(this.#start(record, before), sent, changedPaths(before, sent));
    this.values = copyPaths(again, values, changedPaths(initial, values));
    this.#settle('redraw');
  }

  /** Gives a key the stored rows of another resource. Unless `value` is given, it shows them. */
  setRelated(key: string, stored: unknown, value: unknown = stored): void {
    const wasDirty = this.dirty;
    this.#related.add(key);
    this.initial = { ...this.initial, [key]: stored };
    this.values = { ...this.values, [key]: value };
    this.#compare(key);
    this.#announce(key, true);
    if (wasDirty !== this.dirty) this.changed();
  }

  setSaving(saving: boolean): void {
    this.saving = saving;
    this.changed();
  }

  /** Puts each error on its input and keeps the rest as `problems`. An input's own error comes first. */
  setErrors(errors: FormErrors): void {
    this.problems = errors.filter(([path, error]) => {
      // An error about a part that has no input, such as `tags.2`, goes to the input for the whole.
      const around = [...(this.#controls.get(rootOf(path)) ?? [])].filter((one) =>
        `${path}.`.startsWith(`${one.path}.`),
      );
      const depth = Math.max(...around.map((one) => one.path.length));
      const controls = around.filter((one) => one.path.length === depth);
      for (const control of controls) if (!control.invalid) control.setError(error);
      return !controls.length;
    });
    this.changed();
  }

  /** Runs the validators of every input in a group, and shows what they find. */
  async check(group = this.group): Promise<boolean> {
    const controls = this.controls.filter((control) => group.holds(control.group));
    return (await Promise.all(controls.map((control) => control.check()))).every(Boolean);
  }

  #start(record: Values, related: Values): Values {
    this.#record = record;
    const keys = [...this.#related].map((key) => [key]);
    return (this.initial = copyPaths({ ...this.#defaults, ...record }, related, keys));
  }

  #noteSecret({ path, options }: FormControl): void {
    if (options.sensitive) this.#secrets.add(nameIn(path));
  }

  #compare(key: string): void {
    this.#dirtyKeys[deepEqual(this.values[key], this.initial[key]) ? 'delete' : 'add'](key);
  }

  /** An input's default fills a gap, or replaces the form's default. It does not make the form dirty. */
  #applyDefault({ path, options: { defaultValue } }: FormControl): boolean {
    if (defaultValue === undefined) return false;
    const key = rootOf(path);
    const isUntouched = !this.#dirtyKeys.has(key);
    if ((isUntouched ? getPath(this.#record, path) : this.get(path)) !== undefined) return false;
    if (isUntouched && this.#related.has(key)) return false;
    this.values = setPath(this.values, path, defaultValue);
    if (isUntouched) this.initial = setPath(this.initial, path, defaultValue);
    return true;
  }

  #announce(path: string, isLoad = false): void {
    for (const control of [...(this.#controls.get(rootOf(path)) ?? [])]) {
      if (overlaps(control.path, path)) control.refresh(isLoad ? 'redraw' : undefined);
    }
    for (const watcher of [...this.#watchers]) watcher(isLoad ? undefined : path);
  }

  #settle(how: 'redraw' | 'restart'): void {
    const { controls } = this;
    this.#dirtyKeys.clear();
    for (const key of Object.keys({ ...this.initial, ...this.values })) this.#compare(key);
    // The rows of an array that has just been replaced may be gone, and must not be brought back by a default.
    for (const control of controls) {
      const row = /^.*\.\d+(?=\.|$)/.exec(control.path)?.[0];
      if (!row || this.get(row) !== undefined) this.#applyDefault(control);
    }
    for (const control of controls) control.refresh(how);
    for (const watcher of [...this.#watchers]) watcher();
    this.changed();
  }
}
