// Does what the recipes promise, with their own code blocks, against json-server. Drawing them is samples.e2e.ts's job.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { bookshop } from '../../site/samples/bookshop.js';
import { htmlPage, openPage, SCRIPT, serve } from '../support/site.js';
import { fences } from './fences.js';

const jsonServer = createRequire(import.meta.url)('json-server');

const blocks = (recipe: string, language = 'html') =>
  fences([`docs/recipes/${recipe}.md`])
    .filter(({ lang }) => lang === language)
    .map(({ code }) =>
      code.replace(/\/static\/strato\/|strato-admin\/(?=data')/, '/dist/cdn/').replace("/data'", "/data.js'"),
    );

const inResource = (name: string, code: string) =>
  `<strato-admin api="/api" api-format="json-server" undo-delay="200">
    <strato-resource name="${name}">${code}</strato-resource>
    <strato-resource name="authors"></strato-resource>
    ${name === 'books' ? '' : '<strato-resource name="books"></strato-resource>'}
  </strato-admin>`;

const inForm = (name: string, code: string) =>
  inResource(name, `<strato-edit><strato-form>${code}</strato-form></strato-edit>`);

/** `extend` adds routes to the server, ahead of json-server's own. */
async function open(body: string, route: string, extend = (_app, _data) => {}) {
  const data = structuredClone(bookshop);
  const requests = [];
  const app = jsonServer.create().use(jsonServer.bodyParser);
  app.use((request, _response, next) => (requests.push(request), next()));
  const router = jsonServer.router(data);
  extend(app, data);
  app.use('/api', router);
  const origin = await serve({ '/': htmlPage(body, SCRIPT), '/api/*': app, '/uploads': app });
  return { page: await openPage(`${origin}/#${route}`), stored: () => router.db.getState(), requests };
}

async function until(read, expected) {
  for (let tries = 0; tries < 150 && JSON.stringify(await read()) !== JSON.stringify(expected); tries++)
    await pause(100);
  assert.deepEqual(await read(), expected);
}

const button = (page, name: string) => page.getByRole('button', { name, exact: true });

test('Approve an order', async () => {
  const [list, show] = blocks('approve-an-order');
  const { page, stored, requests } = await open(inResource('orders', list + show), '/orders', (app, data) =>
    app.post('/api/orders/2/approve', (_, response) =>
      response.json(Object.assign(data.orders[1], { approved: true })),
    ),
  );
  const waiting = () => stored().orders.flatMap(({ id, approved }) => (approved ? [] : id));
  await until(() => button(page, 'Approve').count(), 3);
  await button(page, 'Approve').first().click();
  await until(waiting, [2, 3]);

  await page.goto(page.url().replace(/#.*/, '#/orders/2/show'));
  await page.getByRole('heading', { name: /2|B-1035/ }).waitFor();
  await button(page, 'Approve').click();
  await page.getByLabel('Note').fill('Checked');
  await button(page.getByRole('dialog'), 'Approve').click();
  await until(() => button(page, 'Approve').count(), 0);
  assert.deepEqual(requests.find(({ method }) => method === 'POST').body, { note: 'Checked' });

  await page.goto(page.url().replace(/#.*/, '#/orders'));
  await page.getByRole('checkbox', { name: 'Select all' }).click();
  await button(page, 'Approve all').click();
  await until(waiting, []);
  assert.deepEqual(page.problems, []);
});

test('Make one dropdown depend on another', async () => {
  const [references, fixed] = blocks('dependent-dropdown');
  const { page } = await open(inResource('reviews', references), '/reviews/create');
  const [author, book] = ['Author', 'Book'].map((name) => page.getByRole('combobox', { name }));
  const pickAuthor = async (name) => (await author.fill(name), page.getByRole('option', { name }).click());
  await pickAuthor('Verne');
  await book.click();
  await until(() => page.getByRole('option').count(), 2);
  await page.getByRole('option', { name: 'The Mysterious Island' }).click();
  await pickAuthor('Austen');
  await until(() => book.inputValue(), '');

  const { page: other } = await open(inForm('customers', fixed), '/customers/1');
  await other.getByLabel('Country').selectOption({ label: 'France' });
  await until(async () => (await other.getByLabel('City').innerText()).trim(), 'Lyon');
  assert.deepEqual([...page.problems, ...other.problems], []);
});

test('Import a spreadsheet', async () => {
  const { page, stored } = await open(inResource('books', blocks('import-a-spreadsheet')[0]), '/books');
  await button(page, 'Import').click();
  const buffer = Buffer.from(blocks('import-a-spreadsheet', 'csv')[0]);
  await page.locator('input[type=file]').setInputFiles({ name: 'books.csv', mimeType: 'text/csv', buffer });
  await page
    .getByRole('row', { name: /^4 .*soon/ })
    .first()
    .waitFor();
  await button(page.getByRole('dialog'), 'Import').click();
  const added = () =>
    stored()
      .books.slice(16)
      .map(({ author_id, price }) => [author_id, price])
      .sort();
  await until(added, [
    [1, 11.5],
    [2, 9],
  ]);
  assert.deepEqual(page.problems, []);
});

test('Upload a picture', async () => {
  const script = `const form = document.querySelector('strato-form');\n${blocks('upload-a-picture', 'js')[0]}`;
  const body = `${inForm('books', blocks('upload-a-picture')[0])}<script type="module">${script}</script>`;
  let isFull = true;
  const { page, stored } = await open(body, '/books/1', (app) =>
    app.post('/uploads', (request, response) =>
      isFull
        ? response.status(507).json({ message: 'The disk is full' })
        : response.json({ url: `data:,${request.headers['content-type'].split(';')[0]}` }),
    ),
  );
  await page.locator('input[type=file]').setInputFiles('docs/screenshot.png');
  await button(page, 'Save').click();
  await page.getByText('The disk is full').first().waitFor();
  assert.equal(stored().books[0].cover, bookshop.books[0].cover);
  isFull = false;
  await button(page, 'Save').click();
  await until(() => stored().books[0].cover, 'data:,multipart/form-data');
});

test('Send a bearer or CSRF token', async () => {
  const [bearer, csrf] = blocks('send-a-token');
  const first = await open(`<script>sessionStorage.token = 'abc'</script>${bearer}`, '/customers');
  await first.page.getByText('Harbour Library').waitFor();
  assert.equal(first.requests[0].headers.authorization, 'Bearer abc');

  const { page, requests } = await open(csrf, '/customers/create');
  await page.getByLabel('Name').fill('Corner Shop');
  await button(page, 'Save').click();
  const sent = () => requests.find(({ method }) => method === 'POST')?.headers['x-csrf-token'];
  await until(sent, 'the token from your server');
});

test('Connect your own REST API', async () => {
  const { page, requests } = await open(
    blocks('own-rest-api')[0],
    '/books?sort=title&order=ASC',
    (app, data) =>
      app.get('/api/books', ({ query }, response) => {
        const rows = data.books.filter(({ title }) => title.toLowerCase().includes(query.search ?? ''));
        rows.sort((a, b) => a.title.localeCompare(b.title));
        response.json({ data: query.page === '1' ? rows : [], meta: { total: rows.length } });
      }),
  );
  await page.getByRole('searchbox').fill('emma');
  await page.keyboard.press('Enter');
  await page.getByText('1-1 of 1').waitFor();
  const shown = new URLSearchParams(/\?(.*)/.exec(blocks('own-rest-api', '')[0])[1]);
  assert.deepEqual({ ...requests.find(({ query }) => query.search).query }, Object.fromEntries(shown));
});

test('Hide a button from a role', async () => {
  const code = blocks('hide-from-a-role')[0].replace('api="/api"', '$& api-format="json-server"');
  for (const [markup, count] of [
    [code, 0],
    [code.replace('"edit"', '"edit", "refund"'), 1],
  ] as const) {
    const { page } = await open(markup, '/orders/1/show');
    await page.getByRole('link', { name: 'Edit' }).waitFor();
    await page.getByText('paid', { exact: true }).waitFor();
    await until(() => button(page, 'Refund').count(), count);
    assert.equal(await button(page, 'Delete').count(), 0);
  }
});

test('Draw a custom cell', async () => {
  const [template, renderer] = blocks('custom-cell');
  const { page } = await open(inResource('customers', template), '/customers');
  const link = page.getByRole('link', { name: 'Write to Harbour Library' });
  assert.equal(
    decodeURIComponent(await link.getAttribute('href')),
    'mailto:harbour@example.com?subject=Your order',
  );
  const { page: other } = await open(inResource('books', renderer), '/books');
  await other.getByRole('cell', { name: '€300.00' }).waitFor();
});
