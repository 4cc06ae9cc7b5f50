// The Vite plugins that shape the CDN builds, apart from the one for templates.

/**
 * Chunks import the entry by its name. If that were strato-admin.js, a page that loads it as
 * `strato-admin.js?v=2`, or renamed, would get a second copy. So the entry is a hashed chunk too, and
 * strato-admin.js only passes its exports on.
 */
export const stableEntry = () => ({
  name: 'stable-entry',
  generateBundle(_options, bundle) {
    const { fileName, exports } = Object.values(bundle).find(({ isEntry }) => isEntry);
    // The bundler adds one- and two-letter exports for the other chunks.
    const names = exports.filter((name) => name.length > 2);
    this.emitFile({
      type: 'asset',
      fileName: 'strato-admin.js',
      source: `export{${names}}from"./${fileName}";\n`,
    });
  },
});

const refuse = (name) => `throw new Error('${name} is not in the CDN build.');`;

/** What stands in for each module of TanStack Query that the kit does not use. */
const STAND_INS = {
  './infiniteQueryBehavior.js': `export function infiniteQueryBehavior() { ${refuse('infiniteQueryBehavior')} }`,
  './mutationCache.js': `export class MutationCache {
    build() { ${refuse('Mutation')} }
    getAll() { return []; }
    findAll() { return []; }
    subscribe() { return () => {}; }
    resumePausedMutations() {}
    clear() {}
  }`,
};

/**
 * `QueryClient` imports TanStack's mutations and infinite queries, so no bundler can drop them. The kit uses
 * neither, and the CDN module exports no observer that could. They are 2 kB of a first list.
 */
export const trimQueryCore = () => ({
  name: 'trim-query-core',
  enforce: 'pre',
  resolveId: (source, importer = '') =>
    STAND_INS[source] && /query-core.*query(Client)?\.js$/.test(importer) ? `\0unused:${source}` : undefined,
  load: (id) => STAND_INS[id.split('\0unused:')[1]],
});

const BROWSER_GLOBALS = [
  [/reactive-element\.js$/, 'extends HTMLElement', 'extends(globalThis.HTMLElement??class{})'],
  [/lit-html\.js$/, '=document,', '=globalThis.document??{createTreeWalker(){}},'],
];

/** Lit's browser build reads two globals as it loads. A server that renders the host's pages has neither. */
export const importableInNode = () => ({
  name: 'importable-in-node',
  transform(code, id) {
    const [, found, replacement] = BROWSER_GLOBALS.find(([file]) => file.test(id)) ?? [];
    if (found && !code.includes(found)) this.error(`${id} no longer holds "${found}".`);
    return found && code.replace(found, replacement);
  },
});
