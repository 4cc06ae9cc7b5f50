import type { PropertyValues, ReactiveElement } from 'lit';
import { property } from 'lit/decorators.js';
import type { FieldDefinition } from '../../data/field-definition.js';
import { isSafePath } from '../../data/paths.js';
import type { Values } from '../../data/types.js';
import type { Condition, Dependencies } from '../../state/form/conditions.js';
import type { Validation } from '../../state/form/run-validators.js';
import type { UniqueOptions } from '../../state/form/validators.js';
import { StratoElement } from '../strato-element.js';

/** An attribute that is plain text, or JSON if it starts like an object or an array. */
export function textOrJson(text: string | null): unknown {
  try {
    return /^\s*[[{]/.test(text ?? '') ? JSON.parse(text!) : (text ?? undefined);
  } catch {
    return text;
  }
}

const flagOrJson = (text: string | null) => text !== null && (textOrJson(text) || true);

/** What fields and inputs share. On a field, the options about editing are for the input that is generated from it. */
export abstract class DefinitionElement extends StratoElement {
  /** The value's path in the record, such as `address.city`. */
  @property() source?: string;
  /** Text or a message key. By default it follows from the source. Empty for none. */
  @property() label?: string;
  /** Help text under the input. */
  @property() description?: string;
  /** What the empty input shows. */
  @property() placeholder?: string;
  /** The input needs a value. */
  @property({ type: Boolean }) required?: boolean;
  /** The input shows its value and does not let it be changed. */
  @property({ type: Boolean }) readonly?: boolean;
  /** The input cannot be used. */
  @property({ type: Boolean }) disabled?: boolean;
  /** The value when the record has none. Text is read as the type would read it in English. */
  @property({ attribute: 'default-value' }) defaultValue?: unknown;
  /** What a cleared input stores. By default `null`, or `[]` for a list. */
  @property({ attribute: 'empty-value', converter: textOrJson }) emptyValue?: unknown;
  /** No other record may have the value. It may hold the options of `unique()` as JSON. */
  @property({ converter: flagOrJson }) unique?: boolean | UniqueOptions;
  /** The fewest items of a list. */
  @property({ type: Number, attribute: 'min-items' }) minItems?: number;
  /** The most items of a list. */
  @property({ type: Number, attribute: 'max-items' }) maxItems?: number;
  /** A validator, a Standard Schema, or a list of them. */
  @property({ attribute: false }) validate?: Validation;
  /** Turns the stored value into the one that the input edits. */
  @property({ attribute: false }) format?: (value: unknown) => unknown;
  /** Turns the edited value into the one to store. */
  @property({ attribute: false }) parse?: (value: unknown) => unknown;
  /** The input shows only while this holds: `paid`, `!paid`, a filter such as `{"kind": "film"}`, or a function of the values. */
  @property({ attribute: 'show-when', converter: textOrJson }) showWhen?: Condition;
  /** Other values that narrow the choices: `country_id`, or `{"country_id": "address.country"}`. */
  @property({ attribute: 'filter-by', converter: textOrJson }) filterBy?: Dependencies;
  /** A choice or a record that is missing can be created from the input. */
  @property({ type: Boolean, attribute: 'allow-create' }) allowCreate?: boolean;
  /** The value is never stored in the browser. */
  @property({ type: Boolean }) sensitive?: boolean;
  /** An action that `canAccess` must allow on the resource for it to show. */
  @property() access?: string;
  /** A whole definition, for generated views. The element's own properties win over it. */
  @property({ attribute: false }) field?: FieldDefinition;

  /** The name of its field type. */
  protected abstract get typeName(): string;

  /** The element as plain data: every property that is set. */
  get definition(): FieldDefinition {
    const definition: FieldDefinition = { source: '', ...this.field, type: '' };
    for (const [key, { state }] of (this.constructor as typeof ReactiveElement).elementProperties) {
      const value = state || key === 'field' ? undefined : (this as Values)[key as string];
      if (value != null) definition[key as string] = value;
    }
    definition.type = this.typeName;
    return definition;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.size) return;
    if (this.source && !isSafePath(this.source)) this.warn(`source="${this.source}" is not allowed.`);
    for (const text of [this.showWhen, this.filterBy, this.unique]) {
      if (typeof text === 'string' && /[{]|^(false|0)$/i.test(text)) {
        this.warn(
          `${text} is neither a source nor JSON with double quotes. To turn an option off, leave it out.`,
        );
      }
    }
  }
}
