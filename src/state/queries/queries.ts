import { CancelledError, hashKey, QueryClient, type QueryObserverOptions } from '@tanstack/query-core';
import { DELETED_RECORDS, RESOURCELESS_METHODS } from '../../data/contract/call-provider.js';
import { errorStatus } from '../../data/contract/errors.js';
import {
  sameId,
  type DataRecord,
  type Identifier,
  type ListResult,
  type Result,
  type Values,
} from '../../data/contract/types.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import type { Gateway } from './gateway.js';
import { Observable } from '../observable.js';
import { RecordLookup } from './record-lookup.js';

/** What reading ahead needs to know of a list. */
export interface ShownList {
  readonly pageCount: number;
  readonly hasNextPage: boolean;
  readonly content: { error?: unknown };
  readonly columns: { visible(): readonly FieldDefinition[] };
}

type CacheOptions = Omit<QueryObserverOptions, 'queryKey' | 'queryFn' | 'select' | 'meta'>;

/** The query cache's options, and ours. */
export interface QueryOptions<Data = unknown> extends CacheOptions {
  /** Passed to the provider as `params.meta`. */
  meta?: Values;
  /** Reshapes the provider's reply. */
  select?(reply: ListResult & Result<Data>): Result;
  onSuccess?(data: Data): void;
  onError?(error: unknown): void;
  onSettled?(data: Data | undefined, error: unknown): void;
}

export interface QueryRequest<Data = unknown> {
  method: string;
  resource: string;
  params?: object;
  options?: QueryOptions<Data>;
  /** Gives the reply in place of the provider's method, for a read that is derived from several. */
  read?(signal: AbortSignal): Promise<unknown>;
  /** It is read ahead of need. */
  isQuiet?: boolean;
}

const MAX_RETRIES = 2;

/** A refusal or a broken provider would only say the same again. */
function shouldRetry(failures: number, error: unknown): boolean {
  const status = errorStatus(error);
  const mayPass = status === undefined ? error instanceof TypeError : status === 0 || status >= 500;
  return failures < MAX_RETRIES && mayPass;
}

/** The trash's methods take no resource, so they are all kept under one. */
export const resourceOf = ({ method, resource }: { method: string; resource: string }): string =>
  RESOURCELESS_METHODS.has(method) ? DELETED_RECORDS : resource;

const within = (resource?: string) => (resource === undefined ? {} : { queryKey: [resource] });

/** Server data, cached under `[resource, method, params]`. Pending writes are never stored in it. */
export class Queries extends Observable {
  client = new QueryClient();
  readonly lookup: RecordLookup;
  /** The lists that are showing. Each gives the request for a page, counted from its current one. */
  readonly lists = new Map<ShownList, (index: number) => QueryRequest | undefined>();
  /** Holds for a moment after `clear`, in which views that the user may no longer see go dormant. */
  isSuspended = false;
  /** A write has been confirmed, so what came with the page's HTML may be wrong. */
  hasWritten?: boolean;
  /** The request that `startEarly` has made, until a read takes it over. */
  #early?: { key: string; reply: Promise<Result | undefined> };

  constructor(private readonly gateway: Gateway) {
    super();
    this.lookup = new RecordLookup(gateway);
  }

  /** The cache's description of a request. */
  describe(request: QueryRequest<never>) {
    const { method, params, options = {} } = request;
    const { meta, select: _a, onSuccess: _b, onError: _c, onSettled: _d, ...rest } = options;
    const resource = resourceOf(request);
    const sent: Values | undefined = meta ? { meta, ...params } : (params as Values | undefined);
    const keyed = sent?.id === undefined ? sent : { ...sent, id: String(sent.id) };
    const { gateway } = this;
    const queryKey = [resource, method, keyed];
    // TanStack reuses a placeholder until it gets another function. With a copy, confirmed writes show in it.
    if (typeof rest.placeholderData === 'function') rest.placeholderData = rest.placeholderData.bind(null);
    return {
      retry: shouldRetry,
      retryDelay: (attempt: number) => 400 * 2 ** attempt,
      // A local provider works offline, so the first try is always made.
      networkMode: 'offlineFirst' as const,
      ...this.client.getDefaultOptions().queries,
      ...rest,
      queryKey,
      queryFn: async (context: { signal: AbortSignal }) => {
        if (request.read) return (await request.read(context.signal)) ?? null;
        const { epoch } = gateway;
        const reply = await (this.#takeEarly(queryKey) ??
          gateway.call<Result | undefined>(method, resource, sent, {
            signal: () => context.signal,
            isQuiet: request.isQuiet,
          }));
        const prefetched = (epoch === gateway.epoch && reply?.meta?.prefetched) || {};
        for (const [name, records] of Object.entries(prefetched)) this.lookup.seed(name, records);
        return reply ?? null;
      },
    } as QueryObserverOptions;
  }

  /** The request for a record. An id from an address is text, so a cached record lends it its own type. */
  recordRequest(resource: string, id: Identifier) {
    return { method: 'getOne', resource, params: { id: this.peek(resource, id)?.id ?? id } };
  }

  /**
   * Makes a request for a view whose code is still on its way. The view's own read takes it over, with its reply or
   * its failure, until the returned function is called.
   */
  startEarly(request: QueryRequest<never>): () => void {
    const { queryKey } = this.describe(request);
    // With a reply in the cache, the view has something to show and decides for itself.
    if (this.client.getQueryState(queryKey)) return () => {};
    const reply = this.gateway.call(request.method, request.resource, request.params);
    reply.catch(() => {});
    const early = (this.#early = { key: hashKey(queryKey), reply });
    return () => void (this.#early === early && (this.#early = undefined));
  }

  #takeEarly(queryKey: unknown[]): Promise<Result | undefined> | undefined {
    const early = this.#early;
    if (!early || early.key !== hashKey(queryKey)) return undefined;
    this.#early = undefined;
    return early.reply;
  }

  /** The reply, from the cache while it is fresh. A request that a write or a refresh interrupts is made again. */
  async fetch(request: QueryRequest<never>): Promise<unknown> {
    const { epoch } = this.gateway;
    const options = this.describe(request);
    for (let seen; ;) {
      try {
        const reply = await this.client.fetchQuery(options);
        // A static reply is never fetched again, so asking until it is fresh would never end.
        const query = this.client.getQueryCache().find({ queryKey: options.queryKey });
        if (!query?.state.isInvalidated || query.state.dataUpdateCount === seen) return reply;
        seen = query.state.dataUpdateCount;
      } catch (error) {
        if (!(error instanceof CancelledError) || epoch !== this.gateway.epoch) throw error;
      }
    }
  }

  /** A record as any cached reply has it. A list's copy may lack fields that `getOne` would give. */
  peek(resource: string, id: Identifier): DataRecord | undefined {
    for (const [, reply] of this.client.getQueriesData<Result | null>({ queryKey: [resource] })) {
      const found = [reply?.data].flat().find((record) => sameId((record as Values | undefined)?.id, id));
      if (found) return found as DataRecord;
    }
    return this.lookup.peek(resource, id);
  }

  /** Drops the requests under way, which may have been answered too early. */
  cancel(resource?: string): void {
    this.#early = undefined;
    void this.client.cancelQueries(within(resource));
  }

  /** Marks replies as out of date, and drops the requests under way. */
  invalidate(resource?: string, ids?: readonly Identifier[]): void {
    this.cancel(resource);
    void this.client.invalidateQueries({ ...within(resource), refetchType: 'none' });
    this.lookup.invalidate(resource, ids);
  }

  /** Fetches what is on screen and has been marked as out of date. */
  revalidate(): Promise<void> {
    const predicate = ({ state }: { state: { isInvalidated: boolean } }) => state.isInvalidated;
    return this.client.refetchQueries({ type: 'active', predicate }, { cancelRefetch: false });
  }

  refresh(resource?: string, ids?: readonly Identifier[]): Promise<void> {
    this.invalidate(resource, ids);
    return this.revalidate();
  }

  /** Forgets everything, including replies that are still on their way. */
  clear(): void {
    const epoch = ++this.gateway.epoch;
    const suspend = (isSuspended: boolean) => {
      this.isSuspended = isSuspended;
      this.changed();
    };
    suspend(true);
    this.#early = undefined;
    this.client.clear();
    this.lookup.clear();
    setTimeout(() => epoch === this.gateway.epoch && suspend(false));
  }
}
