/**
 * The store of drafts and journal entries. It is IndexedDB because localStorage reaches the disk seconds late,
 * and a crash takes those seconds with it. Nothing here rejects: without storage, reads give `undefined`.
 */
import { VERSION, type Item } from './items.js';

const LIFETIME = 7 * 24 * 60 * 60_000;

let database: IDBDatabase | undefined;
let opening: Promise<IDBDatabase> | undefined;

const open = () =>
  (opening ??= new Promise((resolve, reject) => {
    const request = indexedDB.open('strato-admin.unsaved', 1);
    request.onupgradeneeded = () => request.result.createObjectStore('items', { keyPath: 'key' });
    request.onerror = reject;
    request.onsuccess = () => {
      const opened = (database = request.result);
      opened.onclose = opened.onversionchange = () => {
        opened.close();
        database = opening = undefined;
      };
      resolve(opened);
    };
  }));

/** Once the database is open, `work` runs in the caller's task, which may be the page's last. */
async function transact<Value>(work: (store: IDBObjectStore) => () => Value): Promise<Value | undefined> {
  try {
    const transaction = (database ?? (await open())).transaction('items', 'readwrite', {
      durability: 'strict',
    });
    const result = work(transaction.objectStore('items'));
    await new Promise((resolve, reject) =>
      Object.assign(transaction, { oncomplete: resolve, onabort: reject }),
    );
    return result();
  } catch {
    return undefined;
  }
}

/** A page that is going does not wait to commit by itself. */
const write = (change: (store: IDBObjectStore) => unknown) =>
  transact((store) => {
    change(store);
    store.transaction.commit();
    return () => true;
  });

export const shelf = {
  /** Resolves with whether it is stored. */
  put: (item: Item) => write((store) => store.put(item)),

  remove: (key: string) => write((store) => store.delete(key)),

  /** Everyone's items, oldest first. Expired ones are deleted, and those of a later format left alone. */
  all: () =>
    transact((store) => {
      const items: Item[] = [];
      const request = store.getAll();
      request.onsuccess = () => {
        for (const item of request.result as Item[]) {
          if (item.version !== VERSION) continue;
          if (item.time > Date.now() - LIFETIME) items.push(item);
          else store.delete(item.key);
        }
      };
      return () => items.sort((a, b) => a.time - b.time);
    }),

  /** Replaces an item with what `change` makes of it, with no other tab in between. Resolves with whether it did. */
  swap: <Kind extends Item>(key: string, change: (item: Kind) => Kind | false) =>
    transact((store) => {
      let next: Kind | false | undefined;
      const request = store.get(key);
      request.onsuccess = () => {
        next = request.result && change(request.result as Kind);
        if (next) store.put(next);
      };
      return () => Boolean(next);
    }),
};
