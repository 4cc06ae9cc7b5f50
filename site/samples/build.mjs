// Writes what a sample needs to run into a folder: frame.html, its script, and a copy of the built kit.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';

export function buildFrame(folder) {
  rmSync(folder, { recursive: true, force: true });
  cpSync('dist/cdn', join(folder, 'kit'), { recursive: true, filter: (file) => !file.endsWith('.html') });
  buildSync({
    entryPoints: ['site/samples/frame.js'],
    outdir: folder,
    bundle: true,
    minify: true,
    loader: { '.html': 'text' },
  });
  writeFileSync(
    join(folder, 'frame.html'),
    '<!doctype html><html lang="en"><meta charset="utf-8"><title>Sample</title><script src="frame.js"></script></html>',
  );
}
