/** What is kept in the browser. These shapes are a stored format: a change to them needs a new `version`. */
import type { Values } from '../../data/contract/types.js';
import type { FormErrors } from '../form/form-errors.js';
import type { Operation } from '../writes/effects.js';
import type { FailedState } from '../writes/write.js';

export const VERSION = 2;

/** The changed top-level keys of a form, before and after. */
export interface Typed {
  base: Values;
  values: Values;
}

interface Common {
  version: typeof VERSION;
  key: string;
  /** The admin's `store-key` and the address of its data. */
  scope: string;
  /** `id:` and the identity's id, or empty in an admin that has no auth provider. */
  user: string;
  /** When it last changed, in milliseconds since 1970. */
  time: number;
}

export interface Draft extends Common {
  kind: 'draft';
  /** The resource, the record's id and the form's own id. */
  subject: string;
  prefill?: unknown;
  typed: Typed;
  /** A create from this form whose fate is not known. */
  doubted?: Operation;
}

export interface Entry extends Common {
  kind: 'write';
  /** A page is seeing to a `pending` entry, or was until it went. The others wait for the user. */
  state: 'pending' | FailedState;
  /** Those that the provider has not confirmed. */
  operations: Operation[];
  /** What the user calls the record or records. */
  label: string;
  /** The names of the fields whose values are never stored or shown. */
  secrets: string[];
  typed?: Typed;
  /** Where its form was: the admin's route, and the page if the route is not in its address. */
  place?: { address: string; href?: string };
  /** The browser took the request, to finish it without the page. */
  isSent?: boolean;
  /** It is typing that was never saved, so the server cannot have it. */
  isUnsent?: boolean;
  /** The paths of the files that were left out. */
  missing?: string[];
  /** Values were left out, so it cannot be sent again as it is. */
  isIncomplete?: boolean;
  /** The user has asked to have it back in its form. */
  isReopened?: boolean;
  /** In place of the message that names the record. */
  message?: string;
  reason?: string;
  errors?: FormErrors;
}

export type Item = Draft | Entry;

/** `crypto.randomUUID` is missing from pages served over plain HTTP. */
export const newKey = (): string => crypto.getRandomValues(new Uint32Array(3)).join('-');
