import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { findDjango } from '../../../demo/django/python.mjs';
import { djangoRestProvider } from '../../../src/data/index.js';
import { ExactNumber } from '../../../src/data/values/exact-number.js';
import { startServer } from './python-server.js';

let origin, provider;
before(async () => {
  origin = await startServer(findDjango(), ['test/hosts/django/uploads_app.py'], '/papers/');
  provider = djangoRestProvider(origin);
});

const file = (name) => ({ rawFile: new File(['x'], name), title: name });
const stored = async (id) => (await fetch(`${origin}/papers/${id}/`)).json();

const FIELDS = {
  title: 'Emma',
  note: 'First',
  rate: '19.90',
  labels: ['a', 'b'],
  address: { city: 'Bath', zip: 1 },
  lines: [{ qty: 1 }, { qty: 2 }],
  sizes: ['S', 'M'],
  counts: [1, 2],
  settings: { deep: { on: true } },
};

const create = async (data) =>
  (await provider.create('papers', { data: { ...FIELDS, scan: file('one.txt'), ...data } })).data;

for (const data of [
  {},
  { note: null, rate: null, labels: [], lines: [], sizes: [{ a: 1 }], counts: [], settings: 'text' },
]) {
  test(`a create with a file arrives whole and once: ${JSON.stringify(data)}`, async () => {
    const count = async () => (await (await fetch(`${origin}/papers/`)).json()).length;
    const before = await count();
    const { id } = await create(data);
    const { scan, ...rest } = await stored(id);
    assert.deepEqual([rest, await count()], [{ id, ...FIELDS, ...data }, before + 1]);
    assert.match(scan, /one.*\.txt$/);
  });
}

for (const changes of [
  { labels: [], lines: [], address: { city: 'York', zip: 1 }, sizes: ['L'], note: null },
  { title: 'Typee' },
  { settings: 'text', counts: true },
  { settings: '5' },
]) {
  test(`an upload arrives together with ${JSON.stringify(changes)}`, async () => {
    const previousData = await create({});
    const { id } = previousData;
    await provider.update('papers', {
      id,
      previousData,
      data: { ...previousData, ...changes, scan: file('two.txt') },
    });
    const { scan, ...rest } = await stored(id);
    assert.deepEqual(rest, { id, ...FIELDS, ...changes });
    assert.match(scan, /two.*\.txt$/);
  });
}

test('typed digits arrive beside an upload', async () => {
  const { id } = await create({ settings: { n: new ExactNumber('9007199254740993') } });
  assert.match(await (await fetch(`${origin}/papers/${id}/`)).text(), /"settings":\{"n":9007199254740993\}/);
});

test('a refused field leaves the stored file as it was', async () => {
  const previousData = await create({});
  const data = { ...previousData, address: { city: '' }, scan: file('two.txt') };
  await assert.rejects(provider.update('papers', { id: previousData.id, previousData, data }), {
    status: 400,
  });
  assert.deepEqual(await stored(previousData.id), previousData);
});
