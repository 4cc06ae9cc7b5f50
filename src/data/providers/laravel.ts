import type { DataProvider } from '../contract/types.js';
import { restOptions, restVariant, type RestOptions } from './rest.js';

const DEFAULTS: RestOptions = {
  firstPage: 1,
  files: 'multipart',
  parameters: { order: false, search: 'filter[q]', filter: 'filter[{field}]', filterMany: 'filter[{field}]' },
};

/** For Laravel's paginators, bare or in API resources, with the parameters of spatie/laravel-query-builder. */
export const laravelProvider = (apiUrl: string, options?: RestOptions): DataProvider =>
  restVariant(apiUrl, restOptions(DEFAULTS, options), () => ({
    nestsForms: true,
    adjustWrite(request) {
      // PHP reads a form only from a POST.
      if (!(request.body instanceof FormData) || request.method === 'POST') return;
      request.body.set('_method', request.method);
      request.method = 'POST';
    },
  }));
