import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join, sep } from 'node:path';

/** Runs a Node script, and ends this process if it fails. */
export function runNode(...args) {
  const { status } = spawnSync(process.execPath, args, { stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

/** The files under a folder, with forward slashes, leaving out installed packages. */
export function filesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name).replaceAll(sep, '/');
    return entry.name === 'node_modules' ? [] : entry.isDirectory() ? filesIn(path) : path;
  });
}
