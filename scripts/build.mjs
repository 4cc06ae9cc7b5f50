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

const isWhole = !process.argv.includes('--cdn');
if (isWhole) {
  rmSync('dist', { recursive: true, force: true });
  runNode('node_modules/typescript/bin/tsc');
  writeElementEntries();
}
const [{ output }] = [await build()].flat();
if (isWhole) await build({ mode: 'global' });
if (!checkBudgets(output) && isWhole) process.exit(1);
