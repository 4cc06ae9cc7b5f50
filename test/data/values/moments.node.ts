import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { jsonServerProvider } from '../../../src/data/providers/json-server.js';
import { DJANGO_TRAITS } from '../../../src/data/providers/traits.js';
import { dayOf, instantOf, momentOf } from '../../../src/data/values/moments.js';
import { instantsAt, startOfDay, wallOf } from '../../../src/data/values/time-zones.js';
import { dayLike, momentLike } from '../../../src/data/values/write-moment.js';
import { dayRangeFilter } from '../../../src/state/list/day-range.js';

process.env.TZ = 'America/New_York';

/** 10:30 UTC on 1 March; the same on 25 December; and the same as 11:45 UTC on 25 December. */
const FORMS = [
  ['2024-03-01T10:30:00Z', '2024-12-25T10:30:00Z', '2024-12-25T11:45:00Z'],
  ['2024-03-01T10:30Z', '2024-12-25T10:30Z', '2024-12-25T11:45Z'],
  ['2024-03-01 12:30:00+02', '2024-12-25 12:30:00+02', '2024-12-25 13:45:00+02'],
  [
    '2024-03-01 16:00:00.000000+05:30',
    '2024-12-25 16:00:00.000000+05:30',
    '2024-12-25 17:15:00.000000+05:30',
  ],
  ['2024-03-01 10:30:00 UTC', '2024-12-25 10:30:00 UTC', '2024-12-25 11:45:00 UTC'],
  ['2024/03/01 02:30:00 -0800', '2024/12/25 02:30:00 -0800', '2024/12/25 03:45:00 -0800'],
  ['2024-03-01 10:30:00 +0000 UTC', '2024-12-25 10:30:00 +0000 UTC', '2024-12-25 11:45:00 +0000 UTC'],
  ['Fri, 01 Mar 2024 10:30:00 GMT', 'Wed, 25 Dec 2024 10:30:00 GMT', 'Wed, 25 Dec 2024 11:45:00 GMT'],
  [
    'Fri Mar 01 2024 11:30:00 GMT+0100',
    'Wed Dec 25 2024 11:30:00 GMT+0100',
    'Wed Dec 25 2024 12:45:00 GMT+0100',
  ],
  ['2024-03-01 05:30:00', '2024-12-25 05:30:00', '2024-12-25 06:45:00'],
  [1709289000, 1735122600, 1735127100],
  [1709289000000, 1735122600000, 1735127100000],
  [1709289000000000, 1735122600000000, 1735127100000000],
  ['1709289000000', '1735122600000', '1735127100000'],
  [new Date(1709289000000), new Date(1735122600000), new Date(1735127100000)],
];

describe('dates and times as servers write them', () => {
  for (const [stored, moved, changed] of FORMS) {
    it(`reads ${JSON.stringify(stored)} and writes in its form`, () => {
      assert.equal(instantOf(stored).toJSON(), '2024-03-01T10:30:00.000Z');
      assert.equal(dayOf(stored), '2024-03-01');
      assert.deepEqual(dayLike('2024-12-25', stored), moved);
      assert.deepEqual(momentLike('2024-12-25T11:45:00.000Z', stored), changed);
    });
  }

  it('takes nothing else for a date', () => {
    for (const value of [
      '2024-02-30',
      '2024-03-01 25:00',
      '03/01/2024',
      2024,
      45352,
      '',
      null,
      true,
      {},
      '01 Foo 2024',
      new Date(NaN),
    ])
      assert.equal(momentOf(value), undefined, String(value));
    assert.equal(instantOf('2024-03-01 10:30:00 IST'), undefined);
  });

  it('reads a day written as eight digits, the epoch itself, and a midnight of the browser', () => {
    assert.deepEqual([20240301, 0, +new Date(2024, 2, 1)].map(dayOf), [
      '2024-03-01',
      '1970-01-01',
      '2024-03-01',
    ]);
    assert.equal(dayLike('2024-07-04', 20240301), 20240704);
    assert.equal(dayLike('2024-07-04', +new Date(2024, 2, 1)), +new Date(2024, 6, 4));
  });

  it('knows the hours that a zone skips and repeats', () => {
    assert.equal(wallOf('2024-03-10 02:30:00').clock, '02:30:00');
    assert.deepEqual(instantsAt({ day: '2024-03-10', clock: '02:30:00' }), []);
    assert.equal(instantsAt({ day: '2024-11-03', clock: '01:30:00' }).length, 2);
    assert.equal(startOfDay('2024-09-08', 'America/Santiago').toJSON(), '2024-09-08T04:00:00.000Z');
    assert.equal(wallOf('2024-03-01T10:30:00Z', 'Asia/Tokyo').clock, '19:30:00');
  });
});

describe('a range of days includes its last day', () => {
  const march = (type, sample, traits: any = jsonServerProvider('http://127.0.0.1')) =>
    dayRangeFilter(
      { source: 'at', type },
      { first: '2024-03-01', last: '2024-03-31' },
      traits.filterOperators,
      sample,
    );

  for (const [type, sample, from, to] of [
    ['date', '2020-01-01', '2024-03-01', '2024-03-31'],
    ['date', '2020-01-01T10:30:00Z', '2024-03-01T00:00:00Z', '2024-03-31T23:59:59Z'],
    [
      'date',
      '2020-01-01 10:30:00.123456+02',
      '2024-03-01 00:00:00.000000+02',
      '2024-03-31 23:59:59.999999+02',
    ],
    ['date', 1709289000, 1709251200, 1711929599],
    ['datetime', undefined, '2024-03-01T05:00:00.000Z', '2024-04-01T03:59:59.999Z'],
    ['datetime', '2020-01-01 10:30:00', '2024-03-01 00:00:00', '2024-03-31 23:59:59'],
    ['datetime', 1709289000000, 1709269200000, 1711943999999],
  ]) {
    it(`for a ${type} like ${sample}`, () =>
      assert.deepEqual(march(type, sample), { at_gte: from, at_lte: to }));
  }

  it('asks for "before the next day" when the form is unknown', () => {
    assert.deepEqual(march('date', undefined, DJANGO_TRAITS), {
      at__gte: '2024-03-01',
      at__lt: '2024-04-01',
    });
  });

  it('gives nothing for a provider that cannot compare', () =>
    assert.equal(march('date', undefined, {}), undefined));
});

it('takes as a bare day just those that the calendar has', () => {
  const pad = (part) => String(part).padStart(2, '0');
  for (const year of [2023, 2024])
    for (let month = 0; month <= 13; month++)
      for (let date = 0; date <= 32; date++) {
        const day = `${year}-${pad(month)}-${pad(date)}`;
        const exists = new Date(Date.UTC(year, month - 1, date)).toJSON().startsWith(day);
        const moment = { day, clock: '', fraction: '', offset: undefined };
        assert.deepEqual(momentOf(day), exists ? moment : undefined, day);
      }
});
