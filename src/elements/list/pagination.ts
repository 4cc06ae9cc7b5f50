import chevronLeft from 'lucide/dist/esm/icons/chevron-left.mjs';
import chevronRight from 'lucide/dist/esm/icons/chevron-right.mjs';
import { css, html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { ListStore } from '../../state/list/list-store.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { controlStyles } from '../../ui/control.styles.js';
import { icon, type IconNode } from '../../ui/icon.js';
import { repeat } from '../../ui/repeat.js';
import { color } from '../../ui/tokens.js';
import { numberList } from '../base/attributes.js';
import { ConditionalElement } from '../base/conditional-element.js';
import { define } from '../base/define.js';

/** Seven places at most, so that the arrows stay under the pointer. Negative numbers are gaps. */
function pageNumbers(page: number, last: number): number[] {
  if (last <= 7) return Array.from({ length: last }, (_, index) => index + 1);
  const middle = Math.min(Math.max(page, 4), last - 3);
  return [1, middle > 4 ? -1 : 2, middle - 1, middle, middle + 1, middle < last - 3 ? -2 : last - 1, last];
}

/**
 * Moves through the pages of the list in scope, and sets their size.
 *
 * @csspart range - The text that says which rows are shown.
 */
export class StratoPagination extends ConditionalElement {
  static override styles = [
    buttonStyles,
    controlStyles,
    css`
      :host {
        container-type: inline-size;
      }
      nav,
      label,
      .pages {
        display: flex;
        align-items: center;
        gap: 2px;
        white-space: nowrap;
      }
      nav {
        flex-wrap: wrap;
        gap: 4px 16px;
        min-block-size: 48px;
        padding: 8px 12px;
        font-variant-numeric: tabular-nums;
      }
      .range {
        margin-inline-end: auto;
      }
      select.control {
        inline-size: auto;
        margin-inline-start: 6px;
      }
      .button.quiet[aria-current] {
        border-color: ${color.accent};
        color: ${color.accent};
      }
      @media (forced-colors: active) {
        [aria-current] {
          text-decoration: underline;
        }
      }
      @container (max-width: 620px) {
        label span {
          display: none;
        }
      }
      @container (max-width: 439px) {
        .number {
          display: none;
        }
      }
    `,
  ];

  /** The page sizes on offer, separated by commas. `10, 25, 50, 100` by default; empty for no choice. */
  @property({ converter: numberList, attribute: 'per-page-options' }) perPageOptions?: readonly number[];

  readonly #list = new StoreController<ListStore>(this, () => this.scope.list);

  /** An arrow at the end of its way keeps the focus, which a disabled button would drop. */
  #renderArrow(list: ListStore, step: number, isEnabled: boolean, label: string, glyph: IconNode): unknown {
    return html`<button
      class="button quiet square"
      aria-label=${label}
      aria-disabled=${!isEnabled}
      @click=${() => isEnabled && this.#go(list, list.params.page + step)}
    >
      ${icon(glyph, 'directional')}
    </button>`;
  }

  #go(list: ListStore, page: number): void {
    list.setPage(page);
    this.dispatchEvent(new Event('strato-internal-page', { bubbles: true }));
  }

  protected render(): unknown {
    const list = this.#list.value;
    if (!list || list.isEmpty) return nothing;
    if (list.options.infinite) return html`<strato-load-more></strato-load-more>`;
    const { page, perPage } = list.params;
    const { data, total } = list.content;
    const { format } = this.i18n.numberFormat();
    const offset = (page - 1) * perPage;
    const end = offset + (data?.length ?? 0);
    const count = total ?? (list.hasNextPage ? undefined : end);
    const range = this.t(
      count === undefined ? 'ra.navigation.partial_page_range_info' : 'ra.navigation.page_range_info',
      {
        offsetBegin: format(offset + 1),
        offsetEnd: format(Math.min(end, count ?? end)),
        total: format(count ?? 0),
      },
    );
    const offered = this.perPageOptions ?? list.options.perPageOptions ?? [10, 25, 50, 100];
    const sizes = [...new Set([...offered, perPage])].filter((size) => size > 0).sort((a, b) => a - b);
    const sizeLabel = this.t('ra.navigation.page_rows_per_page');
    const name = this.admin.resources.label(list.content.resource);
    return html`<nav aria-label=${this.t('strato.list.pagination', { name })}>
      <span class="range muted" part="range" role="status">${data?.length ? range : nothing}</span>
      <label class="muted" ?hidden=${sizes.length < 2}>
        <span>${sizeLabel}</span>
        <select
          class="control"
          aria-label=${sizeLabel}
          @change=${(event: Event) => list.setPerPage(Number((event.target as HTMLSelectElement).value))}
        >
          ${sizes.map((size) => html`<option value=${size} .selected=${size === perPage}>${format(size)}</option>`)}
        </select>
      </label>
      <div class="pages">
        ${this.#renderArrow(list, -1, page > 1, this.t('ra.navigation.previous'), chevronLeft)}
        ${repeat(
          pageNumbers(page, Math.ceil((total ?? 0) / perPage)),
          (number) => number,
          (number) =>
            number < 0
              ? html`<span class="button quiet square number muted" inert>…</span>`
              : html`<button
                  class="button quiet square number"
                  aria-label=${this.t('ra.navigation.page', { page: number })}
                  aria-current=${number === page ? 'page' : nothing}
                  @click=${() => this.#go(list, number)}
                >
                  ${format(number)}
                </button>`,
        )}
        ${this.#renderArrow(list, 1, list.hasNextPage, this.t('ra.navigation.next'), chevronRight)}
      </div>
    </nav>`;
  }
}

define('strato-pagination', StratoPagination);

declare global {
  interface HTMLElementTagNameMap {
    'strato-pagination': StratoPagination;
  }
}
