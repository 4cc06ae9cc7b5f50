/** What a field type is given to work with. */
import type { DirectiveResult } from 'lit/directive.js';
import type { ReferencesController } from '../controllers/references-controller.js';
import type { Host } from '../controllers/scope.js';
import type { DataRecord, Values } from '../data/contract/types.js';
import type { Choice, FieldDefinition } from '../data/schema/field-definition.js';
import type { AdminState } from '../state/admin-state.js';
import type { FormError } from '../state/form/form-errors.js';
import type { Translator } from '../state/translator.js';

export interface TypeContext {
  field: FieldDefinition;
  i18n: Translator;
  /** The stored value, whose form `parse` may keep: a decimal string stays a string. */
  previous?: unknown;
  /** The record that an id names, where the caller has it. */
  find?(id: unknown): Values | undefined;
}

/** How one kind of value goes between what is stored and text. */
export interface Codec {
  /** The value as text that `parse` reads back. */
  format?(value: unknown, context: TypeContext): string;
  /** The value that some text stands for, or an `Unparsed`. The text is not empty. */
  parse?(text: string, context: TypeContext): unknown;
  /** The value for a cell of an exported file. By default the `format` of a type that has `parse`, else the value itself. */
  export?(value: unknown, context: TypeContext): string | number;
  /** The part of a stored value that the editor works on. By default all of it. */
  edited?(value: unknown): unknown;
  /** A changed value in the form of `context.previous`, with the parts that `edited` left out. Neither is empty. */
  keep?(value: unknown, context: TypeContext): unknown;
  /** Text of nothing but spaces is parsed too, and does not empty the value. */
  keepsSpaces?: boolean;
}

export interface DisplayContext extends TypeContext {
  admin: AdminState;
  resource: string | undefined;
  record: DataRecord;
  references: ReferencesController;
  /** A cell has one line to fill; a detail view has room. */
  layout: 'cell' | 'detail';
}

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
  /** Drops the typed text in favour of the value's `format`, unless it is no value. */
  reformat(): void;
  /** Fires `change` after a run of typing. */
  finish(): void;
  /** Shows an error that is not about the value, such as a refused file. */
  refuse(error: FormError): void;
}
