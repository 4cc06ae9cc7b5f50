// Python servers on loopback, each ended with the test file.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { installApp } from '../../../scripts/hosts.mjs';
import { onExit } from '../../support/site.js';

async function freePort(): Promise<number> {
  const probe = createServer();
  await new Promise<void>((resolve) => probe.listen(0, '127.0.0.1', resolve));
  const { port } = probe.address() as any;
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** Runs a command that serves on `$PORT`, and gives its origin once `path` answers. */
export async function startServer(command: string, args: string[], path: string, env = {}) {
  const port = await freePort();
  const child = spawn(command, args, {
    env: { ...process.env, PYTHONDONTWRITEBYTECODE: '1', PORT: String(port), ...env },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  onExit(() => child.kill());
  const origin = `http://127.0.0.1:${port}`;
  while (!(await fetch(origin + path).catch(() => undefined))?.ok) {
    if (child.exitCode !== null) throw new Error(`${command} ${args.join(' ')} ended:\n${output}`);
    await pause(100);
  }
  return origin;
}

/** The example site as `npm start` runs it, on a database of its own. `env` may name other settings. */
export async function startDjango(env = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'strato-django-'));
  onExit(() => rmSync(folder, { recursive: true }));
  return startServer(process.execPath, ['demo/django/start.mjs'], '/login/', {
    LIBRARY_DATABASE: join(folder, 'db.sqlite3'),
    ...env,
  });
}

/** The same site with the test's own additions: see extras/. */
export const startDjangoWithExtras = () =>
  startDjango({
    PYTHONPATH: join(process.cwd(), 'test/hosts/django'),
    DJANGO_SETTINGS_MODULE: 'extras.settings',
  });

export const installKit = () => installApp('demo/django');

/** Signs in as a script would, and gives the headers that carry the session and its CSRF token. */
export async function sessionHeaders(origin: string): Promise<Record<string, string>> {
  const cookiesOf = (reply) => reply.headers.getSetCookie().map((cookie) => cookie.split(';')[0]);
  const headersOf = (cookies) => ({
    Cookie: cookies.join('; '),
    'X-CSRFToken': cookies.find((cookie) => cookie.startsWith('csrftoken=')).split('=')[1],
  });
  const reply = await fetch(`${origin}/login/`, {
    method: 'POST',
    redirect: 'manual',
    headers: headersOf(cookiesOf(await fetch(`${origin}/login/`))),
    body: new URLSearchParams({ username: 'editor', password: 'editor' }),
  });
  return headersOf(cookiesOf(reply));
}
