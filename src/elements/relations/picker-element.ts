import type { PropertyValues } from 'lit';
import { property } from 'lit/decorators.js';
import type { ResourceName } from '../../data/contract/resources.js';
import type { SortOrder, Values } from '../../data/contract/types.js';
import type { QueryOptions } from '../../state/queries/queries.js';
import { InputElement } from '../form/input-element.js';
import './reference-editor.js';

/** The base of the inputs that pick another resource's records. */
export abstract class PickerElement extends InputElement {
  /** The resource to pick from. */
  @property() reference?: ResourceName;
  /** Narrows the records on offer. */
  @property({ type: Object }) filter?: Values;
  /** The field that orders them. By default the resource's `record-representation` if that is a field, else `id`. */
  @property() sort?: string;
  /** `ASC` by default. */
  @property() order?: SortOrder;
  /** How many are loaded at a time: 25 by default, 100 at most. */
  @property({ type: Number, attribute: 'per-page' }) perPage?: number;
  /** The filter key that takes the typed text. `q` by default. */
  @property({ attribute: 'search-key' }) searchKey?: string;
  /** Options for the `getList` query. */
  @property({ type: Object, attribute: 'query-options' }) queryOptions?: QueryOptions;

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.isLive && !this.model.field.reference)
      this.warn('needs a resource, such as reference="authors".');
  }
}
