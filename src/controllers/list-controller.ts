import { keepPreviousData } from '@tanstack/query-core';
import type { ReactiveController } from 'lit';
import { errorStatus } from '../data/errors.js';
import type { DataRecord, Values } from '../data/types.js';
import { emit } from '../state/events.js';
import {
  DEFAULT_LIST_PARAMS,
  paramsFromQuery,
  paramsToQuery,
  type ListParams,
} from '../state/list/list-params.js';
import { ListStore } from '../state/list/list-store.js';
import type { QueryOptions } from '../state/queries/queries.js';
import { EffectController } from './effect-controller.js';
import { QueryController } from './query-controller.js';
import { ScopeController, type Host } from './scope.js';
import { StoreController } from './store-controller.js';

export interface ListRequest {
  resource: string;
  /** `getList` by default. */
  method?: string;
  /** Further parameters for the provider, such as `target` and `id`. */
  params?: Values;
  /** Where the list starts. */
  defaults?: Partial<ListParams>;
  /** Always sent, over the user's filter. */
  filter?: Values;
  /** Keeps the parameters in the address. */
  syncLocation?: boolean;
  options?: QueryOptions<DataRecord[]>;
}

/** Fetches pages into a `ListStore`, for the host to give to its children as their list context. */
export class ListController implements ReactiveController {
  readonly store = new ListStore();
  readonly query: QueryController<DataRecord[]>;
  readonly #scope: ScopeController;
  #request?: ListRequest;
  #identity?: string;
  #reported?: ListParams;
  /** The change being made mends the parameters, so it must not add to the history. */
  #isCorrecting = false;

  constructor(
    private readonly host: Host,
    request: () => ListRequest | undefined | false | '',
  ) {
    const scope = (this.#scope = ScopeController.of(host));
    host.addController({ hostUpdate: () => this.#begin((scope.admin && request()) || undefined) });
    new StoreController(
      host,
      () => this.store,
      () => this.#onStoreChange(),
    );
    new StoreController(
      host,
      () => this.store.selection,
      () => this.#onSelectionChange(),
    );
    new EffectController(
      host,
      () => [scope.admin, this.#request?.syncLocation, this.#identity],
      () => this.#followAddress(),
    );
    this.query = new QueryController(host, () => {
      if (!this.#request) return undefined;
      const { resource, method = 'getList', params, filter, options } = this.#request;
      const { page, perPage, sort, order, filter: chosen } = this.store.params;
      return {
        method,
        resource,
        params: {
          ...params,
          pagination: { page, perPage },
          sort: { field: sort, order },
          filter: { ...chosen, ...filter },
        },
        options: { placeholderData: keepPreviousData, ...options },
      };
    });
    host.addController(this);
  }

  hostUpdate(): void {
    if (!this.#request) return;
    const { data, total, pageInfo, error, isFetching } = this.query;
    this.store.publish({ resource: this.#request.resource, data, total, pageInfo, error, isFetching });
    this.#leaveEmptyPage();
  }

  get #defaults(): ListParams {
    const given = Object.entries(this.#request?.defaults ?? {}).filter(([, value]) => value != null);
    return { ...DEFAULT_LIST_PARAMS, ...Object.fromEntries(given) };
  }

  /** Another resource, parent or set of defaults is another list. */
  #begin(request: ListRequest | undefined): void {
    this.#request = request;
    if (!request) return;
    const identity = JSON.stringify([request.resource, request.params, request.defaults, request.filter]);
    if (identity === this.#identity) return;
    this.#identity = identity;
    this.store.selection.clear();
    this.store.setParams((this.#reported = this.#defaults));
    this.#reported = this.store.params;
  }

  #followAddress(): (() => void) | undefined {
    const router = this.#scope.admin?.router;
    if (!router || !this.#request?.syncLocation) return undefined;
    const { path } = router.location;
    const read = () => {
      if (router.location.path !== path) return;
      this.#isCorrecting = true;
      this.store.setParams(paramsFromQuery(router.location.search, this.#defaults));
      this.#isCorrecting = false;
    };
    // Coming back with a bare address, as after saving a record, returns to where the user was.
    const isElsewhere = JSON.stringify(this.store.params) !== JSON.stringify(this.#defaults);
    if (!router.location.search && isElsewhere) this.#writeAddress(true);
    else read();
    return router.subscribe(read);
  }

  #writeAddress(replace: boolean): void {
    const { router } = this.#scope.admin!;
    const shown = paramsFromQuery(router.location.search, this.#defaults);
    if (JSON.stringify(shown) === JSON.stringify(this.store.params)) return;
    router.setQuery(paramsToQuery(this.store.params, this.#defaults), { replace });
  }

  #onStoreChange(): void {
    this.host.requestUpdate();
    const { params } = this.store;
    if (!this.#request || JSON.stringify(params) === JSON.stringify(this.#reported)) return;
    this.#reported = params;
    if (this.#request.syncLocation) this.#writeAddress(this.#isCorrecting);
    emit(this.host, 'strato-list-change', { resource: this.#request.resource, ...params });
  }

  #onSelectionChange(): void {
    this.host.requestUpdate();
    emit(this.host, 'strato-selection-change', {
      resource: this.store.content.resource,
      ids: this.store.selection.ids,
    });
  }

  /** A page past the end, empty or refused, gives way to the last page that exists. */
  #leaveEmptyPage(): void {
    const { page, perPage } = this.store.params;
    const { data, total, error, isFetching, isPlaceholderData } = this.query;
    const isRefused = [404, 416].includes(errorStatus(error) ?? 0);
    const isEmpty = data?.length === 0 && !isPlaceholderData && !error;
    if (page === 1 || isFetching || !(isRefused || isEmpty)) return;
    const last = isRefused || total === undefined ? 1 : Math.max(1, Math.ceil(total / perPage));
    if (last >= page) return;
    queueMicrotask(() => {
      this.#isCorrecting = true;
      this.store.setPage(last);
      this.#isCorrecting = false;
    });
  }
}
