import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { queryRecords } from '../../../src/data/local/query-records.js';

it('gives each page as its part of one stable sort, with empty values last', () => {
  const values = fc.array(fc.option(fc.integer({ min: 0, max: 9 })), { maxLength: 80, size: 'max' });
  const small = fc.integer({ min: 1, max: 6 });
  fc.assert(
    fc.property(values, small, small, fc.constantFrom('ASC', 'DESC'), (sizes, page, perPage, order) => {
      const records = sizes.map((size, id) => ({ id, size }));
      const rank = ({ size }) => (size === null ? 10 : order === 'ASC' ? size : -size);
      const sorted = [...records].sort((a, b) => rank(a) - rank(b));
      assert.deepEqual(
        queryRecords(records, { sort: { field: 'size', order }, pagination: { page, perPage } }),
        {
          data: sorted.slice((page - 1) * perPage, page * perPage),
          total: records.length,
        },
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('finds a word that is followed by a space', () => {
  const records = [
    { id: 1, name: 'Bolt' },
    { id: 2, name: 'Nut' },
  ];
  assert.deepEqual(queryRecords(records, { filter: { q: 'bolt ' } }).data, [records[0]]);
});
