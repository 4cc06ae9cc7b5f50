/** What forms add to the scope. */
import type { ResourceName } from '../data/contract/resources.js';
import type { DataRecord, Identifier, Values } from '../data/contract/types.js';
import type { FormValidation } from '../state/form/run-validators.js';
import type { FormGroup } from '../state/form/form-group.js';
import type { FormStore } from '../state/form/form-store.js';
import type { SaveOptions } from '../state/form/save-options.js';

export interface FormOptions<Name extends ResourceName = ResourceName> extends SaveOptions<Name> {
  /** Checks the values as a whole at each save. */
  validate?: FormValidation<Name>;
  /** What the record lacks. They do not count as changes. */
  defaultValues?: Values | (() => Values);
  /** Values that a new record starts with, as if typed. */
  prefill?: Values;
  /** Keeps no draft in the browser. */
  noDraft?: boolean;
  /** Saves a record's valid changes as they are made. */
  autosave?: boolean;
}

/** The view or dialog around a form. */
export interface FormView {
  options(): FormOptions;
  /** The view is the page, so its form may use the address. */
  readonly isRouted?: boolean;
  /** The view draws the toolbar. */
  readonly hasToolbar?: boolean;
  /** Hands the view the form's store. */
  adopt?(form: FormStore): void;
  /** The form offers Cancel, which calls this. */
  cancel?(): void;
  /** The record that the view has loaded now has this id. */
  moved?(id: Identifier): void;
  /** Runs after each accepted save, whatever the options say, unless the user has typed on meanwhile. */
  saved?(record: DataRecord): void;
}

/** One row of an array input. It stays the same object while the row moves. */
export interface FormRow {
  /** The row's place in the form's values. */
  readonly path: string;
  /** The row cannot be changed. */
  readonly locked: boolean;
  /** The row is a record of another resource, and this is how it is stored. */
  readonly related?: { record?: DataRecord };
}

declare module './scope.js' {
  interface Scope {
    formView?: FormView;
    formRow?: FormRow;
    formGroup?: FormGroup;
  }
}
