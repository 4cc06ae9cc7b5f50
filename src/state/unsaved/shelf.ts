/**
 * The store of drafts and journal entries. It is IndexedDB because localStorage reaches the disk seconds late,
 * and a crash takes those seconds with it. Nothing here rejects: without storage, reads give `undefined`.
 */
import { VERSION, type Item } from './items.js';
import { leaveNote, readNotes, removeNote } from './parting-notes.js';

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

/** The items whose `put` is under way. */
const unfinished = new Map<string, Item>();

function finish(key: string): void {
  unfinished.delete(key);
  removeNote(key);
}

export const shelf = {
  /** Resolves with whether it is stored. */
  put(item: Item) {
    unfinished.set(item.key, item);
    return write((store) => store.put(item)).finally(
      () => unfinished.get(item.key) === item && finish(item.key),
    );
  },

  remove: (key: string) => (finish(key), write((store) => store.delete(key))),

  /** The page is going. */
  part: () => unfinished.forEach(leaveNote),

  /** Everyone's items, oldest first. Expired ones are deleted, and those of a later format left alone. */
  all() {
    const notes = readNotes();
    return transact((store) => {
      const items = new Map<string, Item>();
      const request = store.getAll();
      request.onsuccess = () => {
        for (const item of [...(request.result as Item[]), ...notes]) {
          if (item.version !== VERSION || item.time <= (items.get(item.key)?.time ?? 0)) continue;
          if (item.time < Date.now() - LIFETIME) {
            store.delete(item.key);
          } else {
            items.set(item.key, item);
            if (notes.includes(item)) store.put(item);
          }
        }
      };
      return () => [...items.values()].sort((a, b) => a.time - b.time);
    }).finally(() => notes.forEach(({ key }) => removeNote(key)));
  },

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
