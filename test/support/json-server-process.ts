// json-server 0.17 as a process of its own, on a loopback port.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { onExit } from './site.js';

/** The package's own router and middleware, with one route added that replaces the data between tests. */
const PROGRAM = `
  const jsonServer = require(process.argv[1]);
  const router = jsonServer.router(process.argv[2]);
  const app = jsonServer.create().use(jsonServer.defaults({ logger: false }), jsonServer.bodyParser);
  app.put('/db', (request, response) => { router.db.setState(request.body); response.end(); });
  const server = app.use(router).listen(0, '127.0.0.1', () => console.log(server.address().port));
  process.stdin.on('end', () => process.exit()).resume();
`;

export async function startJsonServer(resources: string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'strato-'));
  const file = join(folder, 'db.json');
  writeFileSync(file, JSON.stringify(Object.fromEntries(resources.map((name) => [name, []]))));
  const module = createRequire(import.meta.url).resolve('json-server');
  const child = spawn(process.execPath, ['-e', PROGRAM, module, file], {
    env: { ...process.env, NODE_ENV: 'test' },
  });
  onExit(() => {
    child.kill();
    rmSync(folder, { recursive: true, force: true });
  });
  const { value: port } = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
  const url = `http://127.0.0.1:${port}`;
  const headers = { 'Content-Type': 'application/json' };
  return {
    url,
    load: (tables) => fetch(`${url}/db`, { method: 'PUT', headers, body: JSON.stringify(tables) }),
    read: async (): Promise<any> => (await fetch(`${url}/db`)).json(),
  };
}
