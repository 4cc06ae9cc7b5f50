import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { djangoRestProvider, openApiProvider } from '../../../src/data/index.js';
import { contractData, providerContract } from '../../support/provider-contract.js';
import { sessionHeaders, startDjangoWithExtras } from './python-server.js';

let origin, headers;
before(async () => {
  origin = await startDjangoWithExtras();
  headers = await sessionHeaders(origin);
});

async function load(data) {
  const reply = await fetch(`${origin}/load/`, {
    method: 'POST',
    headers: { ...headers, 'Content-Type': 'application/json' },
    body: JSON.stringify(data),
  });
  assert.equal(reply.status, 204);
}

for (const paging of ['numbered', 'fixed', 'offsets', 'unpaged']) {
  providerContract(`djangoRestProvider on Django, ${paging}`, async (data) => {
    await load(data);
    return djangoRestProvider(`${origin}/${paging}`, { headers });
  });
  providerContract(`openApiProvider on Django, ${paging}`, async (data) => {
    await load(data);
    return openApiProvider(`${origin}/${paging}/schema/`, { headers });
  });
}

describe("openApiProvider on Django's cursor pagination, which has no total", () => {
  it('reaches any page, and reads a whole list', async () => {
    await load(contractData());
    const provider = openApiProvider(`${origin}/cursors/schema/`, { headers });
    const page = async (page) => {
      const { data, pageInfo } = await provider.getList('books', {
        pagination: { page, perPage: 4 },
        sort: { field: 'price', order: 'ASC' },
      });
      return [data.map(({ id }) => id), pageInfo.hasNextPage];
    };
    assert.deepEqual(await page(3), [[22, 21, 20, 19], true]);
    assert.deepEqual(await page(8), [[2, 1], false]);
    assert.deepEqual(await page(1), [[30, 29, 28, 27], true]);
    assert.equal((await provider.getList('books', {})).data.length, 30);
  });
});
