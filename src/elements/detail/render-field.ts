import { html } from 'lit';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import './field.js';

/** Draws a definition, with its label, for the record in scope. */
export const renderField = (field: FieldDefinition): unknown =>
  html`<strato-field .field=${field}></strato-field>`;
