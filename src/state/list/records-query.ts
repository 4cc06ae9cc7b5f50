import { keepPreviousData } from '@tanstack/query-core';
import type { CallParams, DataRecord, ListResult, Sort, Values } from '../../data/contract/types.js';
import type { Gateway } from '../queries/gateway.js';
import type { QueryRequest } from '../queries/queries.js';
import { readAll, type PageReader } from './read-all.js';

export interface RecordsParams extends CallParams {
  filter: Values;
  sort: Sort;
}

/** The request for the first `limit` records that match, over as many pages as it takes. Pending writes show in it. */
export function recordsQuery(
  gateway: Gateway,
  resource: string,
  params: RecordsParams,
  limit: number,
): QueryRequest<DataRecord[]> {
  const readPage: PageReader = (pagination, signal, sort = params.sort) =>
    gateway.call<ListResult>(
      'getList',
      resource,
      { ...params, sort, pagination },
      { signal: signal && (() => signal) },
    );
  return {
    method: 'getList',
    resource,
    params: { ...params, limit },
    options: { placeholderData: keepPreviousData },
    async read(signal) {
      const { records, total, isComplete } = await readAll(
        Object.assign(readPage, { sorts: [params.sort] }),
        { limit, signal },
      );
      return {
        data: records,
        total: total ?? (isComplete ? records.length : undefined),
        pageInfo: { hasNextPage: !isComplete },
      };
    },
  };
}
