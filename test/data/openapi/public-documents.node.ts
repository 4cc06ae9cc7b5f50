// Documents that other projects have published. They run when OPENAPI_DOCUMENTS names a folder that holds them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, it } from 'node:test';
import { opened } from './opened.js';

const folder = process.env.OPENAPI_DOCUMENTS;
const PAGE = { pagination: { page: 1, perPage: 2 }, sort: { field: 'id', order: 'ASC' }, filter: {} };

/** `views` has the main collections, each with its list, create and edit. */
async function open(file, views, answer, options?) {
  const result = await opened(readFileSync(join(folder, file), 'utf8'), answer, options);
  const offered = (name) =>
    ['list', 'create', 'edit'].filter((view) => result.resources[name]?.views[view]).join(' ');
  assert.deepEqual(Object.fromEntries(Object.keys(views).map((name) => [name, offered(name)])), views);
  return result;
}
const all = (...names) => Object.fromEntries(names.map((name) => [name, 'list create edit']));

describe('public OpenAPI documents', { skip: !folder && 'set OPENAPI_DOCUMENTS' }, () => {
  beforeEach((t: any) => t.mock.method(console, 'warn', () => {}));

  for (const file of ['petstore-2.json', 'petstore-3.yaml']) {
    it(`${file} lists pets of every status, and updates on the collection`, async () => {
      const pets = ['available', 'pending', 'sold'].map((status, index) => ({
        id: index + 1,
        name: status,
        status,
      }));
      const answer = ({ searchParams }, method) =>
        method === 'GET'
          ? pets.filter(({ status }) => searchParams.getAll('status').includes(status))
          : undefined;
      const { provider, requests } = await open(
        file,
        { ...all('pet'), order: 'create', user: 'create edit' },
        answer,
      );
      assert.deepEqual(await provider.getList('pet', PAGE), { data: pets.slice(0, 2), total: 3 });
      assert.equal((await provider.getList('pet', { ...PAGE, filter: { status: 'sold' } })).total, 1);
      await provider.update('pet', { id: 1, data: { name: 'Rex' }, previousData: pets[0] });
      assert.equal(requests.at(-1), 'PUT /pet {"id":1,"name":"Rex","status":"available"}');
    });
  }

  it('petclinic.yaml creates a pet under its owner, with its type as an object', async () => {
    const cat = { id: 2, name: 'cat' };
    const { provider, requests } = await open(
      'petclinic.yaml',
      all('owners', 'pets', 'pettypes', 'visits', 'vets', 'specialties'),
      (_, method) => (method === 'GET' ? cat : { id: 9, type: cat }),
    );
    assert.equal(
      (await provider.create('pets', { data: { ownerId: 4, name: 'Leo', type: 2 } })).data.type,
      2,
    );
    assert.equal(requests.at(-1), 'POST /owners/4/pets {"name":"Leo","type":{"id":2,"name":"cat"}}');
  });

  it('keycloak.json pages with first and max in a realm, and asks for the count', async () => {
    const answer = ({ pathname, searchParams }) =>
      pathname.endsWith('count')
        ? 60
        : [1, 2].map((step) => ({ id: `u${+searchParams.get('first') + step}` }));
    const { provider, requests } = await open(
      'keycloak.json',
      all('users', 'groups', 'clients', 'roles', 'client-scopes'),
      answer,
      { params: { realm: 'master' } },
    );
    assert.equal((await provider.getList('users', { ...PAGE, filter: {} })).total, 60);
    assert.deepEqual(
      [requests[0], requests.at(-1)],
      ['GET /master/users?first=0&max=2', 'GET /master/users/count'],
    );
  });

  it('realworld.yaml has slugs, envelopes, comments and actions', async () => {
    const article = { slug: 'how-to', title: 'How', body: 'So', favorited: false };
    const answer = ({ pathname }) =>
      pathname === '/articles'
        ? { articles: [article], articlesCount: 1 }
        : { article: { ...article, slug: 'why' } };
    const { provider, requests, resources } = await open(
      'realworld.yaml',
      { ...all('articles'), comments: 'list create' },
      answer,
    );
    const [row] = (await provider.getList('articles', PAGE)).data;
    assert.equal(
      (await provider.update('articles', { id: row.id, data: { ...row, title: 'Why' }, previousData: row }))
        .data.id,
      'why',
    );
    assert.equal(requests.at(-1), 'PUT /articles/how-to {"article":{"title":"Why","body":"So"}}');
    assert.deepEqual(
      resources.articles.actions.map(({ httpMethod, url }) => `${httpMethod} ${url}`),
      ['POST articles/{id}/favorite', 'DELETE articles/{id}/favorite'],
    );
  });

  it('eshop.json sends its version, and counts from 0', async () => {
    const { provider, requests } = await open(
      'eshop.json',
      { ...all('items'), catalogbrands: 'list' },
      () => ({ count: 3, data: [{ id: 1 }, { id: 2 }] }),
    );
    assert.equal((await provider.getList('items', PAGE)).total, 3);
    assert.deepEqual(requests, ['GET /api/catalog/items?api-version=2.0&PageIndex=0&PageSize=2']);
  });

  it('komga.json posts its search, counts from 0, and edits the metadata', async () => {
    const book = { id: 'b', metadata: { title: 'Old', created: '2020' } };
    const views = {
      ...all('libraries', 'collections', 'readlists', 'users'),
      books: 'list edit',
      series: 'list edit',
    };
    const { provider, requests } = await open('komga.json', views, (_, method) =>
      method === 'POST' ? { content: [book], totalElements: 1 } : undefined,
    );
    await provider.getList('books', {
      ...PAGE,
      sort: { field: 'name', order: 'DESC' },
      filter: { q: 'old' },
    });
    await provider.update('books', {
      id: 'b',
      data: { metadata: { ...book.metadata, title: 'New' } },
      previousData: book,
    });
    assert.deepEqual(requests, [
      'POST /api/v1/books/list?page=0&size=2&sort=name%2Cdesc {"fullTextSearch":"old"}',
      'PATCH /api/v1/books/b/metadata {"title":"New"}',
    ]);
  });
});
