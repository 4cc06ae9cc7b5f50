import type { HttpClient } from '../http/fetch-json.js';
import type { DataProvider } from '../types.js';
import { createRestProvider, readHeader, type RestDialect } from './rest.js';

const dialect: RestDialect = {
  listQuery({ filter = {}, sort, pagination }) {
    const query = new URLSearchParams({ filter: JSON.stringify(filter) });
    if (sort) query.set('sort', JSON.stringify([sort.field, sort.order]));
    if (pagination) {
      const { page, perPage } = pagination;
      query.set('range', JSON.stringify([(page - 1) * perPage, page * perPage - 1]));
    }
    return query;
  },
  total: (reply) => Number(readHeader(reply, 'Content-Range').split('/').pop()),
};

/** For APIs that take JSON `sort`, `range` and `filter` parameters and answer with `Content-Range`. */
export const simpleRestProvider = (apiUrl: string, httpClient?: HttpClient): DataProvider =>
  createRestProvider(apiUrl, dialect, httpClient);
