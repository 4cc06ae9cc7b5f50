// The Vite plugins that shape the CDN builds, apart from those for templates and for English.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, posix, resolve } from 'node:path';
import { filesIn } from './run.mjs';

/**
 * A hash of all that a build is made from. It names the chunks' folder: a change to one chunk would rename those that
 * import it anyway, and this way the table of features holds no hashes.
 */
export function buildHash() {
  const hash = createHash('sha256');
  const inputs = [
    ...filesIn('src'),
    ...filesIn('scripts'),
    'vite.config.ts',
    'tsconfig.json',
    'package-lock.json',
  ];
  for (const file of inputs.sort()) hash.update(file).update(readFileSync(file));
  return hash.digest('hex').slice(0, 10);
}

/** A tag's module is loaded for its `define` alone. A `then` that takes no export has the bundler drop them all. */
const TAG_IMPORT = /['"]strato-[a-z-]+['"]:\s*\(\) =>\s*import\([^)]+\)/g;
const NO_EXPORTS = /(\.then\(\(\w+\) => \w+\.[\w$]+\))?\.then\(\(\{\}\) => 1\)/g;

const LEAN_LIT = '\0lit';

const HELPER = resolve('src/loading/import-chunks.ts').replaceAll('\\', '/');

/** Has each `import()` of the source go through `importChunks`, with the list of chunks that it needs. */
export const parallelImports = () => ({
  name: 'parallel-imports',
  transform(code, id) {
    if (id === HELPER || /node_modules|cdn-loader/.test(id) || !/\bimport\(['"]/.test(code)) return undefined;
    const marked = code
      .replace(TAG_IMPORT, '$&.then(({}) => 1)')
      .replace(/\bimport\(['"][^'"]+['"]\)(\.then\(\(\{\}\) => 1\))?/g, 'importChunks($&)');
    return { code: `import { importChunks } from ${JSON.stringify(HELPER)};${marked}`, map: null };
  },
  renderChunk(code, { fileName }, _options, { chunks }) {
    const closure = (name, found = new Set(), seen = new Set()) => {
      if (seen.has(name)) return found;
      seen.add(name);
      for (const imported of chunks[name].imports) closure(imported, found, seen);
      return found.add(name);
    };
    if (fileName === 'strato-loader.js') {
      // It has no helper, so each import names what its chunk imports. The first is made on every page.
      let common;
      const withImports = (call, name) => {
        const more = [...closure(name)].filter((one) => one !== name && !common?.has(one));
        common ??= closure(name);
        return `(${more.map((one) => `import("./${one}").catch(() => {}),`).join('')}${call})`;
      };
      return { code: code.replace(/\bimport\("\.\/([^"]+)"\)/g, withImports), map: null };
    }
    const loaded = closure(fileName);
    const filesFor = (path) => {
      const name = posix.join(posix.dirname(fileName), path);
      return [...closure(name)]
        .filter((one) => one === name || !loaded.has(one))
        .map((one) => basename(one, '.js'))
        .join(' ');
    };
    return {
      code: code
        .replace(NO_EXPORTS, '')
        .replace(
          /\b(importChunks[$\d]*)\(import\("([^"]+)"\)/g,
          (_, helper, path) => `(${helper}(${JSON.stringify(filesFor(path))})`,
        )
        // What is in the same chunk needs no request.
        .replace(/\bimportChunks[$\d]*\((?=Promise\.)/g, '('),
      map: null,
    };
  },
});

/** Writes `preload.html`: the lines with which a page asks for these chunks before the loader has come. */
export const preloadLines = (names) => ({
  name: 'preload-lines',
  generateBundle(_options, bundle) {
    const first = names.map((name) => Object.values(bundle).find((chunk) => chunk.name === name));
    const files = new Set(first.flatMap(({ imports, fileName }) => [...imports, fileName]));
    const source = [...files].map((file) => `<link rel="modulepreload" href="dist/cdn/${file}">\n`).join('');
    this.emitFile({ type: 'asset', fileName: 'preload.html', source });
  },
});

/** Lit's index brings `LitElement` along, which only the entry that exports it needs. */
export const withoutLitElement = () => ({
  name: 'without-lit-element',
  enforce: 'pre',
  resolveId: (id, importer) => (id === 'lit' && !importer.endsWith('/entries/cdn.ts') ? LEAN_LIT : undefined),
  load: (id) =>
    id === LEAN_LIT ? "export * from '@lit/reactive-element'; export * from 'lit-html';" : undefined,
});

const BROWSER_GLOBALS = [
  [/reactive-element\.js$/, 'extends HTMLElement', 'extends(globalThis.HTMLElement??class{})'],
  [/css-tag\.js$/, 'instanceof CSSStyleSheet', 'instanceof(globalThis.CSSStyleSheet??class{})'],
  [/lit-html\.js$/, '=document,', '=globalThis.document??{createTreeWalker(){}},'],
];

/** Lit's browser build reads three globals as it loads. A server that renders the host's pages has none of them. */
export const importableInNode = () => ({
  name: 'importable-in-node',
  transform(code, id) {
    const [, found, replacement] = BROWSER_GLOBALS.find(([file]) => file.test(id)) ?? [];
    if (found && !code.includes(found)) this.error(`${id} no longer holds "${found}".`);
    return found && code.replaceAll(found, replacement);
  },
});
