import chevronLeft from 'lucide/dist/esm/icons/chevron-left.mjs';
import chevronRight from 'lucide/dist/esm/icons/chevron-right.mjs';
import { css, html, nothing } from 'lit';
import { StoreController } from '../../controllers/store-controller.js';
import type { ListStore } from '../../state/list/list-store.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { icon } from '../../ui/icon.js';
import { define } from '../define.js';
import { StratoElement } from '../strato-element.js';

/** Moves through the pages of the list in scope. */
export class StratoPagination extends StratoElement {
  static override styles = [
    buttonStyles,
    css`
      nav {
        display: flex;
        align-items: center;
        gap: 4px;
        padding: 8px 12px;
      }
      .range {
        margin-inline-end: auto;
      }
    `,
  ];

  readonly #list = new StoreController<ListStore>(this, () => this.scope.list);

  protected render(): unknown {
    const list = this.#list.value;
    if (!list?.content.data) return nothing;
    const { page, perPage } = list.params;
    const { data, total } = list.content;
    const offset = (page - 1) * perPage;
    const key =
      total === undefined ? 'ra.navigation.partial_page_range_info' : 'ra.navigation.page_range_info';
    return html`<nav aria-label=${this.t('strato.list.pagination')}>
      <span class="range muted"
        >${this.t(key, { offsetBegin: offset + 1, offsetEnd: offset + data.length, total })}</span
      >
      <button
        class="button quiet square"
        aria-label=${this.t('ra.navigation.previous')}
        ?disabled=${page === 1}
        @click=${() => list.setPage(page - 1)}
      >
        ${icon(chevronLeft, 'directional')}
      </button>
      <button
        class="button quiet square"
        aria-label=${this.t('ra.navigation.next')}
        ?disabled=${!list.hasNextPage}
        @click=${() => list.setPage(page + 1)}
      >
        ${icon(chevronRight, 'directional')}
      </button>
    </nav>`;
  }
}

define('strato-pagination', StratoPagination);

declare global {
  interface HTMLElementTagNameMap {
    'strato-pagination': StratoPagination;
  }
}
