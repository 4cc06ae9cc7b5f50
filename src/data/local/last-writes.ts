/**
 * IndexedDB needs several tasks for a write, and a page that is being left has one. So a write made then is first
 * noted in localStorage, which is synchronous, and the next call from any page finishes it.
 */
import { deliveries } from '../contract/delivery.js';
import { deepEqual } from '../values/paths.js';
import type { DataProvider } from '../contract/types.js';
import { PROVIDER_METHODS } from '../wrappers/extend-provider.js';

/** The stored format. Its version is in the key. */
interface Note {
  id: number;
  method: string;
  resource: string;
  params: object;
}

type Methods = Record<string, (resource: string, params: object) => Promise<unknown>>;

/** Making one of these twice is the same as making it once. */
const REPEATABLE = /^(update|delete)/;

export function withLastWrites(provider: DataProvider, name: () => string): DataProvider {
  const methods = provider as unknown as Methods;
  const key = () => `strato:1:local:${name()}`;
  const own = new Set<number>();
  let finishing: Promise<void> | undefined;

  const read = (): Note[] => {
    try {
      return (JSON.parse(localStorage.getItem(key())!) as Note[]).filter((note) =>
        REPEATABLE.test(note.method),
      );
    } catch {
      return [];
    }
  };
  const remove = (id: number) => {
    const rest = read().filter((note) => note.id !== id);
    if (rest.length) localStorage.setItem(key(), JSON.stringify(rest));
    else localStorage.removeItem(key());
  };
  const add = (note: Note) => {
    try {
      // JSON would change a date or a file.
      if (!deepEqual(JSON.parse(JSON.stringify(note)), note)) return false;
      localStorage.setItem(key(), JSON.stringify([...read(), note]));
      return own.add(note.id);
    } catch {
      return false;
    }
  };
  const finish = async () => {
    for (const { id, method, resource, params } of read().filter((note) => !own.has(note.id))) {
      // If it fails, the journal still has it and tells the user.
      await methods[method]?.(resource, params).catch(() => {});
      remove(id);
    }
  };

  const wrap = (method: string) => async (resource: string, params: object) => {
    const delivery = deliveries.get(params);
    const id = Math.random();
    const isNoted = delivery?.isLeaving() && REPEATABLE.test(method) && add({ id, method, resource, params });
    if (isNoted) delivery!.handOver(false);
    try {
      await (finishing ??= finish().finally(() => (finishing = undefined)));
      return await methods[method]!(resource, params);
    } finally {
      if (isNoted) remove(id);
    }
  };
  return {
    ...provider,
    ...Object.fromEntries([...PROVIDER_METHODS, 'aggregate'].map((method) => [method, wrap(method)])),
  };
}
