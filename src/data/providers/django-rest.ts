import type { HttpClient } from '../http/fetch-json.js';
import type { DataProvider } from '../types.js';
import { asOptions } from './http-provider.js';
import { restProvider, type RestOptions, type RestParameters } from './rest.js';
import { DJANGO_TRAITS } from './traits.js';

export interface DjangoRestOptions extends RestOptions {
  /** By default both sets of parameters are sent, and the server's pagination class takes its own. */
  pagination?: 'page-number' | 'limit-offset';
}

/** For Django REST framework, with its `OrderingFilter` and `SearchFilter`, and django-filter. */
export function djangoRestProvider(apiUrl: string, settings?: DjangoRestOptions | HttpClient): DataProvider {
  const options: DjangoRestOptions = asOptions(settings) ?? {};
  const byNumber = options.pagination !== 'limit-offset';
  const byOffset = options.pagination !== 'page-number';
  const parameters: RestParameters = {
    page: byNumber && 'page',
    perPage: byNumber && 'page_size',
    offset: byOffset && 'offset',
    limit: byOffset && 'limit',
    sort: 'ordering',
    order: false,
    search: 'search',
    filterMany: '{field}__in',
  };
  return restProvider(apiUrl, {
    ...DJANGO_TRAITS,
    path: (resource, id) => (id ? `${resource}/${id}/` : `${resource}/`),
    files: 'multipart',
    ...options,
    parameters: { ...parameters, ...options.parameters },
    query(query, params, resource) {
      // Django spells `author.name` as `author__name`.
      const spell = (path: string) => path.replaceAll('.', '__');
      const pairs = Object.entries(query).map(([key, value]) => [
        spell(key),
        key === 'ordering' && value ? spell(String(value)) : value,
      ]);
      const spelled = Object.fromEntries(pairs) as typeof query;
      return options.query?.(spelled, params, resource) ?? spelled;
    },
  });
}
