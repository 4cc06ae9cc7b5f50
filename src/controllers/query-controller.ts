import {
  QueryObserver,
  replaceEqualDeep,
  type QueryClient,
  type QueryObserverResult,
} from '@tanstack/query-core';
import type { ReactiveController } from 'lit';
import { REPLY_SHAPES } from '../data/contract/call-provider.js';
import type { ListResult, PageInfo, Result, Values } from '../data/contract/types.js';
import { emit } from '../state/events.js';
import { resourceOf, type QueryRequest } from '../state/queries/queries.js';
import { applyEffects, type Effect } from '../state/writes/effects.js';
import { ScopeController, type Host } from './scope.js';
import { StoreController } from './store-controller.js';

const NO_EFFECTS: readonly Effect[] = [];

/**
 * Reads from the data provider, through the cache, with pending writes laid over the reply. `request()` is
 * read at each update; while it gives nothing, or the host is dormant, nothing is fetched.
 */
export class QueryController<Data = unknown> implements ReactiveController {
  readonly #scope: ScopeController;
  #request?: QueryRequest<Data>;
  #client?: QueryClient;
  #observer?: QueryObserver;
  #result?: QueryObserverResult;
  #shown?: { raw: unknown; effects: readonly Effect[]; select?: unknown; reply?: Partial<ListResult> };
  /** The fetch whose callbacks have run. */
  #reported = '';

  constructor(
    private readonly host: Host,
    private readonly request: () => QueryRequest<Data> | undefined | false | '',
  ) {
    this.#scope = ScopeController.of(host);
    new StoreController(
      host,
      () => this.#scope.admin?.writes,
      () => this.#effects !== this.#shown?.effects && host.requestUpdate(),
    );
    new StoreController(
      host,
      () => this.#scope.admin?.queries,
      () => {
        this.#stop();
        host.requestUpdate();
      },
    );
    host.addController(this);
  }

  /** The provider's whole reply, which for a custom method need not have `data`. */
  get reply(): unknown {
    return this.#shown?.reply;
  }

  get data(): Data | undefined {
    return this.#shown?.reply?.data as Data | undefined;
  }

  get total(): number | undefined {
    return this.#shown?.reply?.total;
  }

  get pageInfo(): PageInfo | undefined {
    return this.#shown?.reply?.pageInfo;
  }

  get meta(): Values | undefined {
    return this.#shown?.reply?.meta;
  }

  /** The last fetch's error. `data` may still hold an earlier reply. */
  get error(): unknown {
    return this.#result?.isError ? (this.#result.error ?? new Error()) : undefined;
  }

  /** There is no data and no error yet. */
  get isPending(): boolean {
    return this.#result?.isPending ?? true;
  }

  /** There is no data yet, and it is being fetched. */
  get isLoading(): boolean {
    return this.#result?.isLoading ?? false;
  }

  /** A request is under way, be it the first or a refresh. */
  get isFetching(): boolean {
    return this.#result?.isFetching ?? false;
  }

  /** The request is waiting for the connection to return. */
  get isPaused(): boolean {
    return this.#result?.isPaused ?? false;
  }

  /** `data` is the `placeholderData`, such as the previous page. */
  get isPlaceholderData(): boolean {
    return this.#result?.isPlaceholderData ?? false;
  }

  async refetch(): Promise<void> {
    await this.#observer?.refetch();
  }

  hostUpdate(): void {
    const { admin } = this.#scope;
    const request = (admin && !admin.queries.isSuspended && this.request()) || undefined;
    // Placeholder data must not carry over from another resource.
    if (!request || admin?.queries.client !== this.#client || request.resource !== this.#request?.resource)
      this.#stop();
    this.#request = request;
    if (!admin || !request) return;

    const options = admin.queries.describe(request as QueryRequest<never>);
    if (this.#observer) {
      this.#observer.setOptions(options);
    } else {
      this.#client = admin.queries.client;
      this.#observer = new QueryObserver(this.#client, options);
      this.#observer.subscribe((result) => this.#onResult(result));
    }
    this.#result = this.#observer.getCurrentResult();

    const raw = this.#result.data as (ListResult & Result<Data>) | undefined;
    const effects = this.#effects;
    const select = request.options?.select;
    const last = this.#shown;
    if (last && raw === last.raw && effects === last.effects && select === last.select) return;
    const reply = raw && applyEffects(raw, effects);
    const selected = reply && ((select?.(reply) as ListResult) ?? reply);
    // A `select` that is written inline is new at each update, and must not make equal data look new.
    this.#shown = {
      raw,
      effects,
      select,
      reply: select ? replaceEqualDeep(last?.reply, selected) : selected,
    };
  }

  hostDisconnected(): void {
    this.#stop();
  }

  get #effects(): readonly Effect[] {
    const request = this.#request;
    const effects =
      request && REPLY_SHAPES[request.method] && this.#scope.admin?.writes.effects(resourceOf(request));
    return effects?.length ? effects : NO_EFFECTS;
  }

  #onResult(result: QueryObserverResult): void {
    this.host.requestUpdate();
    const { dataUpdateCount, errorUpdateCount } = this.#observer?.getCurrentQuery().state ?? {};
    const fetch = `${this.#observer?.options.queryHash}:${dataUpdateCount}:${errorUpdateCount}`;
    if (result.isFetching || result.isPending || !result.isFetchedAfterMount || fetch === this.#reported)
      return;
    this.#reported = fetch;
    const { method, resource, options } = this.#request!;
    const reply = result.data as (ListResult & Result<Data>) | null | undefined;
    const data = (reply && (options?.select?.(reply) ?? reply).data) as Data | undefined;
    if (result.isError) {
      emit(this.host, 'strato-error', { method, resource, error: result.error });
      options?.onError?.(result.error);
    } else {
      options?.onSuccess?.(data as Data);
    }
    options?.onSettled?.(data, result.error);
  }

  #stop(): void {
    this.#observer?.destroy();
    this.#reported = '';
    this.#observer = this.#client = this.#result = this.#shown = undefined;
  }
}
