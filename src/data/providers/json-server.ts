import { flattenObject, type HttpClient } from '../http/fetch-json.js';
import type { DataProvider, DataRecord } from '../types.js';
import {
  asOptions,
  httpProvider,
  pageWithHeader,
  type Dialect,
  type HttpProviderOptions,
} from './http-provider.js';
import { JSON_SERVER_TRAITS } from './traits.js';

/** The server reads `_like` as a regular expression. `_q` is the same test for text that a user typed. */
const literally = ([key, value]: [string, unknown]) =>
  key.endsWith('_q') && value != null
    ? [key.replace(/q$/, 'like'), String(value).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')]
    : [key, value];

const dialect: Dialect = {
  listQuery: ({ filter = {}, sort, pagination }) => ({
    ...Object.fromEntries(Object.entries(flattenObject(filter)).map(literally)),
    _sort: sort?.field,
    _order: sort?.order,
    _start: pagination && (pagination.page - 1) * pagination.perPage,
    _end: pagination && pagination.page * pagination.perPage,
  }),
  metaQuery: ({ embed }) => ({ _embed: embed }),
  readList(reply, { pagination }) {
    const data = reply.json as DataRecord[];
    return pagination ? pageWithHeader(reply, 'X-Total-Count') : { data, total: data?.length };
  },
};

/** For json-server 0.17 and APIs shaped like it. */
export const jsonServerProvider = (
  apiUrl: string,
  options?: HttpProviderOptions | HttpClient,
): DataProvider => httpProvider(apiUrl, dialect, { ...JSON_SERVER_TRAITS, ...asOptions(options) });
