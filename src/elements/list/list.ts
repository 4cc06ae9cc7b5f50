import bookmark from 'lucide/dist/esm/icons/bookmark.mjs';
import columns from 'lucide/dist/esm/icons/columns-3.mjs';
import download from 'lucide/dist/esm/icons/download.mjs';
import inbox from 'lucide/dist/esm/icons/inbox.mjs';
import listFilter from 'lucide/dist/esm/icons/list-filter.mjs';
import searchX from 'lucide/dist/esm/icons/search-x.mjs';
import { html, nothing, type CSSResultGroup } from 'lit';
import { declaredChildren } from '../../controllers/children-controller.js';
import { ColumnsController } from '../../controllers/columns-controller.js';
import { FeatureController } from '../../controllers/feature-controller.js';
import { fill } from '../../controllers/fill.js';
import { ListController, type ListRequest } from '../../controllers/list-controller.js';
import { ScopeProvider } from '../../controllers/scope.js';
import { DELETED_RECORDS } from '../../data/contract/call-provider.js';
import { errorText } from '../../data/contract/errors.js';
import { traitsOf } from '../../data/contract/traits.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { deepEqual } from '../../data/values/paths.js';
import type { DataRecord } from '../../data/contract/types.js';
import { features } from '../../loading/features.js';
import { isKeyOf } from '../../state/list/list-params.js';
import type { ListStore } from '../../state/list/list-store.js';
import { controlStyles } from '../../ui/control.styles.js';
import { renderState } from '../../ui/states.js';
import '../actions/create-button.js';
import { renderDefaultDelete } from '../actions/default-delete.js';
import { nameList } from '../base/attributes.js';
import { define } from '../base/define.js';
import { ViewElement } from '../base/view-element.js';
import type { StratoFilter } from './filter.js';
import type { FirstPage } from './first-page.js';
import { hasOwnLayout, readsItself } from './list-children.js';
import { ListOptionsElement } from './list-options.js';
import { listStyles } from './list.styles.js';
import type { StratoSortButton } from './sort-button.js';
import { renderTool, toggleMenu } from './tools.js';
import './pagination.js';
import { SearchBox } from './search-box.js';
import { renderSelectionBar } from './selection-bar.js';
import './table.js';

/**
 * Fetches a resource's records a page at a time. Bare fields become a table; with no children it shows the
 * resource's fields, or guesses them.
 *
 * @slot - Fields, filters and row buttons, or elements that draw the list, such as `<strato-cards>`.
 * @slot actions - Replaces the buttons beside the heading.
 * @slot bulk-actions - Replaces the buttons that act on the selection.
 * @slot row-actions - Copied to the end of each row.
 * @slot expand - Copied under a row when the user expands it. It may be a `<template>`.
 * @slot heading - Replaces the heading's text.
 * @slot aside - A column beside the list.
 * @slot drawer - The inputs, or the `<strato-edit>` or `<strato-show>`, that `row-click="drawer"` opens.
 * @slot empty - Replaces what a resource without records shows.
 * @slot pagination - Replaces the pager.
 * @fires strato-list-change - The page, sort or filter changed.
 * @fires strato-selection-change - Rows were ticked or unticked.
 * @fires strato-row-click - A row was clicked. Cancel it to stay.
 * @csspart header - The heading and the actions.
 * @csspart heading - The heading.
 * @csspart actions - The buttons beside the heading.
 * @csspart card - The surface under the toolbar and the rows.
 * @csspart toolbar - The search box and the tools.
 * @csspart search - The search box.
 * @csspart bulk-actions - The bar that shows while rows are ticked.
 * @csspart state - The empty or error message.
 * @csspart table - The table.
 * @csspart header-cell - A column's header.
 * @csspart row - A row.
 * @csspart cell - A cell.
 * @csspart summary - The row of figures under the columns.
 * @csspart tabs - A filter's row of tabs.
 * @csspart tab - One tab.
 * @csspart facet - One facet's button.
 * @csspart drawer - The drawer.
 * @csspart panel - What an expanded row shows.
 */
export class StratoList extends ListOptionsElement {
  static override styles: CSSResultGroup = [ViewElement.styles, controlStyles, listStyles];

  protected readonly list: ListController;
  readonly #search: SearchBox;
  #given?: FirstPage;

  constructor() {
    super();
    this.addController({ hostUpdate: () => this.isLive && this.store.configure(this.listOptions) });
    this.list = new ListController(this, () => this.isAllowed && this.request);
    this.#search = new SearchBox(this, this.store);
    new ColumnsController(this, this.store);
    new FeatureController(this, () => Boolean(this.firstPage) && !this.#given);
    // The selection's buttons go with it, and would take the focus along.
    this.store.selection.subscribe(() => {
      const hasFocus = !this.store.selection.size && this.renderRoot?.querySelector('.bulk:focus-within');
      if (hasFocus) hasFocus.closest<HTMLElement>('.card')!.focus({ preventScroll: true });
    });
    new ScopeProvider(this, () => ({
      resource: this.resourceName,
      list: this.store,
      mutationMode: this.mutationMode ?? this.scope.mutationMode,
      dormant: !this.isAllowed,
      record: undefined,
      route: undefined,
      form: undefined,
    }));
  }

  /** The list's state, for scripts: `params`, `content`, `selection`, `setFilter()` and so on. */
  get store(): ListStore {
    return this.list.store;
  }

  get #firstPage(): FirstPage | undefined {
    const module = this.firstPage && features.want('[first-page]');
    if (module)
      this.#given ??= new module.FirstPage(this.firstPage!, this.admin, this.store, (text) =>
        this.warn(text),
      );
    return this.#given;
  }

  protected get request(): ListRequest {
    const { isRouted, storeKey } = this;
    const isSynced = !this.noSyncLocation && (isRouted || this.syncLocation);
    const isInHostPage = this.syncLocation && this.admin.router.mode === 'memory';
    const subject = {
      resource: this.resourceName,
      defaults: {
        sort: this.sort,
        order: this.order,
        perPage: this.perPage,
        filter: fill(this, this.filterDefaultValues),
      },
      filter: this.permanentFilter,
    };
    const first = this.#firstPage?.optionsFor([subject, this.queryOptions?.meta]);
    return {
      ...subject,
      address: isSynced ? (isInHostPage ? 'page' : 'router') : undefined,
      addressPrefix: !isRouted && storeKey ? `${storeKey}.` : '',
      storeKey: isRouted || storeKey ? this.store.options.key : undefined,
      options: { ...this.queryOptions, ...(readsItself(this) ? { enabled: false } : first) },
    };
  }

  /** The columns when the page declares none. By default the resource's. */
  protected get defaultFields(): FieldDefinition[] | undefined {
    return undefined;
  }

  /** The filters when the page declares none. By default they follow from the fields. */
  protected get defaultFilters(): FieldDefinition[] | undefined {
    return this.#listing?.filters.filter(({ source }) => this.filter?.[source] === undefined);
  }

  get #listing() {
    return this.admin.resources.get(this.resourceName)?.listing;
  }

  get #hasSearch(): boolean {
    const { supportSearch } = traitsOf(this.admin.gateway.provider, this.resourceName);
    return !this.noSearch && !this.plain && this.#listing?.search !== false && supportSearch !== false;
  }

  /** Draws a row's buttons when the page declares none. */
  protected get rowActions(): ((record: DataRecord) => unknown) | undefined {
    return undefined;
  }

  get #filters(): FieldDefinition[] | undefined {
    const declared = declaredChildren(this).filter(({ localName }) => localName === 'strato-filter');
    if (!declared.length) return this.defaultFilters;
    return declared.flatMap((filter) => (filter as StratoFilter).definition ?? []);
  }

  /** A tool that the page places itself is left out of the toolbar. */
  #places(tag: string): boolean {
    return [...this.querySelectorAll(tag)].some((tool) => !tool.closest('[slot=bulk-actions]'));
  }

  /** A new page is read from its top. */
  #showTop({ currentTarget }: Event): void {
    const card = currentTarget as HTMLElement;
    if (card.getBoundingClientRect().top < 0) card.scrollIntoView();
  }

  async #export(): Promise<void> {
    const { admin, store } = this;
    await admin.withFeature('export', ({ exportList }) => exportList(admin, store));
  }

  protected renderActions(): unknown {
    return this.isRouted ? html`<strato-create-button></strato-create-button>` : nothing;
  }

  protected renderBulkActions(): unknown {
    return html`${this.noExport ? nothing : html`<strato-export-button selection></strato-export-button>`}
    ${renderDefaultDelete(this.admin)}`;
  }

  /** What a list with no records and no filter shows. */
  protected renderEmpty(): unknown {
    const { admin, resourceName: resource } = this;
    const args = admin.resources.messageArgs(resource, undefined, 2);
    const title = admin.resources.message(resource, 'empty', 'ra.page.empty', args);
    if (this.plain) return html`<p class="muted none" part="state">${title}</p>`;
    const canCreate = admin.linkTo(resource, ['create']);
    const trash = `/deleted?filter=${encodeURIComponent(JSON.stringify({ resource }))}`;
    const { softDelete, embedded } = admin.settings;
    return renderState({
      icon: inbox,
      title,
      text: canCreate && admin.resources.message(resource, 'invite', 'ra.page.invite', args),
      action:
        softDelete && !embedded && admin.can('list_deleted_records', DELETED_RECORDS)
          ? html`<a href=${admin.router.href(trash)} data-route=${trash}
              >${this.t('ra-soft-delete.deleted_records_list.title')}</a
            >`
          : nothing,
    });
  }

  #renderState(): unknown {
    const { store } = this;
    const { data, error } = store.content;
    const button = (key: string, run: () => void) =>
      html`<button class="button" @click=${run}>${this.t(key)}</button>`;
    const retry = () => this.list.retry();
    if (error && data) {
      return html`<div class="toolbar failure" role="alert">
        <span dir="auto">${errorText(error) || this.t('ra.notification.http_error')}</span>
        ${button('strato.shell.retry', retry)}
      </div>`;
    }
    if (error) return this.renderError(error, retry);
    if (!store.isEmpty) return undefined;
    if (!Object.keys(store.params.filter).length)
      return html`<slot name="empty">${this.renderEmpty()}</slot>`;
    return renderState({
      icon: searchX,
      title: this.t('ra.navigation.no_filtered_results', {
        name: this.admin.resources.label(this.resourceName),
      }),
      action: button('ra.navigation.clear_filters', () => store.setFilter({})),
    });
  }

  #renderToolbar(filters: FieldDefinition[] | undefined): unknown {
    const { store } = this;
    const tool = (tag: string, isOff: boolean | undefined, content: unknown) =>
      isOff || this.#places(tag) ? nothing : content;
    const sorter = this.querySelector<StratoSortButton>(':scope > strato-sort-button:not([slot])');
    // What the address or the storage asked for may be what the server refuses, so there is a way back.
    const isStuck = store.content.error && !store.content.data && !deepEqual(store.params, store.defaults);
    return html`<div class="toolbar" part="toolbar">
      ${this.#hasSearch ? this.#search.render(this.t('ra.action.search')) : nothing}
      ${
        this.noFilters || filters?.every(({ alwaysOn, layout }) => alwaysOn || layout)
          ? nothing
          : renderTool(
              listFilter,
              this.t('ra.action.add_filter'),
              toggleMenu(this.admin, 'strato-filter-menu', { filters }),
            )
      }
      ${
        isStuck
          ? html`<button class="button" @click=${() => store.setParams(store.defaults)}>
              ${this.t('ra.action.reset')}
            </button>`
          : nothing
      }
      <div class="actions tools" ?hidden=${store.selection.size > 0}>
        ${sorter && html`<strato-sort-button .fields=${sorter.fields ?? nameList(sorter.getAttribute('fields'))} .label=${sorter.getAttribute('label') ?? undefined}></strato-sort-button>`}
        ${
          this.noSavedQueries || this.noStore
            ? nothing
            : renderTool(
                bookmark,
                this.t('ra.saved_queries.label'),
                toggleMenu(this.admin, 'strato-saved-queries'),
              )
        }
        ${tool('strato-columns-button', this.noColumns || readsItself(this), renderTool(columns, this.t('ra.action.select_columns'), toggleMenu(this.admin, 'strato-columns-menu')))}
        ${tool('strato-export-button', this.noExport || !this.admin.can('export', this.resourceName), renderTool(download, this.t('ra.action.export'), this.#export, false))}
      </div>
      ${renderSelectionBar(this.admin, store, this.renderBulkActions(), this.selectAllLimit)}
    </div>`;
  }

  protected renderView(): unknown {
    const { store } = this;
    const { fields, isUpgrading } = this.content;
    const filters = this.#filters;
    const [tabs, facets] = ['tabs', 'facets'].map(
      (name) => filters?.filter(({ layout }) => layout === name) ?? [],
    ) as [FieldDefinition[], FieldDefinition[]];
    const keys = Object.keys(store.params.filter);
    const shownKeys = keys.filter((key) =>
      key === 'q' ? this.#hasSearch : [...tabs, ...facets].some((one) => isKeyOf(one, key)),
    );
    const hasUnseenFilter = keys.length > shownKeys.length;
    const hasBar = hasUnseenFilter || store.hasUnseenSort || filters?.some(({ alwaysOn }) => alwaysOn);
    const hasNoRows = store.isEmpty || (Boolean(store.content.error) && !store.content.data);
    const table = html`<strato-table
      exportparts="table, header-cell, row, cell, panel, summary"
      .owner=${this.content.owner}
      .fields=${fields.length || isUpgrading ? fields : this.defaultFields}
      .rowActions=${this.rowActions}
      .expand=${this.expand}
    ></strato-table>`;
    return html`
      ${this.renderHeader(this.renderActions())}
      <div class="list-body ${facets.length || this.hasDrawer ? 'sided' : ''}">
        ${facets.length ? html`<strato-facets exportparts="facet" .filters=${facets}></strato-facets>` : nothing}
        <div class="card" part="card" tabindex="-1" @strato-internal-page=${this.#showTop}>
          ${tabs.map((filter) => html`<strato-filter-tabs exportparts="tabs, tab" .filter=${filter}></strato-filter-tabs>`)}
          ${this.plain ? nothing : this.#renderToolbar(filters)}
          ${hasBar ? html`<strato-filter-bar .filters=${filters} .shownKeys=${shownKeys}></strato-filter-bar>` : nothing}
          ${this.#renderState()}
          <div ?hidden=${hasNoRows}>
            ${hasOwnLayout(this) ? html`<slot></slot>` : nothing}
            ${hasOwnLayout(this) && !fields.length ? nothing : table}
            ${
              (hasOwnLayout(this) && this.querySelector(':scope > strato-pagination:not([slot])')) ||
              readsItself(this) ||
              (this.plain && !store.hasNextPage && store.params.page === 1)
                ? nothing
                : html`<slot name="pagination"><strato-pagination></strato-pagination></slot>`
            }
          </div>
        </div>
        <slot name="aside"></slot>
        ${this.hasDrawer ? html`<strato-list-drawer exportparts="drawer" .owner=${this}></strato-list-drawer>` : nothing}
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
