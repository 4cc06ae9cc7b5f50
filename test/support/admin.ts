// Mounting an admin for a test, with a provider that records its calls.
import { memoryProvider } from '../../src/data/providers/memory.js';
import '../../src/index.js';

export { expect } from '@open-wc/testing';
export * from './page.js';

export const library = () => ({
  authors: [
    { id: 1, name: 'Jane Austen' },
    { id: 2, name: 'Herman Melville' },
  ],
  books: [
    { id: 1, title: 'Emma', author_id: 1, price: 9.5, published: '1815-12-23', in_stock: true },
    { id: 2, title: 'Moby-Dick', author_id: 2, price: 12, published: '1851-10-18', in_stock: false },
    { id: 3, title: 'Persuasion', author_id: 1, price: 7.25, published: '1817-12-20', in_stock: true },
  ],
});

/**
 * An in-memory provider. `calls` lists `{ method, resource, params }`, `callsTo(method)` narrows it, and
 * `backend` is the unrecorded provider. An override gets `(resource, params, backend)`.
 */
export function mockProvider(tables: any = library(), overrides: any = {}): any {
  const backend = memoryProvider(tables);
  const calls = [];
  const provider = { backend, calls, callsTo: (method) => calls.filter((call) => call.method === method) };
  for (const method of Object.keys({ ...backend, ...overrides })) {
    if (typeof (overrides[method] ?? backend[method]) !== 'function') continue;
    provider[method] = async (resource, params) => {
      calls.push({ method, resource, params });
      return overrides[method]
        ? overrides[method](resource, params, backend)
        : backend[method](resource, params);
    };
  }
  return provider;
}

/** A promise and the functions that settle it. */
export function deferred(): any {
  const handle: any = {};
  handle.promise = new Promise((resolve, reject) => Object.assign(handle, { resolve, reject }));
  return handle;
}

const start = location.href;
const cleanups = [];

/** Runs after the current test. */
export const onCleanup = (cleanup) => void cleanups.push(cleanup);

afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
  // WebKit allows only 100 of these in 10 seconds.
  if (history.state || location.href !== start) history.replaceState(null, '', start);
  await new Promise((done) =>
    Object.assign(indexedDB.deleteDatabase('strato-admin.unsaved'), { onsuccess: done, onerror: done }),
  );
  localStorage.clear();
  sessionStorage.clear();
});

/** Puts HTML in the page until the test ends. `prepare` sees it before it is connected. */
export function mountHtml(markup: string, prepare?: (root: HTMLElement) => void): HTMLElement {
  const root = document.createElement('div');
  root.innerHTML = markup;
  prepare?.(root);
  document.body.append(root);
  onCleanup(() => root.remove());
  return root;
}

/** Mounts markup that holds a `<strato-admin>`. `at` is the starting address; the rest become its properties. */
export function mount(markup: string, { at, ...properties }: any = {}): { admin: any; provider: any } {
  if (at) history.replaceState(null, '', `${start.split('#')[0]}#${at}`);
  const dataProvider = 'dataProvider' in properties ? properties.dataProvider : mockProvider();
  const root = mountHtml(markup, (holder) =>
    Object.assign(holder.querySelector('strato-admin'), { ...properties, dataProvider }),
  );
  return { admin: root.querySelector('strato-admin'), provider: dataProvider };
}

/** The `detail` of each such event that reaches `target` from now on. */
export function recordEvents(target: EventTarget, type: string): any[] {
  const details = [];
  const listener = (event) => details.push(event.detail);
  target.addEventListener(type, listener);
  onCleanup(() => target.removeEventListener(type, listener));
  return details;
}

/** The text of each console message of this level, which is kept from the console. */
export function recordConsole(level: 'warn' | 'error' | 'info' = 'warn'): string[] {
  const messages = [];
  const original = console[level];
  console[level] = (...parts) => messages.push(parts.filter((part) => !(part instanceof Node)).join(' '));
  onCleanup(() => (console[level] = original));
  return messages;
}
