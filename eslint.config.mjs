import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

/** From the top down. A layer imports only from those after it. */
const LAYERS = [
  'ra-core',
  'entries',
  'elements',
  'field-types',
  'ui',
  'controllers',
  'state',
  'i18n',
  'data',
  'loading',
];
const WITHOUT_LIT = ['state', 'i18n', 'data', 'loading', 'cli'];

function layerRule(layer, forbidden) {
  const message = `${layer}/ may not import this layer: see docs/architecture.md.`;
  const regex = `^(\\.\\./)+(${forbidden.join('|')})/`;
  const patterns = [{ regex, message }];
  if (WITHOUT_LIT.includes(layer))
    patterns.push({ regex: '^(lit|@lit/)', message: `${layer}/ works without Lit.` });
  return { files: [`src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

/** The table of features, the CDN entry that fetches it, that build's `import()`, and what data/ loads on demand. */
const MAY_LOAD_CODE = [
  'src/entries/features.ts',
  'src/entries/cdn-loader.ts',
  'src/loading/import-chunks.ts',
  'src/data/csv/workbook.ts',
  'src/data/openapi/document.ts',
  'src/data/http/list-reader.ts',
  'src/data/sign-in/oidc.ts',
];

export default ts.config(
  { ignores: ['**/dist', '**/node_modules', '**/.angular', 'site/public', 'site/.vitepress/cache'] },
  js.configs.recommended,
  ts.configs.recommended,
  lit['flat/recommended'],
  wc['flat/recommended'],
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  ...LAYERS.map((layer, index) =>
    // ui/ knows nothing of records, so it stands on no layer that does.
    layerRule(layer, [
      'cli',
      ...(layer === 'ui' ? LAYERS.slice(0, -1).toSpliced(index, 1) : LAYERS.slice(0, index)),
    ]),
  ),
  layerRule(
    'cli',
    LAYERS.filter((layer) => layer !== 'i18n' && layer !== 'data'),
  ),
  {
    files: ['src/**'],
    ignores: MAY_LOAD_CODE,
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ImportExpression',
          message: 'Add a line to the table of features, and ask for it by name.',
        },
      ],
    },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
