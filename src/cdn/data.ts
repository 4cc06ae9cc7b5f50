/**
 * The CDN module's share of `strato-admin/data`. Every method of a provider is asynchronous, so the larger
 * factories are facades: they give a provider at once, and load its code at its first call.
 */
import type * as Data from '../data/index.js';
import { DJANGO_TRAITS, JSON_SERVER_TRAITS, LOCAL_TRAITS } from '../data/providers/traits.js';
import {
  extendProvider,
  PROVIDER_METHODS,
  READ_METHODS,
  TRASH_METHODS,
} from '../data/wrappers/extend-provider.js';
import { lazyMethods } from '../data/wrappers/lazy-methods.js';

export { BulkError, HttpError } from '../data/errors.js';
export { fetchUtils } from '../data/http/fetch-json.js';
export { openApiProvider } from '../data/openapi/open-api-provider.js';
export { simpleRestProvider } from '../data/providers/simple-rest.js';
export { combineDataProviders } from '../data/wrappers/combine-providers.js';

function lazyRestProvider(traits: Data.ProviderTraits, load: () => Promise<object>) {
  const { filterOperators, nullFilters } = traits;
  const methods = lazyMethods(PROVIDER_METHODS, load);
  return { ...methods, supportAbortSignal: true, filterOperators, nullFilters } as Data.DataProvider;
}

const lazyWrapper = <Base extends object>(
  base: Base,
  names: readonly string[],
  load: () => Promise<object>,
) => extendProvider(base, lazyMethods(names, load)) as Base & Data.SoftDeleteMethods;

const SOFT_DELETE = [...TRASH_METHODS, 'createMany'];

export const restProvider: typeof Data.restProvider = (url, options = {}) =>
  lazyRestProvider(options, async () =>
    (await import('../data/providers/rest.js')).restProvider(url, options),
  );

export const djangoRestProvider: typeof Data.djangoRestProvider = (url, options) =>
  lazyRestProvider({ ...DJANGO_TRAITS, ...options }, async () =>
    (await import('../data/providers/django-rest.js')).djangoRestProvider(url, options),
  );

export const jsonServerProvider: typeof Data.jsonServerProvider = (url, options) =>
  lazyRestProvider({ ...JSON_SERVER_TRAITS, ...options }, async () =>
    (await import('../data/providers/json-server.js')).jsonServerProvider(url, options),
  );

export const localProvider: typeof Data.localProvider = (...args) =>
  ({
    ...LOCAL_TRAITS,
    ...lazyMethods([...PROVIDER_METHODS, 'getSeed', 'reset', 'applyEarlierEdits', 'getNotices'], async () =>
      (await import('../data/providers/local.js')).localProvider(...args),
    ),
  }) as Data.LocalProvider;

export const withLifecycleCallbacks: typeof Data.withLifecycleCallbacks = (base, handlers) =>
  lazyWrapper(base, PROVIDER_METHODS, async () =>
    (await import('../data/wrappers/lifecycle-callbacks.js')).withLifecycleCallbacks(base, handlers),
  );

export const addSoftDeleteBasedOnResource: typeof Data.addSoftDeleteBasedOnResource = (base, options) =>
  lazyWrapper(base, SOFT_DELETE, async () =>
    (await import('../data/soft-delete/based-on-resource.js')).addSoftDeleteBasedOnResource(base, options),
  );

export const addSoftDeleteInPlace: typeof Data.addSoftDeleteInPlace = (base, ...args) =>
  lazyWrapper(base, [...READ_METHODS, ...SOFT_DELETE], async () =>
    (await import('../data/soft-delete/in-place.js')).addSoftDeleteInPlace(base, ...args),
  );
