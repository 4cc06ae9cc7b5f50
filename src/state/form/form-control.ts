import type { Result, Values } from '../../data/contract/types.js';
import type { Operation } from '../writes/effects.js';
import type { FormGroup } from './form-group.js';
import type { FormError } from './form-errors.js';

/** A write to another resource that is saved with the form's record. */
export interface RelatedWrite {
  operation: Operation;
  /** The provider has it, although a later one failed. Saving again must not repeat it. */
  confirm(reply: Result): void;
}

/** What a form needs from an input. */
export interface FormControl {
  readonly host: HTMLElement;
  /** Read at each use, since a row's place in its array changes. */
  readonly path: string;
  readonly group: FormGroup | undefined;
  readonly options: {
    defaultValue?: unknown;
    /** Its value must never be stored in the browser. */
    sensitive?: boolean;
    /** The writes that its value stands for. `parent` has no id while it is being created. */
    related?(parent: Values): RelatedWrite[];
  };
  readonly invalid: boolean;
  /** Its value may have changed. `restart` also forgets errors and typed text; `redraw` draws regardless. */
  refresh(how?: 'redraw' | 'restart'): void;
  /** Another value has changed, which may have mended its error. */
  recheck(): void;
  check(): Promise<boolean>;
  /** Shows an error that came from outside, until the value changes. */
  setError(error: FormError | undefined): void;
}
