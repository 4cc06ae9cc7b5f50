/** Editors: the controls with which an input edits a type's values. */
import type { EditContext } from './context.js';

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

/** A column of text may hold a list as `a, b`. */
export const itemsOf = (value: unknown): unknown[] =>
  typeof value === 'string' ? value.split(',').flatMap((one) => one.trim() || []) : listOf(value);

/** Selects, checkboxes and sliders have no `readonly`, so a change to one is drawn back. */
export const unlessReadonly =
  (input: EditContext, change: (control: HTMLInputElement) => void) =>
  (event: Event): void =>
    input.readonly ? input.host.requestUpdate() : change(event.target as HTMLInputElement);
