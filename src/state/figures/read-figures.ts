/** Counts and sums of the records that match a filter, by the cheapest way that the provider has. */
import { keepPreviousData } from '@tanstack/query-core';
import { aggregateRecords } from '../../data/aggregate/aggregate-records.js';
import type { AggregateGroup, AggregateParams, ListResult, Result } from '../../data/contract/types.js';
import { readAll } from '../list/read-all.js';
import type { QueryRequest } from '../queries/queries.js';
import type { Services } from '../services.js';

type Readers = Pick<Services, 'gateway' | 'queries'>;

export interface Figures {
  groups: AggregateGroup[];
  /** Set if the figures cover only this many of the records. */
  partial?: number;
}

/** The most records that are read for a provider with no `aggregate`. */
export const FIGURE_LIMIT = 10_000;

async function readFigures(
  { gateway, queries }: Readers,
  resource: string,
  params: AggregateParams,
  limit: number,
  signal: AbortSignal,
): Promise<Figures> {
  const { filter = {}, meta, operation = 'count', groupBy } = params;
  // Figures that read the same records at the same time share each request. The pages are not kept.
  const readPage = (pagination: object) =>
    queries.fetch({
      method: 'getList',
      resource,
      params: { pagination, sort: { field: 'id', order: 'ASC' }, filter },
      options: { meta, gcTime: 0, staleTime: 0, retry: false },
    }) as Promise<ListResult>;

  if (operation === 'count' && !groupBy) {
    const { total } = await readPage({ page: 1, perPage: 1 });
    if (total !== undefined) return { groups: [{ key: null, value: total }] };
  }
  if (typeof (gateway.provider as { aggregate?: unknown }).aggregate === 'function') {
    const reply = await gateway.call<Result<AggregateGroup[]> | undefined>('aggregate', resource, params, {
      signal: () => signal,
    });
    if (reply && !Array.isArray(reply.data))
      throw new Error(
        `The data provider's reply to aggregate("${resource}") is not { data: [{ key, value }] }.`,
      );
    // Databases give their sums as text.
    const groups = reply?.data.map(({ key, value }) => ({
      key,
      value: value == null ? null : Number(value),
    }));
    if (groups) return { groups };
  }
  const { records, isComplete } = await readAll(readPage, { limit, signal });
  return { groups: aggregateRecords(records, params), partial: isComplete ? undefined : records.length };
}

/** The request for a `QueryController`. It is cached with the resource, so a write has it read again. */
export const figuresQuery = (
  admin: Readers,
  resource: string,
  params: AggregateParams,
  limit = FIGURE_LIMIT,
): QueryRequest<Figures> => ({
  method: 'aggregate',
  resource,
  params: { ...params, limit },
  options: { placeholderData: keepPreviousData },
  read: async (signal) => ({ data: await readFigures(admin, resource, params, limit, signal) }),
});
