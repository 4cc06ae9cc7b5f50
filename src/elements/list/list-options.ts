import { property } from 'lit/decorators.js';
import { fill } from '../../controllers/fill.js';
import type { RecordRenderer } from '../../data/contract/resources.js';
import type { DataRecord, ListResult, SortOrder, Values } from '../../data/contract/types.js';
import type { Density } from '../../state/list/columns.js';
import type { Exporter, ListOptions, RowClick } from '../../state/list/list-store.js';
import type { QueryOptions } from '../../state/queries/queries.js';
import type { MutationMode } from '../../state/writes/write.js';
import { numberList } from '../base/attributes.js';
import { ViewElement } from '../base/view-element.js';

/** The attributes and properties of `<strato-list>`. */
export abstract class ListOptionsElement extends ViewElement {
  /** The field to sort by at first. `id` by default. */
  @property() sort?: string;
  /** The first sort's direction. `ASC` by default. */
  @property() order?: SortOrder;
  /** Rows on a page. 25 by default. */
  @property({ type: Number, attribute: 'per-page' }) perPage?: number;
  /** The page sizes on offer, separated by commas. `10, 25, 50, 100` by default; empty for no choice. */
  @property({ converter: numberList, attribute: 'per-page-options' }) perPageOptions?: readonly number[];
  /** Adds the next page under the rows when the user reaches their end. */
  @property({ type: Boolean }) infinite?: boolean;
  /** A filter that always applies and that the user cannot change. */
  @property({ type: Object }) filter?: Values;
  /** The filter that the user starts with, and may change. */
  @property({ type: Object, attribute: 'filter-default-values' }) filterDefaultValues?: Values;
  /** Milliseconds between the last key press in a filter and the request. 500 by default. */
  @property({ type: Number }) debounce?: number;
  /** Options for the `getList` query. */
  @property({ type: Object, attribute: 'query-options' }) queryOptions?: QueryOptions<DataRecord[]>;
  /** Rows to show until the provider's arrive, in the shape of a `getList` reply: `{"data": […], "total": 120}`. */
  @property({ attribute: 'first-page' }) firstPage?: ListResult | string;

  /** Where a row leads, such as `/invoices/{id}/`. By default, to the record's edit or show view. */
  @property({ attribute: 'row-href' }) rowHref?: string;
  /** What a click on a row does: `edit`, `show`, `drawer`, `expand`, `select`, `event` or `none`. */
  @property({ attribute: 'row-click' }) rowClick?: RowClick;
  /** A condition for each of `info`, `success`, `warning` and `danger`, which colours the rows that meet it: `{"danger": {"overdue": true}}`. */
  @property({ type: Object, attribute: 'row-tone' }) rowTone?: ListOptions['rowTone'];
  /** It has no toolbar, checkboxes or frame, and a pager only if there is another page. */
  @property({ type: Boolean, reflect: true }) plain?: boolean;
  /** The height of the rows, until the user picks another: `compact`, `normal` or `comfortable`. */
  @property() density?: Density;
  /** Draws what an expanded row shows, from its record. */
  @property({ attribute: false }) expand?: RecordRenderer;
  /** Draws every row of a large page, as printing and rows of unequal height need. */
  @property({ type: Boolean, attribute: 'no-window' }) noWindow?: boolean;
  /** Scrolls sideways in a narrow container, instead of stacking each row's cells. */
  @property({ type: Boolean, attribute: 'no-stack' }) noStack?: boolean;

  /** Rows have no checkboxes. */
  @property({ type: Boolean, attribute: 'no-select' }) noSelect?: boolean;
  /** The most records that "Select all matches" ticks. 10,000 by default. */
  @property({ type: Number, attribute: 'select-all-limit' }) selectAllLimit?: number;
  /** How its buttons and cells write. By default the admin's, else `undoable`. */
  @property({ attribute: 'mutation-mode' }) mutationMode?: MutationMode;
  /** Takes the records to export, in place of the CSV download. */
  @property({ attribute: false }) exporter?: Exporter;

  /** It has no search box. */
  @property({ type: Boolean, attribute: 'no-search' }) noSearch?: boolean;
  /** It has no "Add filter" button. */
  @property({ type: Boolean, attribute: 'no-filters' }) noFilters?: boolean;
  /** It has no "Saved queries" button. */
  @property({ type: Boolean, attribute: 'no-saved-queries' }) noSavedQueries?: boolean;
  /** It has no Columns button. */
  @property({ type: Boolean, attribute: 'no-columns' }) noColumns?: boolean;
  /** It has no Export buttons. */
  @property({ type: Boolean, attribute: 'no-export' }) noExport?: boolean;

  /** Names the list in the preferences and, with `sync-location`, in the address. */
  @property({ attribute: 'store-key' }) storeKey?: string;
  /** Nothing about the list is kept in the preferences. */
  @property({ type: Boolean, attribute: 'no-store' }) noStore?: boolean;
  /** Keeps the page, sort and filter in the address. A resource's own list does so by default. */
  @property({ type: Boolean, attribute: 'sync-location' }) syncLocation?: boolean;
  /** A resource's own list leaves the address alone. */
  @property({ type: Boolean, attribute: 'no-sync-location' }) noSyncLocation?: boolean;

  protected readonly view = 'list';

  /** A list without a name of its own is known by its resource and its place among the page's lists. */
  get #key(): string {
    if (this.storeKey) return this.storeKey;
    if (this.isRouted) return this.resourceName;
    const lists = (this.getRootNode() as ParentNode).querySelectorAll(this.localName);
    return `${this.resourceName}~${this.id || [...lists].indexOf(this)}`;
  }

  protected get hasDrawer(): boolean {
    return this.rowClick === 'drawer' || this.querySelector(':scope > [row-click=drawer]') !== null;
  }

  get #shared(): Values | undefined {
    return this.isRouted ? this.scope.shared : undefined;
  }

  protected get permanentFilter(): Values | undefined {
    const filter = fill(this, this.filter);
    return this.#shared ? { ...filter, ...this.#shared } : filter;
  }

  protected get listOptions(): ListOptions {
    const { rowHref, rowClick, density, noWindow, noStack, infinite, perPageOptions, exporter } = this;
    return {
      ...{ rowHref, rowClick, density, noWindow, noStack, infinite, perPageOptions, exporter },
      filter: this.permanentFilter,
      shared: this.#shared,
      rowTone: this.rowTone,
      drawerKey: this.hasDrawer ? (this.isRouted ? 'record' : `${this.#key}.record`) : undefined,
      selectable: !this.noSelect && !this.plain,
      debounce: this.debounce ?? 500,
      // A dot would nest it in the preferences.
      key: this.noStore ? undefined : this.#key.replaceAll('.', '%2E'),
    };
  }
}
