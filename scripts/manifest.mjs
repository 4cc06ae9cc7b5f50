// Writes custom-elements.json, the element reference and the tables of docs/theming.md from the source's JSDoc,
// and llms.txt from the manual. With --check it only compares what is committed.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { elementReference, themingTables } from './element-reference.mjs';
import { llmsText } from './manual.mjs';
import { filesIn } from './run.mjs';

const read = (file) => (existsSync(file) ? readFileSync(file, 'utf8') : '');

/** The tokens, from the comment above each one in tokens.ts. */
function tokens() {
  const pattern = /\/\*\* ([^\n]+) \*\/\n[^\n]*?\b(token|pair|tint)\('([a-z-]+)', (.+)\)[,;]\n/g;
  return [...read('src/ui/tokens.ts').matchAll(pattern)].map(([, description, kind, name, text]) => {
    const values = text.split(/, /).map((value) => value.replace(/^'|'$/g, ''));
    const fallback = {
      token: values[0].replace(/^contrastOf.*/, 'white or black, by contrast'),
      pair: `light-dark(${values.join(', ')})`,
      tint: `${values[1]}% of ${values[0]}`,
    };
    return { name: `--strato-${name}`, description, default: fallback[kind] };
  });
}

const isPublic = ({ name, privacy, static: isStatic }) =>
  !name.startsWith('#') && !isStatic && (privacy ?? 'public') === 'public' && !/Callback$/.test(name);

const withoutOrigin = ({ inheritedFrom: _origin, ...member }) => member;

function buildManifest() {
  const files = filesIn('src/elements')
    .filter((file) => !file.endsWith('.styles.ts'))
    .sort();
  const modules = files.map((file) => ts.createSourceFile(file, read(file), ts.ScriptTarget.ES2022, true));
  const analysed = create({ modules, plugins: litPlugin() }).modules;
  return {
    schemaVersion: '1.0.0',
    readme: 'README.md',
    modules: analysed.flatMap(({ path, declarations }) => {
      const [, tagName, name] = /^define\('(strato-[a-z-]+)', (\w+)\)/m.exec(read(path)) ?? [];
      // The analyser leaves out a class that is marked @internal.
      const found = declarations.find((declaration) => declaration.name === name);
      if (!found) return [];
      const { description, members, attributes, slots, events, cssParts, cssProperties = [] } = found;
      const module = `dist/elements/${tagName.replace('strato-', '')}.js`;
      const shown = members?.filter(isPublic).map(withoutOrigin) ?? [];
      const declaration = {
        kind: 'class',
        name,
        tagName,
        customElement: true,
        description,
        members: shown,
        attributes: attributes
          ?.filter(({ fieldName }) => shown.some((member) => member.name === fieldName))
          .map(withoutOrigin),
        slots,
        events: events
          ?.filter((event) => event.name)
          .map(withoutOrigin)
          .map((event) => ({
            ...event,
            type: { text: event.name.startsWith('strato-') ? `StratoEvent<'${event.name}'>` : 'Event' },
          })),
        cssParts,
        cssProperties: tagName === 'strato-admin' ? [...tokens(), ...cssProperties] : cssProperties,
      };
      const exports = [
        { kind: 'js', name, declaration: { name, module } },
        { kind: 'custom-element-definition', name: tagName, declaration: { name, module } },
      ];
      return { kind: 'javascript-module', path: module, declarations: [declaration], exports };
    }),
  };
}

const manifest = buildManifest();
const outputs = {
  'custom-elements.json': `${JSON.stringify(manifest, null, 2)}\n`,
  ...elementReference(manifest, read),
  'docs/theming.md': read('docs/theming.md').replace(
    /(?<=<!-- generated -->\n)[^]*/,
    () => `\n${themingTables(manifest)}`,
  ),
};
for (const [file, text] of Object.entries(outputs)) {
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (read(file) !== text) {
    console.error(`${file} is out of date. Run npm run build.`);
    process.exitCode = 1;
  }
}
if (!process.argv.includes('--check')) writeFileSync('llms.txt', llmsText());
