import { CancelledError, QueryClient, type QueryObserverOptions } from '@tanstack/query-core';
import { DELETED_RECORDS, REPLY_SHAPES, RESOURCELESS_METHODS } from '../../data/contract/call-provider.js';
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
import { applyEffects, type Effect } from '../writes/effects.js';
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
    return {
      retry: shouldRetry,
      retryDelay: (attempt: number) => 400 * 2 ** attempt,
      // A local provider works offline, so the first try is always made.
      networkMode: 'offlineFirst' as const,
      ...this.client.getDefaultOptions().queries,
      ...rest,
      queryKey: [resource, method, keyed],
      queryFn: async (context: { signal: AbortSignal }) => {
        if (request.read) return (await request.read(context.signal)) ?? null;
        const { epoch } = gateway;
        const reply = await gateway.call<Result | undefined>(method, resource, sent, {
          signal: () => context.signal,
          isQuiet: request.isQuiet,
        });
        const prefetched = (epoch === gateway.epoch && reply?.meta?.prefetched) || {};
        for (const [name, records] of Object.entries(prefetched)) this.lookup.seed(name, records);
        return reply ?? null;
      },
    } as QueryObserverOptions;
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

  /** Marks replies as out of date, and drops the requests under way, which may have been answered too early. */
  invalidate(resource?: string, ids?: readonly Identifier[]): void {
    void this.client.cancelQueries(within(resource));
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

  /** Writes confirmed changes into the cache, so that nothing flashes back before the refetch lands. */
  commit(effects: readonly Effect[]): void {
    for (const resource of new Set(effects.map((effect) => effect.resource))) {
      const own = effects.filter((effect) => effect.resource === resource);
      void this.client.cancelQueries({ queryKey: [resource] });
      for (const [key, reply] of this.client.getQueriesData<Result | null>({ queryKey: [resource] })) {
        if (reply && REPLY_SHAPES[key[1] as string]) this.client.setQueryData(key, applyEffects(reply, own));
      }
      this.lookup.commit(resource, own);
    }
  }

  /** Forgets everything, including replies that are still on their way. */
  clear(): void {
    const epoch = ++this.gateway.epoch;
    const suspend = (isSuspended: boolean) => {
      this.isSuspended = isSuspended;
      this.changed();
    };
    suspend(true);
    this.client.clear();
    this.lookup.clear();
    setTimeout(() => epoch === this.gateway.epoch && suspend(false));
  }
}
