import { css, html } from 'lit';
import { property } from 'lit/decorators.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import type { Operator } from '../../state/list/filters.js';
import { define } from '../base/define.js';
import { filtersOf, type ListFilter } from './filter-conditions.js';
import './filter-control.js';
import { ListMenu } from './list-menu.js';

/** @internal Lists the filters that can be added, then edits the one that is picked. */
export class StratoFilterMenu extends ListMenu {
  static override styles = [
    ListMenu.styles,
    css`
      :host {
        --menu-width: 330px;
      }
      strato-filter-control {
        --header-basis: 100%;
        padding: 6px;
      }
    `,
  ];

  /** The declared filters. */
  @property({ attribute: false }) filters?: readonly FieldDefinition[];
  /** The filter being edited. */
  @property({ attribute: false }) filter?: ListFilter;
  @property({ attribute: false }) operator?: Operator;

  constructor() {
    super();
    this.addEventListener('beforetoggle', () =>
      this.renderRoot.querySelector('strato-filter-control')?.apply(),
    );
  }

  protected render(): unknown {
    if (this.filter) {
      return html`<strato-filter-control
        .filter=${this.filter}
        .operator=${this.operator}
        @done=${() => this.hidePopover()}
      ></strato-filter-control>`;
    }
    const filters = filtersOf(this.admin, this.list, this.filters).filter(({ alwaysOn }) => !alwaysOn);
    if (!filters.length) return html`<p class="muted">${this.t('strato.filter.none')}</p>`;
    return filters.map((filter) => {
      const pick = () => {
        this.filter = filter;
        void this.focusFirst();
      };
      return html`<button class="item" @click=${pick}>${filter.label}</button>`;
    });
  }
}

define('strato-filter-menu', StratoFilterMenu);

declare global {
  interface HTMLElementTagNameMap {
    'strato-filter-menu': StratoFilterMenu;
  }
}
