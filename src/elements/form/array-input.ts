import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { isPlainObject } from '../../data/values/paths.js';
import { FormStore } from '../../state/form/form-store.js';
import { define } from '../base/define.js';
import './input.js';
import { RowsElement } from './rows-element.js';
import type { InputOptions } from '../../controllers/input-controller.js';

const ONE_TEXT: FieldDefinition[] = [{ type: 'text', source: '' }];

/**
 * Edits a list as rows that can be added, removed and moved. Its children are the pattern for a row, and their
 * sources are relative to it. For a list of plain values, give it one input with no source.
 *
 * @slot - The inputs of one row, in any markup.
 * @fires input - The user has changed the list, or a value in it.
 * @fires change - The user has finished a change.
 * @csspart label - The label.
 * @csspart control - The rows and the Add button.
 * @csspart row - One row.
 * @csspart description - The help text.
 * @csspart error - An error about the list as a whole.
 */
export class StratoArrayInput extends RowsElement {
  /** Rows cannot be moved. */
  @property({ type: Boolean, attribute: 'no-reorder' }) noReorder?: boolean;

  /** With no form around it, the rows' inputs still need one. */
  readonly #own = new FormStore();
  #guessed?: FieldDefinition[];

  constructor() {
    super();
    this.#own.watch((path) => path && (this.value = this.#own.get('rows')));
    this.#own.group.subscribe(() => this.input.validate());
  }

  protected get typeName(): string {
    return 'array';
  }

  protected get holder(): { form: FormStore; path: string } {
    const { form, path } = this.input;
    return form ? { form, path } : { form: this.#own, path: 'rows' };
  }

  protected override get canReorder(): boolean {
    return !this.noReorder;
  }

  /** With no description of its rows, each of their values is edited as what it already is. */
  protected get rowFields(): FieldDefinition[] {
    const sample = this.items.find(isPlainObject);
    const typeOf = (value: unknown) =>
      typeof value === 'number' || typeof value === 'boolean'
        ? typeof value
        : value && typeof value === 'object'
          ? 'json'
          : 'text';
    if (sample)
      this.#guessed ??= Object.entries(sample).map(([source, value]) => ({ source, type: typeOf(value) }));
    return this.model.field.children ?? this.#guessed ?? ONE_TEXT;
  }

  protected override get inputOptions(): InputOptions {
    const options = super.inputOptions;
    if (this.scope.form && !this.standalone) return options;
    const rowsAreValid = () => this.#own.group.invalid && 'ra.message.invalid_form';
    return { ...options, validate: [...[options.validate ?? []].flat(), rowsAreValid] };
  }

  override async check(): Promise<boolean> {
    return (await Promise.all([this.#own.check(), super.check()])).every(Boolean);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    const { form, value } = this.input;
    if (!form && value !== this.#own.get('rows')) this.#own.load({ rows: value });
  }
}

define('strato-array-input', StratoArrayInput);

declare global {
  interface HTMLElementTagNameMap {
    'strato-array-input': StratoArrayInput;
  }
}
