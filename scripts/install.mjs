// Installs the dependencies, the root's or those of the folder named, unless they already match the lock file.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

process.chdir(process.argv[2] ?? '.');

const packagesIn = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {});

const installed = packagesIn('node_modules/.package-lock.json');
const isCurrent = Object.entries(packagesIn('package-lock.json')).every(
  ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
);

if (!isCurrent) {
  console.log('Installing dependencies…');
  const { status } = spawnSync('npm ci --ignore-scripts --include=dev', { shell: true, stdio: 'inherit' });
  process.exit(status ?? 1);
}
