import { css, html } from 'lit';
import { property } from 'lit/decorators.js';
import { ScopeProvider } from '../../controllers/scope.js';
import { ConditionalElement } from '../base/conditional-element.js';
import { define } from '../base/define.js';

/**
 * Lays out stats and panels in four columns, or in two where it is narrow. A stat takes one column, and anything
 * else two.
 *
 * @slot - Stats, panels, or any markup.
 * @csspart grid - The grid.
 */
export class StratoGrid extends ConditionalElement {
  static override styles = css`
    :host {
      container-type: inline-size;
    }
    div {
      --span-1: span 1;
      --span-2: span 2;
      --span-3: span 3;
      display: grid;
      grid-template-columns: repeat(4, minmax(0, 1fr));
      gap: 16px;
    }
    [data-columns='3'] {
      grid-template-columns: repeat(3, minmax(0, 1fr));
    }
    [data-columns='2'] {
      --span-3: 1 / -1;
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
    ::slotted(:not(strato-stat, [span])) {
      grid-column: var(--span-2);
    }
    @container (max-width: 720px) {
      div[part] {
        --span-3: 1 / -1;
        grid-template-columns: repeat(2, minmax(0, 1fr));
        gap: 12px;
      }
      ::slotted(:not(strato-stat)) {
        grid-column: 1 / -1 !important;
      }
    }
  `;

  /** How many columns it has where it is wide: 2, 3 or 4 (the default). */
  @property({ type: Number }) columns?: number;

  constructor() {
    super();
    new ScopeProvider(this, () => ({}));
  }

  protected render(): unknown {
    return html`<div part="grid" data-columns=${this.columns ?? 4}><slot></slot></div>`;
  }
}

define('strato-grid', StratoGrid);

declare global {
  interface HTMLElementTagNameMap {
    'strato-grid': StratoGrid;
  }
}
