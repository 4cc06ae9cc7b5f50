import { deepEqual, getPath, isPlainObject, setPath } from '../data/values/paths.js';
import type { Values } from '../data/contract/types.js';
import type { Unsubscribe } from './observable.js';

/** Where preferences are kept: one value per path. */
export interface PreferenceBackend {
  load(): Iterable<[path: string, value: unknown]>;
  /** `undefined` removes the entry. */
  save(path: string, value: unknown): void;
  /** Reports changes made elsewhere, such as in another tab. */
  watch?(listener: () => void): Unsubscribe;
}

/** Part of each key. A new layout gets a new number and a migration. */
const FORMAT_VERSION = 1;

/** One localStorage key per path, so that a corrupt entry or a second tab cannot harm the others. */
export function localStorageBackend(storeKey = ''): PreferenceBackend {
  const prefix = `strato:${FORMAT_VERSION}:${encodeURIComponent(storeKey)}:`;
  return {
    load: () =>
      Object.keys(localStorage)
        .filter((key) => key.startsWith(prefix))
        .flatMap((key): [string, unknown][] => {
          try {
            return [[key.slice(prefix.length), JSON.parse(localStorage.getItem(key)!)]];
          } catch {
            return [];
          }
        }),
    save(path, value) {
      if (value === undefined) localStorage.removeItem(prefix + path);
      else localStorage.setItem(prefix + path, JSON.stringify(value));
    },
    watch(listener) {
      const onStorage = ({ key }: StorageEvent) => (key === null || key.startsWith(prefix)) && listener();
      addEventListener('storage', onStorage);
      return () => removeEventListener('storage', onStorage);
    },
  };
}

type Listener = (path: string, value: unknown) => void;

const isUnder = (path: string, parent: string) => !parent || `${path}.`.startsWith(`${parent}.`);

/** A synchronous tree of the user's choices. Without a working back end it lives in memory. */
export class Preferences {
  #backend?: PreferenceBackend;
  #entries = new Map<string, unknown>();
  /** Entries that the back end refused. They outlive a reload of the others. */
  readonly #unsaved = new Map<string, unknown>();
  #tree: Values = {};
  readonly #listeners = new Set<Listener>();

  constructor(backend?: PreferenceBackend) {
    if (backend) this.use(backend);
  }

  /** The value at a dotted path, or the whole tree. */
  get(): Values;
  get<Value>(path: string, fallback: Value): Value;
  get<Value = unknown>(path: string): Value | undefined;
  get(path?: string, fallback?: unknown): unknown {
    const value = path ? getPath(this.#tree, path) : this.#tree;
    return value === undefined ? fallback : value;
  }

  /** Sets the value at a dotted path. Given a tree, it replaces them all. */
  set(tree: Values): void;
  set(path: string, value: unknown): void;
  set(path: string | Values, value?: unknown): void {
    if (isPlainObject(path)) {
      for (const key of Object.keys({ ...this.#tree, ...path })) this.set(key, path[key]);
      return;
    }
    if (!path) throw new Error('A preference needs a path, such as "theme".');
    if (deepEqual(this.get(path), value)) return;
    this.#tree = setPath(this.#tree, path, value);
    // Entries never overlap: a path inside a stored value is written as part of that value.
    const stored = [...this.#entries.keys()];
    const owner = stored.find((other) => isUnder(path, other)) ?? path;
    for (const other of stored) if (other !== owner && isUnder(other, owner)) this.#save(other, undefined);
    this.#save(owner, this.get(owner));
    this.#report(path);
  }

  remove(path: string): void {
    this.set(path, undefined);
  }

  reset(): void {
    for (const path of Object.keys(this.#tree)) this.remove(path);
  }

  /** Listens to every change, or to those that touch one path. */
  subscribe(listener: Listener): Unsubscribe;
  subscribe(path: string, listener: (value: unknown) => void): Unsubscribe;
  subscribe(target: string | Listener, onValue?: (value: unknown) => void): Unsubscribe {
    const listener: Listener =
      typeof target === 'string'
        ? (path) => (isUnder(path, target) || isUnder(target, path)) && onValue?.(this.get(target))
        : target;
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Switches to another back end. What was set before there was one is written to it. */
  use(backend: PreferenceBackend): void {
    const early = this.#backend ? [] : [...this.#entries];
    this.#backend = backend;
    this.#unsaved.clear();
    this.#reload();
    for (const [path, value] of early) this.set(path, value);
  }

  /** Follows changes made elsewhere until the returned function is called. */
  watch(): Unsubscribe {
    if (this.#backend) this.#reload();
    return this.#backend?.watch?.(() => this.#reload()) ?? (() => {});
  }

  #save(path: string, value: unknown): void {
    if (value === undefined) this.#entries.delete(path);
    else this.#entries.set(path, value);
    try {
      this.#backend?.save(path, value);
      this.#unsaved.delete(path);
    } catch {
      this.#unsaved.set(path, value);
    }
  }

  #reload(): void {
    const before = this.#entries;
    const stored = attempt(() => [...this.#backend!.load()]) ?? [];
    this.#entries = new Map([...stored, ...this.#unsaved].filter(([path]) => path));
    this.#tree = {};
    for (const [path, value] of [...this.#entries].sort(([a], [b]) => a.length - b.length)) {
      this.#tree = attempt(() => setPath(this.#tree, path, value)) ?? this.#tree;
    }
    for (const path of new Set([...before.keys(), ...this.#entries.keys()])) {
      if (!deepEqual(before.get(path), this.#entries.get(path))) this.#report(path);
    }
  }

  #report(path: string): void {
    for (const listener of [...this.#listeners]) listener(path, this.get(path));
  }
}

/** Storage may be blocked and its keys may be anything; neither is a reason to stop. */
function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
