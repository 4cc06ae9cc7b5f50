import { html, type PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import type { Values } from '../../data/contract/types.js';
import { define } from '../base/define.js';
import { FieldElement } from './field-element.js';

/**
 * One value of a record. In a resource or a list it declares a column, a line of the show view and an input;
 * in a show view or a form it draws the value.
 *
 * @csspart label - The label.
 * @csspart value - The value.
 */
export class StratoField extends FieldElement {
  /** The field type. `text` by default. */
  @property() type?: string;
  /** The ISO 4217 code for `type="currency"`. */
  @property() currency?: string;
  /** `Intl` format options for numbers and dates. */
  @property({ type: Object }) options?: Values;
  /** Shows a number without thousands separators, as suits a year. */
  @property({ type: Boolean, attribute: 'no-grouping' }) noGrouping?: boolean;
  /** The values to choose from: a list of values, or of `{ id, name }`. */
  @property({ type: Array }) choices?: FieldDefinition['choices'];
  /** The lowest value that a generated form accepts. */
  @property() min?: string | number;
  /** The highest value that a generated form accepts. */
  @property() max?: string | number;
  /** The fewest characters that a generated form accepts. */
  @property({ type: Number }) minlength?: number;
  /** The most characters that a generated form accepts. */
  @property({ type: Number }) maxlength?: number;
  /** A regular expression that the whole text must match. */
  @property() pattern?: string;
  /** The distance between a slider's stops, or the seconds between a time's. */
  @property({ type: Number }) step?: number;
  /** The value is a list: of choices for `autocomplete`, of files for `file` and `image`. */
  @property({ type: Boolean }) multiple?: boolean;
  /** The file types that are taken, as for a native file input. */
  @property() accept?: string;
  /** The most bytes that a file may have. */
  @property({ type: Number, attribute: 'max-size' }) maxSize?: number;
  /** A file's content goes into the value as a data URL, for an API that takes only JSON. */
  @property({ type: Boolean }) embed?: boolean;
  /** An `avatar` has the record's name beside it. */
  @property({ type: Boolean, attribute: 'show-name' }) showName?: boolean;

  protected get typeName(): string {
    return this.type ?? this.base?.type ?? 'text';
  }

  /** A tag written as `<strato-field />` stays open in HTML and swallows the fields after it. */
  get #hasSwallowedFields(): boolean {
    return this.childElementCount > 0 && this.definitions.length > 1;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.#hasSwallowedFields && this.parentElement?.localName !== this.localName) {
      this.warn(
        `source="${this.source}" holds the fields after it, because HTML ignores the slash in "/>". Close each one with </strato-field>.`,
      );
    }
  }

  protected override render(): unknown {
    return this.#hasSwallowedFields ? html`${super.render()}<slot></slot>` : super.render();
  }
}

define('strato-field', StratoField);

declare global {
  interface HTMLElementTagNameMap {
    'strato-field': StratoField;
  }
}
