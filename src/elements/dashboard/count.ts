import { css, html } from 'lit';
import { define } from '../base/define.js';
import { FigureElement } from './figure-element.js';

/**
 * A number in running text or in a menu item: how many records match, or with `aggregate` their sum or the like.
 */
export class StratoCount extends FigureElement {
  static override styles = css`
    :host {
      display: inline;
      font-variant-numeric: tabular-nums;
    }
    .skeleton {
      inline-size: 1.2em;
    }
  `;

  protected renderFigure(): unknown {
    const { failure, partialNote, query } = this;
    if (failure) return html`<span role="img" title=${failure} aria-label=${failure}>?</span>`;
    if (!query.data) return html`<span class="skeleton"></span>`;
    const value = query.data.groups[0]?.value;
    const text = value == null ? '—' : this.numberFormat().format(value);
    if (!partialNote) return text;
    return html`<span title=${partialNote}
      >${text}${this.operation === 'count' ? '+' : '*'}<span class="visually-hidden">
        ${partialNote}</span
      ></span
    >`;
  }
}

define('strato-count', StratoCount);

declare global {
  interface HTMLElementTagNameMap {
    'strato-count': StratoCount;
  }
}
