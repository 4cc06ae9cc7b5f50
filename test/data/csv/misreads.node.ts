// Files that could be read wrongly with no word said.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { readCsv } from '../../../src/data/index.js';

const typed = (types) => ({
  fields: Object.entries<string>(types).map(([source, type]) => ({ source, type })),
});
const stock = typed({ name: 'text', qty: 'number' });
const codes = ({ problems }) =>
  problems.map(({ line, code, otherLine }) => [line, code, otherLine].join(' ').trim());
const asked = ({ questions }) => questions.map(({ option }) => option);

it('takes no type from the quotes of a file that we did not write', () => {
  for (const options of [stock, {}])
    for (const file of ['name,qty\n"a","5"', 'name,qty\r\na,"5"\r\n', '\uFEFFname,qty\r\n"a","5"\r\n'])
      assert.deepEqual(readCsv(file, options).records, [{ name: 'a', qty: 5 }]);
});

it('asks about a first row that may be a record, and then loses none', () => {
  for (const [file, options] of [
    ['a,1\nb,2\nc,3', {}],
    ['a,1\nb,2\nc,3', stock],
    ['a,\nb,2\nc,3', stock],
    ['a,x\nb,y\nc,z', typed({ name: 'text', kind: 'text' })],
    ['A-1\nB-2\nC-3', {}],
  ] as const) {
    const read = readCsv(file, options);
    assert.deepEqual([read.records, asked(read)], [[], ['header']], file);
    assert.equal(readCsv(file, { ...options, header: false }).records.length, 3);
  }
  assert.deepEqual(readCsv('a,1', { ...stock, header: false }).records, [{ name: 'a', qty: 1 }]);
  assert.deepEqual(asked(readCsv('a,1', stock)), ['header']);
  assert.deepEqual(asked(readCsv('Artikel,Menge\na,1', stock)), []);
});

it('reads no identifier as a number', () => {
  for (const text of ['SKU-123', 'PEN123', 'TOP-5', 'ABC 12', '5 PCS', '1$2', '555-1234'])
    assert.deepEqual(codes(readCsv(`name,qty\na,${text}`, stock)), ['2 number'], text);
  for (const text of ['USD 12', '12 EUR', 'US$12', '12€', '١٢'])
    assert.equal(readCsv(`name,qty\na,${text}`, stock).records[0].qty, 12, text);
  for (const text of ['+4420', '12e3', '4111111111111111', '555 123 456', '192.168.100.200'])
    assert.equal(readCsv(`name;code\na;${text}`).records[0].code, text);
  assert.deepEqual(codes(readCsv('name,qty\n4.11111E+15,1', stock)), ['2 rounded']);
});

it('nests only a header that is a path', () => {
  assert.deepEqual(readCsv('No.,Approx. weight,a.b,x,x\n1,2,3,4,5').records, [
    { 'No.': 1, 'Approx. weight': 2, a: { b: 3 }, x: 4, x_5: 5 },
  ]);
});

it('reads a column in one order, and with one decimal mark', () => {
  const days = typed({ day: 'date' });
  for (const mark of '/.-') {
    const read = readCsv('day\n25/03/2024\n03/26/2024\n01/02/2024'.replaceAll('/', mark), days);
    assert.deepEqual([codes(read), asked(read)], [['2 order 3', '3 order 2', '4 ambiguous'], ['dateOrder']]);
  }
  assert.deepEqual(readCsv('day\n03.26.2024\n01.02.2024', days).records[1], { day: '2024-01-02' });
  assert.deepEqual(codes(readCsv('name;qty\na;1,5\nb;2.5', stock)), ['2 mark 3', '3 mark 2']);
});

it('leaves out a data frame’s index', () => {
  for (const file of [
    ',name\n0,a\n1,b',
    'Unnamed: 0,name\n0,a\n1,b',
    '"","name"\n"1","a"\n"2","b"',
    '"name"\n"1","a"\n"2","b"',
  ])
    assert.deepEqual(readCsv(file).records, [{ name: 'a' }, { name: 'b' }], file);
});

it('recognises rows of sums, and a company called Total', () => {
  assert.deepEqual(codes(readCsv('name,qty\na,1\nb,2\nSubtotal,3\nTotal,7\nc,4\nGrand total:,14', stock)), [
    '4 total',
    '7 total',
  ]);
  assert.deepEqual(codes(readCsv('name,qty\na,1\nb,2\n,3', stock)), ['4 total']);
  assert.deepEqual(codes(readCsv('name,qty\na,1\nb,2\nc,3', stock)), []);
});
