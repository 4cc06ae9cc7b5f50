import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { deepEqual, shallowEqual } from '../../data/values/paths.js';
import type { DataRecord, Identifier, PageInfo, SortOrder, Values } from '../../data/contract/types.js';
import type { Condition } from '../form/conditions.js';
import { Observable } from '../observable.js';
import { Columns, type Density } from './columns.js';
import { DEFAULT_LIST_PARAMS, type ListParams } from './list-params.js';
import type { PageReader } from './read-all.js';
import { Selection } from './selection.js';

/** What a list's owner has fetched. */
export interface ListContent {
  resource: string;
  /** `undefined` until the first page has come. */
  data?: readonly DataRecord[];
  total?: number;
  pageInfo?: PageInfo;
  error?: unknown;
  isFetching?: boolean;
  /** `data` belongs to earlier parameters, and stays until its successor comes. */
  isStale?: boolean;
}

/** What a click on a row does. `event` only fires `strato-row-click`. */
export type RowClick = 'edit' | 'show' | 'drawer' | 'expand' | 'select' | 'event' | 'none';

/** Takes every record that matches, in place of the CSV download. */
export type Exporter = (
  records: DataRecord[],
  context: { resource: string; fields: readonly FieldDefinition[] },
) => unknown;

/** What a list's owner asks of the elements that draw it. */
export interface ListOptions {
  rowHref?: string;
  rowClick?: RowClick;
  /** For each tone, the condition that gives a row that tone. */
  rowTone?: Record<string, Condition>;
  /** The query parameter that names the record in the drawer. */
  drawerKey?: string;
  selectable?: boolean;
  density?: Density;
  noWindow?: boolean;
  noStack?: boolean;
  /** Pages are added under one another. */
  infinite?: boolean;
  perPageOptions?: readonly number[];
  /** Milliseconds between a key press in a filter and the request. */
  debounce?: number;
  /** The permanent filter. */
  filter?: Values;
  exporter?: Exporter;
  /** Names the list in the preferences. Without it nothing is remembered. */
  key?: string;
  /** The values that every record of the list has, such as its parent's id. A new record starts with them. */
  shared?: Values;
  /** Only fields whose source starts with this can be sorted by. */
  sortPrefix?: string;
}

/**
 * The list context. Its owner (a list, a relation, the trash) reads `params` and publishes `content`;
 * tables, pagers and users' own elements read `content` and set `params`.
 */
export class ListStore extends Observable {
  params: ListParams;
  /** Where the list starts. */
  defaults: ListParams;
  content: ListContent = { resource: '' };
  options: ListOptions = {};
  /** How many pages an infinite list shows. */
  pageCount = 1;
  /** The record that the user left the list for, to come back to. */
  visited?: Identifier;
  /** Reads any page under the current filter and sort, past the cache. The owner sets it. */
  readPage?: PageReader;
  /** What `getList` must be asked for the same records, where it can be. The owner sets it. */
  matching?: { filter: Values; meta?: Values };
  readonly selection = new Selection();
  /** The record in the drawer. */
  readonly opened = new Selection();
  readonly columns = new Columns();
  #seen?: { params: ListParams; data: readonly DataRecord[] };

  constructor(params: Partial<ListParams> = {}) {
    super();
    this.params = this.defaults = { ...DEFAULT_LIST_PARAMS, ...params };
  }

  get hasNextPage(): boolean {
    const { total, pageInfo } = this.content;
    const { page, perPage } = this.params;
    return pageInfo?.hasNextPage ?? (page + this.pageCount - 1) * perPage < (total ?? 0);
  }

  /** There is nothing to show, on this page or any other. */
  get isEmpty(): boolean {
    const { data, total } = this.content;
    return data?.length === 0 && !total && this.params.page === 1 && !this.hasNextPage;
  }

  /** The user's sort is by a field that no column shows, as one from an old bookmark may be. */
  get hasUnseenSort(): boolean {
    const { sort } = this.params;
    const shown = this.columns.visible().map(({ sortBy, source }) => sortBy ?? source);
    return (
      sort !== this.defaults.sort &&
      shown.length > 0 &&
      !shown.some((key) => `${sort}.`.startsWith(`${key}.`))
    );
  }

  publish(content: ListContent): void {
    if (shallowEqual(content, this.content)) return;
    this.content = content;
    if (content.data && !content.isStale) this.#dropLeavers(content.data);
    this.changed();
  }

  /** A ticked row that has left its page was deleted or changed, and must not be acted on unseen. */
  #dropLeavers(data: readonly DataRecord[]): void {
    const { params, selection } = this;
    const before = this.#seen;
    this.#seen = { params, data };
    if (!selection.size || before?.params !== params || before.data === data) return;
    const present = new Set(data.map(({ id }) => String(id)));
    selection.set(
      before.data.flatMap(({ id }) => (present.has(String(id)) ? [] : id)),
      false,
    );
  }

  configure(options: ListOptions): void {
    if (deepEqual(options, this.options)) return;
    this.options = options;
    this.changed();
  }

  /** Starts again as another list, with nothing selected. */
  reset(defaults: Partial<ListParams>, params?: ListParams): void {
    this.defaults = { ...DEFAULT_LIST_PARAMS, ...defaults };
    this.pageCount = 1;
    this.visited = undefined;
    this.selection.clear();
    this.setParams(params ?? this.defaults);
  }

  setParams(changes: Partial<ListParams>): void {
    const params = { ...this.params, ...changes };
    if (changes.sort && !changes.thenBy) delete params.thenBy;
    if (this.options.infinite) params.page = 1;
    if (deepEqual(params, this.params)) return;
    const isOtherFilter = !deepEqual(params.filter, this.params.filter);
    this.params = params;
    this.pageCount = 1;
    // Rows that the new filter hides must not be acted on unseen.
    if (isOtherFilter) this.selection.clear();
    this.changed();
  }

  setPage(page: number): void {
    this.setParams({ page });
  }

  setPerPage(perPage: number): void {
    this.setParams({ perPage, page: 1 });
  }

  /** Without an order, sorting by the current field again reverses it. */
  setSort(sort: string, order?: SortOrder): void {
    const isAscending = this.params.sort === sort && this.params.order === 'ASC';
    this.setParams({ sort, order: order ?? (isAscending ? 'DESC' : 'ASC'), page: 1 });
  }

  /** Sorts ties by one more field. Doing so again reverses that field, and a third time drops it. */
  addSort(field: string): void {
    const { sort, order, thenBy } = this.params;
    const keys = thenBy?.split(',') ?? [];
    const turned = keys.flatMap((key) => (key === field ? `-${key}` : key === `-${field}` ? [] : key));
    if (field === sort) this.setParams({ order: order === 'ASC' ? 'DESC' : 'ASC', page: 1 });
    else this.setParams({ sort, thenBy: `${deepEqual(keys, turned) ? [...keys, field] : turned}`, page: 1 });
  }

  /** Replaces the user's filter. Empty text and empty arrays are no condition. */
  setFilter(filter: Values): void {
    const isSet = (value: unknown) => value !== undefined && (value as unknown[] | null)?.length !== 0;
    const kept = Object.fromEntries(Object.entries(filter).filter(([, value]) => isSet(value)));
    if (!deepEqual(kept, this.params.filter)) this.setParams({ filter: kept, page: 1 });
  }

  /** Adds the next page to an infinite list. */
  loadMore(): void {
    if (!this.hasNextPage || this.content.isFetching || this.content.error) return;
    this.pageCount++;
    this.content = { ...this.content, isFetching: true };
    this.changed();
  }
}
