import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { readCsv, writeCsv } from '../../../src/data/index.js';
import { readNumber } from '../../../src/data/csv/numbers.js';
import { recordColumns } from '../../../src/data/csv/write.js';

const typed = (types: Record<string, string>) =>
  Object.entries(types).map(([source, type]) => ({ source, type }));
const fields = typed({ name: 'text', price: 'number', sold: 'date', live: 'boolean' });
const read = (input, options = {}) => readCsv(input, { fields, ...options });
const one = (type: string, text: string, options = {}) =>
  readCsv(`"a";"b"\n1;"${text}"`, { fields: typed({ a: 'text', b: type }), ...options });

describe('writeCsv', () => {
  it('keeps numbers numeric and formulas as text, with one byte order mark', () => {
    const row = [-8, '-8.50', '=1+1', '@x', '+44 20', 'Żółć', '東京', 'a,"b"\nc'];
    const csv = writeCsv([[...'abcdefgh'], row]);
    assert.equal(
      csv,
      `\uFEFFa,b,c,d,e,f,g,h\r\n-8,"-8.50","'=1+1","'@x","'+44 20",Żółć,東京,"a,""b""\nc"\r\n`,
    );
    assert.equal(writeCsv([['a']], { bom: false }), 'a\r\n');
    for (const known of [undefined, typed({ a: 'number', b: 'currency' })]) {
      const [record] = readCsv(Buffer.from(csv), { fields: known, keepUnknown: true }).records;
      assert.deepEqual(
        Object.entries(record),
        row.map((value, at) => ['abcdefgh'[at], value]),
      );
    }
  });

  it('gives nested values their own columns', () => {
    assert.deepEqual(
      recordColumns(
        [
          { a: null, id: 1 },
          { id: 2, a: { b: 1 }, c: [1] },
        ],
        ['c'],
      ),
      ['id', 'c', 'a.b'],
    );
  });

  it('is undone by readCsv, for any text, number, date and time', () => {
    const tricky = fc.string({ unit: fc.constantFrom(...`'"=+-@,;|\t\r\n 01.e\uFEFF`) });
    const instant = fc
      .date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true })
      .map((date) => date.toISOString());
    const record = fc.record({
      id: fc.oneof(fc.nat(), fc.uuid(), fc.nat().map(String)),
      text: fc.option(fc.oneof(fc.string({ unit: 'binary' }), tricky)),
      number: fc.option(
        fc.oneof(
          fc.integer(),
          fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0),
        ),
      ),
      day: fc.option(instant.map((text) => text.slice(0, 10))),
      at: fc.option(
        fc.oneof(
          instant,
          instant.map((text) => text.slice(0, 19).replace('T', ' ')),
        ),
      ),
      live: fc.option(fc.boolean()),
    });
    const known = typed({
      id: 'any',
      text: 'text',
      number: 'number',
      day: 'date',
      at: 'datetime',
      live: 'boolean',
    });
    const sources = known.map(({ source }) => source);
    fc.assert(
      fc.property(fc.array(record, { minLength: 1 }), (records) => {
        const csv = writeCsv([sources, ...records.map((row) => sources.map((source) => row[source]))]);
        assert.deepEqual(
          readCsv(Buffer.from(csv), { fields: known }).records,
          records.map((row) => ({ ...row })),
        );
      }),
      { seed: 6, numRuns: 1000 },
    );
  });
});

describe('readCsv', () => {
  const CLEAN = 'name,price,sold,live\nCrème €,1234.5,2024-03-01,true\nTea,-2,2024-11-25,false\n';
  const RECORDS = [
    { name: 'Crème €', price: 1234.5, sold: '2024-03-01', live: true },
    { name: 'Tea', price: -2, sold: '2024-11-25', live: false },
  ];
  const SAVED = {
    'UTF-8': Buffer.from(CLEAN),
    'UTF-8 with a mark': Buffer.from(`\uFEFF${CLEAN}`),
    'UTF-16 with tabs': Buffer.from(`\uFEFF${CLEAN.replaceAll(',', '\t')}`, 'utf16le'),
    'big-endian UTF-16 without a mark': Buffer.from(CLEAN, 'utf16le').swap16(),
    'Windows-1252': Buffer.from(CLEAN.replace('€', '\x80'), 'latin1'),
    'a sep= line': `sep=|\r\n${CLEAN.replaceAll(',', '|')}`,
    'mixed line ends': CLEAN.replace('\n', '\r').replace('\n', '\r\n'),
    'a title and blank rows': `Price list, spring,,\n\n${CLEAN.replace('\nTea', '\n,,,\n\nTea')}`,
    'padding and other headers': CLEAN.replace('name,price', 'NAME,Price').replaceAll(',', ' , '),
    'German conventions': 'name;price;sold;live\nCrème €;1.234,50 €;01.03.2024;ja\nTea;-2;25.11.2024;NEIN',
    'American conventions': 'name,price,sold,live\nCrème €,"$1,234.50",3/1/2024,Y\nTea,(2),11/25/2024,N',
    'British conventions':
      'name,price,sold,live\nCrème €,1 234.5,1st March 2024,yes\nTea,−2,25-Nov-2024 00:00,no',
  };
  for (const [name, file] of Object.entries(SAVED)) {
    it(`reads ${name} as the clean file`, () => assert.deepEqual(read(file).records, RECORDS));
  }

  it('finds the header under a title without being told the fields', () => {
    assert.deepEqual(readCsv('Stock;\n\nzip;size\n01067;3,50\n10115;2').records, [
      { zip: '01067', size: 3.5 },
      { zip: '10115', size: 2 },
    ]);
  });

  for (const [type, text, option, answers] of [
    ['date', '03/04/2024', 'dateOrder', { dmy: '2024-04-03', mdy: '2024-03-04' }],
    ['date', '25/04/68', 'century', { 1900: '1968-04-25', 2000: '2068-04-25' }],
    ['number', '1.234', 'decimal', { '.': 1.234, ',': 1234 }],
  ] as const) {
    it(`asks about ${text}`, () => {
      const { records, questions } = one(type, text);
      assert.deepEqual([records, questions], [[], [{ line: 2, column: 1, text, option }]]);
      for (const [answer, value] of Object.entries(answers)) {
        assert.equal(one(type, text, { [option]: answer }).records[0].b, value);
      }
    });
  }

  it('reads times, percentages, month names and digits that a float would lose', () => {
    assert.equal(one('datetime', '25/11/2024 6:05 PM +0100').records[0].b, '2024-11-25T18:05:00+01:00');
    assert.equal(one('percent', '7,5 %').records[0].b, 0.075);
    assert.equal(one('date', '1. März 2024', { locale: 'de' }).records[0].b, '2024-03-01');
    assert.equal(one('number', '9007199254740993').records[0].b, '9007199254740993');
  });

  it('reads a plain number as it reads the same one with a sign in front', () => {
    const digits = (maxLength) => fc.string({ unit: fc.constantFrom(...'0019'), maxLength });
    const marks = fc.constantFrom('.', ',');
    fc.assert(
      fc.property(digits(18), marks, digits(9), marks, (whole, written, fraction, mark) => {
        const text = whole + (fraction && written + fraction);
        assert.equal(readNumber(text, mark), readNumber(`+${text}`, mark));
        assert.equal(readNumber(`-${text}`, mark), readNumber(`(${text})`, mark));
      }),
      { seed: 7, numRuns: 2000 },
    );
  });

  it('reads an id as a number only when nothing is lost', () => {
    const { records } = readCsv('id\n7\n8.0\n007\n"9"\n9007199254740993');
    assert.deepEqual(
      records.map(({ id }) => id),
      [7, 8, '007', 9, '9007199254740993'],
    );
  });

  it('names the line and the column of each problem', () => {
    const { problems, records } = read(
      'name,price,sold,live\n"a\nb",1,,\n\nc,1.2.3,2023-02-29,maybe,x\nTotal,1,,',
    );
    assert.equal(records.length, 1);
    assert.deepEqual(
      problems.map(({ line, column, code }) => `${line}:${column} ${code}`),
      ['5:1 number', '5:2 date', '5:3 boolean', '5:4 extra', '6:0 total'],
    );
  });

  it('reports a stray byte, instead of reading UTF-8 as a legacy file', () => {
    const { records, problems } = read(Buffer.concat([Buffer.from('name\nŻółć\nx'), Buffer.from([0xe9])]));
    assert.deepEqual([records, problems.map(({ code }) => code)], [[{ name: 'Żółć' }], ['encoding']]);
  });

  it('makes no field of a header that would reach a prototype', () => {
    assert.deepEqual(readCsv('a,__proto__.x,constructor\n1,2,3').records, [{ a: 1 }]);
  });

  for (const [code, input] of Object.entries({
    workbook: Buffer.from([0xd0, 0xcf, 0x11, 0xe0, 0]),
    binary: Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0', 'latin1'),
    empty: 'name,price\n',
    open_quote: 'name,price\n"a,1\nb,2',
    too_large: new Uint8Array(50_000_001),
    too_long: `name\n${'a\n'.repeat(200_001)}`,
  })) {
    it(`refuses a file with "${code}"`, () => assert.throws(() => read(input), { name: 'CsvError', code }));
  }
});

it('takes no row of units for a record, even with no fields to go by', () => {
  const { records, problems } = readCsv('name,weight\n,kg\nnut,2\nbolt,3.5\n');
  assert.deepEqual(records, [
    { name: 'nut', weight: 2 },
    { name: 'bolt', weight: 3.5 },
  ]);
  assert.deepEqual(
    problems.map(({ line, code }) => [line, code]),
    [[2, 'number']],
  );
});
