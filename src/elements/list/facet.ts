import cross from 'lucide/dist/esm/icons/x.mjs';
import { css, html, nothing } from 'lit';
import { state } from 'lit/decorators.js';
import { errorText } from '../../data/contract/errors.js';
import { icon } from '../../ui/icon.js';
import { color, radius } from '../../ui/tokens.js';
import { define } from '../base/define.js';
import type { FacetOption } from './facet-controller.js';
import { FacetElement } from './facet-element.js';

/** Each option's count is a request, so a long list of them is shown a part at a time. */
const STEP = 12;

/** @internal A filter as a column of toggle buttons beside the list. */
export class StratoFacet extends FacetElement {
  static override styles = css`
    #label,
    p {
      margin: 0 8px 4px;
      color: ${color.muted};
      font-size: 0.93em;
      font-weight: 500;
    }
    button {
      display: flex;
      align-items: center;
      gap: 8px;
      inline-size: 100%;
      min-block-size: 28px;
      padding: 2px 8px;
      border: 0;
      border-radius: ${radius};
      background: none;
      color: inherit;
      font: inherit;
      text-align: start;
      overflow-wrap: anywhere;
      cursor: pointer;
    }
    button:hover {
      background: ${color.hover};
    }
    button[aria-pressed='true'] {
      background: ${color.accentSoft};
      color: ${color.accent};
      font-weight: 500;
    }
    strato-count,
    bdi + .icon {
      margin-inline-start: auto;
      white-space: nowrap;
    }
    button:not([aria-pressed='true']) strato-count,
    button.more {
      color: ${color.muted};
      font-size: 0.93em;
    }
    .icon {
      inline-size: 14px;
    }
  `;

  @state() private shown = STEP;

  #renderToggle(option: FacetOption, isOn: boolean): unknown {
    return html`<button
      part="facet"
      aria-pressed=${isOn}
      @click=${() => this.facet.choose(isOn ? undefined : option)}
    >
      ${this.renderOption(option)}${isOn ? icon(cross) : nothing}
    </button>`;
  }

  protected render(): unknown {
    const { facet, shown } = this;
    const { filter, options, chosen, isSet, error } = facet;
    if (!filter) return nothing;
    const custom = html`<button aria-pressed="true" @click=${() => facet.choose(undefined)}>
      <bdi>${this.t('strato.facet.custom')}</bdi>${icon(cross)}
    </button>`;
    const more = html`<button class="more" @click=${() => (this.shown += STEP)}>
      ${this.t('strato.facet.more')}
    </button>`;
    const waiting = error
      ? html`<p role="alert" dir="auto">${errorText(error) || this.t('ra.notification.http_error')}</p>`
      : html`<p><span class="skeleton"></span></p>`;
    return html`<div role="group" aria-labelledby="label">
      <div id="label">${filter.label}</div>
      ${options?.map((option, index) => (index < shown || option === chosen ? this.#renderToggle(option, option === chosen) : nothing)) ?? waiting}
      ${isSet && !chosen && (options || error) ? custom : nothing}
      ${options && options.length > shown ? more : nothing}
      ${facet.isPartial && options!.length <= shown ? html`<p>${this.t('strato.figure.partial', { count: options!.length })}</p>` : nothing}
    </div>`;
  }
}

define('strato-facet', StratoFacet);

declare global {
  interface HTMLElementTagNameMap {
    'strato-facet': StratoFacet;
  }
}
