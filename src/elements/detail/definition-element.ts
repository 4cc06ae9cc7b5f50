import type { PropertyValues, ReactiveElement } from 'lit';
import { property } from 'lit/decorators.js';
import { declaringParent } from '../../controllers/children-controller.js';
import type { Conditions } from '../../controllers/condition-controller.js';
import type { KnownPath } from '../../data/contract/resources.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { deepEqual, isSafePath } from '../../data/values/paths.js';
import type { Values } from '../../data/contract/types.js';
import type { Dependencies } from '../../state/form/conditions.js';
import type { Validation } from '../../state/form/run-validators.js';
import type { UniqueOptions } from '../../state/form/validators.js';
import { inheritFrom } from '../../state/resources/inherit.js';
import { nameList, textOrJson } from '../base/attributes.js';
import { ConditionalElement } from '../base/conditional-element.js';

const flagOrJson = (text: string | null) => text !== null && (textOrJson(text) || true);

/** What fields and inputs share. On a field, the options about editing are for the input that is generated from it. */
export abstract class DefinitionElement extends ConditionalElement {
  /** The value's path in the record, such as `address.city`. */
  @property() source?: KnownPath;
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
  /** Other values that narrow the choices: `country_id`, or `{"country_id": "address.country"}`. */
  @property({ attribute: 'filter-by', converter: textOrJson }) filterBy?: Dependencies;
  /** A choice or a record that is missing can be created from the input. */
  @property({ type: Boolean, attribute: 'allow-create' }) allowCreate?: boolean;
  /** The value is never stored in the browser. */
  @property({ type: Boolean }) sensitive?: boolean;
  /** Takes nothing from the resource's field of the same source. */
  @property({ type: Boolean, attribute: 'no-inherit' }) noInherit?: boolean;
  /** The languages of a value that has one text for each, as in `{ en, fr }`, separated by commas. */
  @property({ converter: nameList }) translatable?: string[];
  /** Takes the validation rules of the resource's field too. */
  @property({ type: Boolean }) inherit?: boolean;
  /** A whole definition, for generated views. The element's own properties win over it. */
  @property({ attribute: false }) field?: FieldDefinition;

  #inherited?: FieldDefinition;
  #inputs: unknown[] = [];
  /** The properties that have ever been set. Most elements have one or two of some fifty. */
  readonly #given = new Set<string>();

  /** The definition that its own properties are laid over: `field`, or else what it inherits. */
  protected get base(): FieldDefinition | undefined {
    return this.field ?? this.#inherited;
  }

  /** An input shows and hides by itself, since its form has to know. */
  protected override get conditions(): Conditions {
    return {};
  }

  /** The name of its field type. */
  protected abstract get typeName(): string;

  /** The element as plain data: every property that is set. */
  get definition(): FieldDefinition {
    const definition: FieldDefinition = { source: '', ...this.base, type: '' };
    for (const key of this.#given) {
      const value = (this as Values)[key];
      if (value != null) definition[key] = value;
    }
    definition.type = this.typeName;
    return definition;
  }

  override requestUpdate(...args: Parameters<ConditionalElement['requestUpdate']>): void {
    const [name] = args;
    const declared =
      name !== undefined && (this.constructor as typeof ReactiveElement).elementProperties.get(name);
    if (declared && !declared.state && name !== 'field' && #given in this) this.#given.add(name as string);
    super.requestUpdate(...args);
  }

  /** The resource's field that it stands for. The resource's own fields, and the parts of a value, have none. */
  #inherit(): FieldDefinition | undefined {
    const { admin, resource, formRow, inherit } = this.scope;
    const field = !this.field && !this.noInherit && admin?.resources.field(resource, this.source);
    if (!field) return undefined;
    const parent = declaringParent(this)?.localName ?? '';
    if (/^strato-(resource|field|array-input)$/.test(parent) || (formRow && !formRow.related))
      return undefined;
    // Only `<strato-field>` and `<strato-input>` leave their type open.
    const type = /^strato-(field|input)$/.test(this.localName)
      ? (this as { type?: string }).type
      : this.typeName;
    const isNested = parent.endsWith('-field');
    return inheritFrom(field, { type, isNested, hasRules: this.inherit || inherit });
  }

  protected override performUpdate(): void {
    const inputs = [this.scope, this.source, this.noInherit, this.inherit, (this as { type?: string }).type];
    if (inputs.some((input, index) => input !== this.#inputs[index])) {
      const [before, inherited] = [this.#inherited, this.#inherit()];
      this.#inputs = inputs;
      if (!deepEqual(inherited, before)) {
        this.#inherited = inherited;
        this.requestUpdate('field', null);
      }
    }
    super.performUpdate();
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
