// Migrates, seeds and runs the site on loopback.
import { spawn, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { findDjango } from './python.mjs';

const options = { cwd: fileURLToPath(new URL('.', import.meta.url)), stdio: 'inherit' };

let python;
try {
  python = findDjango();
} catch (error) {
  console.error(error.message);
  process.exit(1);
}

for (const command of [['migrate', '--verbosity=0'], ['seed']]) {
  const { status } = spawnSync(python, ['manage.py', ...command], options);
  if (status !== 0) process.exit(status ?? 1);
}

const address = `127.0.0.1:${process.env.PORT ?? 8000}`;
const server = spawn(python, ['-u', 'manage.py', 'runserver', '--noreload', address], options);
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => server.kill(signal));
server.on('exit', (status) => process.exit(status ?? 0));
