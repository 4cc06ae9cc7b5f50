import { features, type ModuleOf } from '../loading/features.js';
import { Observable } from '../state/observable.js';
import type { Codec, DisplayContext, EditContext } from './context.js';

export { Unparsed } from '../state/form/unparsed.js';

/** How one kind of value is displayed, edited, filtered, parsed from text and exported. */
export interface FieldType extends Codec {
  /** Draws a value that is not empty: text, a node or a Lit template. */
  display?(value: unknown, context: DisplayContext): unknown;
  /** `display` is called for empty values too, as for a field that has no value of its own. */
  displaysEmpty?: boolean;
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

export const typeFeature = (name: string): string => `[type=${name}]`;

class FieldTypes extends Observable {
  readonly #types = new Map<string, FieldType>();
  readonly #own = new Map<string, FieldType>();
  readonly #awaited = new Set<string>();

  constructor() {
    super();
    features.subscribe((name) => this.#awaited.has(name) && this.changed());
  }

  /** An unknown type behaves as text, and may be defined later. */
  get(name: string): FieldType {
    return this.#types.get(name) ?? {};
  }

  /** A type that the page has defined. */
  own(name: string): FieldType | undefined {
    return this.#own.get(name);
  }

  /** The types that are defined so far. */
  get names(): string[] {
    return [...this.#types.keys()];
  }

  /** Whether it is a built-in type whose code has not come. Asking starts the load, and listeners hear of its end. */
  isMissing(name: string): boolean {
    if (this.#types.has(name) || !features.has(typeFeature(name))) return false;
    this.want(typeFeature(name));
    return true;
  }

  /** The module of a feature that a type draws with, if it is here. Listeners hear when it has come or failed. */
  want<Name extends string>(feature: Name): ModuleOf<Name> | undefined {
    this.#awaited.add(feature);
    return features.want(feature);
  }

  /** They may load late, and must not undo a page's own definition of one of their names. */
  defineBuiltIn(types: Record<string, FieldType>): void {
    for (const [name, type] of Object.entries(types)) if (!this.#types.has(name)) this.#types.set(name, type);
    this.changed();
  }

  define(name: string, type: FieldType): void {
    this.#own.set(name, type);
    this.#types.set(name, type);
    this.changed();
  }
}

/** Shared by the page, like the custom element registry. */
export const fieldTypes = new FieldTypes();

/** Adds a kind of value, or replaces a built-in one. Fields that are already on the page take it up. */
export const defineFieldType = (name: string, type: FieldType): void => fieldTypes.define(name, type);
