import { deepEqual, shallowEqual } from '../../data/paths.js';
import type { DataRecord, PageInfo, SortOrder, Values } from '../../data/types.js';
import { Observable } from '../observable.js';
import { DEFAULT_LIST_PARAMS, type ListParams } from './list-params.js';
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
}

/**
 * The list context. Its owner (a list, a relation, the trash) reads `params` and publishes `content`;
 * tables, pagers and users' own elements read `content` and set `params`.
 */
export class ListStore extends Observable {
  params: ListParams;
  content: ListContent = { resource: '' };
  readonly selection = new Selection();

  constructor(params: Partial<ListParams> = {}) {
    super();
    this.params = { ...DEFAULT_LIST_PARAMS, ...params };
  }

  get hasNextPage(): boolean {
    const { total, pageInfo } = this.content;
    return pageInfo?.hasNextPage ?? this.params.page * this.params.perPage < (total ?? 0);
  }

  publish(content: ListContent): void {
    if (shallowEqual(content, this.content)) return;
    const isOtherResource = content.resource !== this.content.resource;
    this.content = content;
    if (isOtherResource) this.selection.clear();
    this.changed();
  }

  setParams(changes: Partial<ListParams>): void {
    const params = { ...this.params, ...changes };
    if (deepEqual(params, this.params)) return;
    const isOtherFilter = !deepEqual(params.filter, this.params.filter);
    this.params = params;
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

  setFilter(filter: Values): void {
    const kept = Object.entries(filter).filter(([, value]) => value !== undefined && value !== '');
    this.setParams({ filter: Object.fromEntries(kept), page: 1 });
  }
}
