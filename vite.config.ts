import { defineConfig, type UserConfig } from 'vite';
import {
  buildHash,
  importableInNode,
  parallelImports,
  preloadLines,
  withoutLitElement,
} from './scripts/cdn-plugins.mjs';
import { deriveAttributes } from './scripts/derive-attributes.mjs';
import { minifyTemplates } from './scripts/minify-templates.mjs';
import { splitEnglish } from './scripts/split-english.mjs';

const ENTRIES = {
  'strato-loader': 'src/entries/cdn-loader.ts',
  'strato-admin': 'src/entries/cdn.ts',
  data: 'src/data/index.ts',
  i18n: 'src/i18n/index.ts',
};

/**
 * Modules that nearly always load together, each with what it imports that no earlier group has. Left to itself,
 * the bundler would cut them into a hundred small chunks. `records` and `parts` hold what forms share with other
 * features, which would else wait for the forms' code. Everything else is split as the features need it.
 */
const GROUPS = {
  core: /src\/(loading\/|entries\/features|data\/(contract\/(call-provider|errors|traits)|values\/(paths|inflection|ids)|schema\/field-definition|providers\/source)|i18n\/(english|phrase|missing)|field-types\/(registry|plain-text))/,
  list: /src\/elements\/(shell\/admin|detail\/field|relations\/reference-field)\.ts/,
  http: /src\/data\/providers\/simple-rest/,
  dates: /src\/field-types\/dates\.ts/,
  records:
    /src\/data\/(http\/http-writes|local\/query-records|aggregate\/|contract\/(find-record|create-many)|values\/(changes|write-moment|number-text)|schema\/translatable|csv\/booleans)/,
  parts:
    /src\/(field-types\/(badge|editor|file-value|prose|extended)\.ts|elements\/(base\/stamp|detail\/(render-field|record-view)|actions\/show-button)|ui\/dialog\.styles|state\/(notify-failure|list\/(filters|read-all)))|icons\/(archive|calendar|image|list|pencil|pencil-line|trash|undo-2|upload|user)\.mjs|directives\/keyed/,
  writes: /src\/(state\/writes\/writer|elements\/actions\/(write|delete)-button)/,
  figures: /src\/elements\/dashboard\/(count|stat|grid|panel)\.ts/,
  form: /src\/elements\/(form\/(?!host-exits)|relations\/reference-(array-)?input)/,
};

/** Has V8 compile the main chunks off the main thread as they arrive, not function by function when called. */
const compileHint = ({ name }: { name: string }) =>
  /^(core|list|form)$/.test(name) ? '//# allFunctionsCalledOnLoad' : '';

const rolldownOptions = {
  checks: { ineffectiveDynamicImport: false, pluginTimings: false },
  output: { minify: true, comments: false },
} satisfies NonNullable<UserConfig['build']>['rolldownOptions'];

const modules: UserConfig['build'] = {
  lib: { entry: ENTRIES, formats: ['es'] },
  rolldownOptions: {
    ...rolldownOptions,
    // No chunk imports an entry, so a page may rename one or add a query to its address.
    preserveEntrySignatures: 'strict',
    output: {
      ...rolldownOptions.output,
      chunkFileNames: `chunks/${buildHash()}/[name].js`,
      postBanner: compileHint,
      codeSplitting: {
        groups: Object.entries(GROUPS).map(([name, test], index) => ({ name, test, priority: 100 - index })),
      },
    },
  },
};

const classic: UserConfig['build'] = {
  emptyOutDir: false,
  lib: {
    entry: ENTRIES['strato-admin'],
    formats: ['iife'],
    name: 'Strato',
    fileName: () => 'strato-admin.global.js',
  },
  rolldownOptions,
};

/** The CDN builds: by default the modules with their chunks, and with `--mode global` the classic script. */
export default defineConfig(({ mode }) => ({
  plugins: [
    minifyTemplates(),
    deriveAttributes(),
    importableInNode(),
    withoutLitElement(),
    mode !== 'global' && [splitEnglish(), parallelImports(), preloadLines(['core', 'list', 'dates'])],
  ],
  define: { 'process.env.NODE_ENV': '"production"' },
  publicDir: false,
  logLevel: 'warn',
  build: { outDir: 'dist/cdn', target: 'es2022', ...(mode === 'global' ? classic : modules) },
}));
