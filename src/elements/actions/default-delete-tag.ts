import { html } from 'lit';
import type { AdminState } from '../../state/admin-state.js';
import type { ButtonVariant } from './action-button.js';

/** The markup of `renderDefaultDelete`, for a caller that loads the buttons only once they are needed. */
export const renderDefaultDeleteTag = (admin: AdminState, variant?: ButtonVariant): unknown =>
  admin.settings.softDelete
    ? html`<strato-soft-delete-button .variant=${variant}></strato-soft-delete-button>`
    : html`<strato-delete-button .variant=${variant}></strato-delete-button>`;
