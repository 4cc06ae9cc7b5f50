import { flattenObject, type HttpClient } from '../http/fetch-json.js';
import type { DataProvider, DataRecord } from '../contract/types.js';
import type { Dialect, HttpProviderOptions } from '../http/endpoint.js';
import { asOptions, httpEndpoint, pageWithHeader } from './http-provider.js';

/** The server reads `_like` as a regular expression. `_q` is the same test for text that a user typed. */
const literally = ([key, value]: [string, unknown]) =>
  key.endsWith('_q') && value != null
    ? [key.replace(/q$/, 'like'), String(value).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')]
    : [key, value];

const dialect: Dialect = {
  listsWhole: true,
  unknownFilters: 'ignored-if-absent',
  listRequest: ({ filter, sorts, offset = 0, perPage }) => ({
    query: {
      ...Object.fromEntries(Object.entries(flattenObject(filter)).map(literally)),
      ...(sorts[0] && {
        _sort: sorts.map(({ field }) => field).join(),
        _order: sorts.map(({ order }) => order).join(),
      }),
      ...(perPage && { _start: offset, _end: offset + perPage }),
    },
  }),
  metaQuery: ({ embed }) => ({ _embed: embed }),
  readList(reply, { perPage }) {
    const data = reply.json as DataRecord[];
    return perPage ? pageWithHeader(reply, 'X-Total-Count') : { data, total: data?.length };
  },
};

/** For json-server 0.17 and APIs shaped like it. */
export const jsonServerProvider = (
  apiUrl: string,
  options?: HttpProviderOptions | HttpClient,
): DataProvider =>
  httpEndpoint(apiUrl, dialect, {
    filterOperators: { ne: '_ne', gte: '_gte', lte: '_lte', contains: '_q' },
    // The server has no way to ask for a null.
    nullFilters: { notNull: { '{field}_gte': '0001' } },
    firstPage: 1,
    supportMultiSort: true,
    ...asOptions(options),
  }).provider;
