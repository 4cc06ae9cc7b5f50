import type { Unsubscribe } from '../observable.js';
import type { Router } from '../routing/router.js';

/** The query string in which a list keeps its parameters. */
export interface ListAddress {
  /** `undefined` once the user has gone to another page. */
  read(): string | undefined;
  write(values: Record<string, string | undefined>, replace: boolean): void;
  subscribe(listener: () => void): Unsubscribe;
}

export function routerAddress(router: Router): ListAddress {
  const { path } = router.location;
  return {
    read: () => (router.location.path === path ? router.location.search : undefined),
    write: (values, replace) => router.setQuery(values, { replace }),
    subscribe: (listener) => router.subscribe(listener),
  };
}

/** The host page's own query. Its other parameters, its fragment and its `history.state` are kept. */
export function pageAddress(): ListAddress {
  const { pathname } = location;
  return {
    read: () => (location.pathname === pathname ? location.search : undefined),
    write(values, replace) {
      const url = new URL(location.href);
      for (const [name, value] of Object.entries(values)) {
        if (value === undefined) url.searchParams.delete(name);
        else url.searchParams.set(name, value);
      }
      history[replace ? 'replaceState' : 'pushState'](history.state, '', url);
    },
    subscribe(listener) {
      addEventListener('popstate', listener);
      return () => removeEventListener('popstate', listener);
    },
  };
}
