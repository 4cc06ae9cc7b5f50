// What only a browser does to a request, and the attributes that set the providers up.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { it } from 'node:test';
import { htmlPage, listen, openPage, serve } from '../../support/site.js';

const BOOKS = '<strato-resource name="books"><strato-field source="title"></strato-field></strato-resource>';
const button = (page, name) => page.getByRole('button', { name, exact: true });

/** One book, at any address below /api/. `writes` has each write's method, address and body. */
async function open(attributes, children = BOOKS, book: any = { id: 1, title: 'Emma' }, more = '') {
  const writes = [];
  const origin = await serve({
    '/': htmlPage(
      `<strato-admin api="/api" mutation-mode="pessimistic" ${attributes}>${children}</strato-admin>${more}`,
    ),
    '/hang': () => {},
    '/api/*': async (request, response) => {
      const body = await text(request);
      if (body) writes.push(`${request.method} ${request.url} ${body}`);
      Object.assign(book, body && JSON.parse(body));
      response.writeHead(200, { 'Last-Modified': 'Mon, 01 Jan 2001 00:00:00 GMT', 'X-Total-Count': 1 });
      response.end(JSON.stringify(request.url.includes('?') ? [book] : book));
    },
  });
  return Object.assign(await openPage(origin), { writes });
}

async function rename(page) {
  await page.getByRole('cell').getByText('Emma').click();
  await page.locator('input[name=title]').fill('Persuasion');
  await button(page, 'Save').click();
  await page.getByRole('cell').getByText('Persuasion').waitFor();
}

it("a list that has only Last-Modified is not taken from the browser's cache", async () => {
  const page = await open('api-format="json-server"');
  await rename(page);
  await page.goto('about:blank');
  await page.goBack();
  await page.getByRole('cell').getByText('Persuasion').waitFor();
});

it("a write is sent once although the host's own requests have used up the keepalive quota", async () => {
  const page = await open('api-format="rest"');
  await page.evaluate(`void fetch('/hang', { method: 'POST', keepalive: true, body: 'x'.repeat(65536) })`);
  await rename(page);
  assert.deepEqual(page.writes, ['PATCH /api/books/1 {"title":"Persuasion"}']);
});

it('primary-key and api-path give a record its route and its address', async () => {
  const lines = BOOKS.replace(
    'name="books"',
    'name="lines" api-path="order-lines" primary-key="order_id, line_no"',
  );
  const page = await open(`api-format="rest" api-options='{"updateMethod": "PUT"}'`, lines, {
    order_id: 'a/b',
    line_no: 2,
    title: 'Emma',
  });
  await rename(page);
  assert.deepEqual(
    [page.writes, page.problems],
    [['PUT /api/order-lines/a%2Fb/2 {"order_id":"a/b","line_no":2,"title":"Persuasion"}'], []],
  );
});

it('a format may be defined after the admin has asked for it', async () => {
  const page = await open('api-format="acme"');
  await page.getByText('api-format="acme" is unknown').waitFor();
  await page.evaluate(
    `import('/dist/cdn/data.js').then(({ defineApiFormat }) => defineApiFormat('acme', { path: 'v2/{resource}/{id}.json' }))`,
  );
  await rename(page);
  assert.match(page.writes[0], /^PATCH \/api\/v2\/books\/1\.json/);
});

it('user and allow say who is there and what they may do, and rules that cannot be read allow nothing', async () => {
  const page = await open(
    `api-format="rest" user='{"id": 7, "fullName": "Front desk"}' allow='[{"resource": "books", "action": ["list", "show"]}]'`,
  );
  await page.getByRole('cell').getByText('Emma').click();
  await page.waitForURL(/books\/1\/show/);
  assert.deepEqual(
    [
      await page.locator('strato-admin').evaluate((admin: any) => admin.identity.id),
      await page.getByRole('link', { name: 'Edit' }).count(),
    ],
    [7, 0],
  );
  await (
    await open(`api-format="rest" allow="[{'resource': '*'}]"`)
  )
    .getByText('Access denied')
    .first()
    .waitFor();
});

it('a sandboxed frame, which has neither cookies nor storage, edits local data and an API', async () => {
  let book = '{"id":1,"title":"Emma"}';
  const origin = await listen(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url, origin);
    const send = (type, body) =>
      response
        .writeHead(200, {
          'Content-Type': type,
          'Access-Control-Allow-Origin': '*',
          'Access-Control-Allow-Methods': '*',
          'Access-Control-Allow-Headers': '*',
        })
        .end(body);
    if (request.method === 'PUT') book = await text(request);
    if (pathname === '/')
      send(
        'text/html',
        `<iframe sandbox="allow-scripts allow-forms" width="1200" height="700" src="/frame?${searchParams}"></iframe>`,
      );
    else if (pathname === '/frame')
      send(
        'text/html',
        htmlPage(
          `<strato-admin ${searchParams.get('source')} mutation-mode="pessimistic">${BOOKS}</strato-admin>`,
        ),
      );
    else if (pathname.startsWith('/dist/')) send('text/javascript', readFileSync(pathname.slice(1)));
    else send('application/json', pathname.endsWith('/1') ? book : `{"books":[${book}],"total":1}`);
  });
  for (const source of [
    'src="/data.json"',
    `api="/api" api-format="rest" api-options='{"updateMethod":"PUT"}'`,
  ]) {
    await rename((await openPage(`${origin}/?${new URLSearchParams({ source })}`)).frameLocator('iframe'));
  }
  assert.match(book, /Persuasion/);
});
