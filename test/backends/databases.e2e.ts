import assert from 'node:assert/strict';
import { createHmac } from 'node:crypto';
import { before, describe, it } from 'node:test';
import { pocketBaseProvider, postgrestProvider } from '../../src/data/index.js';
import { backendContract, eventually, openAdmin, signIn } from './contract.js';
import { ADMIN, startPocketBase } from './servers/pocketbase.js';
import { JWT_SECRET, startPostgrest } from './servers/postgrest.js';
import { AWKWARD } from './servers/support.js';

backendContract('PostgREST, with at most 20 rows a reply', async () => {
  const { serve, rows } = await startPostgrest();
  const attributes = `api="${await serve({ DB_MAX_ROWS: 20 })}" api-format="postgrest"`;
  return {
    attributes,
    isDescribed: true,
    rows: async () => rows('books'),
    refusal: { message: /already exists/ },
  };
});

backendContract('PocketBase', async () => {
  const { origin, rows } = await startPocketBase();
  return {
    attributes: `api="${origin}" api-format="pocketbase"`,
    isDescribed: true,
    signIn: ADMIN,
    rows: () => rows('books'),
    refusal: { message: /must be unique/ },
  };
});

/** Text that would be an operator, a wildcard or the end of a value, if it were not quoted. */
async function keepsTextAValue(provider) {
  const count = async (filter) =>
    (await provider.getList('books', { filter, pagination: { page: 1, perPage: 5 } })).total;
  const texts = ['%', '_', '*', '.', ',', '"', "'", '(a.b)', 'c\\', '\\d*'];
  for (const text of texts)
    assert.deepEqual([text, await count({ q: text }), await count({ title_q: text })], [text, 1, 1]);
  for (const text of ['" || id != "', "' || id != '", 'x"),id.gt.0,or(title.eq."x', 'null']) {
    assert.deepEqual(
      [await count({ q: `${text}~` }), await count({ title: text }), await count({ title: [text, 'x'] })],
      [0, 0, 0],
    );
  }
  assert.deepEqual(
    [
      await count({ title: AWKWARD }),
      await count({ title: [AWKWARD, 'Volume 01'] }),
      await count({ price_gte: 150, price_lt: 160 }),
    ],
    [1, 2, 10],
  );
}

const save = (page) => page.getByRole('button', { name: 'Save', exact: true }).click();

describe('PostgREST', () => {
  let database, origin, provider;
  before(async () => {
    database = await startPostgrest();
    origin = await database.serve({ DB_AGGREGATES_ENABLED: true });
    provider = postgrestProvider(origin);
    database.sql(`insert into lines values (1, 1, 'pen'), (1, 2, 'ink'), (2, 1, 'nib');
      insert into editions (isbn, book_id, tags) values ('978/1, "a"', 1, '{red,"a,b"}'), ('2', 2, null);
      insert into locked values (1, 'kept')`);
  });
  const open = (route, children?, more = '') =>
    openAdmin({ attributes: `api="${origin}" api-format="postgrest" ${more}` }, children, route);

  it('keeps text a value', () => keepsTextAValue(provider));

  it('gives each row of a sort by ties once', async () => {
    const sort = { field: 'shelf', order: 'ASC' };
    const pages = await Promise.all(
      Array.from({ length: 9 }, (_, index) =>
        provider.getList('books', { sort, pagination: { page: index + 1, perPage: 7 } }),
      ),
    );
    assert.equal(new Set(pages.flatMap(({ data }) => data.map(({ id }) => id))).size, 60);
  });

  it('adds up on the server where that is allowed, and declines where it is not', async () => {
    const request = { operation: 'sum', field: 'price', groupBy: 'shelf', filter: { id_lte: 4 } };
    const { data } = await provider.aggregate('books', request);
    assert.deepEqual(
      data.sort((a, b) => a.value - b.value),
      [
        { key: 'upper', value: 316 },
        { key: 'lower', value: 318 },
      ],
    );
    assert.deepEqual((await provider.aggregate('books', {})).data, [{ key: null, value: 60 }]);
    assert.equal(
      await postgrestProvider(await database.serve()).aggregate('books', request as any),
      undefined,
    );
  });

  it('edits and creates rows with a composite key', async () => {
    const page = await open('/lines');
    await page.getByText('ink').click();
    await page.locator('input[name=item]').fill('blue ink');
    await save(page);
    await page.getByRole('link', { name: 'Create', exact: true }).click();
    for (const [name, value] of Object.entries({ order_id: '2', line_no: '2', item: 'pad' }))
      await page.locator(`input[name=${name}]`).fill(value);
    await save(page);
    await eventually(
      () => database.sql('select * from lines order by 1, 2'),
      '1|1|pen\n1|2|blue ink\n2|1|nib\n2|2|pad\n',
    );
  });

  it('archives and restores a row whose key is awkward text', async () => {
    const page = await open('/editions', '', 'soft-delete="in-place"');
    await page.getByRole('row').filter({ hasText: '978/1' }).getByLabel('Select this row').check();
    await page.getByRole('button', { name: 'Archive', exact: true }).click();
    const archived = () => database.sql('select isbn from editions where deleted_at is not null');
    await page
      .getByRole('button', { name: 'Confirm', exact: true })
      .click({ timeout: 2000 })
      .catch(() => {});
    await eventually(archived, '978/1, "a"\n');
    await page
      .locator('strato-admin')
      .evaluate((admin: any) => admin.mutate('restoreOne', 'editions', { id: 'editions:978/1, "a"' }));
    assert.equal(archived(), '');
    assert.equal((await provider.getList('editions', { filter: { tags: 'a,b' } })).total, 1);
  });

  it('takes no write for saved that met no row, or several', async () => {
    await assert.rejects(provider.update('locked', { id: 1, data: { note: 'changed' } }), { status: 404 });
    await assert.rejects(provider.delete('locked', { id: 1 }), { status: 404 });
    await assert.rejects(
      postgrestProvider(origin, { idField: 'shelf' }).delete('books', { id: 'upper' }),
      /Several rows/,
    );
    assert.equal(database.rows('books').length, 60);
  });

  it('asks for a token when it has no anonymous role', async () => {
    const page = await openAdmin({
      attributes: `api="${await database.serve({ DB_ANON_ROLE: '' })}" api-format="postgrest"`,
    });
    const signed = [{ alg: 'HS256', typ: 'JWT' }, { role: 'editor' }]
      .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
      .join('.');
    await page
      .getByLabel('Access token')
      .fill(`${signed}.${createHmac('sha256', JWT_SECRET).update(signed).digest('base64url')}`);
    await page.keyboard.press('Enter');
    await page.getByText('Jane Austen').waitFor();
  });
});

describe('PocketBase', () => {
  let server;
  before(async () => void (server = await startPocketBase()));

  it('keeps text a value', () =>
    keepsTextAValue(pocketBaseProvider(server.origin, { headers: { Authorization: server.token } })));

  it('serves a visitor the collections that the page declares', async () => {
    const page = await openAdmin(
      { attributes: `api="${server.origin}" api-format="pocketbase"` },
      '<strato-resource name="authors"></strato-resource>',
    );
    await page.getByRole('searchbox', { name: 'Search' }).fill('melv');
    await page.getByText('1-1 of 1').waitFor();
  });

  it('adds a file beside those that it has, and keeps the other values', async () => {
    const authors = (await server.rows('authors')).map(({ id }) => id);
    const { id } = await server.call('/papers/records', {
      name: 'Draft',
      due: '2024-03-01 10:30:00.000Z',
      extra: { a: [1] },
      authors,
    });
    const page = await openAdmin(
      { attributes: `api="${server.origin}" api-format="pocketbase"` },
      '',
      `/papers/${id}`,
    );
    await signIn(page, ADMIN);
    for (const [index, name] of ['first', 'second'].entries()) {
      await page.locator('input[name=name]').fill(name);
      await page
        .locator('input[type=file]')
        .setInputFiles({ name: `${name}.txt`, mimeType: 'text/plain', buffer: Buffer.from(name) });
      await save(page);
      await eventually(async () => (await server.rows('papers'))[0].scans.length, index + 1);
      await page.getByRole('cell').getByText(name, { exact: true }).click();
    }
    const [paper] = await server.rows('papers');
    assert.deepEqual(
      [paper.name, paper.due, paper.extra, paper.authors],
      ['second', '2024-03-01 10:30:00.000Z', { a: [1] }, authors],
    );
    const link = await page.getByRole('link', { name: /^first/ }).getAttribute('href');
    assert.equal(await (await fetch(link)).text(), 'first');
    const provider = pocketBaseProvider(server.origin, { headers: { Authorization: server.token } });
    await provider.getResources();
    assert.equal(
      (await provider.getList('papers', { filter: { authors: authors[1], due_gte: '2024-03-01T10:00:00Z' } }))
        .total,
      1,
    );
  });
});
