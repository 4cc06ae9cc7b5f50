import { isPlainObject } from '../../data/values/paths.js';
import type { Values } from '../../data/contract/types.js';
import { Observable, type Unsubscribe } from '../observable.js';

/** `memory` leaves the address bar alone. */
export type RoutingMode = 'hash' | 'history' | 'memory';

export interface RouterLocation {
  /** Still percent-encoded, so that a slash in an id is not a separator. */
  path: string;
  /** The query without its `?`. */
  search: string;
  state?: Values;
}

export interface NavigateOptions {
  replace?: boolean;
  /** Data for the next view, such as `{ record }` to prefill a form. */
  state?: Values;
  /** Goes without asking the guards. */
  force?: boolean;
}

/** Returns `false` to stay. */
export type NavigationGuard = (to: RouterLocation, from: RouterLocation) => boolean;

/** Our part of `history.state`. The rest belongs to the host. */
interface Entry {
  index: number;
  state?: Values;
}

export const addressOf = ({ path, search }: RouterLocation): string => (search ? `${path}?${search}` : path);

/** The address with some query parameters changed. `undefined` removes one. */
export function addressWith(location: RouterLocation, values: Record<string, string | undefined>): string {
  const query = new URLSearchParams(location.search);
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) query.delete(name);
    else query.set(name, value);
  }
  return addressOf({ ...location, search: query.toString() });
}

function parse(address: string, state?: Values): RouterLocation {
  const [path = '', ...query] = address.split('?');
  return { path: `/${path.replace(/^\/+/, '')}`, search: query.join('?'), state };
}

const currentEntry = () => (history.state as { strato?: Entry } | null)?.strato;

/** Writes a history entry that keeps the host's state beside ours. */
function record(method: 'pushState' | 'replaceState', entry: Entry, url?: string): void {
  const hostState: unknown = history.state ?? {};
  for (const strato of [entry, { index: entry.index }]) {
    try {
      return history[method](isPlainObject(hostState) ? { ...hostState, strato } : hostState, '', url);
    } catch {
      // State that cannot be cloned is left out. Safari also refuses a burst of entries; the view still changes.
    }
  }
}

export class Router extends Observable {
  location: RouterLocation = parse('/');
  mode: RoutingMode = 'memory';
  /** The current location took the place of the one before, rather than following it. */
  isReplacement = false;
  #base = '';
  #index = 0;
  readonly #guards = new Set<NavigationGuard>();

  /** Follows the address bar until the returned function is called. */
  start(mode: RoutingMode, basePath = ''): Unsubscribe {
    this.mode = mode;
    this.#base = basePath.replace(/^\/?/, '/').replace(/\/+$/, '');
    if (mode === 'memory') return () => {};
    const onPop = () => this.#onPop();
    addEventListener('popstate', onPop);
    this.#arrive(this.#read() ?? this.location, currentEntry()?.index ?? 0);
    return () => removeEventListener('popstate', onPop);
  }

  guard(guard: NavigationGuard): Unsubscribe {
    this.#guards.add(guard);
    return () => void this.#guards.delete(guard);
  }

  /** The `href` of a link to an address inside the admin. */
  href(to: string): string {
    if (this.mode === 'history' || (this.mode === 'memory' && this.#base)) return this.#base + to;
    // A bare fragment would be resolved against the page's <base>.
    const [page] = location.href.split('#');
    return `${document.baseURI.split('#')[0] === page ? '' : page}#${to}`;
  }

  /** The address inside the admin that a URL points to, if it points to one. */
  addressIn(url: URL | Location): string | undefined {
    if (url.origin !== location.origin) return undefined;
    if (this.mode === 'history') {
      const isInside = `${url.pathname}/`.startsWith(`${this.#base}/`);
      return isInside ? (url.pathname.slice(this.#base.length) || '/') + url.search : undefined;
    }
    const isSamePage = url.pathname === location.pathname && url.search === location.search;
    // Any other fragment is one of the host's anchors.
    return isSamePage && /^(#\/|#?$)/.test(url.hash) ? url.hash.slice(1) || '/' : undefined;
  }

  /** Returns `false` if a guard refused. */
  navigate(to: string, { replace, state, force }: NavigateOptions = {}): boolean {
    const next = parse(to, state);
    const isSame = addressOf(next) === addressOf(this.location);
    if (isSame && !state) return true;
    if (!force && !this.#mayGo(next)) return false;
    const index = this.#index + Number(!replace && !isSame);
    if (this.mode !== 'memory') {
      record(
        index > this.#index ? 'pushState' : 'replaceState',
        { index, state },
        this.href(addressOf(next)),
      );
    }
    this.#arrive(next, index);
    return true;
  }

  /** Asks the guards whether the user may leave the admin altogether, which they see as an empty path. */
  mayLeave(): boolean {
    return this.#mayGo({ path: '', search: '' });
  }

  /** Changes some query parameters and keeps the rest. `undefined` removes one. */
  setQuery(values: Record<string, string | undefined>, options?: NavigateOptions): boolean {
    return this.navigate(addressWith(this.location, values), options);
  }

  #read(): RouterLocation | undefined {
    const address = this.addressIn(location);
    return address === undefined ? undefined : parse(address, currentEntry()?.state);
  }

  #mayGo(to: RouterLocation): boolean {
    return [...this.#guards].every((guard) => guard(to, this.location));
  }

  #onPop(): void {
    const next = this.#read();
    // An entry without our mark is new: a link or a typed address added it.
    const index = currentEntry()?.index ?? this.#index + 1;
    if (!next) return;
    if (addressOf(next) === addressOf(this.location)) this.#index = index;
    else if (this.#mayGo(next)) this.#arrive(next, index);
    else history.go(this.#index - index || -1);
  }

  #arrive(next: RouterLocation, index: number): void {
    this.isReplacement = index === this.#index;
    this.location = next;
    this.#index = index;
    if (this.mode !== 'memory' && !currentEntry()) record('replaceState', { index });
    this.changed();
  }
}
