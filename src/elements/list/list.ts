import inbox from 'lucide/dist/esm/icons/inbox.mjs';
import search from 'lucide/dist/esm/icons/search.mjs';
import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { declaredChildren } from '../../controllers/children-controller.js';
import { ListController } from '../../controllers/list-controller.js';
import { ScopeProvider } from '../../controllers/scope.js';
import type { DataRecord, SortOrder, Values } from '../../data/types.js';
import type { QueryOptions } from '../../state/queries/queries.js';
import { controlStyles } from '../../ui/control.styles.js';
import { icon } from '../../ui/icon.js';
import { renderState } from '../../ui/states.js';
import '../actions/create-button.js';
import '../actions/delete-button.js';
import { define } from '../define.js';
import { ViewElement } from '../view-element.js';
import { listStyles } from './list.styles.js';
import './pagination.js';
import './table.js';

/**
 * Fetches a resource's records a page at a time. Bare fields become a table; with no children it shows the
 * resource's fields, or guesses them.
 *
 * @slot - Fields, or elements that draw the list, such as `<strato-table>`.
 * @slot actions - Replaces the buttons beside the heading.
 * @slot bulk-actions - Replaces the buttons that act on the selection.
 * @slot pagination - Replaces the pager.
 * @fires strato-list-change - The page, sort or filter changed.
 * @fires strato-selection-change - Rows were ticked or unticked.
 */
export class StratoList extends ViewElement {
  static override styles = [ViewElement.styles, controlStyles, listStyles];

  /** The field to sort by at first. `id` by default. */
  @property() sort?: string;
  /** The first sort's direction. `ASC` by default. */
  @property() order?: SortOrder;
  /** Rows on a page. 25 by default. */
  @property({ type: Number, attribute: 'per-page' }) perPage?: number;
  /** A filter that always applies and that the user cannot change. */
  @property({ type: Object }) filter?: Values;
  /** Where a row leads, such as `/invoices/{id}/`. By default, to the record's edit or show view. */
  @property({ attribute: 'row-href' }) rowHref?: string;
  /** Milliseconds between the last key press and the search. */
  @property({ type: Number }) debounce = 500;
  /** Options for the `getList` query. */
  @property({ type: Object, attribute: 'query-options' }) queryOptions?: QueryOptions<DataRecord[]>;

  protected readonly view = 'list';
  #searchTimer?: ReturnType<typeof setTimeout>;

  readonly #list = new ListController(
    this,
    () =>
      this.isAllowed && {
        resource: this.resourceName,
        defaults: { sort: this.sort, order: this.order, perPage: this.perPage },
        filter: this.filter,
        syncLocation: this.isRouted,
        options: this.queryOptions,
      },
  );

  constructor() {
    super();
    new ScopeProvider(this, () => ({
      resource: this.resourceName,
      list: this.#list.store,
      dormant: !this.isAllowed,
      record: undefined,
      route: undefined,
    }));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#searchTimer);
  }

  #onSearch(event: Event): void {
    const { store } = this.#list;
    const { value } = event.target as HTMLInputElement;
    clearTimeout(this.#searchTimer);
    this.#searchTimer = setTimeout(
      () => store.setFilter({ ...store.params.filter, q: value }),
      this.debounce,
    );
  }

  #renderRecords(): unknown {
    const { content, params } = this.#list.store;
    if (content.error && !content.data)
      return this.renderError(content.error, () => this.#list.query.refetch());
    if (content.data?.length === 0) {
      const key = Object.keys(params.filter).length ? 'ra.navigation.no_filtered_results' : 'ra.page.empty';
      return renderState({
        icon: inbox,
        title: this.t(key, { name: this.admin.resources.label(this.resourceName) }),
      });
    }
    const hasOwnLayout = declaredChildren(this).some((child) => child.localName === 'strato-table');
    const table = html`<strato-table .fields=${this.content.fields} .rowHref=${this.rowHref}></strato-table>`;
    return html`
      <slot></slot>
      ${hasOwnLayout ? nothing : table}
      <slot name="pagination"><strato-pagination></strato-pagination></slot>
    `;
  }

  protected renderView(): unknown {
    const { selection, params } = this.#list.store;
    const label = this.t('ra.action.search');
    return html`
      ${this.renderHeader(this.isRouted ? html`<strato-create-button></strato-create-button>` : nothing)}
      <div class="card" part="card">
        <div class="toolbar" part="toolbar">
          <div class="search">
            ${icon(search)}
            <input
              class="control"
              type="search"
              name="q"
              aria-label=${label}
              placeholder=${label}
              .value=${String(params.filter.q ?? '')}
              @input=${this.#onSearch}
            />
          </div>
          <div class="actions bulk" ?hidden=${!selection.size}>
            <span class="muted">${this.t('ra.action.bulk_actions', { smart_count: selection.size })}</span>
            <slot name="bulk-actions"><strato-delete-button></strato-delete-button></slot>
          </div>
        </div>
        ${this.#renderRecords()}
      </div>
    `;
  }
}

define('strato-list', StratoList);

declare global {
  interface HTMLElementTagNameMap {
    'strato-list': StratoList;
  }
}
