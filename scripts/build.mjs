// Builds the package into dist/. With --cdn, only the CDN modules, which are all that the demo needs.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { writeEditorData } from './editor-data.mjs';
import { filesIn, runNode } from './run.mjs';

/** `strato-admin/elements/list.js` and its kin: one element, wherever its source lives, and the loader for the rest. */
function writeElementEntries() {
  for (const file of filesIn('src/elements')) {
    const name = /^define\('strato-([a-z-]+)'/m.exec(readFileSync(file, 'utf8'))?.[1];
    if (!name) continue;
    const line = `export * from '${file.replace('src/elements', '.').replace(/ts$/, 'js')}';\n`;
    writeFileSync(`dist/elements/${name}.js`, `${line}import '../entries/loader.js';\n`);
    writeFileSync(`dist/elements/${name}.d.ts`, line);
  }
}

const isWhole = !process.argv.includes('--cdn');
if (isWhole) {
  rmSync('dist', { recursive: true, force: true });
  runNode('node_modules/typescript/bin/tsc');
  writeElementEntries();
  runNode('scripts/manifest.mjs');
  writeEditorData();
}
await build();
if (isWhole) await build({ mode: 'global' });
