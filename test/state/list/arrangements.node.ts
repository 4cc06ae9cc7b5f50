import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Forest, ROOT } from '../../../src/state/list/forest.js';
import { positionsFor } from '../../../src/state/list/positions.js';

describe('positionsFor', () => {
  it('changes one position wherever there is room', () => {
    const cases = [
      [[], 0, 1000],
      [[10, 20], 1, 15],
      [[10, 20], 2, 1020],
      [[10], 0, 4],
      [[5000], 0, 4000],
      [[1], 0, 0],
      [[0.5, 0.75], 1, 0.625],
      [[-3], 0, -1003],
    ];
    for (const [others, place, position] of cases as any)
      assert.deepEqual([...positionsFor(others, place)], [[place, position]]);
  });

  it('moves only the neighbours that are in the way', () => {
    assert.deepEqual([...positionsFor([1, 2, 3, 100], 1).keys()], [1, 2, 3]);
  });

  it('puts the record strictly at its place, among ties and empty positions, and keeps the others in order', () => {
    const numbers = fc.array(
      fc.oneof(
        fc.nat(12),
        fc.nat(40).map((n) => n / 8),
      ),
      { maxLength: 8 },
    );
    const property = fc.property(numbers, fc.nat(3), fc.nat(), (given, empties, at) => {
      const others = [...given.sort((a, b) => a - b), ...Array(empties).fill(NaN)];
      const place = at % (others.length + 1);
      const changes = positionsFor(others, place);
      const column = others.toSpliced(place, 0, NaN).map((position, index) => changes.get(index) ?? position);
      const set = column.filter((position) => !Number.isNaN(position));
      assert.deepEqual(
        column.slice(0, set.length),
        set.toSorted((a, b) => a - b),
      );
      assert.ok(column[place] >= 0 && set.filter((position) => position === column[place]).length === 1);
      if (given.every(Number.isInteger)) assert.ok(set.every(Number.isInteger));
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

describe('a forest', () => {
  const under = (forest, id) =>
    forest.childrenOf(id).flatMap((record) => [record.id, ...under(forest, String(record.id))]);

  it('has every record once, whatever the parents are', () => {
    const property = fc.property(fc.array(fc.option(fc.nat(14)), { maxLength: 12 }), (parents) => {
      const records = parents.map((up, index) => ({ id: index + 1, up }));
      assert.deepEqual(
        under(new Forest(records, 'up'), ROOT).sort((a, b) => a - b),
        records.map(({ id }) => id),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it('names what is wrong, and takes 0, text and an embedded record as parents', () => {
    const ups = [0, '1', { id: 2 }, 99, 6, 5, 7, 6];
    const forest = new Forest(
      ups.map((up, index) => ({ id: index + 1, up })),
      'up',
    );
    assert.deepEqual(
      [...forest.flaws],
      [
        ['4', 'missing'],
        ['5', 'cycle'],
        ['7', 'cycle'],
      ],
    );
    assert.deepEqual(
      [under(forest, '1'), under(forest, '5')],
      [
        [2, 3],
        [6, 8],
      ],
    );
  });

  it('takes a chain that is deeper than the call stack', () => {
    const forest = new Forest(
      Array.from({ length: 50_000 }, (_, id) => ({ id: id + 1, up: id || null })).reverse(),
      'up',
    );
    assert.ok(forest.isWithin('50000', '1'));
  });
});
