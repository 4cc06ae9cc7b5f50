import { property } from 'lit/decorators.js';
import { ScopeProvider } from '../../controllers/scope.js';
import type { ResourceName } from '../../data/contract/resources.js';
import type { CallParams } from '../../data/contract/types.js';
import { define } from '../base/define.js';
import { FieldElement } from '../detail/field-element.js';

/**
 * The record that an id points to, by its representation or by the child fields.
 *
 * @slot - Fields of the referenced record.
 * @csspart label - The label.
 * @csspart value - The value.
 */
export class StratoReferenceField extends FieldElement {
  /** The resource that the id points to. */
  @property() reference?: ResourceName;
  /** The view that it links to. By default edit, or show if there is no edit view. */
  @property() link?: 'edit' | 'show' | 'none';
  /** `meta` for the `getMany` call. */
  @property({ type: Object, attribute: 'query-options' }) queryOptions?: CallParams;

  constructor() {
    super();
    // The child fields describe the referenced record, so they must not draw the one in scope.
    new ScopeProvider(this, () => ({ resource: this.reference ?? this.base?.reference, record: undefined }));
  }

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
