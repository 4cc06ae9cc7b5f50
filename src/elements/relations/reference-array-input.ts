import { define } from '../base/define.js';
import { PickerElement } from './picker-element.js';

/**
 * Picks several records of another resource, and stores their ids.
 *
 * @fires input - The user has changed the value.
 * @fires change - The user has changed the value.
 * @csspart label - The label.
 * @csspart control - The box around the search text.
 * @csspart listbox - The records on offer.
 * @csspart description - The help text.
 * @csspart error - The error.
 */
export class StratoReferenceArrayInput extends PickerElement {
  protected get typeName(): string {
    return 'reference-array';
  }
}

define('strato-reference-array-input', StratoReferenceArrayInput);

declare global {
  interface HTMLElementTagNameMap {
    'strato-reference-array-input': StratoReferenceArrayInput;
  }
}
