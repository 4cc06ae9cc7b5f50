// The element reference, as Markdown.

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

const typeOf = ({ type }) => type?.text.replace(/ \| undefined$/, '');

function section({ tagName, description, members, attributes = [], slots, events, cssParts, cssProperties }) {
  const attributeOf = ({ name }) => attributes.find(({ fieldName }) => fieldName === name)?.name;
  const described = members.filter((member) => member.description);
  const named = (list) => list?.map(({ name, description }) => [code(name) || '(default)', description]);
  const signature = ({ name, parameters = [] }) =>
    `${name}(${parameters.map((one) => one.name + (one.optional ? '?' : '')).join(', ')})`;
  return [
    `## ${tagName}`,
    prose(description),
    ...table(
      ['Attribute', 'Property', 'Type', 'Description'],
      described
        .filter(({ kind }) => kind === 'field')
        .map((field) => [
          code(attributeOf(field)),
          code(field.name) + (field.readonly ? ' (read-only)' : ''),
          code(typeOf(field)),
          field.description,
        ]),
    ),
    ...table(
      ['Method', 'Description'],
      described
        .filter(({ kind }) => kind === 'method')
        .map((method) => [code(signature(method)), method.description]),
    ),
    ...table(['Slot', 'Description'], named(slots)),
    ...table(['Event', 'Description'], named(events)),
    ...table(['Part', 'Description'], named(cssParts)),
    ...tokenTable(cssProperties),
  ].join('\n\n');
}

export function elementReference({ modules }) {
  const elements = modules
    .flatMap(({ declarations }) => declarations)
    .sort((a, b) => (a.tagName < b.tagName ? -1 : 1));
  return `${[
    '# Elements',
    '`npm run build` writes this page from `custom-elements.json`. [Markup](markup.md) has the rules that all elements share.',
    elements.map(({ tagName }) => `[${tagName.replace('strato-', '')}](#${tagName})`).join(' · '),
    ...elements.map(section),
  ].join('\n\n')}\n`;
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
