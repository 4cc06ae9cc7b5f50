// The published ra-data-* packages, installed with the documented override and bundled with the built package.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { build } from 'vite';
import { startJsonServer } from '../../support/json-server-process.js';
import { restServer, STYLES } from '../../support/rest-servers.js';
import { htmlPage, listen, openPage, serve } from '../../support/site.js';
import { trashContract } from '../../support/trash-contract.js';

const folder = resolve('test/hosts/react-admin');
for (const cwd of [folder, `${folder}/graphql-server`]) {
  execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd, stdio: 'pipe' });
}
const require = createRequire(`${folder}/graphql-server/`);

/** Bundles a module of this folder, with `strato-admin` standing for the built package. */
async function bundle(entry: string) {
  const alias = [
    { find: /^strato-admin$/, replacement: resolve('dist/index.js') },
    { find: 'strato-admin/ra-core', replacement: resolve('dist/ra-core/index.js') },
  ];
  const [{ output }]: any = await build({
    configFile: false,
    root: folder,
    logLevel: 'error',
    resolve: { alias },
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      minify: false,
      lib: { entry, formats: ['es'] },
      rolldownOptions: { output: { codeSplitting: false } },
    },
  });
  return output[0];
}

const chunk = await bundle('page.js');

const tables = () => ({
  books: [
    { id: 1, title: 'Emma', price: 9 },
    { id: 2, title: 'Moby-Dick', price: 12 },
    { id: 3, title: 'Persuasion', price: 7 },
    { id: 4, title: 'Typee', price: 5 },
  ],
});

const simpleRest = restServer(STYLES.simpleRest, tables());
const jsonServer = await startJsonServer(['books', 'authors', 'deleted_records']);
const graphql = require('json-graphql-server/node');
const graphqlOrigin = await listen(require('express')().use(require('cors')(), graphql.default(tables())));

const pageFor = (resource) =>
  htmlPage(
    `<strato-admin undo-delay="0"><strato-resource name="${resource}">
      <strato-field source="title"></strato-field><strato-field source="price" type="number"></strato-field>
    </strato-resource></strato-admin>`,
    '<script type="module" src="/page.js"></script>',
  );
const site = await serve({
  '/books': pageFor('books'),
  '/Book': pageFor('Book'),
  '/page.js': (_request, response) =>
    response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(chunk.code),
  '/api/*': simpleRest,
});

test('React is neither installed nor in the bundle', () => {
  for (const name of ['react', 'react-dom', 'react-router'])
    assert.ok(!existsSync(`${folder}/node_modules/${name}`));
  assert.ok(chunk.moduleIds.some((id) => id.includes('ra-data-graphql-simple')));
  assert.deepEqual(
    chunk.moduleIds.filter((id) => /node_modules\/(react|react-dom|ra-core)\//.test(id)),
    [],
  );
});

const EXPECTED_NOISE = {
  // It rejects a bulk delete that is answered with 204s, so the admin checks that each record is gone.
  simpleRest: /status of 404/,
  // Apollo warns when a shorter list replaces one in its own cache.
  graphql: /go\.apollo\.dev.*allBooks/,
};

for (const [name, resource, source] of [
  ['jsonServer', 'books', jsonServer.url],
  ['simpleRest', 'books', '/api'],
  ['fakeRest', 'books', tables()],
  ['graphql', 'Book', graphqlOrigin],
] as const) {
  test(`the admin lists, edits and deletes through ra-data's ${name} provider`, async () => {
    if (name === 'jsonServer') await jsonServer.load(tables());
    const page = await openPage(`${site}/${resource}`);
    await page.evaluate(([name, source]) => (window as any).connect(name, source), [name, source]);
    const button = (name) => page.getByRole('button', { name, exact: true });
    const confirmed = async (type, action) => {
      await page.evaluate(
        `void (window.done = new Promise((resolve) => addEventListener('${type}', () => resolve())))`,
      );
      await action();
      await page.evaluate('window.done');
    };

    await page.getByRole('link', { name: 'Emma' }).click();
    await page.getByRole('textbox', { name: 'Title' }).fill('Emma, revised');
    await confirmed('strato-saved', () => button('Save').click());
    await page.getByRole('link', { name: 'Moby-Dick' }).click();
    await confirmed('strato-deleted', () => button('Delete').click());
    for (const title of ['Persuasion', 'Typee'])
      await page.getByRole('row', { name: title }).getByRole('checkbox').check();
    await confirmed('strato-deleted', () => button('Delete').click());

    const stored = await page.evaluate(async (resource) => {
      const params = { pagination: { page: 1, perPage: 9 }, sort: { field: 'id', order: 'ASC' }, filter: {} };
      const { data } = await (document.querySelector('strato-admin') as any).dataProvider.getList(
        resource,
        params,
      );
      return data.map(({ title, price }) => [title, price]);
    }, resource);
    assert.deepEqual(stored, [['Emma, revised', 9]]);
    await page.getByRole('link', { name: 'Emma, revised' }).waitFor();
    assert.deepEqual(
      page.problems.filter((problem) => !EXPECTED_NOISE[name]?.test(problem)),
      [],
    );
  });
}

const { default: fakeRest } = await import('ra-data-fakerest');
// FakeRest has no trash collection until the first record is archived.
trashContract('ra-data-fakerest', ({ deleted_records: _none, ...rest }) => fakeRest(rest));

test('speaks French and Russian from the published packs, with the published provider and with ours', async () => {
  const { code } = await bundle('languages.js');
  const ids = ['published-fr', 'ours-fr', 'published-ru', 'ours-ru'];
  const admins = ids.map(
    (id) => `<strato-admin embedded id="${id}"><strato-list resource="books"></strato-list></strato-admin>`,
  );
  const script = (_request, response) =>
    response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(code);
  const page = await openPage(
    await serve({
      '/': htmlPage(admins.join(''), '<script type="module" src="/page.js"></script>'),
      '/page.js': script,
    }),
  );

  const said = {};
  for (const id of ids) {
    const admin = page.locator(`#${id}`);
    await admin.getByText('Book 22').waitFor();
    await admin.getByRole('searchbox', { name: id.endsWith('fr') ? 'Rechercher' : 'Поиск' }).waitFor();
    said[id] = await admin.evaluate((element) => [
      ...[1, 2, 5, 21].map((smart_count) => element.t('ra.action.bulk_actions', { smart_count })),
      element.t('strato.shell.retry'),
    ]);
  }
  assert.deepEqual([said['ours-fr'], said['ours-ru']], [said['published-fr'], said['published-ru']]);
  assert.deepEqual(said['ours-fr'].slice(0, 2), ['1 sélectionné', '2 sélectionnés']);
  assert.deepEqual(said['ours-ru'], ['1 выбран', '2 выбрано', '5 выбрано', '1 выбран', 'Try again']);
  assert.deepEqual(page.problems, []);
});
