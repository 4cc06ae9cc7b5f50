// Starts one of the example apps: npm run demo -- vue
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { installApp } from './hosts.mjs';
import { runNode } from './run.mjs';

const apps = readdirSync('demo').filter((name) => existsSync(`demo/${name}/package.json`));
const [name] = process.argv.slice(2);
if (!apps.includes(name)) {
  console.error(`Usage: npm run demo -- <${apps.join('|')}>`);
  process.exit(2);
}

runNode('scripts/build.mjs');
console.log(`Installing demo/${name}…`);
installApp(`demo/${name}`);
process.exit(spawnSync('npm start', { cwd: `demo/${name}`, shell: true, stdio: 'inherit' }).status ?? 1);
