import { property } from 'lit/decorators.js';
import { define } from '../define.js';
import { FieldElement } from '../detail/field-element.js';

/**
 * The record that an id points to, by its representation or by the child fields.
 *
 * @csspart label - The label.
 * @csspart value - The value.
 */
export class StratoReferenceField extends FieldElement {
  /** The resource that the id points to. */
  @property() reference?: string;
  /** The view that it links to. By default edit, or show if there is no edit view. */
  @property() link?: 'edit' | 'show' | 'none';

  protected get typeName(): string {
    return 'reference';
  }
}

define('strato-reference-field', StratoReferenceField);

declare global {
  interface HTMLElementTagNameMap {
    'strato-reference-field': StratoReferenceField;
  }
}
