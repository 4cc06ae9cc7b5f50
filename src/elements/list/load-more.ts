import { css, html, nothing } from 'lit';
import { EffectController } from '../../controllers/effect-controller.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { ListStore } from '../../state/list/list-store.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { define } from '../base/define.js';
import { StratoElement } from '../base/strato-element.js';

/** @internal The end of an infinite list. It asks for the next page when it comes near the screen. */
export class StratoLoadMore extends StratoElement {
  static override styles = [
    buttonStyles,
    css`
      :host {
        display: flex;
        align-items: center;
        justify-content: space-between;
        min-block-size: 48px;
        padding: 8px 12px;
        /* Rows added above it must push it off the screen, not be scrolled past. */
        overflow-anchor: none;
      }
    `,
  ];

  readonly #list = new StoreController<ListStore>(this, () => this.scope.list);

  constructor() {
    super();
    new EffectController(
      this,
      () => [this.isLive, this.#list.value?.content],
      () => {
        // A new observer reports at once, so a page that does not fill the screen is followed by another.
        const observer = new IntersectionObserver(
          (entries) => entries.at(-1)!.isIntersecting && this.#list.value?.loadMore(),
          { rootMargin: '200px' },
        );
        if (this.isLive) observer.observe(this);
        return () => observer.disconnect();
      },
    );
  }

  protected render(): unknown {
    const list = this.#list.value;
    if (!list?.content.data) return nothing;
    const { data, total, isFetching } = list.content;
    const { format } = this.i18n.numberFormat();
    const count = total ?? (list.hasNextPage ? undefined : data.length);
    const range = { offsetBegin: 1, offsetEnd: format(data.length), total: format(count ?? 0) };
    return html`
      <span class="muted" role="status">
        ${this.t(count === undefined ? 'ra.navigation.partial_page_range_info' : 'ra.navigation.page_range_info', range)}
      </span>
      <button
        class="button"
        ?hidden=${!list.hasNextPage}
        aria-disabled=${isFetching === true}
        @click=${() => list.loadMore()}
      >
        ${this.t('strato.list.load_more')}
      </button>
    `;
  }
}

define('strato-load-more', StratoLoadMore);

declare global {
  interface HTMLElementTagNameMap {
    'strato-load-more': StratoLoadMore;
  }
}
