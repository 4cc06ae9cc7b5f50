import { DELETED_RECORDS, ProviderError, RESOURCELESS_METHODS } from '../contract/call-provider.js';
import { BulkError, forEachId } from '../contract/bulk.js';
import type { DataProvider, DataRecord, Identifier, Result, Values } from '../contract/types.js';

export type ProviderMatcher = (resource: string) => DataProvider;

export type Route = (method: string, args: unknown[]) => Promise<unknown>;

/** Sends each call to the provider that `match` gives for its resource. */
export function routeCalls(match: ProviderMatcher): Route {
  /** The resource under which each deleted record was listed, since the trash's methods name none. */
  const listedUnder = new Map<string, string>();

  const call = async (resource: string, method: string, args: unknown[]) => {
    const provider = match(resource) as DataProvider | undefined;
    const target = (provider as Values | undefined)?.[method];
    if (typeof target !== 'function') {
      throw new ProviderError(`No data provider with a "${method}" method was matched for "${resource}".`);
    }
    const withoutSignal = (value: unknown) => {
      const { signal, ...rest } = (value ?? {}) as Values;
      return signal instanceof AbortSignal ? rest : value;
    };
    const sent = provider!.supportAbortSignal === true ? args : args.map(withoutSignal);
    return Reflect.apply(target, provider, sent) as Promise<Result>;
  };

  async function callForIds(method: string, params: Values, ids: Identifier[]) {
    const ownerOf = (id: Identifier) => listedUnder.get(String(id)) ?? DELETED_RECORDS;
    if (new Set(ids.map(ownerOf)).size <= 1) return call(ownerOf(ids[0]!), method, [params]);
    const data: unknown[] = [];
    await forEachId(ids, async (id) => {
      const reply = await call(ownerOf(id), method, [{ ...params, ids: [id] }]).catch((error: unknown) =>
        Promise.reject(error instanceof BulkError ? error.failures[0]?.error : error),
      );
      data.push(...[reply.data].flat());
    });
    return { data };
  }

  return async (method, args) => {
    if (!RESOURCELESS_METHODS.has(method)) return call(args[0] as string, method, args);
    const params = (args[0] ?? {}) as Values & { id?: Identifier; ids?: Identifier[]; filter?: Values };
    if (method !== 'getListDeleted') return callForIds(method, params, params.ids ?? [params.id!]);
    const wanted = params.filter?.resource;
    const resource = typeof wanted === 'string' ? wanted : DELETED_RECORDS;
    const reply = await call(resource, method, args);
    for (const { id } of reply.data as DataRecord[]) listedUnder.set(String(id), resource);
    return reply;
  };
}
