import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { callProvider } from '../../../src/data/contract/call-provider.js';
import * as data from '../../../src/data/index.js';
import { listen } from '../../support/site.js';

const HTML = { 'Content-Type': 'text/html' };
const PAGE = {
  pagination: { page: 1, perPage: 25 },
  sort: { field: 'id', order: 'ASC' },
  filter: {},
} as const;

/** `reply(request)` gives `[status, body, headers]`, or nothing to keep the client waiting. */
async function server(reply) {
  const requests = [];
  const url = await listen(async (request, response) => {
    const seen = {
      method: request.method,
      url: request.url,
      headers: request.headers,
      body: await text(request),
    };
    requests.push(seen);
    const [status, body, headers] = reply(seen) ?? [];
    if (status)
      response.writeHead(status, headers).end(typeof body === 'object' ? JSON.stringify(body) : body);
  });
  return { url, requests };
}

for (const name of ['simpleRestProvider', 'jsonServerProvider', 'djangoRestProvider', 'restProvider']) {
  const create = data[name];

  test(`${name} keeps integers above 2^53 exact, in both directions`, async () => {
    const rows =
      '[{"id":9007199254740993,"id_str":"9007199254740993","price":"19.90"},{"id":9007199254740992}]';
    const headers = { 'X-Total-Count': 2, 'Content-Range': 'a 0-1/2' };
    const { url, requests } = await server(({ method }) => (method === 'GET' ? [200, rows, headers] : [204]));
    const provider = create(url);
    const [first, second] = (await provider.getList('a', PAGE)).data;
    assert.deepEqual([first.id, second.id, first.price], ['9007199254740993', '9007199254740992', '19.90']);

    await provider.create('a', { data: { ...first, parent_id: second.id, note: second.id } });
    const sent =
      '{"id":9007199254740993,"id_str":"9007199254740993","price":"19.90","parent_id":9007199254740992,"note":"9007199254740992"}';
    assert.equal(requests.at(-1).body, sent);
    await provider.delete('a', { id: first.id });
    assert.match(requests.at(-1).url, /^\/a\/9007199254740993\/?$/);
  });

  test(`${name} encodes ids, and refuses those that a URL cannot hold`, async () => {
    const { url, requests } = await server(() => [204]);
    const ids = [0, 'a/b', '50%', 'a%2Fb', 'x?y#z', 'é ü'];
    await create(url).deleteMany('a', { ids });
    for (const id of ['..', '.', '', undefined])
      await assert.rejects(create(url).delete('a', { id }), /cannot be part/);
    assert.deepEqual(
      requests.map((request) => decodeURIComponent(request.url.split('/')[2])),
      ids.map(String),
    );
  });

  test(`${name} takes a 204 for the record as it was sent`, async () => {
    const { url } = await server(() => [204, undefined, { Location: '/a/9/' }]);
    const previousData = { id: 1, a: 1, b: 1 };
    assert.deepEqual((await create(url).update('a', { id: 1, data: { a: 2 }, previousData })).data, {
      id: 1,
      a: 2,
      b: 1,
    });
    assert.deepEqual((await create(url).create('a', { data: { a: 2 } })).data, { id: '9', a: 2 });
  });

  test(`${name} takes a redirect to a login page for a 401`, async () => {
    const { url } = await server(({ url, method }) =>
      url === '/login'
        ? [method === 'GET' ? 200 : 405, '<form></form>', HTML]
        : [302, '', { Location: '/login' }],
    );
    for (const method of ['getList', 'getOne', 'create', 'update', 'delete']) {
      await assert.rejects(create(url)[method]('a', { id: 1, data: {}, previousData: { id: 1 } }), {
        status: 401,
      });
    }
  });

  test(`${name} never takes a web page for success`, async () => {
    const { url } = await server(() => [200, '<!doctype html><p>Welcome', HTML]);
    await assert.rejects(create(url).delete('a', { id: 1 }), /a web page instead of JSON/);
  });

  test(`${name} asks for its headers at each request, and gives up on a silent server`, async () => {
    const { url, requests } = await server(({ method }) => (method === 'GET' ? undefined : [204]));
    let token = 0;
    await create(url, { headers: async () => ({ Authorization: `Bearer ${++token}` }) }).deleteMany('a', {
      ids: [1, 2],
    });
    assert.deepEqual(
      requests.map(({ headers }) => headers.authorization),
      ['Bearer 1', 'Bearer 2'],
    );
    await assert.rejects(create(url, { timeout: 20 }).getOne('a', { id: 1 }), {
      status: 0,
      message: /did not answer/,
    });
    await assert.rejects(create(url).getOne('a', { id: 1, signal: AbortSignal.abort() }), {
      name: 'AbortError',
    });
  });
}

const items = [undefined, { qty: 'Too few.' }];
for (const [framework, status, body, errors] of [
  [
    'react-admin',
    400,
    { errors: { title: 'Taken.', root: { serverError: 'No.' } } },
    { title: 'Taken.', root: { serverError: 'No.' } },
  ],
  [
    'Django',
    400,
    { title: ['Taken.', 'Short.'], items: [{}, { qty: ['Too few.'] }], non_field_errors: ['No.'] },
    { title: 'Taken. Short.', items, root: { serverError: 'No.' } },
  ],
  ['Django, for the whole record', 400, ['No.'], { root: { serverError: 'No.' } }],
  ['Django, with a field named "message"', 400, { message: ['Required.'] }, { message: 'Required.' }],
  [
    'Rails',
    422,
    { title: ['is taken'], 'items[1].qty': ['Too few.'], base: ['No.'] },
    { title: 'is taken', items, root: { serverError: 'No.' } },
  ],
  ['Laravel', 422, { message: 'Invalid.', errors: { 'items.1.qty': ['Too few.'] } }, { items }],
  ['FastAPI', 422, { detail: [{ loc: ['body', 'items', 1, 'qty'], msg: 'Too few.' }] }, { items }],
  [
    'JSON:API',
    422,
    { errors: [{ source: { pointer: '/data/attributes/title' }, detail: 'Taken.' }] },
    { title: 'Taken.' },
  ],
  [
    'a list and its row at once',
    422,
    { errors: { items: ['Few.'], 'items.1.qty': ['Too few.'] } },
    { root: { serverError: 'items: Few.' }, items },
  ],
  [
    'a reserved name',
    422,
    { errors: { 'constructor.x': ['No.'] } },
    { root: { serverError: 'constructor.x: No.' } },
  ],
] as const) {
  test(`field errors are shaped like the form: ${framework}`, async () => {
    const { url } = await server(() => [status, body]);
    const error = await data
      .restProvider(url)
      .create('a', { data: {} })
      .catch((error) => error);
    assert.deepEqual([error.status, JSON.stringify(error.body.errors)], [status, JSON.stringify(errors)]);
  });
}

test("a refusal's text is the error's message, and no field's", async () => {
  const { url } = await server(() => [400, { detail: 'Can\'t use {"a":1} or <b>x</b>' }]);
  const error = await data
    .djangoRestProvider(url)
    .create('a', { data: {} })
    .catch((error) => error);
  assert.deepEqual([error.message, error.body.errors], ['Can\'t use {"a":1} or <b>x</b>', undefined]);
});

test('PATCH sends only the fields that changed', async () => {
  const { url, requests } = await server(() => [204]);
  const previousData = { id: 1, a: 1, b: [1], c: 1 };
  await data
    .djangoRestProvider(url)
    .update('a', { id: 1, previousData, data: { id: 1, a: 2, b: [1], c: undefined } });
  assert.deepEqual([requests[0].method, requests[0].body], ['PATCH', '{"a":2,"c":null}']);
});

test('files travel as data URLs, or to Django as a form', async () => {
  const { url, requests } = await server(() => [200, { id: 1 }]);
  const record = { name: 'x', cover: new File(['hi'], 'a.txt', { type: 'text/plain' }) };
  await data.simpleRestProvider(url).create('a', { data: record });
  await data.djangoRestProvider(url).create('a', { data: record });
  assert.equal(requests[0].body, '{"name":"x","cover":"data:text/plain;base64,aGk="}');
  assert.match(requests[1].body, /name="cover"; filename="a.txt"\r\nContent-Type: text\/plain\r\n\r\nhi/);
});

test('restProvider maps another id field, path and envelope', async () => {
  const row = { isbn: 'x1', title: 'Emma' };
  const { url, requests } = await server(({ method }) => [
    200,
    method === 'GET' ? { found: [row], n: 1 } : { book: row },
  ]);
  const provider = data.restProvider(url, {
    idField: { books: 'isbn' },
    updateMethod: 'PUT',
    path: (resource, id) => `v2/${resource}${id ? `/${id}` : ''}.json`,
    envelope: { list: 'found', total: 'n', record: 'book' },
  });
  const { data: rows, total } = await provider.getList('books', {
    ...PAGE,
    meta: { query: { include: 'author' } },
  });
  assert.deepEqual([rows, total], [[{ ...row, id: 'x1' }], 1]);
  assert.equal(requests[0].url, '/v2/books.json?page=1&per_page=25&sort=isbn&order=asc&include=author');
  assert.deepEqual(
    (await provider.update('books', { id: 'x1', data: rows[0], previousData: rows[0] })).data,
    rows[0],
  );
  assert.deepEqual([requests[1].url, JSON.parse(requests[1].body)], ['/v2/books/x1.json', row]);
});

test("another parent's rows are never passed off as children", async () => {
  const { url } = await server(() => [
    200,
    [
      { id: 1, album: 1 },
      { id: 2, album: 2 },
    ],
  ]);
  const params = { ...PAGE, target: 'album', id: 1 };
  await assert.rejects(
    data.djangoRestProvider(url).getManyReference('tracks', params),
    /ignored the "album" filter/,
  );
});

test('a missing total header is named', async () => {
  const { url } = await server(() => [200, []]);
  await assert.rejects(data.jsonServerProvider(url).getList('a', PAGE), /X-Total-Count.*Expose-Headers/);
});

for (const [method, reply, expected] of [
  ['getOne', {}, /getOne\("books"\).*holding a record/],
  ['getMany', { data: {} }, /getMany\("books"\).*an array of records/],
  ['create', { data: {} }, /create\("books"\).*an "id"/],
  ['getList', { data: [] }, /getList\("books"\).*"total" or a "pageInfo"/],
  ['getList', { data: [{ id: 2 ** 53 }], total: 1 }, /ids above 2\^53 as text/],
] as const) {
  test(`a reply of the wrong shape is named: ${expected.source}`, () =>
    assert.rejects(callProvider({ [method]: async () => reply } as any, method, 'books', {}), expected));
}
