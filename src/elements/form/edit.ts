import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { ScopeProvider } from '../../controllers/scope.js';
import type { MutationMode } from '../../state/writes/write-queue.js';
import '../actions/show-button.js';
import { define } from '../define.js';
import { RecordView } from '../detail/record-view.js';
import './form.js';

/**
 * Loads a record for the form inside it. With no children it generates the form.
 *
 * @slot - A `<strato-form>`.
 * @slot actions - Replaces the buttons beside the heading.
 * @slot aside - A column beside the form.
 */
export class StratoEdit extends RecordView {
  /** How Save and Delete write. By default the admin's, else `undoable`. */
  @property({ attribute: 'mutation-mode' }) mutationMode?: MutationMode;

  protected readonly view = 'edit';

  constructor() {
    super();
    new ScopeProvider(this, () => ({
      resource: this.resourceName,
      record: this.query.data,
      mutationMode: this.mutationMode ?? this.scope.mutationMode,
      dormant: !this.isAllowed || !this.query.data,
      route: undefined,
      list: undefined,
    }));
  }

  protected renderActions(): unknown {
    return this.isRouted ? html`<strato-show-button></strato-show-button>` : nothing;
  }

  protected renderRecord(): unknown {
    return this.content.hasContent ? html`<slot></slot>` : html`<strato-form></strato-form>`;
  }
}

define('strato-edit', StratoEdit);

declare global {
  interface HTMLElementTagNameMap {
    'strato-edit': StratoEdit;
  }
}
