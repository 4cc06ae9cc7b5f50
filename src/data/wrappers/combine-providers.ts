import { callPage } from '../contract/call-page.js';
import { TRAITS_OF, traitsOf } from '../contract/traits.js';
import type { DataProvider, Values } from '../contract/types.js';
import { PROVIDER_METHODS } from './extend-provider.js';
import { routeCalls, type ProviderMatcher } from './route-calls.js';

/** Names that are asked of any object, and traits, which differ from one of the providers to the next. */
const NOT_METHODS = /^(then|toJSON|filterOperators|nullFilters|guardsUpdate|support[A-Z].*|__.*)$/;

/** One provider that hands each call, custom ones too, to the provider that `match` gives for its resource. */
export function combineDataProviders(match: ProviderMatcher): DataProvider {
  const route = routeCalls(match);
  const method =
    (name: string) =>
    (...args: unknown[]) =>
      route(name, args);
  const known: Values = Object.fromEntries(PROVIDER_METHODS.map((name) => [name, method(name)]));
  return new Proxy(
    {
      ...known,
      supportAbortSignal: true,
      [TRAITS_OF]: (resource: string) => traitsOf(match(resource), resource),
      callEndpoint: (resource: string, params: never) =>
        match(resource)?.callEndpoint
          ? route('callEndpoint', [resource, params])
          : callPage(resource, params),
      aggregate: async (resource: string, params: unknown) =>
        match(resource)?.aggregate ? route('aggregate', [resource, params]) : undefined,
    },
    {
      get: (target, key) =>
        typeof key === 'symbol' || key in target || NOT_METHODS.test(key)
          ? Reflect.get(target, key)
          : method(key),
    },
  ) as unknown as DataProvider;
}
