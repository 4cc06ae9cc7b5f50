// Writes what compilers and editors read of the manifest: the types for Vue and JSX, web-types and VS Code's data.
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { filesIn } from './run.mjs';

const json = (file) => JSON.parse(readFileSync(file, 'utf8'));

const settable = ({ members }) => members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
const isFlag = ({ type }) => /^boolean\b/.test(type?.text);

/** The source's types that are a choice of words, such as `SortOrder`, by name. */
const CHOICES = new Map(
  filesIn('src')
    .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(/^export type (\w+) = ('[^;]+');/gm)])
    .map(([, name, words]) => [name, words]),
);

function typeOf({ type }) {
  const text = type?.text.replace(/\s+/g, ' ').replace(/ \| undefined$/, '');
  return CHOICES.get(text) ?? text;
}

const wordsOf = (one) => (typeOf(one)?.startsWith("'") ? typeOf(one).match(/(?<=')[\w-]+(?=')/g) : undefined);

/** The names that each element has. types/ takes their types from its class, and spells them for each framework. */
function writeFrameworkTypes(elements) {
  const union = (items) => items.map(({ name }) => `'${name}'`).join(' | ') || 'never';
  const entry = (element) => {
    const { tagName, attributes = [], events = [] } = element;
    const renamed = attributes.filter(({ name, fieldName }) => name !== fieldName);
    return `  '${tagName}': {
    properties: ${union(settable(element))};
    attributes: { ${renamed.map(({ name, fieldName }) => `${fieldName}: '${name}';`).join(' ')} };
    events: ${union(events.filter(({ name }) => !name.startsWith('strato-')))};
  };\n`;
  };
  writeFileSync(
    'dist/entries/element-table.d.ts',
    `export interface ElementTable {\n${elements.map(entry).join('')}}\n`,
  );
  for (const file of readdirSync('types')) {
    copyFileSync(`types/${file}`, `dist/entries/${file}`);
    writeFileSync(`dist/entries/${file.replace('.d.ts', '.js')}`, 'export {};\n');
  }
}

/** For completion in HTML in VS Code. */
function customData(elements) {
  const attribute = (one) => ({
    name: one.name,
    description: one.description,
    valueSet: isFlag(one) ? 'v' : undefined,
    values: wordsOf(one)?.map((name) => ({ name })),
  });
  const tags = elements.map(({ tagName, description, attributes = [] }) => ({
    name: tagName,
    description,
    attributes: attributes.map(attribute),
  }));
  return { version: 1.1, tags };
}

/** For JetBrains' editors, which find the file through `web-types` in package.json. */
function webTypes(elements) {
  const { name, version } = json('package.json');
  const named = (items = []) => items.map(({ name, description }) => ({ name, description }));
  // An attribute holds text, whatever its property makes of it.
  const valueOf = (one) => ({
    type: isFlag(one) ? 'boolean' : wordsOf(one) || typeOf(one) === 'number' ? typeOf(one) : 'string',
  });
  const describe = (element) => ({
    name: element.tagName,
    description: element.description,
    source: { module: name, symbol: element.name },
    attributes: element.attributes?.map((one) => ({ ...named([one])[0], value: valueOf(one) })),
    slots: named(element.slots),
    js: {
      properties: settable(element).map((one) => ({ ...named([one])[0], type: typeOf(one) })),
      events: named(element.events),
    },
    css: { parts: named(element.cssParts), properties: named(element.cssProperties) },
  });
  return {
    $schema: 'https://json.schemastore.org/web-types',
    name,
    version,
    'js-types-syntax': 'typescript',
    'description-markup': 'markdown',
    contributions: { html: { elements: elements.map(describe) } },
  };
}

export function writeEditorData() {
  const elements = json('custom-elements.json').modules.flatMap(({ declarations }) => declarations);
  writeFrameworkTypes(elements);
  writeFileSync('dist/html-custom-data.json', JSON.stringify(customData(elements)));
  writeFileSync('dist/web-types.json', JSON.stringify(webTypes(elements)));
}
