// The samples of a site share an origin. Each gets storage of its own, so that none sees another's edits and
// Reset forgets everything.

const PREFIX = 'sample:';

function memoryStorage() {
  return Object.create({
    getItem(key) {
      return Object.hasOwn(this, key) ? this[key] : null;
    },
    setItem(key, value) {
      this[key] = String(value);
    },
    removeItem(key) {
      delete this[key];
    },
  });
}

/** A running sample holds a lock, so a database with no lock is one that was left behind. */
async function sweep() {
  const databases = await indexedDB.databases();
  const { held, pending } = await navigator.locks.query();
  for (const { name } of databases) {
    if (name.startsWith(PREFIX) && ![...held, ...pending].some((lock) => name.startsWith(lock.name)))
      indexedDB.deleteDatabase(name);
  }
}

export function isolate() {
  const own = `${PREFIX}${Math.random().toString(36).slice(2)}:`;
  for (const name of ['localStorage', 'sessionStorage'])
    Object.defineProperty(window, name, { value: memoryStorage() });
  const open = indexedDB.open.bind(indexedDB);
  indexedDB.open = (name, version) => open(own + name, version);
  window.BroadcastChannel = class extends BroadcastChannel {
    constructor(name) {
      super(own + name);
    }
  };
  if (!navigator.locks) return;
  void navigator.locks.request(own, () => new Promise(() => {}));
  sweep().catch(() => {});
}
