import glyph from 'lucide/dist/esm/icons/list.mjs';
import type { IconNode } from '../../ui/icon.js';
import { define } from '../base/define.js';
import { LinkButton } from './link-button.js';

/**
 * Opens the resource's list.
 *
 * @slot icon - Replaces the icon.
 * @csspart button - The link.
 * @csspart label - Its text.
 */
export class StratoListButton extends LinkButton {
  protected readonly view = 'list';
  protected readonly labelKey = 'ra.action.list';
  protected readonly glyph: IconNode = glyph;
}

define('strato-list-button', StratoListButton);

declare global {
  interface HTMLElementTagNameMap {
    'strato-list-button': StratoListButton;
  }
}
