// The element reference, as Markdown.
import { readFileSync } from 'node:fs';
import { ELEMENT_GROUPS } from './element-groups.mjs';
import { filesIn } from './run.mjs';

const prose = (text = '') => text.replace(/\s*\n\s*/g, ' ');
const code = (text) => (text ? `\`${prose(text)}\`` : '');

function table(headings, rows) {
  if (!rows?.length) return [];
  const line = (cells) => `| ${cells.map((cell) => prose(cell).replaceAll('|', '\\|')).join(' | ')} |`;
  return [[headings, headings.map(() => '---'), ...rows].map(line).join('\n')];
}

const tokenTable = (tokens) =>
  table(
    ['Token', 'Default', 'Description'],
    tokens.map((token) => [code(token.name), code(token.default), token.description]),
  );

/** The source's aliases, as a reader of markup knows them: a choice of texts is spelt out. */
const readAliases = () =>
  new Map([
    ...filesIn('src').flatMap((file) =>
      [...readFileSync(file, 'utf8').matchAll(/^export type (\w+) =\s+((?:'[^']*'|[\s|])+);/gm)].map(
        (match) => match.slice(1),
      ),
    ),
    ...['ResourceName', 'KnownPath'].map((name) => [name, 'string']),
    ...['Values', 'RecordOf'].map((name) => [name, 'object']),
    ['Identifier', 'string | number'],
    ['RecordRenderer', '(record) => unknown'],
  ]);

let aliases;

function typeOf({ type }) {
  const text = type?.text.replace(/ \| undefined$/, '');
  return (aliases ??= readAliases()).get(text) ?? text;
}

const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());
const titled = (heading, blocks) => (blocks.length ? [`## ${heading}`, ...blocks] : []);

export const firstSentence = (text) => /^.*?[.!?](?=\s+[A-Z`[]|$)/.exec(prose(text))?.[0] ?? prose(text);

/** The part of an element's page that is written by hand, and kept. */
const exampleIn = (page) => /^## Example\n([^]*?)(?=^## |(?![^]))/m.exec(page)?.[1].trim();

function page(element, guide, example) {
  const { tagName, description, members, attributes = [], slots, events, cssParts, cssProperties } = element;
  const attributeOf = ({ name }) => attributes.find(({ fieldName }) => fieldName === name)?.name;
  const described = members.filter((member) => member.description);
  const fields = described.filter(({ kind }) => kind === 'field');
  const named = (list) => list?.map(({ name, description }) => [code(name) || '(default)', description]);
  const signature = ({ name, parameters = [] }) =>
    `${name}(${parameters.map((one) => one.name + (one.optional ? '?' : '')).join(', ')})`;
  const attributeRow = (field) => {
    const property = camelCase(attributeOf(field)) === field.name ? '' : ` (property ${code(field.name)})`;
    return [code(attributeOf(field)) + property, code(typeOf(field)), field.description];
  };
  const propertyRow = (field) => [
    code(field.name) + (field.readonly ? ' (read-only)' : ''),
    code(typeOf(field)),
    field.description,
  ];
  const attributeTable = table(
    ['Attribute', 'Type', 'Description'],
    fields.filter(attributeOf).map(attributeRow),
  );
  const propertyRows = fields.filter((field) => !attributeOf(field)).map(propertyRow);
  const methodRows = described
    .filter(({ kind }) => kind === 'method')
    .map((method) => [code(signature(method)), method.description]);
  return `${[
    `# \`<${tagName}>\``,
    "<!-- The example is written here. `npm run build` writes the rest from the element's JSDoc. -->",
    prose(description),
    `Guide: ${guide}`,
    '## Example',
    example,
    ...titled(
      'Attributes',
      attributeTable.flatMap((rows) => ['Each is also a property, in camelCase.', rows]),
    ),
    ...titled('Properties', table(['Property', 'Type', 'Description'], propertyRows)),
    ...titled('Methods', table(['Method', 'Description'], methodRows)),
    ...titled('Slots', table(['Slot', 'Description'], named(slots))),
    ...titled(
      'Events',
      table(
        ['Event', 'Description'],
        named(events?.filter(({ name }) => !name.startsWith('strato-internal-'))),
      ),
    ),
    ...titled('Parts', table(['Part', 'Description'], named(cssParts))),
    ...titled('Tokens', tokenTable(cssProperties)),
  ].join('\n\n')}\n`;
}

/** The index and each element's page, by path. `read` gives a file's present text, if it has any. */
export function elementReference({ modules }, read) {
  const declared = new Map(
    modules
      .flatMap(({ declarations }) => declarations)
      .map((one) => [one.tagName.slice('strato-'.length), one]),
  );
  const grouped = ELEMENT_GROUPS.flatMap(({ elements }) => elements);
  for (const name of new Set([...declared.keys(), ...grouped.map((one) => one.name)])) {
    if (!declared.has(name) || !grouped.some((one) => one.name === name))
      throw new Error(`<strato-${name}> must be both in the source and in scripts/element-groups.mjs.`);
  }

  const pages = grouped.map(({ name, guide }) => {
    const file = `docs/elements/${name}.md`;
    const title = /^# (.+)/m.exec(read(`docs/${guide}.md`))?.[1];
    const example = exampleIn(read(file)) || 'Write an `html` block here that shows the element at work.';
    return [file, page(declared.get(name), `[${title}](../${guide}.md)`, example)];
  });
  const row = ({ name }) => [
    `[\`<strato-${name}>\`](elements/${name}.md)`,
    firstSentence(declared.get(name).description),
  ];
  const index = [
    '# Elements',
    '<!-- `npm run build` writes this page. -->',
    'Each element has a page with an example, its attributes, slots, events and parts. [Markup](markup.md) has the rules that they all share.',
    ...ELEMENT_GROUPS.flatMap(({ heading, elements }) =>
      titled(heading, table(['Element', 'Description'], elements.map(row))),
    ),
  ];
  return { 'docs/elements.md': `${index.join('\n\n')}\n`, ...Object.fromEntries(pages) };
}

/** The tables at the end of the theming page. */
export function themingTables({ modules }) {
  const elements = modules.flatMap(({ declarations }) => declarations);
  const tokens = new Map(
    elements.flatMap(({ cssProperties }) => cssProperties).map((token) => [token.name, token]),
  );
  const parts = elements
    .filter(({ cssParts }) => cssParts?.length)
    .map(({ tagName, cssParts }) => [code(tagName), cssParts.map(({ name }) => code(name)).join(', ')]);
  return `${[...tokenTable([...tokens.values()]), ...table(['Element', 'Parts'], parts)].join('\n\n')}\n`;
}
