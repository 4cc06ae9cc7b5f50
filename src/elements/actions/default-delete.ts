import { html } from 'lit';
import type { Services } from '../../state/services.js';
import type { ButtonVariant } from './action-button.js';

/** The button with which generated views remove a record or a selection: with a trash, it archives. */
export const renderDefaultDelete = (admin: Pick<Services, 'settings'>, variant?: ButtonVariant): unknown =>
  admin.settings.softDelete
    ? html`<strato-soft-delete-button .variant=${variant}></strato-soft-delete-button>`
    : html`<strato-delete-button .variant=${variant}></strato-delete-button>`;
