import { keepPreviousData } from '@tanstack/query-core';
import type { ReactiveController } from 'lit';
import type { PathOf, RecordOf, ResourceName } from '../data/contract/resources.js';
import { errorStatus } from '../data/contract/errors.js';
import { traitsOf } from '../data/contract/traits.js';
import { deepEqual, shallowEqual } from '../data/values/paths.js';
import type { DataRecord, ListResult, Pagination, Sort, Values } from '../data/contract/types.js';
import { emit } from '../state/events.js';
import { pageAddress, routerAddress, type ListAddress } from '../state/list/list-address.js';
import {
  DEFAULT_LIST_PARAMS,
  paramsFromQuery,
  paramsToQuery,
  readParams,
  type ListParams,
  sortsOf,
} from '../state/list/list-params.js';
import { ListStore } from '../state/list/list-store.js';
import type { PageReader } from '../state/list/read-all.js';
import type { QueryOptions, QueryRequest } from '../state/queries/queries.js';
import { EffectController } from './effect-controller.js';
import { QueryController } from './query-controller.js';
import { ScopeController, type Host } from './scope.js';
import { StoreController } from './store-controller.js';

export interface ListRequest<Name extends ResourceName = ResourceName> {
  resource: Name;
  /** `getList` by default. */
  method?: string;
  /** Further parameters for the provider, such as `target` and `id`. */
  params?: Values;
  /** Where the list starts. */
  defaults?: Partial<ListParams> & { sort?: PathOf<Name> };
  /** Always sent, over the user's filter. */
  filter?: Values;
  /** Keeps the parameters in the admin's address (`router`) or in the host page's query (`page`). */
  address?: 'router' | 'page';
  /** Put before each parameter's name in the address, so that several lists can share it. */
  addressPrefix?: string;
  /** Keeps the parameters in the preferences, at `lists.<storeKey>.params`. */
  storeKey?: string;
  options?: QueryOptions<RecordOf<Name>[]>;
}

/** Fetches pages into a `ListStore`, for the host to give to its children as their list context. */
export class ListController<Name extends ResourceName = ResourceName> implements ReactiveController {
  readonly store = new ListStore();
  /** The current page, or the first of an infinite list. */
  readonly query: QueryController<RecordOf<Name>[]>;
  readonly #scope: ScopeController;
  readonly #pages: QueryController<DataRecord[]>[] = [];
  #joined?: { parts: unknown[]; data: DataRecord[] };
  #request?: ListRequest;
  #identity?: string;
  #user?: string;
  #address?: ListAddress;
  #reported?: ListParams;
  /** Rows may stay while their successors load, but never those of another list. */
  #hasLoaded = false;
  /** The change being made mends the parameters, so it must not add to the history. */
  #isCorrecting = false;

  constructor(
    private readonly host: Host,
    request: () => ListRequest<Name> | undefined | false | '',
  ) {
    const scope = (this.#scope = ScopeController.of(host));
    const { store } = this;
    host.addController({ hostUpdate: () => this.#begin((scope.admin && request()) || undefined) });
    new StoreController(
      host,
      () => store,
      () => this.#onStoreChange(),
    );
    new StoreController(
      host,
      () => store.selection,
      () => {
        host.requestUpdate();
        emit(host, 'strato-selection-change', { resource: store.content.resource, ids: store.selection.ids });
      },
    );
    new EffectController(
      host,
      () => [scope.admin, this.#request?.address, this.#identity],
      () => this.#followAddress(),
    );
    new EffectController(
      host,
      () => [scope.admin],
      () => {
        const lists = scope.admin?.queries.lists.set(store, (index) => this.#pageRequest(index));
        return () => lists?.delete(store);
      },
    );
    this.query = this.#page(0);
    host.addController(this);
  }

  /** Asks again for whatever failed. */
  retry(): void {
    for (const page of this.#pages) if (page.error) void page.refetch();
  }

  hostUpdate(): void {
    const request = this.#request;
    if (!request) return;
    const { resource, method = 'getList', options } = request;
    const { gateway } = this.#scope.admin!;
    const meta = options?.meta && { meta: options.meta };
    // It stays with this request, so that an export goes on when the user leaves the list.
    const readPage: PageReader = (pagination, signal, sort) =>
      gateway.call<ListResult>(
        method,
        resource,
        { ...meta, ...this.#params(request, pagination, sort) },
        { signal: signal && (() => signal) },
      );
    this.store.readPage = Object.assign(readPage, { sorts: sortsOf(this.store.params) });
    const { target, id } = request.params ?? {};
    const filter = {
      ...this.store.params.filter,
      ...request.filter,
      ...(target ? { [target as string]: id } : {}),
    };
    this.store.matching = /^get(List|ManyReference)$/.test(method) ? { filter, ...meta } : undefined;
    const pages = Array.from({ length: this.store.pageCount }, (_, index) => this.#page(index));
    // Later pages were added to the host after this controller, so they have not had their turn yet.
    for (const page of pages.slice(1)) page.hostUpdate();
    const loaded = pages.filter(({ data }) => data);
    const { total, pageInfo } = loaded.at(-1) ?? this.query;
    this.#hasLoaded ||= loaded.length > 0;
    this.store.publish({
      resource,
      data: loaded.length > 1 ? this.#join(loaded.map(({ data }) => data!)) : this.query.data,
      total,
      pageInfo,
      error: pages.find(({ error }) => error)?.error,
      isFetching: pages.some(({ isFetching }) => isFetching),
      isStale: this.query.isPlaceholderData,
    });
    this.#leaveEmptyPage();
  }

  #params({ resource, params, filter }: ListRequest, pagination: Pagination, sort?: Sort): Values {
    const sorts = sort ? [sort] : sortsOf(this.store.params);
    const { supportMultiSort } = traitsOf(this.#scope.value.admin?.gateway.provider, resource);
    return {
      ...params,
      pagination,
      sort: sorts[0],
      ...(sorts.length > 1 && supportMultiSort === true && { sorts }),
      filter: { ...this.store.params.filter, ...filter },
    };
  }

  #pageRequest(index: number): QueryRequest<DataRecord[]> | undefined {
    if (!this.#request) return undefined;
    const { resource, method = 'getList', options } = this.#request;
    const { page, perPage } = this.store.params;
    return {
      method,
      resource,
      params: this.#params(this.#request, { page: page + index, perPage }),
      options: { ...(this.#hasLoaded && !index && { placeholderData: keepPreviousData }), ...options },
    };
  }

  #page(index: number): QueryController<DataRecord[]> {
    return (this.#pages[index] ??= new QueryController(
      this.host,
      () => index < this.store.pageCount && this.#pageRequest(index),
    ));
  }

  /** A record that moved between two pages while they loaded is shown once. */
  #join(parts: DataRecord[][]): DataRecord[] {
    if (!shallowEqual(parts, this.#joined?.parts)) {
      this.#joined = { parts, data: [...new Map(parts.flat().map((row) => [String(row.id), row])).values()] };
    }
    return this.#joined!.data;
  }

  /** Another user, resource, parent or set of defaults is another list. */
  #begin(request: ListRequest | undefined): void {
    this.#request = request;
    const { admin } = this.#scope.value;
    const user = JSON.stringify([admin?.auth.admitted, admin?.auth.identity?.id]);
    if (user !== this.#user) {
      this.#user = user;
      this.#identity = undefined;
      this.store.selection.clear();
    }
    if (!request) return;
    const { resource, params, defaults: given, filter, storeKey } = request;
    const identity = JSON.stringify([user, resource, params, given, filter, storeKey]);
    if (identity === this.#identity) return;
    this.#identity = identity;
    this.#hasLoaded = false;
    this.#address = undefined;
    const defaults = readParams(given, DEFAULT_LIST_PARAMS);
    this.#reported = readParams(storeKey && admin!.preferences.get(`lists.${storeKey}.params`), defaults);
    this.store.reset(defaults, this.#reported);
  }

  #followAddress(): (() => void) | undefined {
    const { admin } = this.#scope;
    const { store } = this;
    const { address: kind, addressPrefix } = this.#request ?? {};
    const address = admin && kind && (kind === 'page' ? pageAddress() : routerAddress(admin.router));
    this.#address = address;
    if (!address) return undefined;
    const read = (fallback: ListParams) => {
      const search = address.read();
      if (search === undefined) return;
      this.#correct(paramsFromQuery(search, store.defaults, addressPrefix) ?? fallback);
    };
    // Arriving with a bare address, as after saving a record, returns to where the user was.
    read(store.params);
    this.#writeAddress(true);
    return address.subscribe(() => read(store.defaults));
  }

  #writeAddress(replace: boolean): void {
    const { params, defaults } = this.store;
    const prefix = this.#request?.addressPrefix;
    const search = this.#address?.read();
    if (search === undefined || deepEqual(paramsFromQuery(search, defaults, prefix) ?? defaults, params))
      return;
    this.#address!.write(paramsToQuery(params, defaults, prefix), replace);
  }

  #correct(changes: Partial<ListParams>): void {
    this.#isCorrecting = true;
    this.store.setParams(changes);
    this.#isCorrecting = false;
  }

  #onStoreChange(): void {
    this.host.requestUpdate();
    const { params, defaults } = this.store;
    if (!this.#request || deepEqual(params, this.#reported)) return;
    const { resource, storeKey } = this.#request;
    this.#reported = params;
    this.#writeAddress(this.#isCorrecting);
    const kept = deepEqual(params, defaults) ? undefined : params;
    if (storeKey) this.#scope.admin?.preferences.set(`lists.${storeKey}.params`, kept);
    emit(this.host, 'strato-list-change', { resource, ...params });
  }

  /** A page past the end, empty or refused, gives way to the last page that exists, or else to the first. */
  #leaveEmptyPage(): void {
    const { params } = this.store;
    const { data, total, error, isFetching, isPlaceholderData } = this.query;
    const isRefused = [404, 416].includes(errorStatus(error) ?? 0);
    const isEmpty = data?.length === 0 && !isPlaceholderData && !error;
    if (params.page === 1 || isFetching || !(isRefused || isEmpty)) return;
    // A refused page may still hold its last reply, whose total counts what has been deleted since.
    const page = Math.max(1, Math.ceil((total ?? 0) / params.perPage));
    if (page >= params.page && !isRefused) return;
    queueMicrotask(
      () => this.store.params === params && this.#correct({ page: page < params.page ? page : 1 }),
    );
  }
}
