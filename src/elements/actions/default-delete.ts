import { html } from 'lit';
import type { AdminState } from '../../state/admin-state.js';
import type { ButtonVariant } from './action-button.js';
import './delete-button.js';

/** The button with which generated views remove a record or a selection. */
export const renderDefaultDelete = (_admin: AdminState, variant?: ButtonVariant): unknown =>
  html`<strato-delete-button .variant=${variant}></strato-delete-button>`;
