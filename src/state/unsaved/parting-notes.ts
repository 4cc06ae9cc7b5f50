/**
 * IndexedDB may drop what a page asks of it on the way out. localStorage does not, so such items wait there for
 * the next page.
 */
import type { Item } from './items.js';

/** Outside `strato:1:`, where any word may be an admin's `store-key`. */
const PREFIX = 'strato-admin.unsaved:1:';

function attempt<Value>(task: () => Value): Value | undefined {
  try {
    return task();
  } catch {
    // Storage is blocked or full, or the note is not JSON.
    return undefined;
  }
}

export const leaveNote = (item: Item) =>
  attempt(() => localStorage.setItem(PREFIX + item.key, JSON.stringify(item)));

export const removeNote = (key: string) => attempt(() => localStorage.removeItem(PREFIX + key));

export const readNotes = (): Item[] =>
  (attempt(() => Object.keys(localStorage)) ?? []).flatMap(
    (name) => (name.startsWith(PREFIX) && attempt(() => JSON.parse(localStorage[name]) as Item)) || [],
  );
