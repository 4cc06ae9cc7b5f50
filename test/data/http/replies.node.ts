// Servers that page, filter and answer in their own ways. The provider is right, or says why it cannot be.
import assert from 'node:assert/strict';
import { beforeEach, describe, it } from 'node:test';
import fc from 'fast-check';
import * as data from '../../../src/data/index.js';
import { readAll } from '../../../src/state/list/read-all.js';
import { listen } from '../../support/site.js';
import { documentOf, gives, ID, listOf, object, query } from '../openapi/documents.js';

let warnings;
beforeEach((t: any) => {
  warnings = [];
  t.mock.method(console, 'warn', (text) => warnings.push(text));
});

const rowsOf = (count) =>
  Array.from({ length: count }, (_, index) => ({ id: index + 1, shelf: index % 2, price: 500 - index }));
const idsIn = (rows) => rows.map(({ id }) => id);
const BY_ID = { field: 'id', order: 'ASC' } as const;
const PAGE = { pagination: { page: 1, perPage: 25 }, sort: BY_ID, filter: {} };

/** An HTTP client with no network behind it. `answer(query, url)` gives the JSON and the headers. */
const clientOf = (answer) => async (address) => {
  const url = new URL(address);
  const [json, headers] = answer(Object.fromEntries(url.searchParams), url);
  return { status: 200, headers: new Headers(headers), body: '', json };
};
const providerOf = (create, answer, options?) =>
  create('http://api.test', { httpClient: clientOf(answer), ...options });

/** Turns the pages as a user does, for as long as the pager offers another. */
async function walk(provider, perPage = 25, more = {}) {
  const seen = [];
  for (let page = 1; ; page++) {
    const { data, total, pageInfo } = await provider.getList('books', {
      ...PAGE,
      ...more,
      pagination: { page, perPage },
    });
    assert.ok(data.length || page === 1, `page ${page} was offered, and is empty`);
    seen.push(...data);
    if (!(total === undefined ? pageInfo.hasNextPage : page * perPage < total)) return idsIn(seen);
  }
}

describe('paging', () => {
  const servers = fc.record({
    count: fc.integer({ min: 0, max: 70 }),
    first: fc.constantFrom(0, 1),
    size: fc.constantFrom('asked', 'capped', 'fixed'),
    own: fc.integer({ min: 1, max: 30 }),
    total: fc.constantFrom('body', 'header', 'of the page', 'none'),
    link: fc.constantFrom('body', 'header', 'always', 'none'),
    pastEnd: fc.constantFrom('empty', 'refused', 'last'),
    name: fc.constantFrom('page', 'page', 'p'),
  });

  it('gives every row once, however the server counts, caps and links its pages', async () => {
    const check = async (server, sizes) => {
      // Without a link, nothing could lead to a parameter of another name.
      fc.pre(server.name === 'page' || /body|header/.test(server.link));
      // A link on the last page is found out by a total, or else only by following it.
      fc.pre(server.link !== 'always' || (server.pastEnd !== 'last' && /body|header/.test(server.total)));
      const rows = rowsOf(server.count);
      const provider = providerOf(data.restProvider, (asked) => {
        const wanted = Number(asked.per_page);
        const size = { asked: wanted, capped: Math.min(wanted, server.own), fixed: server.own }[server.size];
        const last = Math.max(0, Math.ceil(rows.length / size) - 1);
        let index = Math.max(0, (asked[server.name] ?? server.first) - server.first);
        if (index > last && server.pastEnd === 'refused') throw new data.HttpError('Invalid page.', 404);
        if (server.pastEnd === 'last') index = Math.min(index, last);
        const items = rows.slice(index * size, (index + 1) * size);
        const next =
          index < last || server.link === 'always'
            ? `/books?${server.name}=${index + 1 + server.first}`
            : null;
        return [
          {
            items,
            ...{ body: { total: rows.length }, 'of the page': { count: items.length } }[server.total],
            ...(/body|always/.test(server.link) && { next }),
          },
          {
            ...(server.total === 'header' && { 'X-Total-Count': rows.length }),
            ...(server.link === 'header' && next && { Link: `<${next}>; rel="next"` }),
          },
        ];
      });
      for (const perPage of sizes) assert.deepEqual(await walk(provider, perPage), idsIn(rows));
      assert.deepEqual(idsIn((await provider.getList('books', {})).data), idsIn(rows));
    };
    await fc.assert(
      fc.asyncProperty(
        servers,
        fc.array(fc.constantFrom(5, 10, 25, 50), { minLength: 1, maxLength: 2 }),
        check,
      ),
      { seed: 17, numRuns: 500 },
    );
  });

  const rows = rowsOf(60);
  const described = (parameters, reply, answer) =>
    data.openApiProvider('http://api.test/doc', {
      httpClient: clientOf((asked, url) => [
        url.pathname === '/doc'
          ? documentOf({
              '/books': {
                get: gives(
                  reply,
                  parameters.map((name) => query(name, { type: 'integer' })),
                ),
              },
            })
          : answer(asked),
      ]),
    });
  const BOOKS = listOf(object({ id: ID }));

  it('finds that a documented page counts from 0', async () => {
    const provider = described(
      ['page', 'size'],
      object({ content: BOOKS, totalElements: ID }),
      ({ page = 0, size }) => ({
        content: rows.slice(page * size).slice(0, size),
        totalElements: 60,
        number: +page,
      }),
    );
    assert.deepEqual(await walk(provider), idsIn(rows));
  });

  it('knows pagination[page]', async () => {
    const provider = described(
      ['pagination[page]', 'pagination[pageSize]'],
      object({ data: BOOKS }),
      ({ 'pagination[page]': page = 1, 'pagination[pageSize]': size = 25 }) => ({
        data: rows.slice((page - 1) * size).slice(0, size),
      }),
    );
    assert.deepEqual(await walk(provider), idsIn(rows));
  });

  it('names the setting when every page is the first', async () => {
    await assert.rejects(
      walk(providerOf(data.restProvider, () => [{ items: rows.slice(0, 25), total: 60 }])),
      /same rows.*"parameters"/,
    );
    await assert.rejects(
      walk(
        providerOf(data.simpleRestProvider, () => [rows.slice(0, 25), { 'Content-Range': 'books 0-24/60' }]),
      ),
      /same rows/,
    );
  });

  it('asks for less when the size is refused', async () => {
    const provider = providerOf(data.restProvider, ({ page = 1, per_page: size }) => {
      if (size > 50) throw new data.HttpError('Too many.', 422);
      return [{ items: rows.slice((page - 1) * size).slice(0, size), total: 60 }];
    });
    assert.deepEqual(await walk(provider, 100), idsIn(rows));
  });

  it('warns of a total that the pages do not reach', async () => {
    const provider = providerOf(data.restProvider, ({ page = 1 }) => [
      { items: rows.slice((page - 1) * 25).slice(0, 25), total: 90 },
    ]);
    const { total, meta } = await provider.getList('books', {
      ...PAGE,
      pagination: { page: 3, perPage: 25 },
    });
    assert.deepEqual([total, meta.warning.messageArgs], [60, { total: 90, count: 60 }]);
  });

  it('reads an unpaged list of exactly one page, and a Content-Range with a star', async () => {
    assert.equal(
      (await providerOf(data.djangoRestProvider, () => [rowsOf(25)]).getList('books', PAGE)).total,
      25,
    );
    assert.equal(
      (
        await providerOf(data.simpleRestProvider, () => [[], { 'Content-Range': '*/0' }]).getList(
          'books',
          PAGE,
        )
      ).total,
      0,
    );
    const open = providerOf(data.simpleRestProvider, ({ range }) => [
      rows.slice(JSON.parse(range)[0], JSON.parse(range)[1] + 1),
      { 'Content-Range': '0-24/*' },
    ]);
    assert.deepEqual(await walk(open), idsIn(rows));
  });

  it("reads Spring Data REST's HAL, whose records have their id only in a link", async () => {
    const asked = [];
    const provider = providerOf(data.springProvider, ({ page, size }, url) => {
      asked.push(decodeURIComponent(url.search));
      const books = rows
        .slice(page * size)
        .slice(0, size)
        .map(({ id, price }) => ({
          price,
          _links: { self: { href: `http://api.test/books/${id}{?projection}` } },
        }));
      return [
        {
          ...(books.length && { _embedded: { books } }),
          _links: {},
          page: { size, totalElements: 60, number: page },
        },
      ];
    });
    assert.deepEqual(
      await walk(provider, 25, { sort: { field: 'price', order: 'DESC' } }),
      idsIn(rows).map(String),
    );
    assert.equal(asked[0], '?page=0&size=25&sort=price,desc');
  });

  it('reads all of a list whose ties are ordered anew for each page, in its own order', async () => {
    const all = rowsOf(1500);
    let turn = 0;
    const read = async ({ page, perPage }, _signal, sort) => {
      const shuffled = sort ? all : turn++ % 2 ? all.toReversed() : all;
      return {
        data: (sort ? shuffled : shuffled.toSorted((a, b) => b.shelf - a.shelf)).slice(
          (page - 1) * perPage,
          page * perPage,
        ),
        total: 1500,
      };
    };
    const { records, isComplete } = await readAll(
      Object.assign(read, { sorts: [{ field: 'shelf', order: 'DESC' }] }) as any,
    );
    assert.deepEqual([new Set(idsIn(records)).size, isComplete], [1500, true]);
    assert.deepEqual(
      records.map(({ shelf }) => shelf),
      all
        .map(({ shelf }) => shelf)
        .sort()
        .reverse(),
    );
  });
});

describe('a filter or a sort that the server ignores', () => {
  const ignoring = (count, create: any = data.djangoRestProvider) =>
    providerOf(create, ({ offset = 0, limit }) => [
      { count, results: rowsOf(count).slice(offset).slice(0, limit), next: +offset + +limit < count || null },
    ]);

  it('is done here for a short list, and named in the console', async () => {
    const filter = { shelf: 1, price__gte: 490, q: '49' };
    assert.deepEqual(
      await walk(ignoring(60), 2, { filter, sort: { field: 'price', order: 'ASC' } }),
      [10, 8, 6, 4, 2],
    );
    assert.deepEqual(
      warnings.map((text) => /ignored (the search|the \S+ filter|the sort)/.exec(text)[1]),
      ['the "shelf" filter', 'the "price__gte" filter', 'the search', 'the sort'],
    );
  });

  it('is refused for a long list, where a sort gives a warning', async () => {
    await assert.rejects(
      ignoring(1001).getList('books', { ...PAGE, filter: { shelf: 1 } }),
      /ignored the "shelf" filter/,
    );
    const { meta } = await ignoring(1001).getList('books', {
      ...PAGE,
      sort: { field: 'price', order: 'ASC' },
    });
    assert.equal(meta.warning.message, 'strato.api.not_sorted');
  });

  it('is not suspected of a server that compares in its own way, or of an option', async () => {
    const rows = [
      { id: 1, name: 'Emma' },
      { id: 2, name: 'Emmeline' },
    ];
    const provider = providerOf(data.djangoRestProvider, ({ name }) => [
      rows.filter((row) => row.name.toLowerCase().startsWith(name)),
    ]);
    assert.deepEqual(await walk(provider, 25, { filter: { name: 'emm', include: 'author' } }), [1, 2]);
    assert.deepEqual(warnings, []);
  });

  it("shows no other parent's rows when no row has the key", async () => {
    const provider = providerOf(data.jsonServerProvider, () => [rowsOf(3), { 'X-Total-Count': 3 }]);
    await assert.rejects(
      provider.getManyReference('books', { ...PAGE, target: 'thing_id', id: 1 }),
      /"thing_id"/,
    );
  });
});

describe('the reply to a write', () => {
  /** `routes` has `[status, body, headers]` by method and path. */
  const served = async (routes) =>
    data.restProvider(
      await listen(({ method, url }, response) => {
        const [status, body, headers] = routes[`${method} ${url.split('?')[0]}`] ?? [
          404,
          { message: 'Not found' },
        ];
        response.writeHead(status, headers).end(body && JSON.stringify(body));
      }),
    );
  const update = (provider) =>
    provider.update('books', { id: 1, data: { name: 'New' }, previousData: { id: 1 } });
  const create = (provider) => provider.create('books', { data: { name: 'New' } });

  it('is no success when it comes from a login page that speaks JSON', async () => {
    for (const Location of ['/login?next=/books/1', '/accounts/enter']) {
      const away = [303, undefined, { Location }];
      const provider = await served({
        'PATCH /books/1': away,
        'POST /books': away,
        'DELETE /books/1': away,
        [`GET ${Location.split('?')[0]}`]: [200, { hello: true }],
      });
      for (const write of [update, create, () => provider.delete('books', { id: 1 })])
        await assert.rejects(write(provider), { status: 401 });
    }
  });

  it('is followed through a redirect that keeps its meaning', async () => {
    const to = (status, Location) => [status, undefined, { Location }];
    assert.equal(
      (
        await update(
          await served({
            'PATCH /books/1': to(308, '/v2/1'),
            'PATCH /v2/1': [204, undefined, { 'Content-Type': 'text/html' }],
          }),
        )
      ).data.name,
      'New',
    );
    assert.equal(
      (await create(await served({ 'POST /books': to(303, '/books/5'), 'GET /books/5': [200, { id: 5 }] })))
        .data.id,
      5,
    );
    await assert.rejects(update(await served({ 'PATCH /books/1': to(308, '/gone') })), { status: 404 });
    await assert.rejects(
      create(await served({ 'POST /books': to(301, '/books/'), 'GET /books/': [200, []] })),
      /drops a new record/,
    );
    await assert.rejects(
      update(
        await served({
          'PATCH /books/1': to(301, '/books/1/'),
          'GET /books/1/': [200, { id: 1 }],
          'PATCH /books/1/': [200, { success: false, message: 'No.' }],
        }),
      ),
      /No\./,
    );
  });

  it('has the record read back when it holds none', async () => {
    const stored = { id: 7, name: 'New', created: 'today' };
    assert.deepEqual(
      (
        await create(
          await served({
            'POST /books': [201, undefined, { Location: '/books/7?fresh=1#top' }],
            'GET /books/7': [200, stored],
          }),
        )
      ).data,
      stored,
    );
    assert.deepEqual(
      (
        await create(
          await served({
            'POST /books': [201],
            'GET /books': [200, { data: [{ id: 8, name: 'Other' }, stored], total: 2 }],
          }),
        )
      ).data,
      stored,
    );
  });

  it('puts a problem report at its fields', async () => {
    for (const [body, expected] of [
      [{ title: 'Invalid', errors: [{ detail: 'Taken.', pointer: '#/name' }] }, { name: 'Taken.' }],
      [{ title: 'Invalid', 'invalid-params': [{ name: 'age', reason: 'Too low.' }] }, { age: 'Too low.' }],
      [
        {
          errors: [
            { property: 'name', message: 'Empty.' },
            { field: 'age', defaultMessage: 'Too low.' },
          ],
        },
        { name: 'Empty.', age: 'Too low.' },
      ],
    ]) {
      assert.deepEqual(
        (await update(await served({ 'PATCH /books/1': [422, body] })).catch((error) => error)).body.errors,
        expected,
      );
    }
    await assert.rejects(update(await served({ 'PATCH /books/1': [422, { title: 'Out of stock' }] })), {
      message: 'Out of stock',
    });
    await assert.rejects(update(await served({ 'PATCH /books/1': [429, {}, { 'Retry-After': '2' }] })), {
      retryAfter: 2000,
    });
  });
});
