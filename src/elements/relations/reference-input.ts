import { define } from '../base/define.js';
import { PickerElement } from './picker-element.js';

/**
 * Picks one record of another resource, and stores its id.
 *
 * @fires input - The user has changed the value.
 * @fires change - The user has changed the value.
 * @csspart label - The label.
 * @csspart control - The box around the search text.
 * @csspart listbox - The records on offer.
 * @csspart description - The help text.
 * @csspart error - The error.
 */
export class StratoReferenceInput extends PickerElement {
  protected get typeName(): string {
    return 'reference';
  }
}

define('strato-reference-input', StratoReferenceInput);

declare global {
  interface HTMLElementTagNameMap {
    'strato-reference-input': StratoReferenceInput;
  }
}
