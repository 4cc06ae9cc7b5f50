import { execFileSync } from 'node:child_process';
import { chownSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { freePort, launch, scratchFolder } from './support.js';

/** A database cluster of its own, from Debian's package. PostgreSQL refuses to run as root. */
export async function startPostgres() {
  const bin = join('/usr/lib/postgresql', readdirSync('/usr/lib/postgresql').sort().at(-1), 'bin');
  const folder = scratchFolder();
  const id = (flag) => Number(execFileSync('id', [flag, 'postgres']));
  const user = process.getuid() === 0 ? { uid: id('-u'), gid: id('-g'), cwd: folder } : undefined;
  if (user) chownSync(folder, user.uid, user.gid);
  execFileSync(
    join(bin, 'initdb'),
    ['-D', folder, '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--locale=C.UTF-8', '--no-sync'],
    user,
  );
  const port = await freePort();
  const url = `postgres://postgres@127.0.0.1:${port}/postgres`;
  const sql = (input: string) =>
    execFileSync(join(bin, 'psql'), ['-AtqX', '-v', 'ON_ERROR_STOP=1', url], {
      input,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  await launch(
    [join(bin, 'postgres'), '-D', folder, '-p', String(port), '-h', '127.0.0.1', '-k', '', '-F'],
    async () => sql('select 1'),
    { ...user, signal: 'SIGINT' },
  );
  const rows = (table: string) => JSON.parse(sql(`select coalesce(json_agg(t), '[]') from ${table} t`));
  return { url, sql, rows };
}
