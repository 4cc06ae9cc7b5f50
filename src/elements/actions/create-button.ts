import glyph from 'lucide/dist/esm/icons/plus.mjs';
import { property } from 'lit/decorators.js';
import { fill } from '../../controllers/fill.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { Values } from '../../data/contract/types.js';
import type { IconNode } from '../../ui/icon.js';
import { define } from '../base/define.js';
import { LinkButton } from './link-button.js';

/**
 * Opens the resource's create view.
 *
 * @slot icon - Replaces the icon.
 * @csspart button - The link.
 * @csspart label - Its text.
 */
export class StratoCreateButton extends LinkButton {
  /** Values that the form starts with. In a `<strato-reference-many-field>` they include the foreign key. */
  @property({ type: Object }) prefill?: Values;

  protected readonly view = 'create';
  protected readonly labelKey = 'ra.action.create';
  protected readonly glyph: IconNode = glyph;
  protected override readonly defaultVariant = 'primary';

  constructor() {
    super();
    new StoreController(this, () => this.scope.list);
  }

  protected override get address(): string | undefined {
    const to = super.address;
    const { list } = this.scope;
    const shared = list?.content.resource === this.resourceName ? list.options.shared : undefined;
    const source = JSON.stringify({ ...shared, ...fill(this, this.prefill) });
    return to && source !== '{}' ? `${to}?source=${encodeURIComponent(source)}` : to;
  }
}

define('strato-create-button', StratoCreateButton);

declare global {
  interface HTMLElementTagNameMap {
    'strato-create-button': StratoCreateButton;
  }
}
