import arrowDown from 'lucide/dist/esm/icons/arrow-down.mjs';
import arrowUp from 'lucide/dist/esm/icons/arrow-up.mjs';
import { css, html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { icon } from '../../ui/icon.js';
import { define } from '../base/define.js';
import { ListMenu } from './list-menu.js';
import { sortKeyOf } from './table-header.js';

/** @internal The fields that a list can be sorted by. Choosing the current one reverses it. */
export class StratoSortMenu extends ListMenu {
  static override styles = [
    ListMenu.styles,
    css`
      :host {
        --menu-width: 220px;
      }
      .icon {
        margin-inline-start: auto;
      }
    `,
  ];

  /** The sources on offer. By default, the list's columns or the resource's fields. */
  @property({ attribute: false }) sources?: readonly string[];

  protected render(): unknown {
    const { admin, list } = this;
    const { resource } = list.content;
    const { offered } = list.columns;
    const known = [...offered, ...(admin.resources.get(resource)?.fields ?? [])];
    const fields =
      this.sources?.map((source) => known.find((one) => one.source === source) ?? { source, type: 'text' }) ??
      (offered.length ? offered : known);
    return fields.map((field) => {
      const key = sortKeyOf(admin, list, field);
      if (!key) return nothing;
      const order = key === list.params.sort && list.params.order;
      const choose = () => {
        this.hidePopover();
        list.setSort(key);
      };
      return html`<button
        class="item"
        aria-current=${Boolean(order)}
        aria-description=${order ? this.t(order === 'ASC' ? 'strato.sort.asc' : 'strato.sort.desc') : nothing}
        @click=${choose}
      >
        ${admin.resources.fieldLabel(resource, field) || key}${order ? icon(order === 'ASC' ? arrowUp : arrowDown) : nothing}
      </button>`;
    });
  }
}

define('strato-sort-menu', StratoSortMenu);

declare global {
  interface HTMLElementTagNameMap {
    'strato-sort-menu': StratoSortMenu;
  }
}
