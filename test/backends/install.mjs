// Installs the servers that come from npm. HEAVY_BACKENDS=1 adds Directus and Strapi.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '../../scripts/hosts.mjs';

for (const name of ['.', ...(process.env.HEAVY_BACKENDS ? ['directus', 'strapi'] : [])]) {
  const folder = join('test/backends', name);
  if (existsSync(join(folder, 'node_modules/.package-lock.json'))) continue;
  console.log(`Installing ${folder}…`);
  run('npm ci --ignore-scripts --no-audit --no-fund', folder);
  // Directus does not start without this addon, which is compiled here against the running Node's headers.
  if (name === 'directus')
    run('npm rebuild isolated-vm', folder, {
      CXXFLAGS: '-O0',
      npm_config_nodedir: join(process.execPath, '../..'),
    });
}
