import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import { stringify } from 'yaml';
import { openApiProvider } from '../../../src/data/index.js';
import { listen } from '../../support/site.js';
import { crud, documentOf, gives, ID, listOf, object, query, ref, takes, TEXT } from './documents.js';

let warnings;
beforeEach((t: any) => {
  warnings = [];
  t.mock.method(console, 'warn', (text) => warnings.push(text));
});

/** A server that records requests. `answer` gets each URL, and gives JSON, its text, or nothing for a 204. */
async function recorder(answer: any = () => [], document?) {
  const requests = [];
  const origin = await listen(async (request, response) => {
    if (request.url === '/doc')
      return response.end(typeof document === 'string' ? document : JSON.stringify(document));
    let body = '';
    for await (const chunk of request) body += chunk;
    requests.push({
      line: `${request.method} ${decodeURIComponent(request.url)}`,
      body,
      headers: request.headers,
    });
    const reply = answer(new URL(request.url, origin), request.method);
    response.writeHead(reply ? 200 : 204).end(typeof reply === 'string' ? reply : JSON.stringify(reply));
  });
  return { origin, requests, lines: () => requests.splice(0).map(({ line }) => line) };
}

async function open(document, answer?, options?) {
  const server = await recorder(answer, document);
  const provider: any = openApiProvider(`${server.origin}/doc`, options);
  const resources: any = Object.fromEntries((await provider.getResources()).map((one) => [one.name, one]));
  return { ...server, provider, resources };
}

const BOOK = object({ id: ID, title: TEXT, price: { type: 'number' } });
const INTEGER = { type: 'integer' };
const page = (page, perPage, more = {}) => ({ pagination: { page, perPage }, ...more });
const fieldsOf = (resource) => Object.fromEntries(resource.fields.map((field) => [field.source, field]));

describe('the document', () => {
  it('may be YAML', async () => {
    const { resources } = await open(stringify(documentOf(crud('/books', BOOK))));
    assert.deepEqual(Object.keys(fieldsOf(resources.books)), ['id', 'title', 'price']);
  });

  it('is refused with the reason when it is something else', async () => {
    await assert.rejects(open({ books: [] }), /not an OpenAPI document/);
    await assert.rejects(open('a: [1'), /neither JSON nor YAML/);
    await assert.rejects(open('<!doctype html>'), /a web page/);
    await assert.rejects(open(documentOf({})), /describes no resource/);
  });

  it('is used without the parts that cannot be mapped, which one message names', async () => {
    const elsewhere = await recorder();
    const remote = { $ref: `${elsewhere.origin}/other.json#/Cover` };
    const { resources, provider } = await open(
      documentOf({
        ...crud('/books', object({ id: ID, title: TEXT, cover: remote })),
        '/books/recent': { get: gives(listOf(BOOK)) },
        '/books/{id}/pages/{page}/lines': { get: gives(listOf(BOOK)) },
        '/login': { post: takes(object({ user: TEXT })) },
        '/health': { get: gives(object({ ok: { type: 'boolean' } })) },
        '/covers': remote,
        '/reports': { get: gives(listOf(BOOK), [query('q', TEXT, { required: true })]) },
        '/links': { get: gives(listOf(object({ url: TEXT }))) },
        '/mirror': { servers: [{ url: elsewhere.origin }], get: gives(listOf(BOOK)) },
      }),
    );
    assert.deepEqual(Object.keys(resources), ['books']);
    assert.deepEqual(Object.keys(fieldsOf(resources.books)), ['id', 'title']);
    assert.equal(warnings.length, 1);
    const names = [
      'books.cover',
      'GET /books/recent',
      'GET /books/{id}/pages/{page}/lines',
      'POST /login',
      'GET /health',
      '/covers',
      'GET /reports',
      '/links',
      'GET /mirror',
    ];
    assert.deepEqual(
      warnings[0]
        .split('\n- ')
        .slice(1)
        .map((line) => line.split(': ')[0])
        .sort(),
      names.sort(),
    );
    assert.deepEqual(elsewhere.lines(), []);
    await assert.rejects(provider.getList('films', {}), /no resource "films". It has: books/);
  });
});

describe('servers', () => {
  const secrets = { headers: { Authorization: 'Bearer secret' }, credentials: 'include' };
  const at = (...servers) => documentOf(crud('/books', BOOK), {}, { servers });

  it("prefers one on the document's origin, and fills its variables", async () => {
    const other = await recorder();
    const own = { url: '/api/{version}', variables: { version: { default: 'v2' } } };
    const { provider, requests } = await open(at({ url: other.origin }, own), undefined, secrets);
    await provider.getList('books', {});
    assert.deepEqual(
      [requests[0].line, requests[0].headers.authorization],
      ['GET /api/v2/books', 'Bearer secret'],
    );
  });

  it("sends none of the page's credentials to an origin that only the document names", async () => {
    const other = await recorder();
    const { provider } = await open(at({ url: other.origin }), undefined, secrets);
    await provider.getList('books', {});
    assert.equal(other.requests[0].headers.authorization, undefined);
    assert.match(warnings[0], /The credentials for http:.* give it as api/);
  });

  it('trusts the address that the page gives', async () => {
    const other = await recorder();
    const { provider } = await open(at({ url: '/unused' }), undefined, {
      ...secrets,
      api: `${other.origin}/v1/`,
    });
    await provider.getList('books', {});
    assert.deepEqual(
      [other.requests[0].line, other.requests[0].headers.authorization],
      ['GET /v1/books', 'Bearer secret'],
    );
  });
});

describe('resources', () => {
  it('have the views and the delete that their operations allow, under names that differ', async () => {
    const { resources, provider } = await open(
      documentOf({
        ...crud('/v1/books', BOOK),
        '/v2/books': { get: gives(listOf(BOOK)) },
        '/v2/loans/{loan_id}': { get: gives(BOOK), put: takes(BOOK) },
      }),
      () => [{ id: 1 }, { id: 2 }],
    );
    assert.deepEqual(
      Object.values(resources).map(({ name, views, noDelete }: any) => [
        name,
        Object.keys(views).join(),
        noDelete,
      ]),
      [
        ['v1-books', 'list,show,create,edit', false],
        ['v2-books', 'list,show', true],
        ['loans', 'show,edit', true],
      ],
    );
    await assert.rejects(provider.delete('loans', { id: 1 }), { status: 405, message: /delete "loans"/ });
    assert.deepEqual((await provider.getOne('v2-books', { id: '2' })).data, { id: 2 });
    await assert.rejects(provider.getOne('v2-books', { id: 3 }), { status: 404 });
  });

  it('show each field in the views whose operations carry it', async () => {
    const full = object({ id: INTEGER, login: TEXT, bio: TEXT });
    const password = { ...TEXT, writeOnly: true };
    const { resources } = await open(
      documentOf({
        '/users': {
          get: gives(listOf(object({ id: INTEGER, login: TEXT }))),
          post: takes(object({ login: TEXT, password }, ['login', 'password'])),
        },
        '/users/{id}': { get: gives(full), patch: takes(object({ bio: TEXT, password })) },
      }),
    );
    const inView = (view) =>
      resources.users.fields
        .filter(({ views }) => views[view] !== false)
        .map((field) => ({ ...field, ...field.views[view] }))
        .map(
          ({ source, required, readonly }) =>
            source + (/create|edit/.test(view) ? (required ? '*' : readonly ? '!' : '') : ''),
        );
    assert.deepEqual(['list', 'show', 'create', 'edit'].map(inView), [
      ['id', 'login'],
      ['id', 'login', 'bio'],
      ['login*', 'password*'],
      ['id!', 'login!', 'bio', 'password'],
    ]);
  });

  it('point to each other where a name and a type agree', async () => {
    const book = object({
      id: ID,
      author: INTEGER,
      original_author_id: INTEGER,
      parent_id: INTEGER,
      authors: listOf(INTEGER),
      translator: { ...INTEGER, 'x-reference': 'authors' },
      editor: { ...ref('Author'), readOnly: true },
      cover_author: TEXT,
      total_authors: INTEGER,
      legacy_author_id: { ...INTEGER, 'x-reference': false },
    });
    const Author = object({ id: ID, username: TEXT, books: listOf(ref('Book')) });
    const { resources } = await open(
      documentOf(
        { ...crud('/books', ref('Book')), ...crud('/authors', ref('Author')) },
        { Book: book, Author },
      ),
    );
    assert.deepEqual(
      resources.books.fields
        .filter(({ reference }) => reference)
        .map(({ source, type, reference }) => `${source} ${type} ${reference}`),
      [
        'author reference authors',
        'original_author_id reference authors',
        'parent_id reference books',
        'authors reference-array authors',
        'translator reference authors',
        'editor.id reference authors',
      ],
    );
    assert.equal(resources.authors.recordRepresentation, 'username');
  });
});

describe('lists', () => {
  const withParameters = (parameters, answer?) => open(documentOf(crud('/books', BOOK, parameters)), answer);
  const sort = { field: 'price', order: 'DESC' };

  it('are asked in the words that the document declares, and no others', async () => {
    const cases = [
      [[query('search')], '?search=x'],
      [
        [query('page', { ...INTEGER, minimum: 0 }), query('size', INTEGER), query('query')],
        '?query=x&page=2&size=10',
      ],
      [
        [query('skip', INTEGER), query('limit', INTEGER), query('sort'), query('q')],
        '?q=x&skip=20&limit=10&sort=-price',
      ],
      [
        [query('sortBy', { enum: ['price'] }), query('sortOrder', { enum: ['ASC', 'DESC'] }), query('q')],
        '?q=x&sortBy=price&sortOrder=DESC',
      ],
      [[query('order_by'), query('desc', { type: 'boolean' }), query('q')], '?q=x&order_by=price&desc=true'],
      [
        [query('ordering', listOf({ enum: ['title', '-title'] })), query('title__icontains')],
        '?title__icontains=x',
      ],
    ];
    for (const [parameters, expected] of cases) {
      const { provider, lines } = await withParameters(parameters);
      await provider.getList('books', page(3, 10, { sort, filter: { q: 'x' } }));
      assert.equal(lines()[0], `GET /books${expected}`);
    }
  });

  it('offer the declared search, sorts and filters', async () => {
    const { resources } = await withParameters([
      query('sort', { enum: ['price', '-price', 'title'] }),
      ...['minPrice', 'maxPrice', 'filter[title]', 'format', 'id__in'].map((name) => query(name)),
      query('on_loan', { type: 'boolean' }),
    ]);
    const { search, sorts, filters } = resources.books.listing;
    assert.deepEqual([search, sorts], [false, ['price']]);
    assert.deepEqual(filters, [
      { source: 'title', type: 'text', conditions: [{ operator: 'eq', keys: ['filter[title]'] }] },
      {
        source: 'price',
        type: 'number',
        conditions: [{ operator: 'between', keys: ['minPrice', 'maxPrice'] }],
      },
      { source: 'on_loan', type: 'boolean', conditions: [{ operator: 'eq', keys: ['on_loan'] }] },
    ]);
  });

  it('pick records by id in the declared form', async () => {
    for (const [parameter, expected] of [
      [query('id', listOf(INTEGER)), 'id=1&id=2'],
      [query('ids', listOf(INTEGER), { explode: false }), 'ids=1,2'],
      [query('id__in'), 'id__in=1,2'],
    ]) {
      const { provider, lines } = await withParameters([parameter], () => [{ id: 1 }, { id: 2 }]);
      await provider.getMany('books', { ids: [1, 2] });
      assert.deepEqual(lines(), [`GET /books?${expected}`]);
    }
  });

  const rows = Array.from({ length: 25 }, (_, index) => ({ id: index + 1 }));

  it('keep within the largest page, and still give every row', async () => {
    const { provider, lines } = await withParameters(
      [query('offset', INTEGER), query('limit', { ...INTEGER, maximum: 10 })],
      ({ searchParams }) => rows.slice(+searchParams.get('offset')).slice(0, searchParams.get('limit')),
    );
    assert.deepEqual(await provider.getList('books', page(2, 12)), { data: rows.slice(12, 24), total: 25 });
    assert.deepEqual(lines(), ['GET /books?offset=10&limit=10', 'GET /books?offset=20&limit=10']);
    assert.deepEqual((await provider.getList('books', {})).data, rows);
  });

  it('are cut into pages when they come whole', async () => {
    const { provider } = await withParameters([], () => rows);
    assert.deepEqual(await provider.getList('books', page(1, 25)), { data: rows, total: 25 });
    assert.deepEqual(await provider.getList('books', page(2, 30)), { data: [], total: 25 });
  });

  it('are searched in the browser when the API cannot', async () => {
    const { provider, lines } = await withParameters([], () => [
      { id: 1, title: 'Emma' },
      { id: 2, title: 'Typee' },
    ]);
    assert.deepEqual(await provider.getList('books', page(1, 5, { filter: { q: 'typ' } })), {
      data: [{ id: 2, title: 'Typee' }],
      total: 1,
    });
    assert.deepEqual(lines(), ['GET /books']);
  });

  it('go on past a short page when the server picks the size', async () => {
    const { provider } = await withParameters([query('page', INTEGER)], ({ searchParams }) =>
      rows.slice((searchParams.get('page') - 1) * 10).slice(0, 10),
    );
    assert.deepEqual((await provider.getList('books', page(1, 20))).data, rows.slice(0, 20));
    assert.deepEqual((await provider.getList('books', {})).data, rows);
  });
});

describe('records', () => {
  it('are found in their envelopes, by their own id field', async () => {
    const book = object({ isbn: TEXT, title: TEXT });
    const wrapped = object({ book });
    const { provider, requests } = await open(
      documentOf({
        '/books': {
          get: gives(
            object({ count: INTEGER, hits: listOf(book), paging: object({ totalItems: INTEGER }) }),
            [query('page', INTEGER), query('size', INTEGER)],
          ),
          post: takes(wrapped),
        },
        '/books/{book_isbn}': { get: gives(wrapped) },
      }),
      ({ pathname }, method) =>
        method === 'POST'
          ? undefined
          : pathname === '/books'
            ? { count: 1, hits: [{ isbn: 'a/1' }], paging: { totalItems: 40 } }
            : { book: { isbn: 'a/1' } },
    );
    assert.deepEqual(await provider.getList('books', page(1, 1)), {
      data: [{ isbn: 'a/1', id: 'a/1' }],
      total: 40,
    });
    assert.equal((await provider.getOne('books', { id: 'a/1' })).data.id, 'a/1');
    assert.equal((await provider.create('books', { data: { isbn: 'b' } })).data.id, 'b');
    assert.equal(requests.at(-1).body, '{"book":{"isbn":"b"}}');
  });

  it('are written without what is only read, and keep what the document does not mention', async () => {
    const stored = { id: 1, title: 'Emma', year: 1815, price: 9, unlisted: 1 };
    const body = object({ id: ID, title: TEXT, year: { type: ['integer', 'null'] } }, ['title', 'year']);
    for (const [method, expected] of [
      ['put', '{"title":"New","year":1815,"unlisted":1}'],
      ['patch', '{"title":"New"}'],
    ]) {
      const { provider, requests } = await open(
        documentOf({
          '/books': { post: takes(body) },
          '/books/{id}': { get: gives(BOOK), [method]: takes(body) },
        }),
        (_, verb) => (verb === 'GET' ? stored : undefined),
      );
      for (const previousData of [stored, undefined]) {
        const { data } = await provider.update('books', { id: 1, data: { title: 'New' }, previousData });
        assert.deepEqual([requests.at(-1).body, data.id, data.title], [expected, 1, 'New']);
      }
      await provider.create('books', { data: { title: 'New', price: 1 } });
      assert.deepEqual(JSON.parse(requests.at(-1).body), { title: 'New', year: null });
    }
  });

  it('keep a wide id exact from one resource to another', async () => {
    const { provider, requests } = await open(
      documentOf({ ...crud('/authors', BOOK), ...crud('/books', object({ id: ID, author_id: INTEGER })) }),
      () => '[{"id":9007199254740993}]',
    );
    const [{ id }] = (await provider.getList('authors', {})).data;
    await provider.create('books', { data: { author_id: id } });
    assert.equal(requests.at(-1).body, '{"author_id":9007199254740993}');
  });
});
