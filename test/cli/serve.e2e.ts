// The strato-admin command, as `npm start --` runs it.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { crud, documentOf, ID, object, TEXT } from '../data/openapi/documents.js';
import { listen, onExit, openPage } from '../support/site.js';

const folder = mkdtempSync(join(tmpdir(), 'strato-command-'));
onExit(() => rmSync(folder, { recursive: true }));
const env = { ...process.env, INIT_CWD: folder, PORT: '0' };
const file = (name, content) => (
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content)),
  name
);
const run = (...args) => spawnSync(process.execPath, ['demo/serve.mjs', ...args], { env, encoding: 'utf8' });

async function start(...args) {
  const child = spawn(process.execPath, ['demo/serve.mjs', ...args], { env });
  onExit(() => child.kill());
  const [line] = await Promise.race([once(child.stdout, 'data'), once(child, 'exit')]);
  return /http:\S+(?=\/)/.exec(String(line))[0];
}

/** The status of a request that `fetch` would not let a test make. */
const statusOf = (origin, path, headers = {}) =>
  new Promise((resolve) =>
    request(origin, { path, headers }, (reply) => resolve(reply.resume().statusCode)).end(),
  );

const DOCUMENT = documentOf(
  crud('/books', object({ id: ID, title: TEXT })),
  {},
  { servers: [{ url: '/v1' }] },
);

/** An API without CORS, which wants a header. */
async function api() {
  const seen = [];
  const origin = await listen(({ url, headers }, response) => {
    seen.push({ url, ...headers });
    response
      .writeHead(headers['x-key'] === 'secret' ? 200 : 401)
      .end(JSON.stringify(url === '/doc' ? DOCUMENT : [{ id: 1, title: 'Emma' }]));
  });
  return { origin, seen };
}

it('serves a CSV file, and keeps a column that can be read in two ways as it is written', async () => {
  const page = await openPage(
    await start(file('my books.csv', 'title,price,due\n"Emma, vol. 1",9.5,03/04/2024\nTypee,7,05/06/2024\n')),
  );
  await page.getByRole('row').filter({ hasText: 'Emma, vol. 1' }).getByText('03/04/2024').waitFor();
  assert.match(page.url(), /#\/my-books/);
});

it('forwards to the origin of a document, with headers that the page never sees, and only for its own page', async () => {
  const [{ origin, seen }, other] = [await api(), await api()];
  const own = await start(`${origin}/doc`, '--header', 'X-Key: secret');
  const page = await openPage(own);
  await page.getByText('Emma').waitFor();
  assert.equal(seen.at(-1).url, '/v1/books');
  assert.doesNotMatch(await page.content(), /secret/);

  seen.length = 0;
  for (const headers of [
    { Host: 'rebound.test' },
    { Origin: other.origin },
    { Origin: 'null' },
    { 'Sec-Fetch-Site': 'same-site' },
  ]) {
    assert.equal(await statusOf(own, '/v1/books', headers), 403);
  }
  assert.deepEqual(
    [
      await statusOf(own, `${other.origin}/books`),
      await statusOf(own, '/_strato/cdn/../../package.json'),
      seen,
    ],
    [400, 404, []],
  );
  await statusOf(own, `${other.origin.slice('http:'.length)}/books`);
  assert.deepEqual([seen.length, other.seen], [1, []]);
});

it('forwards nothing to a server that only a file names', async () => {
  const { origin, seen } = await api();
  const own = await start(
    file('far.json', { ...DOCUMENT, servers: [{ url: origin }] }),
    '--header',
    'X-Key: secret',
  );
  assert.deepEqual([await statusOf(own, '/books'), seen], [404, []]);
});

it('prints a page to start from', () => {
  assert.match(
    run(file('data.json', { books: [{ id: 1, title: 'Emma' }] }), '--print').stdout,
    /<strato-admin src="data.json">\s*<strato-resource name="books">[^]*source="title"/,
  );
  const { stdout } = run(
    '--api',
    'http://127.0.0.1:1/v1',
    '--format',
    'rails',
    '--resource',
    'books',
    '--header',
    'X-Key: secret',
    '--print',
  );
  assert.match(stdout, /<strato-admin api="http:\/\/127.0.0.1:1\/v1" api-format="rails">/);
  assert.doesNotMatch(stdout, /secret/);
});

it('says what is wrong, with an exit code for the kind', () => {
  for (const [args, status, message] of [
    [[file('broken.json', '{"books": [}')], 1, /broken.json: it is not valid JSON/],
    [[file('near.json', DOCUMENT)], 2, /does not say where its API is/],
    [['--api', 'http://127.0.0.1:1', '--format', 'rials'], 2, /rials is unknown/],
  ] as const) {
    const result = run(...args);
    assert.deepEqual([result.status, message.test(result.stderr)], [status, true], result.stderr);
  }
});
