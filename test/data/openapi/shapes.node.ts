// APIs whose paths, bodies and replies are not the plain ones.
import assert from 'node:assert/strict';
import { beforeEach, it } from 'node:test';
import { crud, documentOf, gives, ID, listOf, object, query, ref, takes, TEXT } from './documents.js';
import { opened } from './opened.js';

beforeEach((t: any) => t.mock.method(console, 'warn', () => {}));

const BOOK = object({ id: ID, title: TEXT });
const as = (type, schema) => ({ content: { [type]: { schema } } });
const PAGE = { pagination: { page: 1, perPage: 10 }, sort: { field: 'id', order: 'ASC' }, filter: {} };

it('Swagger 2 is read, with its base path', async () => {
  const paths = {
    '/books': { get: { responses: { 200: { schema: listOf({ $ref: '#/definitions/Book' }) } } } },
  };
  const { provider, requests } = await opened(
    { swagger: '2.0', basePath: '/v2', paths, definitions: { Book: BOOK } },
    () => [],
    { api: undefined },
  );
  await provider.getList('books', PAGE);
  assert.deepEqual(requests, ['GET /v2/books']);
});

for (const [type, sent] of [
  ['application/merge-patch+json', '{"title":"A & B"}'],
  ['application/x-www-form-urlencoded', 'title=A+%26+B'],
  ['application/json-patch+json', '[{"op":"add","path":"/title","value":"A & B"}]'],
]) {
  it(`a body may be ${type}`, async () => {
    const document = documentOf({
      '/books/{id}': { get: gives(BOOK), patch: { requestBody: as(type, BOOK) } },
    });
    const { provider, requests, headers } = await opened(document, () => ({ id: 1 }));
    await provider.update('books', { id: 1, data: { title: 'A & B' } });
    assert.deepEqual(
      [requests, headers[0]['content-type'].split(';')[0]],
      [[`PATCH /books/1 ${sent}`], type],
    );
  });
}

it('HAL gives ids from links, and no field for them', async () => {
  const book = object({ title: TEXT, _links: object({ self: object({ href: TEXT }) }) });
  const page = object({ _embedded: object({ bookList: listOf(book) }), page: object({ totalElements: ID }) });
  const { provider, resources } = await opened(
    documentOf({ '/books': { get: { responses: { 200: as('application/hal+json', page) } } } }),
    () => ({
      _embedded: { bookList: [{ title: 'Emma', _links: { self: { href: '/books/4' } } }] },
      page: { totalElements: 1 },
    }),
  );
  assert.deepEqual(
    resources.books.fields.map(({ source }) => source),
    ['id', 'title'],
  );
  assert.deepEqual((await provider.getList('books', PAGE)).data, [{ id: '4', title: 'Emma' }]);
});

it('JSON:API is flat in the admin, and nested on the wire', async () => {
  const typed = (type, more = {}) => object({ type: { enum: [type] }, id: TEXT, ...more });
  const book = typed('book', {
    attributes: object({ title: TEXT }),
    relationships: object({ writer: object({ data: typed('author') }) }),
  });
  const collection = (row) => ({
    get: { responses: { 200: as('application/vnd.api+json', object({ data: listOf(row) })) } },
    post: { requestBody: as('application/vnd.api+json', object({ data: row })) },
  });
  const made = {
    type: 'book',
    id: '1',
    attributes: { title: 'Emma' },
    relationships: { writer: { data: { type: 'author', id: '2' } } },
  };
  const { provider, resources, requests } = await opened(
    documentOf({
      '/books': collection(book),
      '/authors': collection(typed('author', { attributes: object({ name: TEXT }) })),
    }),
    () => ({ data: made }),
  );
  assert.equal(resources.books.fields.at(-1).reference, 'authors');
  assert.deepEqual((await provider.create('books', { data: { title: 'Emma', writer: '2' } })).data, {
    id: '1',
    title: 'Emma',
    writer: '2',
  });
  assert.equal(requests[0], `POST /books ${JSON.stringify({ data: { ...made, id: undefined } })}`);
});

it('a tenant and a required parameter come from params, and are named when they are missing', async () => {
  const document = documentOf(
    crud('/orgs/{org}/books', BOOK, [
      query('year', ID, { required: true }),
      { name: 'X-Region', in: 'header', required: true, schema: { default: 'eu' } },
    ]),
  );
  await assert.rejects((await opened(document)).provider.getList('books', PAGE), /a value for "org"/);
  const { provider, requests, headers } = await opened(document, () => [], {
    params: { org: 'a/b', year: 2024 },
  });
  await provider.getList('books', PAGE);
  assert.deepEqual([requests, headers[0]['x-region']], [['GET /orgs/a%2Fb/books?year=2024'], 'eu']);
});

it("a nested collection is its parent's related list, and its ids hold the parent's", async () => {
  const { provider, resources, requests } = await opened(
    documentOf({ ...crud('/books', BOOK), ...crud('/books/{book}/notes', object({ id: ID, text: TEXT })) }),
    (url, method) => (method === 'GET' ? [{ id: 3, text: 'Hm' }] : { id: 3, text: 'New' }),
  );
  const { reference, target } = resources.books.fields.at(-1);
  assert.deepEqual([reference, resources.notes.parent, resources.notes.target], ['notes', 'books', target]);
  const [note] = (await provider.getManyReference('notes', { ...PAGE, target, id: 7 })).data;
  await provider.update('notes', { id: note.id, data: { ...note, text: 'New' }, previousData: note });
  assert.equal((await provider.create('notes', { data: { [target]: 7, text: 'New' } })).data.id, note.id);
  assert.deepEqual(requests, [
    'GET /books/7/notes',
    'PATCH /books/7/notes/3 {"text":"New"}',
    'POST /books/7/notes {"text":"New"}',
  ]);
});

it('a search that is posted gives the list', async () => {
  const search = {
    ...gives(listOf(BOOK)),
    requestBody: as('application/json', object({ query: TEXT, offset: ID, limit: ID })),
  };
  const { provider, requests } = await opened(documentOf({ '/books/search': { post: search } }), () => []);
  await provider.getList('books', { ...PAGE, filter: { q: 'em' } });
  assert.deepEqual(requests, ['POST /books/search {"query":"em","offset":0,"limit":10}']);
});

it("a record's other operations are buttons, with a form for what they take", async () => {
  const refund = { ...takes(object({ reason: TEXT })), parameters: [query('notify', { type: 'boolean' })] };
  const { provider, resources, requests } = await opened(
    documentOf({ ...crud('/orders', BOOK), '/orders/{order}/refund': { post: refund } }),
  );
  const [{ label, url, httpMethod: method, fields }] = resources.orders.actions;
  assert.deepEqual([label, fields.map(({ source }) => source)], ['Refund', ['notify', 'reason']]);
  await provider.callEndpoint('orders', {
    url: url.replace('{id}', '5'),
    method,
    data: { notify: true, reason: 'Torn' },
  });
  assert.deepEqual(requests, ['POST /orders/5/refund?notify=true {"reason":"Torn"}']);
  await assert.rejects(
    provider.callEndpoint('orders', { url: '//elsewhere.test/refund' }),
    /not on the API's origin/,
  );
});

it('a name makes no reference against its schema', async () => {
  const review = object({
    id: ID,
    rating: { type: 'integer', minimum: 1, maximum: 5 },
    order: { type: 'integer', default: 0 },
    user: { type: 'string', format: 'email' },
    user_id: TEXT,
    order_id: { type: 'integer' },
  });
  const paths = {
    ...crud('/reviews', review),
    ...crud('/ratings', BOOK),
    ...crud('/orders', BOOK),
    ...crud('/users', ref('User')),
  };
  const { resources } = await opened(documentOf(paths, { User: object({ id: TEXT }) }));
  assert.deepEqual(
    resources.reviews.fields.filter(({ reference }) => reference).map(({ source }) => source),
    ['user_id', 'order_id'],
  );
});
