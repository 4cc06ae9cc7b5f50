import { html, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { announceChange } from '../../controllers/children-controller.js';
import { ScopeProvider } from '../../controllers/scope.js';
import { ConditionalElement } from '../base/conditional-element.js';
import { define } from '../base/define.js';
import { fieldGridStyles } from './fields.styles.js';

/**
 * One tab of `<strato-tabs>`. Its content fetches nothing until the tab is first opened.
 *
 * @slot - Fields, or any markup.
 * @csspart fields - The grid of fields.
 */
export class StratoTab extends ConditionalElement {
  static override styles = fieldGridStyles;

  /** Text or a message key. */
  @property() label?: string;
  /** Its name in the address, as in `?tab=billing`. By default its place, from 1. */
  @property() name?: string;
  /** A shipped icon's name, an image's URL or an emoji. */
  @property() icon?: string;

  /** @internal */
  @state() isCurrent = false;

  #wasOpened = false;
  #wasOffered = false;

  constructor() {
    super();
    // Once opened it stays awake, so that what was typed in it is kept.
    new ScopeProvider(this, () => ({
      dormant: !(this.#wasOpened = this.isLive && (this.#wasOpened || this.isCurrent)),
    }));
  }

  /** @internal */
  get isOffered(): boolean {
    return this.hasUpdated && this.isLive && !this.hidden;
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.size || this.isOffered !== this.#wasOffered) announceChange(this);
    this.#wasOffered = this.isOffered;
  }

  protected render(): unknown {
    return html`<div
      class="fields"
      part="fields"
      role="tabpanel"
      aria-label=${this.t(this.label ?? '')}
      ?hidden=${!this.isCurrent}
    >
      <slot></slot>
    </div>`;
  }
}

define('strato-tab', StratoTab);

declare global {
  interface HTMLElementTagNameMap {
    'strato-tab': StratoTab;
  }
}
