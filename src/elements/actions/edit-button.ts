import glyph from 'lucide/dist/esm/icons/pencil.mjs';
import type { IconNode } from '../../ui/icon.js';
import { define } from '../base/define.js';
import { LinkButton } from './link-button.js';

/**
 * Opens the record's edit view.
 *
 * @slot icon - Replaces the icon.
 * @csspart button - The link.
 * @csspart label - Its text.
 */
export class StratoEditButton extends LinkButton {
  protected readonly view = 'edit';
  protected readonly labelKey = 'ra.action.edit';
  protected readonly glyph: IconNode = glyph;
}

define('strato-edit-button', StratoEditButton);

declare global {
  interface HTMLElementTagNameMap {
    'strato-edit-button': StratoEditButton;
  }
}
