import type { DataProvider } from '../contract/types.js';
import { djangoUpload } from '../http/django-upload.js';
import type { HttpClient } from '../http/fetch-json.js';
import { asOptions } from './http-provider.js';
import { restOptions, restVariant, type RestOptions, type RestParameters } from './rest.js';
import { DJANGO_TRAITS } from './traits.js';

export interface DjangoRestOptions extends RestOptions {
  /** By default both sets of parameters are sent, and the server's pagination class takes its own. */
  pagination?: 'page-number' | 'limit-offset';
}

/** Django spells `author.name` as `author__name`. */
const spell = (path: string) => path.replaceAll('.', '__');

/** For Django REST framework, with its `OrderingFilter` and `SearchFilter`, and django-filter. */
export function djangoRestProvider(apiUrl: string, settings?: DjangoRestOptions | HttpClient): DataProvider {
  const { query: adjust, ...options } = asOptions(settings);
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
  const defaults: RestOptions = {
    ...DJANGO_TRAITS,
    path: '{resource}/{id}/',
    files: 'multipart',
    firstPage: 1,
    ignoredTarget: 'refuse',
    supportMultiSort: true,
    parameters,
    query(query, params, resource) {
      const pairs = Object.entries(query).map(([key, value]) => [
        spell(key),
        key === 'ordering' && value ? spell(String(value)) : value,
      ]);
      const spelled = Object.fromEntries(pairs) as typeof query;
      return typeof adjust === 'function' ? adjust(spelled, params, resource) : { ...adjust, ...spelled };
    },
  };
  return restVariant(apiUrl, restOptions(defaults, options), (rest) => ({
    upload: djangoUpload,
    readList(reply, query) {
      const page = rest.readList(reply, query);
      // A view without pagination gives a bare list.
      const isWhole = Array.isArray(reply.json) && page.total === undefined && page.next === undefined;
      return isWhole ? { ...page, total: page.data.length } : page;
    },
  }));
}
