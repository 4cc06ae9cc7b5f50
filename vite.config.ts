import { defineConfig, type UserConfig } from 'vite';
import { importableInNode, stableEntry, trimQueryCore } from './scripts/cdn-plugins.mjs';
import { minifyTemplates } from './scripts/minify-templates.mjs';
import { staticProperties } from './scripts/static-properties.mjs';

/** Names beside the hashes would cost 0.5 kB in the imports. */
const CHUNK = 'chunks/[hash].js';

/** Has V8 compile the elements off the main thread as they arrive, not function by function when called. */
const compileHint = ({ isEntry, name }: { isEntry: boolean; name: string }) =>
  isEntry || name === 'all' ? '//# allFunctionsCalledOnLoad' : '';

const shared = {
  outDir: 'dist/cdn',
  target: 'es2022',
  rolldownOptions: {
    preserveEntrySignatures: 'allow-extension',
    // Lit's index also gives `LitElement` and the decorators, which the CDN builds do not use.
    treeshake: {
      moduleSideEffects: [{ test: /lit-element\.js$|reactive-element[\\/]decorators/, sideEffects: false }],
    },
    checks: { ineffectiveDynamicImport: false, pluginTimings: false },
    // Base 36 has no leading underscore, for which some static hosts leave a file out.
    output: {
      hashCharacters: 'base36',
      minify: true,
      chunkFileNames: CHUNK,
      comments: false,
      postBanner: compileHint,
    },
  },
} satisfies UserConfig['build'];

/** The CDN builds: by default the module with its chunks, and with `--mode global` the classic script. */
export default defineConfig(({ mode }) => ({
  plugins: [
    minifyTemplates(),
    staticProperties(),
    importableInNode(),
    mode !== 'global' && [trimQueryCore(), stableEntry()],
  ],
  define: { 'process.env.NODE_ENV': '"production"' },
  publicDir: false,
  logLevel: 'warn',
  build:
    mode === 'global'
      ? {
          ...shared,
          emptyOutDir: false,
          lib: {
            entry: 'src/index.ts',
            formats: ['iife'],
            name: 'Strato',
            fileName: () => 'strato-admin.global.js',
          },
        }
      : { ...shared, lib: { entry: 'src/cdn/strato-admin.ts', formats: ['es'], fileName: () => CHUNK } },
}));
