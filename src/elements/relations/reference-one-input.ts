import { define } from '../base/define.js';
import { StratoReferenceManyInput } from './reference-many-input.js';

/**
 * Edits the one record that points to the form's record. It is created, changed or deleted with it, in one
 * undoable step. With no children it has the inputs of the referenced resource.
 *
 * @slot - The related record's inputs, in any markup.
 * @fires input - The user has changed the related record.
 * @fires change - The user has finished a change.
 * @csspart label - The label.
 * @csspart control - The inputs, or the Add button.
 * @csspart row - The box around the inputs.
 */
export class StratoReferenceOneInput extends StratoReferenceManyInput {
  protected override get typeName(): string {
    return 'reference-one';
  }

  protected override may(action: 'create' | 'delete'): boolean {
    return super.may(action) && (action === 'delete' || !this.items.length);
  }
}

define('strato-reference-one-input', StratoReferenceOneInput);

declare global {
  interface HTMLElementTagNameMap {
    'strato-reference-one-input': StratoReferenceOneInput;
  }
}
