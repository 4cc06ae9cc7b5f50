import close from 'lucide/dist/esm/icons/x.mjs';
import { css, html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { SchemaController } from '../../controllers/schema-controller.js';
import type { DeletedRecord } from '../../data/soft-delete/types.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { dialogStyles } from '../../ui/dialog.styles.js';
import { takesEscape } from '../../ui/escape.js';
import { icon } from '../../ui/icon.js';
import '../detail/record.js';
import { renderField } from '../detail/render-field.js';
import { define } from '../base/define.js';
import { StratoElement } from '../base/strato-element.js';
import './hard-delete-button.js';
import './restore-button.js';

/** @internal What a deleted record held. It is open for as long as it is drawn, and fires `close`. */
export class StratoDeletedRecordDialog extends StratoElement {
  static override styles = [
    buttonStyles,
    dialogStyles,
    css`
      dialog {
        --dialog-width: 680px;
      }
      header {
        display: flex;
        align-items: start;
        justify-content: space-between;
        gap: 16px;
        margin-block-end: 20px;
      }
      dialog h2 {
        margin: 0;
      }
      .fields {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 180px), 1fr));
        gap: 16px 24px;
      }
    `,
  ];

  @property({ attribute: false }) entry?: DeletedRecord;
  /** Drawn in place of the resource's fields. */
  @property({ attribute: false }) view?: unknown;

  readonly #schema = new SchemaController(this, () => {
    const { entry, view } = this;
    return entry && !view && { resource: entry.resource, view: 'show', records: [entry.data] };
  });

  get #dialog(): HTMLDialogElement | null {
    return this.renderRoot.querySelector('dialog');
  }

  protected override updated(): void {
    if (this.isConnected && this.#dialog?.open === false) this.#dialog.showModal();
  }

  protected render(): unknown {
    const { entry } = this;
    if (!entry) return nothing;
    const { resources } = this.admin;
    const label = this.t('ra.action.close');
    return html`<dialog
      part="dialog"
      aria-labelledby="title"
      @keydown=${(event: KeyboardEvent) => takesEscape(event) && this.#dialog!.close()}
      @close=${() => this.dispatchEvent(new Event('close'))}
    >
      <header>
        <div>
          <h2 id="title"><bdi>${resources.represent(entry.resource, entry.data)}</bdi></h2>
          <div class="muted">${resources.label(entry.resource, 1)}</div>
        </div>
        <button
          class="button quiet square"
          aria-label=${label}
          title=${label}
          @click=${() => this.#dialog!.close()}
        >
          ${icon(close)}
        </button>
      </header>
      <div class="fields">
        <strato-record .resource=${entry.resource} .record=${entry.data}>
          ${this.view ?? this.#schema.fields?.map(renderField)}
        </strato-record>
      </div>
      <footer>
        <strato-hard-delete-button .record=${entry}></strato-hard-delete-button>
        <strato-restore-button .record=${entry} variant="primary"></strato-restore-button>
      </footer>
    </dialog>`;
  }
}

define('strato-deleted-record-dialog', StratoDeletedRecordDialog);

declare global {
  interface HTMLElementTagNameMap {
    'strato-deleted-record-dialog': StratoDeletedRecordDialog;
  }
}
