// Builds the package into dist/. With --cdn, only the CDN module, which is all that the demo needs.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { checkBudgets } from './budget.mjs';
import { filesIn, runNode } from './run.mjs';

/** `strato-admin/elements/list.js` and its kin: one entry for each element, wherever its source lives. */
function writeElementEntries() {
  for (const file of filesIn('src/elements')) {
    const name = /^define\('strato-([a-z-]+)'/m.exec(readFileSync(file, 'utf8'))?.[1];
    if (!name) continue;
    const line = `export * from '${file.replace('src/elements', '.').replace(/ts$/, 'js')}';\n`;
    writeFileSync(`dist/elements/${name}.js`, `import '../i18n/english/rest.js';\n${line}`);
    writeFileSync(`dist/elements/${name}.d.ts`, line);
  }
}

/** The manifest in the form that VS Code reads for completion in HTML. */
function writeEditorData() {
  const { modules } = JSON.parse(readFileSync('custom-elements.json', 'utf8'));
  const attribute = ({ name, description, type }) => ({
    name,
    description,
    valueSet: type?.text.startsWith('boolean') ? 'v' : undefined,
    values: type?.text.match(/(?<=')[\w-]+(?=')/g)?.map((value) => ({ name: value })),
  });
  const tags = modules
    .flatMap(({ declarations }) => declarations)
    .map(({ tagName, description, attributes = [] }) => ({
      name: tagName,
      description,
      attributes: attributes.map(attribute),
    }));
  writeFileSync('dist/html-custom-data.json', JSON.stringify({ version: 1.1, tags }));
}

const isWhole = !process.argv.includes('--cdn');
if (isWhole) {
  rmSync('dist', { recursive: true, force: true });
  runNode('node_modules/typescript/bin/tsc');
  writeElementEntries();
  runNode('scripts/manifest.mjs');
  writeEditorData();
}
const [{ output }] = [await build()].flat();
if (isWhole) await build({ mode: 'global' });
if (!checkBudgets(output) && isWhole) process.exit(1);
