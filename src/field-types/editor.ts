/** Editors: the controls with which an input edits a type's values. */
import type { DirectiveResult } from 'lit/directive.js';
import type { Host } from '../controllers/scope.js';
import type { Choice } from '../data/field-definition.js';
import type { Values } from '../data/types.js';
import type { FormError } from '../state/form/validators.js';
import type { AdminState } from '../state/admin-state.js';
import type { TypeContext } from './registry.js';

export interface Edit {
  /** What the user typed. It is shown for as long as the value stays, so that formatting never moves the caret. */
  text?: string;
  /** The change is still under way, so `change` is not fired yet. */
  typing?: boolean;
  /** An input method is composing, so no event is fired yet. */
  composing?: boolean;
}

/** An input, as its editor sees it. Every member is current whenever it is read. */
export interface EditContext extends TypeContext {
  readonly host: Host;
  readonly admin: AdminState | undefined;
  readonly value: unknown;
  /** The value as text: what was typed, else the type's `format`. */
  readonly text: string;
  readonly label: string;
  readonly placeholder: string | undefined;
  readonly disabled: boolean;
  readonly readonly: boolean;
  /** The choices that are on offer now, with translated names. */
  readonly choices: Choice[];
  /** What `filter-by` gives now. */
  readonly filter: Values;
  /** Put it on the control, as in `<input ${input.control()}>`: it sets the id, name, label, state and description. */
  control(kind?: 'native' | 'group'): DirectiveResult;
  set(value: unknown, edit?: Edit): void;
  /** Sets the value that the type's `parse` makes of some text. */
  setText(text: string, edit?: Edit): void;
  /** Fires `change` after a run of typing. */
  finish(): void;
  /** Shows an error that is not about the value, such as a refused file. */
  refuse(error: FormError): void;
}

export interface Editor {
  /** Runs once for each input, where it may add controllers to the host. What it returns draws the control. */
  create(input: EditContext): () => unknown;
  /** `group` has several controls under one name; `inline` has its label after the control. */
  label?: 'group' | 'inline';
  /** The value is always a list. */
  isList?: boolean;
  /** It takes a whole row of its form. */
  isWide?: boolean;
  /** The value in a new record, and in an input that has no form. */
  startsAs?: unknown;
}

/** The built-in editors, by type. They are apart from the types so that a list does not load them. */
export const editors = new Map<string, Editor>();

export const listOf = (value: unknown): unknown[] =>
  Array.isArray(value) ? value : value == null || value === '' ? [] : [value];
