// What the servers share: their data, a folder of their own, and a process that ends with the test file.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { onExit } from '../../support/site.js';

/** Text that means something in a query language, a LIKE pattern or a URL. */
export const AWKWARD = `O'Neil, "50%_off" (a.b) & c\\d*`;

export const AUTHORS = ['Jane Austen', 'Herman Melville'].map((name, index) => ({ id: index + 1, name }));

/** Every third is by author 2. Prices fall as ids rise, and there are only two shelves, so that they tie. */
export const BOOKS = Array.from({ length: 60 }, (_, index) => ({
  id: index + 1,
  title: index === 40 ? AWKWARD : `Volume ${String(index + 1).padStart(2, '0')}`,
  price: 160 - index,
  shelf: index % 2 ? 'upper' : 'lower',
  author_id: index % 3 ? 1 : 2,
}));

export const SEED = JSON.stringify({ authors: AUTHORS, books: BOOKS });

export const modulePath = (path: string) => join(process.cwd(), 'test/backends/node_modules', path);

export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'strato-backend-'));
  onExit(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export async function freePort(): Promise<number> {
  const probe = createServer();
  await new Promise<void>((resolve) => probe.listen(0, '127.0.0.1', resolve));
  const { port } = probe.address() as any;
  await new Promise((resolve) => probe.close(resolve));
  return port;
}

/** Starts a process, and waits until `isReady` resolves with true. */
export async function launch(
  [command, ...args]: string[],
  isReady: () => Promise<unknown>,
  { env = {}, signal = 'SIGTERM', ...options }: any = {},
) {
  const child = spawn(command, args, { env: { ...process.env, SEED, ...env }, ...options });
  let output = '';
  const ended = new Promise((resolve) => child.on('close', resolve));
  child.on('error', (error) => (output += error));
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  onExit(() => (child.kill(signal), ended));
  for (const deadline = Date.now() + 120_000; !(await isReady().catch(() => false)); await pause(100)) {
    if (child.exitCode !== null || Date.now() > deadline)
      throw new Error(`${command} did not start:\n${output}`);
  }
}

/** Starts a server on a free loopback port, and gives its origin once `path` answers. */
export async function startServer(command: (port: number) => string[], path: string, options: any = {}) {
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  await launch(command(port), async () => (await fetch(origin + path)).ok, {
    ...options,
    env: { PORT: String(port), ...options.env },
  });
  return origin;
}

/** A plain request, by which a test reads the server's own data. */
export async function json(url: string, body?: unknown, headers = {}, method = body ? 'POST' : 'GET') {
  const reply = await fetch(url, {
    method,
    body: body && JSON.stringify(body),
    headers: { 'Content-Type': 'application/json', ...headers },
  });
  const text = await reply.text();
  if (!reply.ok) throw new Error(`${method} ${url}: ${reply.status} ${text}`);
  return text && JSON.parse(text);
}
