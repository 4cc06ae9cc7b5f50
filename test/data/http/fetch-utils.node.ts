import assert from 'node:assert/strict';
import { it } from 'node:test';
import { callProvider } from '../../../src/data/contract/call-provider.js';
import { fetchUtils } from '../../../src/data/index.js';

it('makes the headers that react-admin makes', () => {
  const headersOf = (options) => Object.fromEntries(fetchUtils.createHeadersFromOptions(options) as any);
  assert.deepEqual(headersOf({ body: '{}', user: { authenticated: true, token: 'Bearer a' } }), {
    accept: 'application/json',
    authorization: 'Bearer a',
    'content-type': 'application/json',
  });
  assert.deepEqual(headersOf({ body: new FormData() }), { accept: 'application/json' });
});

it('flattens plain objects, and leaves any other value as it is', () => {
  const day = new Date(0);
  assert.deepEqual(fetchUtils.flattenObject({ a: { b: 1, day }, list: [{ c: 2 }] }), {
    'a.b': 1,
    'a.day': day,
    list: [{ c: 2 }],
  });
  for (const value of [day, [1], 'text', null]) assert.equal(fetchUtils.flattenObject(value), value);
});

it('gives a provider a filter although the caller has none', async () => {
  const getList = async (_, { filter }) => ({ data: [], total: Object.keys(filter).length });
  assert.deepEqual(await callProvider({ getList } as any, 'getList', 'books', {}), { data: [], total: 0 });
});
