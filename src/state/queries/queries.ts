import { QueryClient, type QueryObserverOptions } from '@tanstack/query-core';
import { ProviderError, REPLY_SHAPES } from '../../data/call-provider.js';
import { errorStatus } from '../../data/errors.js';
import {
  sameId,
  type DataRecord,
  type Identifier,
  type ListResult,
  type Result,
  type Values,
} from '../../data/types.js';
import type { Gateway } from '../gateway.js';
import { applyEffects, type Effect } from '../writes/effects.js';
import { RecordLookup } from './record-lookup.js';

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
}

const MAX_RETRIES = 2;

/** A refusal or a broken provider would only say the same again. */
function shouldRetry(failures: number, error: unknown): boolean {
  const status = errorStatus(error);
  const mayPass = status === undefined ? error instanceof TypeError : status === 0 || status >= 500;
  return failures < MAX_RETRIES && mayPass && !(error instanceof ProviderError);
}

/** Server data, cached under `[resource, method, params]`. Pending writes are never stored in it. */
export class Queries {
  client = new QueryClient();
  readonly lookup: RecordLookup;

  constructor(private readonly gateway: Gateway) {
    this.lookup = new RecordLookup(gateway);
  }

  /** The cache's description of a request. */
  describe({ method, resource, params, options = {} }: QueryRequest<never>) {
    const {
      meta,
      select: _select,
      onSuccess: _success,
      onError: _error,
      onSettled: _settled,
      ...rest
    } = options;
    const sent: Values | undefined = meta ? { meta, ...params } : (params as Values | undefined);
    const keyed = sent?.id === undefined ? sent : { ...sent, id: String(sent.id) };
    return {
      retry: shouldRetry,
      retryDelay: (attempt: number) => 400 * 2 ** attempt,
      // A local provider works offline, so the first try is always made.
      networkMode: 'offlineFirst' as const,
      ...this.client.getDefaultOptions().queries,
      ...rest,
      queryKey: [resource, method, keyed],
      queryFn: async (context: { signal: AbortSignal }) =>
        (await this.gateway.call(method, resource, sent, { signal: () => context.signal })) ?? null,
    } as QueryObserverOptions;
  }

  /** A record as any cached reply has it. A list's copy may lack fields that `getOne` would give. */
  peek(resource: string, id: Identifier): DataRecord | undefined {
    for (const [, reply] of this.client.getQueriesData<Result | null>({ queryKey: [resource] })) {
      const found = [reply?.data].flat().find((record) => sameId((record as Values | undefined)?.id, id));
      if (found) return found as DataRecord;
    }
    return this.lookup.peek(resource, id);
  }

  /** Fetches again what is on screen, and marks the rest as stale. */
  async refresh(resource?: string, ids?: readonly Identifier[]): Promise<void> {
    const filters = resource === undefined ? {} : { queryKey: [resource] };
    this.lookup.invalidate(resource, ids);
    // A request that is already under way may have been answered before the change.
    await this.client.cancelQueries(filters);
    await this.client.invalidateQueries(filters);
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
    this.lookup.clear();
    void this.client.resetQueries();
  }
}
