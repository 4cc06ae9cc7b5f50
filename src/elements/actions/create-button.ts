import glyph from 'lucide/dist/esm/icons/plus.mjs';
import { property } from 'lit/decorators.js';
import type { Values } from '../../data/types.js';
import type { IconNode } from '../../ui/icon.js';
import { define } from '../define.js';
import { LinkButton } from './link-button.js';

/**
 * Opens the resource's create view.
 *
 * @slot icon - Replaces the icon.
 * @csspart button - The link.
 * @csspart label - Its text.
 */
export class StratoCreateButton extends LinkButton {
  /** Values that the form starts with. */
  @property({ type: Object }) prefill?: Values;

  protected readonly view = 'create';
  protected readonly labelKey = 'ra.action.create';
  protected readonly glyph: IconNode = glyph;
  protected override readonly defaultVariant = 'primary';

  protected override get address(): string | undefined {
    const to = super.address;
    return to && this.prefill ? `${to}?source=${encodeURIComponent(JSON.stringify(this.prefill))}` : to;
  }
}

define('strato-create-button', StratoCreateButton);

declare global {
  interface HTMLElementTagNameMap {
    'strato-create-button': StratoCreateButton;
  }
}
