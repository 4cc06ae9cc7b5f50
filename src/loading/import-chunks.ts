/**
 * What the CDN build puts in place of `import()`. It asks for a chunk and all that the chunk imports at once,
 * and it gets past a browser that remembers a failed import until the page is reloaded, as Chromium 147 does.
 */

/** The new address of each chunk whose own the browser has given up on. */
const moved = new Map<string, string>();
const chunks = new Map<string, Promise<unknown>>();
let moves = 0;

const importUrl = (url: string): Promise<unknown> => import(/* @vite-ignore */ url);

async function recover(url: string): Promise<unknown> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return importUrl(url).catch(async () => {
    const copy = `${url}?retry=${++moves}`;
    if (moved.size) {
      // The copy has to import the copies of the chunks before it.
      const map = Object.assign(document.createElement('script'), { type: 'importmap' });
      map.text = JSON.stringify({ scopes: { [copy]: Object.fromEntries(moved) } });
      document.head.appendChild(map).remove();
    }
    const module = await importUrl(copy);
    moved.set(url, copy);
    return module;
  });
}

/** `names` lists chunks beside this module's, each after those that it imports. Resolves with the last. */
export function importChunks(names: string): Promise<unknown> {
  const base = import.meta.url;
  let last: Promise<unknown> = Promise.resolve();
  for (const file of names.split(' ')) {
    if (!chunks.has(file)) {
      const url = new URL(`${file}.js`, base).href;
      const before = last;
      const chunk = importUrl(url).catch(() => before.then(() => recover(url)));
      chunk.catch(() => chunks.delete(file));
      chunks.set(file, chunk);
    }
    const chunk = chunks.get(file);
    last = last.then(() => chunk);
  }
  return last;
}
