import { css, html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { ScopeProvider } from '../../controllers/scope.js';
import { color } from '../../ui/tokens.js';
import { ConditionalElement } from '../base/conditional-element.js';
import { define } from '../base/define.js';
import { fieldGridStyles } from './fields.styles.js';

/**
 * A group of fields under a heading, in a show view or a tab.
 *
 * @slot - Fields, in any markup.
 * @csspart heading - The heading.
 * @csspart fields - The grid of fields.
 */
export class StratoSection extends ConditionalElement {
  static override styles = [
    fieldGridStyles,
    css`
      :host(:not(:first-child)) section {
        padding-block-start: 20px;
        border-block-start: 1px solid ${color.border};
      }
      h2 {
        margin: 0 0 12px;
        font-size: 1.07em;
        font-weight: 600;
      }
    `,
  ];

  /** Text or a message key. */
  @property() label?: string;

  constructor() {
    super();
    new ScopeProvider(this, () => ({}));
  }

  protected render(): unknown {
    return html`<section>
      ${this.label ? html`<h2 part="heading">${this.t(this.label)}</h2>` : nothing}
      <div class="fields" part="fields"><slot></slot></div>
    </section>`;
  }
}

define('strato-section', StratoSection);

declare global {
  interface HTMLElementTagNameMap {
    'strato-section': StratoSection;
  }
}
