import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import globals from 'globals';
import ts from 'typescript-eslint';

/** From the top down. A layer imports only from those after it. */
const LAYERS = [
  'cdn',
  'ra-core',
  'api',
  'elements',
  'field-types',
  'ui',
  'controllers',
  'state',
  'i18n',
  'data',
];
const WITHOUT_LIT = ['state', 'i18n', 'data', 'cli'];

function layerRule(layer, forbidden) {
  const message = `${layer}/ may not import this layer: see docs/architecture.md.`;
  const regex = `^(\\.\\./)+(${forbidden.join('|')})/`;
  const patterns = [{ regex, message }];
  if (WITHOUT_LIT.includes(layer))
    patterns.push({ regex: '^(lit|@lit/)', message: `${layer}/ works without Lit.` });
  // The rule for imports does not see `import()`.
  const selector = `ImportExpression > Literal[value=/${regex.replaceAll('/', '\\u002F')}/]`;
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', { selector, message }],
    },
  };
}

export default ts.config(
  { ignores: ['**/dist', '**/node_modules', '**/.angular'] },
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
    // ui/ knows nothing of records, so it stands on no other layer.
    layerRule(layer, ['cli', ...(layer === 'ui' ? LAYERS.toSpliced(index, 1) : LAYERS.slice(0, index))]),
  ),
  layerRule(
    'cli',
    LAYERS.filter((layer) => layer !== 'i18n'),
  ),
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    rules: { '@typescript-eslint/no-explicit-any': 'off', '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
