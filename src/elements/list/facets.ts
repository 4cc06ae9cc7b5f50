import chevron from 'lucide/dist/esm/icons/chevron-down.mjs';
import listFilter from 'lucide/dist/esm/icons/list-filter.mjs';
import { css, html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { isKeyOf } from '../../state/list/list-params.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { icon } from '../../ui/icon.js';
import { define } from '../base/define.js';
import { StratoElement } from '../base/strato-element.js';
import './facet.js';

/** @internal A list's facets. Where the list is narrow they stand above it, and fold away. */
export class StratoFacets extends StratoElement {
  static override styles = [
    buttonStyles,
    css`
      div {
        display: grid;
        gap: 20px;
        padding-block-start: 4px;
      }
      .button {
        display: none;
      }
      [aria-expanded='true'] .fold {
        rotate: 180deg;
      }
      @container (max-width: 760px) {
        .button {
          display: inline-flex;
        }
        div {
          grid-template-columns: repeat(auto-fill, minmax(150px, 1fr));
          padding-block-start: 12px;
        }
        [aria-expanded='false'] + div {
          display: none;
        }
      }
    `,
  ];

  @property({ attribute: false }) filters: readonly FieldDefinition[] = [];

  @state() private isOpen = false;

  constructor() {
    super();
    new StoreController(this, () => this.scope.list);
  }

  protected render(): unknown {
    const keys = Object.keys(this.scope.list?.params.filter ?? {});
    const count = this.filters.filter((filter) => keys.some((key) => isKeyOf(filter, key))).length;
    const label = this.t('strato.filter.label');
    return html`<button
        class="button"
        aria-expanded=${this.isOpen}
        @click=${() => (this.isOpen = !this.isOpen)}
      >
        ${icon(listFilter)} ${label} ${count ? `(${this.i18n.numberFormat().format(count)})` : nothing}
        ${icon(chevron, 'fold')}
      </button>
      <div role="group" aria-label=${label}>
        ${this.filters.map((filter) => html`<strato-facet exportparts="facet" .filter=${filter}></strato-facet>`)}
      </div>`;
  }
}

define('strato-facets', StratoFacets);

declare global {
  interface HTMLElementTagNameMap {
    'strato-facets': StratoFacets;
  }
}
