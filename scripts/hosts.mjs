// Sets up the example apps in demo/, which use the kit as a user would: from its packed package.
import { execSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Runs a command line. Its output is shown only if it fails. */
export function run(command, cwd, env = {}) {
  try {
    return execSync(command, {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
      env: { ...process.env, NG_CLI_ANALYTICS: 'false', ...env },
    });
  } catch (cause) {
    throw new Error(`${command} failed in ${cwd ?? '.'}:\n${cause.stdout}${cause.stderr}`, { cause });
  }
}

/** Packs the kit as it is built in dist/, and gives the file's path to `use`. */
export function withPackedKit(use) {
  const folder = mkdtempSync(join(tmpdir(), 'strato-pack-'));
  try {
    const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
    run(`npm pack --ignore-scripts --pack-destination "${folder}"`);
    return use(join(folder, `${name}-${version}.tgz`));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Installs a folder's own dependencies from its lock file. */
export function installDependencies(folder) {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  if (names.some((name) => !existsSync(join(folder, 'node_modules', name))))
    run('npm ci --ignore-scripts --include=dev', folder);
}

/** Installs an app's own dependencies, and the packed kit beside them. */
export function installApp(folder) {
  installDependencies(folder);
  rmSync(join(folder, 'node_modules/strato-admin'), { recursive: true, force: true });
  withPackedKit((file) =>
    run(`npm install --no-save --ignore-scripts --include=dev --prefer-offline "${file}"`, folder),
  );
}
