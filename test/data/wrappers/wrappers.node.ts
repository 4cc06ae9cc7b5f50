import assert from 'node:assert/strict';
import { test } from 'node:test';
import { callProvider } from '../../../src/data/contract/call-provider.js';
import * as data from '../../../src/data/index.js';
import { memoryProvider } from '../../../src/data/providers/memory.js';

const books = () =>
  memoryProvider({
    books: [
      { id: 1, title: 'Emma' },
      { id: 2, title: 'Typee' },
    ],
  });

const ORDER = {
  getList: 'beforeGetList afterGetList afterRead afterRead',
  getOne: 'beforeGetOne afterGetOne afterRead',
  getMany: 'beforeGetMany afterGetMany afterRead',
  getManyReference: 'beforeGetManyReference afterGetManyReference afterRead',
  create: 'beforeCreate beforeSave afterCreate afterSave',
  update: 'beforeUpdate beforeSave afterUpdate afterSave',
  updateMany: 'beforeUpdateMany beforeSave afterUpdateMany afterSave',
  delete: 'beforeDelete afterDelete',
  deleteMany: 'beforeDeleteMany afterDeleteMany',
};

test('all 21 callbacks run, in order, with the unwrapped provider', async () => {
  const names = [...new Set(Object.values(ORDER).join(' ').split(' '))];
  assert.equal(names.length, 21);
  for (const [method, expected] of Object.entries(ORDER)) {
    const [base, seen] = [books(), []];
    const note = (name) => (value, provider, resource) => {
      assert.deepEqual([provider === base, resource], [true, 'books']);
      seen.push(name);
      return value;
    };
    const callbacks = Object.fromEntries(names.map((name) => [name, note(name)]));
    const provider = data.withLifecycleCallbacks(base, [
      { resource: 'books', ...callbacks },
      { resource: 'other', ...callbacks },
    ]);
    await provider[method]('books', { id: 1, ids: [1], target: 'id', data: {} });
    assert.equal(seen.join(' '), expected);
  }
});

test('callbacks change the value in turn, and one that gives nothing keeps it', async () => {
  const add = (mark) => async (record) => ({ ...record, title: record.title + mark });
  const provider = data.withLifecycleCallbacks(books(), [
    { resource: 'books', beforeSave: [add('a'), () => {}, add('b')] },
    { resource: '*', beforeSave: add('c'), afterRead: add('!') },
  ]);
  const { id } = (await provider.create('books', { data: { title: '' } })).data;
  assert.equal((await provider.getOne('books', { id })).data.title, 'abc!');
});

class Classy {
  #banned = [];
  supportAbortSignal = true;
  async getOne(_resource, { id }) {
    return { data: { id, banned: this.#banned } };
  }
  async banUser(...args) {
    this.#banned.push(args);
  }
}

for (const [name, wrap] of Object.entries({
  withLifecycleCallbacks: (base) => data.withLifecycleCallbacks(base, []),
  combineDataProviders: (base) => data.combineDataProviders(() => base),
  addSoftDeleteBasedOnResource: (base) => data.addSoftDeleteBasedOnResource(base),
  addSoftDeleteInPlace: (base) => data.addSoftDeleteInPlace(base, { users: {} }),
})) {
  test(`${name} keeps class and proxy providers whole`, async () => {
    const behindProxy = new Classy();
    const proxy = new Proxy(
      {},
      { get: (_, key) => behindProxy[key]?.bind?.(behindProxy) ?? behindProxy[key] },
    );
    for (const base of [new Classy(), proxy]) {
      const provider: any = await wrap(base);
      await provider.banUser('users', 5, 'spam');
      const spread = { ...provider };
      assert.deepEqual((await spread.getOne('users', { id: 1 })).data.banned, [['users', 5, 'spam']]);
      assert.equal(provider.supportAbortSignal, true);
    }
  });
}

test('combineDataProviders routes by resource, and gives a signal only to a provider that takes one', async () => {
  const echo = (id, more = {}): any => ({
    getOne: async (_, params) => ({ data: { id, ...params } }),
    ...more,
  });
  const providers = { a: echo('a', { supportAbortSignal: true }), b: echo('b') };
  const provider = data.combineDataProviders((resource) => providers[resource]);
  const { signal } = new AbortController();
  assert.deepEqual((await provider.getOne('a', { signal } as any)).data, { id: 'a', signal });
  assert.deepEqual((await provider.getOne('b', { signal } as any)).data, { id: 'b' });
  await assert.rejects(provider.getOne('c', { id: 1 }), /"getOne" method was matched for "c"/);
});

test('the trash is reached through both wrappers', async () => {
  const archive = data.withLifecycleCallbacks(data.addSoftDeleteBasedOnResource(books()), []);
  const provider: any = data.combineDataProviders((resource) =>
    resource === 'books' ? archive : memoryProvider(),
  );
  await provider.softDeleteMany('books', { ids: [1, 2] });
  const { data: entries } = await provider.getListDeleted({ filter: { resource: 'books' } });
  await provider.restoreMany({ ids: entries.map(({ id }) => id) });
  assert.equal((await provider.getList('books', {})).total, 2);
});

test('createMany falls back to create, and reports the rows that fail', async () => {
  const created = await callProvider(books(), 'createMany', 'books', { data: [{ title: 'Omoo' }] });
  assert.deepEqual(created.data, [{ id: 3, title: 'Omoo' }]);
  await assert.rejects(callProvider(books(), 'createMany', 'books', { data: [{ id: 1 }, {}] }), {
    succeeded: [3],
  });
});

test('an aggregate is declined wherever it could disagree with the list', async () => {
  const counting = (base) => ({
    ...base,
    aggregate: async (resource, { filter }) => ({
      data: [{ key: null, value: (await base.getList(resource, { filter })).total }],
    }),
  });
  const count = async (provider) => (await provider.aggregate('books', {}))?.data[0].value;
  const archiving = data.addSoftDeleteInPlace(counting(books()), { books: {} });
  await archiving.softDelete('books', { id: 1 });
  assert.equal(await count(archiving), 1);
  const blind = data.addSoftDeleteInPlace(counting(books()), { books: {} }, { nullFilters: {} });
  assert.equal(await count(blind), undefined);

  const calling = (handler) =>
    data.withLifecycleCallbacks(counting(books()), [{ resource: '*', ...handler }]);
  assert.equal(await count(calling({ beforeSave() {} })), 2);
  assert.equal(await count(calling({ beforeGetList() {} })), undefined);
  assert.equal(await count(data.combineDataProviders(() => counting(books()))), 2);
  assert.equal(await count(data.combineDataProviders(() => data.simpleRestProvider('/api'))), undefined);
});

test('the local provider sorts by several fields', async () => {
  const rows = [
    [2, 1],
    [1, 1],
    [2, 2],
    [1, 3],
  ].map(([a, b], id) => ({ id, a, b }));
  const sorts = [
    { field: 'a', order: 'ASC' },
    { field: 'b', order: 'DESC' },
  ] as any;
  const reply = await memoryProvider({ rows }).getList('rows', { sort: sorts[0], sorts });
  assert.deepEqual(
    reply.data.map(({ id }) => id),
    [3, 1, 2, 0],
  );
});
