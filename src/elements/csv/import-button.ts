import glyph from 'lucide/dist/esm/icons/upload.mjs';
import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { ChildrenController } from '../../controllers/children-controller.js';
import type { IconNode } from '../../ui/icon.js';
import { ActionButton } from '../actions/action-button.js';
import { define } from '../base/define.js';
import type { ImportMode } from './import-plan.js';

/**
 * Opens a dialog that reads a CSV, TSV or .xlsx file, shows what it would write and what is wrong with it, and then
 * creates or updates the records.
 *
 * @slot - The fields to fill, in place of the resource's.
 * @slot icon - Replaces the icon.
 * @csspart button - The button.
 * @csspart label - Its text.
 */
export class StratoImportButton extends ActionButton {
  /** `upsert`, the default, updates the records whose id exists and creates the rest. `create` ignores ids; `update` creates nothing. */
  @property() mode?: ImportMode;
  /** How many writes may be under way at once. 4 by default. */
  @property({ type: Number }) concurrency?: number;

  protected readonly labelKey = 'strato.action.import';
  protected readonly glyph: IconNode = glyph;
  readonly #children = new ChildrenController(this);

  #open(): void {
    if (this.renderRoot.querySelector('strato-import-dialog')) return;
    const { resourceName: resource, mode, concurrency } = this;
    const options = { resource, mode, concurrency, declared: this.#children.fields };
    this.renderRoot.append(Object.assign(document.createElement('strato-import-dialog'), options));
  }

  protected render(): unknown {
    const { admin, resourceName } = this;
    if (!admin.can(this.mode === 'update' ? 'edit' : 'create', resourceName)) return nothing;
    return html`<button
      class=${this.buttonClass}
      part="button"
      title=${this.tooltip}
      aria-label=${this.tooltip}
      aria-haspopup="dialog"
      @click=${() => admin.withFeature('strato-import-dialog', () => this.#open())}
    >
      ${this.renderContent()}
    </button>`;
  }
}

define('strato-import-button', StratoImportButton);

declare global {
  interface HTMLElementTagNameMap {
    'strato-import-button': StratoImportButton;
  }
}
