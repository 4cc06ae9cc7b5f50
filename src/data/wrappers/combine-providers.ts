import type { DataProvider, Values } from '../types.js';
import { PROVIDER_METHODS } from './extend-provider.js';
import type { ProviderMatcher, Route } from './route-calls.js';

/** Names that are asked of any object, and traits, which differ from one of the providers to the next. */
const NOT_METHODS = /^(then|toJSON|filterOperators|nullFilters|__.*)$/;

/** One provider that hands each call, custom ones too, to the provider that `match` gives for its resource. */
export function combineDataProviders(match: ProviderMatcher): DataProvider {
  let route: Promise<Route> | undefined;
  const method =
    (name: string) =>
    async (...args: unknown[]) =>
      (await (route ??= import('./route-calls.js').then(({ routeCalls }) => routeCalls(match))))(name, args);
  const known: Values = Object.fromEntries(PROVIDER_METHODS.map((name) => [name, method(name)]));
  return new Proxy(
    { ...known, supportAbortSignal: true },
    {
      get: (target, key) =>
        typeof key === 'symbol' || key in target || NOT_METHODS.test(key)
          ? Reflect.get(target, key)
          : method(key),
    },
  ) as DataProvider;
}
