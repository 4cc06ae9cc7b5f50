import { css, html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { ChildrenController } from '../../controllers/children-controller.js';
import { valuesIn } from '../../controllers/fill.js';
import { ScopeProvider } from '../../controllers/scope.js';
import type { ResourceName } from '../../data/contract/resources.js';
import { ConditionalElement } from '../base/conditional-element.js';
import { define } from '../base/define.js';
import { tileStyles } from './tile.styles.js';

/**
 * A box with a heading, for a dashboard or an aside.
 *
 * @slot - A chart, a `plain` list, fields, or any markup.
 * @slot actions - Buttons or links beside the heading.
 * @csspart card - The box.
 * @csspart heading - The heading.
 * @csspart body - The content.
 */
export class StratoPanel extends ConditionalElement {
  static override styles = [
    tileStyles,
    css`
      .top {
        display: flex;
        align-items: center;
        gap: 8px;
        min-block-size: 44px;
        margin-block-end: -12px;
        padding: 4px 16px 0;
      }
      h2 {
        flex: 1;
        margin: 0;
        font-size: 1em;
        font-weight: 600;
        overflow-wrap: anywhere;
      }
      .body {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 16px;
        padding: 16px;
      }
      /* Rows run from edge to edge, and the last one's line hides under the frame. */
      slot:not([name])::slotted(strato-list[plain]) {
        margin: -8px -16px 0;
        --edge: 16px;
      }
      slot:not([name])::slotted(strato-list[plain]:last-child) {
        margin-block-end: -17px;
      }
    `,
  ];

  /** Text or a message key. It may hold record values: `Orders of {name}`. */
  @property() heading?: string;
  /** The resource that `access` is checked on. By default, the one in scope. */
  @property() resource?: ResourceName;
  /** How many columns of a `<strato-grid>` it takes, from 1 to 4. 2 by default. */
  @property({ type: Number, reflect: true }) span?: number;

  readonly #content = new ChildrenController(this);

  constructor() {
    super();
    new ScopeProvider(this, () => ({}));
  }

  protected render(): unknown {
    const heading = this.heading && this.t(this.heading, valuesIn(this.scope));
    const top = html`<div class="top">
      ${heading ? html`<h2 id="heading" part="heading">${heading}</h2>` : nothing}<slot name="actions"></slot>
    </div>`;
    return html`<section class="tile" part="card" aria-labelledby=${heading ? 'heading' : nothing}>
      ${heading || this.#content.hasSlot('actions') ? top : nothing}
      <div class="body" part="body"><slot></slot></div>
    </section>`;
  }
}

define('strato-panel', StratoPanel);

declare global {
  interface HTMLElementTagNameMap {
    'strato-panel': StratoPanel;
  }
}
