import type { HttpClient } from '../http/fetch-json.js';
import type { DataProvider, Pagination } from '../types.js';
import {
  asOptions,
  httpProvider,
  pageWithHeader,
  type Dialect,
  type HttpProviderOptions,
} from './http-provider.js';
import { SIMPLE_REST_TRAITS } from './traits.js';

const rangeOf = ({ page, perPage }: Pagination) => [(page - 1) * perPage, page * perPage - 1];

/** For APIs that take JSON `sort`, `range` and `filter` parameters and give the total in `countHeader`. */
export function simpleRestProvider(
  apiUrl: string,
  options?: HttpProviderOptions | HttpClient,
  countHeader = 'Content-Range',
): DataProvider {
  const dialect: Dialect = {
    listQuery: ({ filter = {}, sort, pagination }, { stringify }) => ({
      filter: stringify(filter),
      range: pagination && stringify(rangeOf(pagination)),
      sort: sort && stringify([sort.field, sort.order]),
    }),
    listHeaders: ({ pagination }, resource) =>
      pagination && countHeader === 'Content-Range'
        ? { Range: `${encodeURI(resource)}=${rangeOf(pagination).join('-')}` }
        : undefined,
    metaQuery: ({ embed }) => ({ embed: embed && JSON.stringify(embed) }),
    readList: (reply) => pageWithHeader(reply, countHeader),
  };
  return httpProvider(apiUrl, dialect, { ...SIMPLE_REST_TRAITS, ...asOptions(options) });
}
