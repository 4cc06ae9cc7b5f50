import { css, html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { namedIcon } from '../../ui/named-icon.js';
import { color } from '../../ui/tokens.js';
import { define } from '../base/define.js';
import { FigureElement } from './figure-element.js';
import { failureStyles, tileStyles } from './tile.styles.js';

/**
 * One large figure with its name. It links to the list of the records that it covers.
 *
 * @slot - A line under the figure, in place of the range's name.
 * @csspart card - The box.
 * @csspart label - The name.
 * @csspart value - The figure.
 */
export class StratoStat extends FigureElement {
  static override styles = [
    buttonStyles,
    tileStyles,
    failureStyles,
    css`
      .tile {
        padding: 14px 16px;
      }
      .tile:has(a:hover) {
        border-color: ${color.controlBorder};
      }
      .label {
        display: flex;
        justify-content: space-between;
        gap: 8px;
        color: ${color.muted};
        font-weight: 500;
      }
      .label .icon {
        margin-block-start: 2px;
      }
      a,
      a:hover {
        color: inherit;
        text-decoration: none;
      }
      a::after {
        content: '';
        position: absolute;
        inset: 0;
      }
      .value {
        font-size: clamp(1.43em, 2vw + 0.5em, 1.86em);
        font-weight: 600;
        letter-spacing: -0.02em;
        overflow-wrap: anywhere;
      }
      .skeleton {
        inline-size: 3em;
      }
    `,
  ];

  /** Text or a message key. By default, the name of the resource or of the source. */
  @property() label?: string;
  /** A shipped icon's name, an image's URL or an emoji. */
  @property() icon?: string;
  /** It does not link to the list. */
  @property({ type: Boolean, attribute: 'no-link' }) noLink?: boolean;
  /** How many columns of a `<strato-grid>` it takes, from 1 (the default) to 4. */
  @property({ type: Number, reflect: true }) span?: number;

  protected renderFigure(): unknown {
    const { failure, partialNote, query } = this;
    const label = this.label === undefined ? this.name : this.t(this.label);
    const to = query.data && !this.noLink ? this.listAddress() : undefined;
    const value = query.data?.groups[0]?.value;
    const text = value == null ? '—' : this.numberFormat().format(value);
    return html`<div
      class="tile"
      part="card"
      role="group"
      aria-label=${label}
      aria-busy=${!query.data && !failure}
    >
      <div class="label" part="label">
        ${to ? html`<a href=${this.admin.router.href(to)} data-route=${to} aria-describedby="value">${label}</a>` : label}
        ${this.icon ? namedIcon(this.icon) : nothing}
      </div>
      ${failure ? this.renderFailure(failure) : html`<div id="value" class="value" part="value">${query.data ? html`<bdi>${text}</bdi>` : html`<span class="skeleton"></span>`}</div>`}
      <div class="note"><slot>${this.days?.label}</slot></div>
      ${partialNote ? html`<p class="note partial">${partialNote}</p>` : nothing}
    </div>`;
  }
}

define('strato-stat', StratoStat);

declare global {
  interface HTMLElementTagNameMap {
    'strato-stat': StratoStat;
  }
}
