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

const UNUSED = { './mutation.js': 'Mutation', './infiniteQueryBehavior.js': 'infiniteQueryBehavior' };

/**
 * `QueryClient` imports TanStack's mutations and infinite queries, so no bundler can drop them. The kit uses
 * neither, and the CDN module exports no observer that could. They are 2 kB of a first list.
 */
export const trimQueryCore = () => ({
  name: 'trim-query-core',
  enforce: 'pre',
  resolveId(source, importer = '') {
    return UNUSED[source] && /query-core.*(query|mutationCache)\.js$/.test(importer)
      ? `\0unused:${UNUSED[source]}`
      : undefined;
  },
  load(id) {
    const [, name] = id.split('\0unused:');
    return name && `export function ${name}() { throw new Error('${name} is not in the CDN build.'); }`;
  },
});
