import assert from 'node:assert/strict';
import { it } from 'node:test';
import * as data from '../../../src/data/index.js';
import { memoryProvider } from '../../../src/data/providers/memory.js';
import { withPrimaryKeys } from '../../../src/data/wrappers/primary-keys.js';

const keyed = (provider, ...primaryKey) =>
  withPrimaryKeys(provider, () => ({ primaryKey, apiPath: 'order-lines' })) as any;
const PAGE = { pagination: { page: 1, perPage: 25 }, sort: { field: 'id', order: 'ASC' }, filter: {} };

/** A REST API of lines that have no `id`. */
function linesApi() {
  const line = { order_id: 1, line_no: 2, item: 'ink' };
  const requests = [];
  const httpClient = async (url, { method = 'GET', body }: any) => {
    requests.push([method, decodeURIComponent(url), body].filter(Boolean).join(' '));
    return {
      status: 200,
      headers: new Headers(),
      body: '',
      json: url.includes('?') ? { data: [line], total: 1 } : { ...line, ...JSON.parse(body ?? '{}') },
    };
  };
  return {
    line,
    requests,
    provider: keyed(data.restProvider('', { httpClient, updateMethod: 'PUT' }), 'order_id', 'line_no'),
  };
}

it('a composite key makes the id, and no invented id is sent', async () => {
  const { line, requests, provider } = linesApi();
  const [row] = (await provider.getList('lines', PAGE)).data;
  assert.deepEqual(row, { ...line, id: '[1,2]' });
  await provider.update('lines', { id: row.id, data: { ...row, item: 'pen' }, previousData: row });
  assert.equal((await provider.create('lines', { data: { id: '[3,1]', item: 'nib' } })).data.id, '[3,1]');
  await provider.deleteMany('lines', { ids: [row.id] });
  assert.deepEqual(requests, [
    'GET /order-lines?page=1&per_page=25&sort=order_id&order=asc',
    'PUT /order-lines/1/2 {"order_id":1,"line_no":2,"item":"pen"}',
    'POST /order-lines {"order_id":3,"line_no":1,"item":"nib"}',
    'DELETE /order-lines/1/2',
  ]);
  await assert.rejects(provider.getOne('lines', { id: '5' }), { status: 404 });
});

it("a key is never taken for another record's own id", async () => {
  const base = memoryProvider({
    'order-lines': [
      { id: 1, number: 2, item: 'ink' },
      { id: 2, number: 1, item: 'pen' },
    ],
  });
  await keyed(base, 'number').update('lines', { id: '2', data: { item: 'blue ink' } });
  assert.deepEqual((await keyed(base, 'number').getMany('lines', { ids: [2, 9] })).data, [
    { id: 2, number: 2, item: 'blue ink' },
  ]);
  await keyed(base, 'number').deleteMany('lines', { ids: [1] });
  assert.deepEqual((await base.getList('order-lines', {})).data, [{ id: 1, number: 2, item: 'blue ink' }]);
  await assert.rejects(keyed(base, 'number').create('lines', { data: { number: 2 } }), { status: 409 });
});

it('a key that is missing or not unique is refused by name', async () => {
  const base = memoryProvider({ 'order-lines': [1, 2].map((id) => ({ id, shelf: 'a' })) });
  await assert.rejects(
    keyed(base, 'isbn').getList('lines', PAGE),
    /no value for primary-key="isbn". It has: id, shelf/,
  );
  await assert.rejects(keyed(base, 'shelf').getList('lines', PAGE), /does not tell the records/);
});

for (const trash of ['in place', 'in a resource']) {
  it(`the trash ${trash} restores a record by its key`, async () => {
    const base = memoryProvider({ lines: [{ id: 1, order_id: 7, line_no: 1 }] });
    const lines = withPrimaryKeys(base, (name) =>
      name === 'lines' ? { primaryKey: ['order_id', 'line_no'] } : undefined,
    );
    const provider =
      trash === 'in place'
        ? data.addSoftDeleteInPlace(lines, { lines: {} })
        : data.addSoftDeleteBasedOnResource(lines);
    const ids = async () => (await provider.getList('lines', PAGE as any)).data.map(({ id }) => id);
    const { data: entry } = await provider.softDelete('lines', { id: '[7,1]' });
    assert.deepEqual(await ids(), []);
    await provider.restoreOne({ id: entry.id });
    assert.deepEqual(await ids(), ['[7,1]']);
  });
}

it('the refresh wrappers renew a token before each call that needs it', async () => {
  const calls = [];
  const refresh = async () => void calls.push('refresh');
  const auth = data.addRefreshAuthToAuthProvider(
    { checkAuth: () => calls.push('checkAuth'), login: () => calls.push('login') },
    refresh,
  );
  await auth.checkAuth();
  await auth.login();
  await data.addRefreshAuthToDataProvider(memoryProvider(), refresh).getList('books', {});
  assert.deepEqual(calls, ['refresh', 'checkAuth', 'login', 'refresh']);
});
