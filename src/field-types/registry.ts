import type { ReferencesController } from '../controllers/references-controller.js';
import type { FieldDefinition } from '../data/field-definition.js';
import type { DataRecord } from '../data/types.js';
import type { AdminState } from '../state/admin-state.js';
import { Observable } from '../state/observable.js';
import type { Translator } from '../state/translator.js';
import type { EditContext } from './editor.js';

export interface TypeContext {
  field: FieldDefinition;
  i18n: Translator;
  /** The stored value, whose form `parse` may keep: a decimal string stays a string. */
  previous?: unknown;
}

export interface DisplayContext extends TypeContext {
  admin: AdminState;
  resource: string | undefined;
  record: DataRecord;
  references: ReferencesController;
  /** A cell has one line to fill; a detail view has room. */
  layout: 'cell' | 'detail';
}

export { Unparsed } from '../state/form/validators.js';

/** How one kind of value is displayed, edited, filtered, parsed from text and exported. */
export interface FieldType {
  /** Draws a value that is not empty: text, a node or a Lit template. */
  display?(value: unknown, context: DisplayContext): unknown;
  /** `display` is called for empty values too, as for a field that has no value of its own. */
  displaysEmpty?: boolean;
  /** The value as text that `parse` reads back. */
  format?(value: unknown, context: TypeContext): string;
  /** The value that some text stands for, or an `Unparsed`. The text is not empty. */
  parse?(text: string, context: TypeContext): unknown;
  /** The value for a CSV cell. By default it is the value itself. */
  export?(value: unknown, context: TypeContext): string | number;
  /** The native input that edits the formatted text. */
  control?: { type?: string; inputmode?: string };
  /** Draws a control of its own, in place of the native input. */
  edit?(input: EditContext): unknown;
  /** How a list filters by it. `text` by default. */
  filter?: 'text' | 'range' | 'choice' | 'none';
  align?: 'end';
  /** It takes a whole row in a detail view or a form. */
  wide?: boolean;
  /** Its child fields describe the parts of its value. */
  nests?: boolean;
}

class FieldTypes extends Observable {
  readonly #types = new Map<string, FieldType>();

  /** An unknown type behaves as text, and may be defined later. */
  get(name: string): FieldType {
    return this.#types.get(name) ?? {};
  }

  has(name: string): boolean {
    return this.#types.has(name);
  }

  define(name: string, type: FieldType): void {
    this.#types.set(name, type);
    this.changed();
  }
}

/** Shared by the page, like the custom element registry. */
export const fieldTypes = new FieldTypes();

/** Adds a kind of value, or replaces a built-in one. Fields that are already on the page take it up. */
export const defineFieldType = (name: string, type: FieldType): void => fieldTypes.define(name, type);
