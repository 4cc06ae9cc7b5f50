/**
 * The store of drafts and journal entries. It is IndexedDB because localStorage reaches the disk seconds late,
 * and a crash takes those seconds with it. Nothing here rejects: what storage does not take is kept in memory,
 * for as long as the page lives.
 */
import type { Item } from './items.js';
import { leaveNote, readNotes, removeNote } from './parting-notes.js';
import { fromStored, toStored } from './stored-form.js';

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

/** The items that storage has refused. */
const memory = new Map<string, Item>();

function finish(key: string): void {
  unfinished.delete(key);
  removeNote(key);
}

/** Replaces an item with what `change` makes of it, or deletes it for `null`, with no other tab in between. */
async function replace<Kind extends Item>(key: string, change: (item: Kind) => Kind | false | null) {
  const decide = (stored: Item | undefined, put: (item: Item) => unknown, remove: () => unknown) => {
    const item = fromStored(stored);
    const next = item !== undefined && change(item as Kind);
    if (next) put(toStored(next));
    else if (next === null) remove();
    return next !== false;
  };
  if (memory.has(key))
    return decide(
      memory.get(key),
      (item) => memory.set(key, item),
      () => memory.delete(key),
    );
  return transact((store) => {
    let isDone = false;
    const request = store.get(key);
    request.onsuccess = () =>
      (isDone = decide(
        request.result as Item,
        (item) => store.put(item),
        () => store.delete(key),
      ));
    return () => isDone;
  });
}

export const shelf = {
  /** Resolves with whether storage has it. */
  async put(given: Item) {
    const item = toStored(given);
    const { key } = item;
    unfinished.set(key, item);
    const isStored = await write((store) => store.put(item));
    if (unfinished.get(key) !== item) return isStored;
    finish(key);
    if (isStored) memory.delete(key);
    else memory.set(key, item);
    return isStored;
  },

  remove: (key: string) => (finish(key), memory.delete(key), write((store) => store.delete(key))),

  /** The page is going. */
  part: () => unfinished.forEach(leaveNote),

  /**
   * Everyone's items, oldest first, or `undefined` if there is no telling. Expired ones are deleted, and those of
   * a later format left alone.
   */
  async all(): Promise<Item[] | undefined> {
    const notes = readNotes();
    const items = new Map<string, Item>();
    const isRead = await transact((store) => {
      const request = store.getAll();
      request.onsuccess = () => {
        for (const stored of [...(request.result as Item[]), ...notes]) {
          const item = fromStored(stored);
          if (!item || item.time <= (items.get(item.key)?.time ?? 0)) continue;
          if (item.time < Date.now() - LIFETIME) {
            store.delete(item.key);
          } else {
            items.set(item.key, item);
            if (notes.includes(stored)) store.put(stored);
          }
        }
      };
      return () => true;
    });
    for (const note of notes) if (isRead && fromStored(note)) removeNote(note.key);
    for (const [key, item] of memory) items.set(key, fromStored(item)!);
    return isRead || memory.size ? [...items.values()].sort((a, b) => a.time - b.time) : undefined;
  },

  /** Replaces an item with what `change` makes of it. Resolves with whether it did. */
  swap: <Kind extends Item>(key: string, change: (item: Kind) => Kind | false) => replace(key, change),

  /** Deletes an item. Of several tabs that ask, it resolves with `true` for one. */
  take: <Kind extends Item>(key: string, isFree: (item: Kind) => boolean = () => true) =>
    replace<Kind>(key, (item) => isFree(item) && null),
};
