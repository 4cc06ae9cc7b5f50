import type { ReactiveController } from 'lit';
import { deepEqual, isSafePath } from '../data/values/paths.js';
import type { FormControl } from '../state/form/form-control.js';
import type { FormGroup } from '../state/form/form-group.js';
import type { FormStore } from '../state/form/form-store.js';
import { runValidators, type Validation, type Verdict } from '../state/form/run-validators.js';
import { errorMessage, type FormError } from '../state/form/form-errors.js';
import { Translator } from '../state/translator.js';
import { EffectController } from './effect-controller.js';
import './form-scope.js';
import { ScopeController, type Host } from './scope.js';

export type InputOptions = FormControl['options'] & {
  /** The value's path in the record, or in the row. */
  source?: string;
  validate?: Validation;
  /** It is not validated. */
  disabled?: boolean;
  /** It is not part of the form for now. */
  hidden?: boolean;
  /** It keeps its own value even if there is a form in scope. */
  standalone?: boolean;
  /** Other inputs draw the items of its list, so a change inside one does not redraw it. */
  hasRows?: boolean;
};

/**
 * Makes its host an input: it reads and writes one value of the form in scope, or keeps its own where there is
 * none, and validates it. An error shows once the user has left a changed input, or has tried to save.
 */
export class InputController implements ReactiveController, FormControl {
  /** An async validator has not answered yet. */
  pending = false;
  /** What the validators say now, shown or not. */
  verdict: Verdict;
  /** Counts the times that the form has started again, so that the host can drop what it remembers. */
  restarts = 0;
  readonly #scope: ScopeController;
  /** The form is looked up many times in an update, so its path is checked only when it changes. */
  #safePath?: string;
  #own: unknown;
  #seen: unknown;
  #outside?: FormError;
  #isEdited = false;
  #isShown = false;
  #wasAsync = false;
  #run?: { stop?: AbortController; done: unknown };

  constructor(
    readonly host: Host,
    private readonly read: () => InputOptions,
  ) {
    this.#scope = ScopeController.of(host);
    new EffectController(
      host,
      () => [this.form, this.group, this.options.source, this.options.hidden],
      () => {
        const { group } = this;
        if (this.options.hidden || this.#scope.dormant) this.#forget();
        const leave = this.options.hidden ? undefined : this.form?.register(this);
        this.#seen = this.value;
        return () => [leave?.(), group?.report(this, false, false)];
      },
    );
    host.addController(this);
    host.addEventListener('focusout', () => {
      if (!this.#isEdited || this.#isShown) return;
      this.#isShown = true;
      if (this.verdict) host.requestUpdate();
    });
  }

  get options(): InputOptions {
    return this.read();
  }

  get form(): FormStore | undefined {
    const { form } = this.#scope.value;
    if (!form || this.options.standalone || this.#scope.dormant) return undefined;
    const { path } = this;
    if (path !== this.#safePath && !(path && isSafePath(path))) return undefined;
    this.#safePath = path;
    return form;
  }

  get group(): FormGroup | undefined {
    return this.form && (this.#scope.value.formGroup ?? this.form.group);
  }

  get path(): string {
    const row = this.#scope.value.formRow?.path;
    const { source } = this.options;
    return row && source ? `${row}.${source}` : row || source || '';
  }

  get value(): unknown {
    const { form } = this;
    return form ? form.get(this.path) : this.#own;
  }

  /** The value differs from the record's. */
  get dirty(): boolean {
    const { form } = this;
    return form ? !deepEqual(this.value, form.initialAt(this.path)) : this.#isEdited;
  }

  get invalid(): boolean {
    return !this.options.hidden && Boolean(this.#shownError);
  }

  /** The error to show, in the user's language. */
  get error(): string | undefined {
    const error = this.#shownError;
    return error && errorMessage(error, this.#scope.value.admin?.i18n ?? new Translator());
  }

  get #shownError(): Verdict {
    return this.#outside ?? (this.#isShown ? this.verdict : undefined);
  }

  /** Stores what the user has entered. With `isEdit` false, what a script has. */
  set(value: unknown, isEdit = true): void {
    this.#isEdited ||= isEdit;
    if (this.form) return this.form.set(this.path, value);
    this.#own = value;
    this.refresh();
  }

  /** Runs the validators, shows their error, and resolves with whether there is none. */
  async check(): Promise<boolean> {
    const before = this.#shownError;
    this.#isShown = true;
    this.#outside = undefined;
    this.validate();
    while (this.pending) await this.#run?.done;
    if (before || this.verdict) this.host.requestUpdate();
    return !this.verdict;
  }

  setError(error: FormError | undefined): void {
    this.#outside = error;
    this.host.requestUpdate();
  }

  /** Runs the validators without showing more than before. An answer that comes after a later run is dropped. */
  validate(typing = false): void {
    const { validate, disabled, source = '' } = this.options;
    const { admin, resource, record, formRow } = this.#scope.value;
    this.#run?.stop?.abort();
    const stop = new AbortController();
    const where = formRow?.related
      ? { source, record: formRow.related.record }
      : { source: this.path, record };
    const context = { ...where, admin, resource, typing, signal: stop.signal };
    const result = disabled
      ? undefined
      : runValidators(validate, this.value, this.form?.values ?? {}, context);
    const show = (verdict: Verdict, pending = false) => {
      if (pending !== this.pending || !deepEqual(verdict, this.verdict)) this.host.requestUpdate();
      Object.assign(this, { verdict, pending });
    };
    this.#wasAsync = result instanceof Promise;
    if (!(result instanceof Promise)) return show(result);
    show(undefined, true);
    const done = result.then((verdict) => {
      if (stop.signal.aborted) return;
      this.#isShown ||= this.#isEdited && Boolean(verdict);
      show(verdict);
    });
    // Whoever waits for this run is woken when it is dropped, even if its validator never answers.
    this.#run = { stop, done: Promise.race([done, new Promise((wake) => (stop.signal.onabort = wake))]) };
  }

  /** @internal */
  recheck(): void {
    if (this.verdict && !this.#wasAsync) this.validate(true);
  }

  /** @internal */
  refresh(how?: 'redraw' | 'restart'): void {
    const { value } = this;
    const isChanged = !deepEqual(value, this.#seen);
    const isInside =
      this.options.hasRows &&
      !this.#outside &&
      (value as unknown[])?.length === (this.#seen as unknown[])?.length;
    this.#seen = value;
    if (how === 'restart') {
      this.#forget();
      this.restarts++;
    } else if (isChanged) {
      this.#outside = undefined;
      if (this.#isEdited || this.#isShown) this.validate(true);
    }
    if (how || (isChanged && !isInside)) this.host.requestUpdate();
    else this.hostUpdated();
  }

  hostUpdated(): void {
    if (this.host.isConnected) this.group?.report(this, this.dirty, this.invalid);
  }

  hostDisconnected(): void {
    this.#run?.stop?.abort();
    this.pending = false;
  }

  #forget(): void {
    this.hostDisconnected();
    this.#isEdited = this.#isShown = false;
    this.#outside = this.verdict = undefined;
  }
}
