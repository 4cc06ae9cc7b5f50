import type { HttpClient } from '../http/fetch-json.js';
import type { DataProvider } from '../types.js';
import { createRestProvider, readHeader, type RestDialect } from './rest.js';

const dialect: RestDialect = {
  listQuery({ filter = {}, sort, pagination }) {
    const query = new URLSearchParams();
    for (const [key, value] of Object.entries(filter)) {
      for (const one of [value].flat()) if (one !== undefined) query.append(key, String(one ?? ''));
    }
    if (sort) {
      query.set('_sort', sort.field);
      query.set('_order', sort.order);
    }
    if (pagination) {
      query.set('_start', String((pagination.page - 1) * pagination.perPage));
      query.set('_end', String(pagination.page * pagination.perPage));
    }
    return query;
  },
  total: (reply) => Number(readHeader(reply, 'X-Total-Count')),
};

/** For json-server 0.17 and APIs shaped like it. */
export const jsonServerProvider = (apiUrl: string, httpClient?: HttpClient): DataProvider =>
  createRestProvider(apiUrl, dialect, httpClient);
