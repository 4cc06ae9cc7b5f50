// The command line of `strato-admin types`. test/hosts/types compiles what it writes.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { promisify } from 'node:util';
import { writeTypes } from '../../src/cli/types/write-types.js';
import { crud, documentOf, ID, object, TEXT } from '../data/openapi/documents.js';
import { listen, onExit } from '../support/site.js';

const folder = mkdtempSync(join(tmpdir(), 'strato-types-'));
onExit(() => rmSync(folder, { recursive: true }));
const file = (name, text) => (writeFileSync(join(folder, name), text), join(folder, name));
const out = join(folder, 'src/strato.d.ts');
const written = async (input, flags = {}) => (
  await writeTypes([input], { out, ...flags }),
  readFileSync(out, 'utf8')
);
const run = (...args) =>
  promisify(execFile)(process.execPath, ['demo/serve.mjs', ...args], {
    env: { ...process.env, INIT_CWD: folder },
  });

const DOCUMENT = JSON.stringify(documentOf(crud('/books', object({ id: ID, title: TEXT }, ['title']))));

it('prints the declaration, and still serves a file that is named types', async () => {
  file('types', '{ "books": [{ "id": 1, "title": "Emma" }] }');
  const [declared, served] = await Promise.all([run('types', 'types'), run('types', '--print')]);
  assert.match(declared.stdout, /interface Book \{\n {2}id: number;\n {2}title: string;\n\}[^]*books: Book;/);
  assert.match(served.stdout, /<strato-resource name="books"/);
});

it('writes its own file again, from a document that names no server or from a table', async () => {
  assert.match(await written(file('api.json', DOCUMENT)), /books: Book;/);
  assert.match(
    await written(file('price list.csv', 'sku,price\nA,1.5\n')),
    /price: number;[^]*"price-list": PriceList;/,
  );
});

it("leaves the user's file alone, and its own when the input is bad", async () => {
  const own = file('own.d.ts', 'interface Mine {}');
  await assert.rejects(written(file('api.json', DOCUMENT), { out: own }), /did not write it/);
  assert.equal(readFileSync(own, 'utf8'), 'interface Mine {}');
  const before = await written(file('api.json', DOCUMENT));
  await assert.rejects(written(file('cut.json', '{ "books": [')), /cut\.json: it is not valid JSON/);
  await assert.rejects(written(file('bare.json', JSON.stringify(documentOf({})))), /describes no resource/);
  await assert.rejects(written(join(folder, 'absent.json')), /no such file/);
  assert.equal(readFileSync(out, 'utf8'), before);
});

it('refuses a mistaken command line', async () => {
  await assert.rejects(writeTypes([], {}), /name one file or URL/);
  await assert.rejects(writeTypes(['a.json'], { format: 'rest' }), /--format has no use/);
  await assert.rejects(writeTypes(['a.json'], { out: 'a.json' }), /--out must name a TypeScript file/);
});

it('sends its headers to the URL, and follows no redirect with them', async () => {
  const asked = [];
  const origin = await listen(({ url, headers }, response) => {
    asked.push(url);
    if (url === '/moved') response.writeHead(302, { Location: '/elsewhere' }).end();
    else response.writeHead(headers.authorization === 'Token 1' ? 200 : 401).end(DOCUMENT);
  });
  const header = ['Authorization: Token 1'];
  assert.match(await written(`${origin}/schema/`, { header }), /books: Book;/);
  await assert.rejects(written(`${origin}/schema/`), /answered 401/);
  await assert.rejects(written(`${origin}/moved`, { header }), /redirect/);
  assert.ok(!asked.includes('/elsewhere'));
});
