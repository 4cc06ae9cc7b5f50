// The commands, built beside the packages that they import. They start far quicker than compiled on each run.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';

mkdirSync('node_modules/.cache', { recursive: true });
const outdir = mkdtempSync(resolve('node_modules/.cache/commands-'));
process.on('exit', () => rmSync(outdir, { recursive: true }));
buildSync({
  entryPoints: ['src/cli/strato-*.ts'],
  bundle: true,
  packages: 'external',
  format: 'esm',
  outdir,
  outExtension: { '.js': '.mjs' },
});

export const commandPath = (name: 'extract' | 'compile') => join(outdir, `strato-${name}.mjs`);
