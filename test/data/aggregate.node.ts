import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { aggregateRecords } from '../../src/data/aggregate/aggregate-records.js';
import { addPeriods, endOfPeriod, PERIODS, startOfPeriod } from '../../src/data/aggregate/periods.js';
import { periodSeries, rankedSeries } from '../../src/state/figures/series.js';

const figure = (values, operation) =>
  aggregateRecords(
    values.map((value) => ({ value })),
    { operation, field: 'value' },
  )[0].value;

describe('aggregateRecords', () => {
  it('leaves out empty values, reads decimal text, and adds cents exactly', () => {
    const values = [0.1, '0.20', null, '', undefined, 0];
    assert.deepEqual(
      ['count', 'sum', 'min', 'max'].map((one) => figure(values, one)),
      [6, 0.3, 0, 0.2],
    );
    assert.equal(figure(Array(100_000).fill(0.01), 'sum'), 1000);
    assert.deepEqual(
      ['sum', 'avg', 'max'].map((one) => figure([], one)),
      [0, null, null],
    );
  });

  it('refuses a value that is no number', () => {
    assert.throws(() => figure([1, '1,5'], 'sum'), /"value" holds "1,5"/);
  });

  it('groups by each item of a list, by an embedded record’s id, and ids as text', () => {
    const records = [
      { tag: [1, 2, 2] },
      { tag: '1' },
      { tag: { id: 2, name: 'b' } },
      { tag: [] },
      {},
      { tag: 'null' },
    ];
    assert.deepEqual(aggregateRecords(records, { groupBy: 'tag' }).map(Object.values), [
      [1, 2],
      [2, 2],
      [null, 2],
      ['null', 1],
    ]);
  });

  it('puts an instant in the day that it has in the time zone', () => {
    const records = ['2026-03-31T22:30:00Z', '2026-03-31 23:30:00', 1774996200].map((at) => ({ at }));
    const by = (timeZone) =>
      aggregateRecords(records, { groupBy: 'at', period: 'quarter', timeZone }).map(Object.values);
    assert.deepEqual(by('UTC'), [['2026-01-01', 3]]);
    assert.deepEqual(by('Europe/Paris'), [
      ['2026-04-01', 2],
      ['2026-01-01', 1],
    ]);
  });

  it('gives the Chinook invoices’ totals that SQLite gives', { skip: !process.env.CHINOOK_JSON }, () => {
    const { invoices } = JSON.parse(readFileSync(process.env.CHINOOK_JSON, 'utf8'));
    const years = aggregateRecords(invoices, {
      operation: 'sum',
      field: 'total',
      groupBy: 'invoice_date',
      period: 'year',
      timeZone: 'UTC',
    });
    assert.deepEqual(
      years.map(({ value }) => value),
      [449.46, 481.45, 469.58, 477.53, 450.58],
    );
  });
});

describe('periods', () => {
  it('tile the calendar', () => {
    const day = fc
      .date({ min: new Date('1900'), max: new Date('2200'), noInvalidDate: true })
      .map((date) => date.toJSON().slice(0, 10));
    const property = fc.property(day, fc.constantFrom(...PERIODS), (one, period) => {
      const start = startOfPeriod(one, period);
      const end = endOfPeriod(start, period);
      assert.ok(start <= one && one <= end);
      assert.equal(startOfPeriod(end, period), start);
      assert.equal(startOfPeriod(addPeriods(end, 'day', 1), period), addPeriods(start, period, 1));
    });
    fc.assert(property, { seed: 1 });
    assert.deepEqual(
      [1, 7].map((first) => startOfPeriod('2026-03-01', 'week', first)),
      ['2026-02-23', '2026-03-01'],
    );
  });

  it('are all in a series, however the provider writes their keys', () => {
    const groups = [
      { key: '2026-04-01T00:00:00+02:00', value: 2 },
      { key: '2026-01', value: 1 },
      { key: null, value: 9 },
    ];
    const values = (operation) =>
      periodSeries(groups, 'month', operation, { timeZone: 'Europe/Paris' }).map(({ value }) => value);
    assert.deepEqual(
      [values('sum'), values('avg')],
      [
        [1, 0, 0, 2],
        [1, null, null, 2],
      ],
    );
    assert.throws(() => periodSeries([{ key: 'Q1', value: 1 }], 'quarter', 'sum', {}), /"Q1"/);
    assert.equal(periodSeries([{ key: '0202-01-01', value: 1 }, ...groups], 'day', 'sum', {}).length, 3);
  });
});

it('sums the groups that a chart leaves out, unless they are averages', () => {
  const groups = [1, 4, 3, 2].map((value) => ({ key: `k${value}`, value }));
  assert.deepEqual(rankedSeries(groups, 'sum', 2, ['k3']), { shown: [groups[2], groups[1]], others: 3 });
  assert.equal(rankedSeries(groups, 'avg', 2, []).others, undefined);
});
