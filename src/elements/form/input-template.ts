/** Apart from `render-input.ts`, which also defines the elements, so that those elements can use it in turn. */
import { html, noChange } from 'lit';
import type { FieldDefinition } from '../../data/schema/field-definition.js';

export interface RenderInputOptions {
  /** The value of an input that has no form. */
  value?: unknown;
  hideLabel?: boolean;
  /** It keeps its own value even inside a form. */
  standalone?: boolean;
}

/** The input for a field. */
export function renderInput(field: FieldDefinition, options: RenderInputOptions = {}): unknown {
  const { hideLabel, standalone } = options;
  const value = 'value' in options ? options.value : noChange;
  switch (field.type) {
    case 'array':
      return html`<strato-array-input
        .field=${field}
        .standalone=${standalone}
        .hideLabel=${hideLabel}
        .value=${value}
      ></strato-array-input>`;
    case 'reference-many':
      return html`<strato-reference-many-input .field=${field}></strato-reference-many-input>`;
    case 'reference-many-to-many':
      return html`<strato-reference-many-to-many-input
        .field=${field}
      ></strato-reference-many-to-many-input>`;
    default:
      return html`<strato-input
        .field=${field}
        .standalone=${standalone}
        .hideLabel=${hideLabel}
        .value=${value}
      ></strato-input>`;
  }
}

/** Whether a generated form has an input for the field. The others are shown, once there is a record. */
export const isEditable = (field: FieldDefinition): boolean =>
  field.type.startsWith('reference-many')
    ? field.editable === true
    : field.source !== '' && (field.source !== 'id' || field.editable === true);
