import glyph from 'lucide/dist/esm/icons/eye.mjs';
import type { IconNode } from '../../ui/icon.js';
import { define } from '../base/define.js';
import { LinkButton } from './link-button.js';

/**
 * Opens the record's show view.
 *
 * @slot icon - Replaces the icon.
 * @csspart button - The link.
 * @csspart label - Its text.
 */
export class StratoShowButton extends LinkButton {
  protected readonly view = 'show';
  protected readonly labelKey = 'ra.action.show';
  protected readonly glyph: IconNode = glyph;
}

define('strato-show-button', StratoShowButton);

declare global {
  interface HTMLElementTagNameMap {
    'strato-show-button': StratoShowButton;
  }
}
