import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import {
  addSoftDeleteBasedOnResource,
  addSoftDeleteInPlace,
  HttpError,
  jsonServerProvider,
  localProvider,
} from '../../../src/data/index.js';
import { startJsonServer } from '../../support/json-server-process.js';
import {
  BUILDERS,
  copiesOf,
  page,
  shelf,
  survivesEachFault,
  trashContract,
} from '../../support/trash-contract.js';

const server = await startJsonServer(Object.keys(shelf()));

/** A local provider in which `change(method, resource, params)` may alter or refuse each call. */
function altered(change, tables: any = shelf()): any {
  const base = localProvider(tables);
  const methods = Object.keys(base).filter((key) => typeof base[key] === 'function');
  const call = (method) => async (resource, params) =>
    base[method](resource, change(method, resource, params) ?? params);
  return { ...base, ...Object.fromEntries(methods.map((method) => [method, call(method)])) };
}

/** A back end that treats the filters on `deleted_at` as `rewrite(key, value)` says, and caps its pages. */
const withNullFilters = (rewrite) => (tables) =>
  altered((_method, _resource, { filter = {}, pagination, ...params }) => {
    const pairs = Object.entries(filter).flatMap(([key, value]) =>
      key.startsWith('deleted_at') ? rewrite(key, value) : [[key, value]],
    );
    const capped = pagination && { ...pagination, perPage: Math.min(pagination.perPage, 50) };
    return { ...params, filter: Object.fromEntries(pairs), pagination: capped };
  }, tables);

trashContract('localProvider', localProvider);
// json-server takes an id of 0 for no id, and assigns another.
trashContract('json-server', (tables) => server.load(tables).then(() => jsonServerProvider(server.url)), {
  withFaults: false,
  subject: 5,
});

for (const [name, rewrite] of Object.entries({
  'ignores null filters': () => [],
  'ignores only "is null"': (key, value) => (key === 'deleted_at' ? [] : [[key, value]]),
  'matches nothing for "is null"': (key, value) => [key === 'deleted_at' ? ['id', -1] : [key, value]],
  'matches nothing for "is not null"': (key, value) => [key === 'deleted_at' ? [key, value] : ['id', -1]],
  'refuses null filters': () => {
    throw new HttpError('Unknown filter', 400);
  },
})) {
  trashContract(`a back end that ${name}`, withNullFilters(rewrite), { withFaults: false });
}

test('in place, rows past a capped page are still counted and listed', async () => {
  const books = Array.from({ length: 130 }, (_, id) => ({ id, deleted_at: id % 2 ? '2024-01-01' : null }));
  const provider = BUILDERS['in place'](withNullFilters(() => [])({ books }));
  const { data, total } = await provider.getList('books', page(7, 10));
  assert.deepEqual([data.map(({ id }) => id), total], [[120, 122, 124, 126, 128], 65]);
  assert.equal((await provider.getListDeleted(page())).total, 65);
});

test('in place, a live row cannot be deleted for good, and getMany hides a deleted one', async () => {
  const provider = BUILDERS['in place'](localProvider(shelf()));
  await assert.rejects(provider.hardDelete({ id: 'books:1' }), { status: 409 });
  await provider.softDelete('books', { id: 2 });
  assert.deepEqual((await provider.getMany('books', { ids: [1, 2] })).data, [shelf().books[1]]);
});

test("in place, the trash understands the back end's comparisons", async () => {
  const books = ['2023-05-01', '2024-05-01'].map((deleted_at, id) => ({ id, deleted_at }));
  const provider = BUILDERS['in place']({ ...localProvider({ books }), filterOperators: { gte: '__gte' } });
  const { data } = await provider.getListDeleted({ filter: { deleted_at__gte: '2024-01-01' } });
  assert.deepEqual(
    data.map(({ id }) => id),
    ['books:1'],
  );
});

test('in place, each resource has its own field names', async () => {
  const base = localProvider(shelf());
  const provider = addSoftDeleteInPlace(base, {
    books: { deletedAtFieldName: 'off_at', deletedByFieldName: 'off_by' },
  });
  const { data: entry } = await provider.softDelete('books', { id: 1, authorId: 7 });
  assert.deepEqual((await base.getOne('books', { id: 1 })).data, {
    ...shelf().books[1],
    off_at: entry.deleted_at,
    off_by: 7,
  });
  await assert.rejects(provider.softDelete('authors', { id: 1 }), /"authors" is not among the resources/);
});

test('a server that drops the mark, or the copy, archives nothing and says so', async () => {
  const dropping = () =>
    altered((_method, _resource, params) => params.data && { ...params, data: { id: params.id } });
  await assert.rejects(
    BUILDERS['in place'](dropping()).softDelete('books', { id: 1 }),
    /did not store "deleted_at"/,
  );
  const provider = BUILDERS.resource(dropping());
  await assert.rejects(provider.softDelete('books', { id: 1 }), /did not keep the "data" field/);
  assert.deepEqual(await copiesOf('Volume 1')(provider), [[1, 0]]);
});

test('an API without the trash resource is named, and nothing is removed', async () => {
  await server.load(shelf());
  const provider = addSoftDeleteBasedOnResource(jsonServerProvider(server.url), {
    deletedRecordsResourceName: 'bin',
  });
  await assert.rejects(provider.softDelete('books', { id: 1 }), /no "bin" resource/);
  assert.equal((await server.read()).books.length, 12);
});

test('a refused archive leaves no copy in the trash', async () => {
  const refuse = (method, resource) =>
    assert.ok(method !== 'delete' || resource !== 'books', new HttpError('In use', 409));
  const provider = BUILDERS.resource(altered(refuse));
  await assert.rejects(provider.softDelete('books', { id: 1 }), /In use/);
  assert.deepEqual(await copiesOf('Volume 1')(provider), [[1, 0]]);
});

test('a restore whose id json-server has used again takes a new one, and says so', async () => {
  await server.load(shelf());
  const provider = BUILDERS.resource(jsonServerProvider(server.url));
  const { data: entry } = await provider.softDelete('books', { id: 11 });
  await provider.create('books', { data: { title: 'Newcomer' } });
  const { meta } = await provider.restoreMany({ ids: [entry.id] });
  assert.deepEqual(meta, { reassigned: [{ resource: 'books', previousId: 11, id: 12 }] });
  assert.deepEqual(
    (await server.read()).books.slice(-2).map(({ title }) => title),
    ['Newcomer', 'Volume 11'],
  );
});

const assigningIds = (tables?) =>
  altered(
    (method, _resource, params) =>
      method === 'create' ? { data: { ...params.data, id: undefined } } : params,
    tables,
  );

test('a restore to a server that assigns ids duplicates nothing, whichever call fails', () =>
  survivesEachFault({
    open: () => assigningIds(),
    build: BUILDERS.resource,
    prepare: async (provider) => (await provider.softDelete('books', { id: 3 })).data,
    run: (provider, { id }) => provider.restoreOne({ id }),
    count: copiesOf('Volume 3'),
    expected: [1, 0],
  }));

test('two records with equal fields both come back', async () => {
  const provider = BUILDERS.resource(
    assigningIds({
      books: [
        { id: 1, title: 'Twin' },
        { id: 2, title: 'Twin' },
      ],
    }),
  );
  const { data } = await provider.softDeleteMany('books', { ids: [1, 2] });
  await provider.restoreMany({ ids: data.map(({ id }) => id) });
  assert.deepEqual(await copiesOf('Twin')(provider), [[2, 0]]);
});

test(
  'album 1 and track 1 of Chinook are restored independently',
  { skip: !process.env.CHINOOK_JSON },
  async () => {
    const chinook = JSON.parse(readFileSync(process.env.CHINOOK_JSON, 'utf8'));
    const provider = addSoftDeleteInPlace(localProvider(chinook), { albums: {}, tracks: {} });
    const { data: album } = await provider.softDelete('albums', { id: 1 });
    const { data: track } = await provider.softDelete('tracks', { id: 1 });
    await provider.restoreOne({ id: album.id });
    assert.deepEqual((await provider.getOne('albums', { id: 1 })).data, chinook.albums[0]);
    assert.deepEqual((await provider.getListDeleted(page())).data, [track]);
    assert.equal((await provider.getList('tracks', page())).total, chinook.tracks.length - 1);
    await provider.restoreOne({ id: track.id });
    assert.deepEqual((await provider.getOne('tracks', { id: 1 })).data, chinook.tracks[0]);
  },
);
