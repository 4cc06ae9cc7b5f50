import glyph from 'lucide/dist/esm/icons/copy.mjs';
import { html, nothing } from 'lit';
import type { DataRecord, Result } from '../../data/contract/types.js';
import { notifyFailure } from '../../state/notify-failure.js';
import type { IconNode } from '../../ui/icon.js';
import { ActionButton } from '../actions/action-button.js';
import { define } from '../base/define.js';

/**
 * Opens the create view with a copy of the record. The copy is not put in the address.
 *
 * @slot icon - Replaces the icon.
 * @csspart button - The button.
 */
export class StratoCloneButton extends ActionButton {
  protected readonly labelKey = 'ra.action.clone';
  protected readonly glyph: IconNode = glyph;

  async #clone(to: string): Promise<void> {
    const { admin } = this;
    let source = this.subject!;
    try {
      // A list's copy of a record may lack fields.
      if (this.scope.list) {
        ({ data: source } = await admin.gateway.call<Result<DataRecord>>('getOne', this.resourceName, {
          id: source.id,
        }));
      }
      const { id: _id, ...record } = source;
      admin.router.navigate(to, { state: { record } });
    } catch (error) {
      notifyFailure(admin, error);
    }
  }

  protected render(): unknown {
    const to = this.subject && this.admin.linkTo(this.resourceName, ['create']);
    if (!to) return nothing;
    return html`<button
      class=${this.buttonClass}
      part="button"
      type="button"
      title=${this.tooltip}
      aria-label=${this.tooltip}
      @click=${() => this.#clone(to)}
    >
      ${this.renderContent()}
    </button>`;
  }
}

define('strato-clone-button', StratoCloneButton);

declare global {
  interface HTMLElementTagNameMap {
    'strato-clone-button': StratoCloneButton;
  }
}
