// The sign-in and the tenant picker that a document gives, with no script on the page.
import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { it } from 'node:test';
import { axeViolations, htmlPage, listen, openPage, serve } from '../../support/site.js';
import { crud, documentOf, gives, ID, listOf, object, takes, TEXT } from './documents.js';

const BOOK = object({ id: ID, title: TEXT });
const send = (response, status, body = {}) =>
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(body));

async function open(scheme, isAllowed, routes = {}, paths = {}) {
  const document = documentOf({ ...crud('/books', BOOK), ...paths });
  const origin = await serve({
    '/': htmlPage('<strato-admin openapi="/doc" undo-delay="300"></strato-admin>'),
    '/doc': { ...document, components: { securitySchemes: { scheme } } },
    '/books': (request, response) =>
      isAllowed(request) ? send(response, 200, [{ id: 1, title: 'Emma' }]) : send(response, 401),
    ...routes,
  });
  return openPage(origin);
}

async function signIn(page, password, username?) {
  if (username) await page.locator('input[name=username]').fill(username);
  await page.locator('input[name=password]').fill(password);
  await page.keyboard.press('Enter');
}

for (const [name, scheme, isAllowed, username] of [
  [
    'a key in a header',
    { type: 'apiKey', in: 'header', name: 'X-Key' },
    ({ headers }) => headers['x-key'] === 'right',
  ],
  [
    'a key in the query',
    { type: 'apiKey', in: 'query', name: 'key' },
    ({ url }) => url.endsWith('?key=right'),
  ],
  [
    'a bearer token',
    { type: 'http', scheme: 'bearer' },
    ({ headers }) => headers.authorization === 'Bearer right',
  ],
  [
    'a name and a password',
    { type: 'http', scheme: 'basic' },
    ({ headers }) => headers.authorization === `Basic ${Buffer.from('Zoë:right').toString('base64')}`,
    'Zoë',
  ],
] as const) {
  it(`${name} is asked for at the first 401, tried, kept for the tab and forgotten at sign-out`, async () => {
    const page = await open(scheme, isAllowed);
    await signIn(page, 'wrong', username);
    await page.locator('strato-login').getByRole('alert').waitFor();
    await signIn(page, 'right', username);
    await page.getByText('Emma').waitFor();
    await page.reload();
    await page.getByText('Emma').waitFor();
    await page.locator('strato-admin').evaluate((admin: any) => admin.logout());
    await page.locator('input[name=password]').waitFor();
    assert.doesNotMatch(await page.evaluate('JSON.stringify([sessionStorage, localStorage])'), /right|Basic/);
  });
}

it('typing is kept when it is a write that first meets the 401', async () => {
  const written = [];
  const book = async (request, response) => {
    if (request.method === 'PATCH' && !request.headers.authorization) return send(response, 401);
    if (request.method === 'PATCH') written.push(await text(request));
    send(response, 200, { id: 1, title: 'Emma' });
  };
  const page = await open({ type: 'http', scheme: 'basic' }, () => true, { '/books/1': book });
  await page.getByRole('cell').getByText('Emma').click();
  await page.locator('input[name=title]').fill('Persuasion');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await signIn(page, 'right', 'editor');
  const saved = page.waitForResponse((reply) => reply.request().method() === 'PATCH' && reply.ok());
  await page.getByRole('button', { name: 'Send again' }).click();
  await saved;
  assert.deepEqual(written, ['{"title":"Persuasion"}']);
});

it('an API that asks for nothing shows no login', async () => {
  const page = await open({ type: 'http', scheme: 'bearer' }, () => true);
  await page.getByText('Emma').waitFor();
  assert.equal(await page.locator('strato-user-menu').count(), 0);
});

it('a key is not carried to another origin by a redirect', async () => {
  const seen = [];
  const other = await listen(({ headers }, response) => {
    seen.push(headers);
    response
      .writeHead(200, { 'Access-Control-Allow-Origin': '*', 'Access-Control-Allow-Headers': '*' })
      .end('{"id":1}');
  });
  const moved = { '/books/1': (_request, response) => response.writeHead(307, { Location: other }).end() };
  const page = await open(
    { type: 'apiKey', in: 'header', name: 'X-Key' },
    ({ headers }) => headers['x-key'],
    moved,
  );
  await signIn(page, 'right');
  await page.getByText('Emma').waitFor();
  await assert.rejects(
    page.locator('strato-admin').evaluate((admin: any) => admin.currentProvider.getOne('books', { id: 1 })),
  );
  assert.deepEqual(seen, []);
});

it("OAuth's password flow renews its token once for all who wait, and asks again when it cannot", async () => {
  const grants = [];
  let [valid, mayRefresh] = ['', true];
  const token = async (request, response) => {
    grants.push(new URLSearchParams(await text(request)).get('grant_type'));
    if (!mayRefresh) return send(response, 400);
    send(response, 200, { access_token: (valid = `t${grants.length}`), refresh_token: 'next' });
  };
  const page = await open(
    { type: 'oauth2', flows: { password: { tokenUrl: '/token' } } },
    ({ headers }) => headers.authorization === `Bearer ${valid}`,
    { '/token': token },
  );
  await signIn(page, 'right', 'editor');
  await page.getByText('Emma').waitFor();
  valid = 'expired';
  await page
    .locator('strato-admin')
    .evaluate((admin: any) => Promise.all([1, 2, 3].map(() => admin.currentProvider.getList('books', {}))));
  assert.deepEqual(grants, ['password', 'refresh_token']);
  [valid, mayRefresh] = ['expired', false];
  await page.locator('strato-admin').evaluate((admin: any) => void admin.refresh());
  await page.locator('input[name=username]').waitFor();
});

it("an API's own login operation is offered beside its token", async () => {
  const login = {
    post: {
      ...takes(object({ user: object({ email: TEXT, password: TEXT }) })),
      ...gives(object({ user: object({ token: TEXT }) })),
    },
  };
  const scheme = {
    type: 'apiKey',
    in: 'header',
    name: 'Authorization',
    description: 'Send it as\n\n    Token xxxxx.yyyyy',
  };
  const page = await open(
    scheme,
    ({ headers }) => headers.authorization === 'Token abc',
    { '/login': { user: { token: 'abc' } } },
    { '/login': login },
  );
  await page.getByRole('button', { name: 'Use a password' }).click();
  assert.deepEqual(await axeViolations(page), []);
  await signIn(page, 'right', 'editor@example.com');
  await page.getByText('Emma').waitFor();
});

it("the header's picker chooses the tenant, and a waiting write still goes to the one it was made in", async () => {
  const writes = [];
  const origin = await serve({
    '/': htmlPage('<strato-admin openapi="/doc"></strato-admin>'),
    '/doc': documentOf({
      '/realms': { get: gives(listOf(object({ realm: TEXT }))) },
      ...crud('/realms/{realm}/books', BOOK),
    }),
    '/realms': [{ realm: 'north' }, { realm: 'south' }],
    '/realms/*': ({ method, url }, response) => {
      const book = { id: 1, title: `Book of the ${url.split('/')[2]}` };
      if (method !== 'GET') writes.push(url);
      send(response, 200, url.endsWith('books') ? [book] : book);
    },
  });
  const page = await openPage(`${origin}/#/books`);
  await page.getByText('Book of the north').click();
  await page.locator('input[name=title]').fill('Renamed');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await page.getByRole('button', { name: 'Undo' }).waitFor();
  await page.getByRole('combobox', { name: 'Realm' }).selectOption('south');
  await page.getByText('Book of the south').waitFor();
  assert.deepEqual([writes, await axeViolations(page)], [['/realms/north/books/1'], []]);
  await page.reload();
  await page.getByText('Book of the south').waitFor();
});

it('a document with nothing to list says why on the page', async () => {
  const origin = await serve({
    '/': htmlPage('<strato-admin openapi="/doc"></strato-admin>'),
    '/doc': documentOf({ '/health': { get: gives(object({ ok: TEXT })) } }),
  });
  await (await openPage(origin)).getByText('GET /health: its reply is not a list of records').waitFor();
});
