import glyph from 'lucide/dist/esm/icons/columns-3.mjs';
import { html, nothing } from 'lit';
import type { IconNode } from '../../ui/icon.js';
import { ActionButton } from '../actions/action-button.js';
import { define } from '../base/define.js';
import { toggleMenu } from './tools.js';

/**
 * Opens a menu in which the user hides, reorders and resizes the columns of the list in scope, and sets
 * the height of its rows.
 *
 * @slot icon - Replaces the icon.
 * @csspart button - The button.
 * @csspart label - Its text.
 */
export class StratoColumnsButton extends ActionButton {
  protected readonly labelKey = 'ra.action.select_columns';
  protected readonly glyph: IconNode = glyph;

  protected render(): unknown {
    if (!this.scope.list) return nothing;
    return html`<button
      class=${this.buttonClass}
      part="button"
      title=${this.tooltip}
      aria-label=${this.labelText}
      aria-haspopup="dialog"
      @click=${toggleMenu(this.admin, 'strato-columns-menu')}
    >
      ${this.renderContent()}
    </button>`;
  }
}

define('strato-columns-button', StratoColumnsButton);

declare global {
  interface HTMLElementTagNameMap {
    'strato-columns-button': StratoColumnsButton;
  }
}
