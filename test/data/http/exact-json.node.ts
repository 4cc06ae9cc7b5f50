import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ExactJson, parseTypedJson, stringifyJson } from '../../../src/data/http/exact-json.js';
import { exactNumber } from '../../../src/data/values/exact-number.js';
import { deepEqual, setPath } from '../../../src/data/values/paths.js';

/** Reads a record, and writes what `change` makes of a copy that has been through a structured clone. */
function roundTrip(text, change = (record) => record) {
  const json = new ExactJson();
  const record: any = json.parse(text);
  json.remember('one', record);
  return json.stringify(change(structuredClone(record)), 'one');
}

const number = fc.stringMatching(/^-?(0|[1-9]\d{0,22})(\.\d{1,22})?([eE][-+]?\d{1,3})?$/);
const { value: jsonText } = fc.letrec<any>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    number,
    number.map((text) => `"${text}"`),
    fc.string().map((text) => JSON.stringify(text)),
    fc.array(tie('value'), { maxLength: 4 }).map((items) => `[${items}]`),
    fc.array(tie('value'), { maxLength: 4 }).map((items) => `{${items.map((one, at) => `"k${at}":${one}`)}}`),
  ),
}));

test('whatever a record holds goes back as it was written when another field changes', () => {
  fc.assert(
    fc.property(jsonText, (text) => {
      const sent = roundTrip(`{"id":1,"name":"a","v":${text}}`, (record) => ({ ...record, name: 'b' }));
      assert.equal(sent, `{"id":1,"name":"b","v":${text}}`);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('a number is read as a number wherever a double holds it, and else as its digits', () => {
  assert.deepEqual(
    new ExactJson().parse('[19.90,1e3,0.10000000000000001,0.12345678901234567891,9007199254740993,1e400]'),
    [19.9, 1000, 0.1, '0.12345678901234567891', '9007199254740993', '1e400'],
  );
});

test('rows keep their numbers when they move, and a changed number stays a number', () => {
  const text = '{"rows":[{"n":1.0},{"n":1.50},{"id":3,"n":2.00,"m":1}],"rate":0.12345678901234567891}';
  assert.equal(
    roundTrip(text, ({ rows }) => ({ rows: [{ ...rows[2], m: 2 }, rows[1]], rate: '0.5' })),
    '{"rows":[{"id":3,"n":2.00,"m":2},{"n":1.50}],"rate":0.5}',
  );
});

test('a row without an id keeps its numbers when it is edited and moved', () => {
  const text = '{"rows":[{"a":"x","n":1.50},{"a":"y","n":2.50}]}';
  assert.equal(
    roundTrip(text, ({ rows }) => ({ rows: [rows[1], { ...rows[0], a: 'z' }] })),
    '{"rows":[{"a":"y","n":2.50},{"a":"z","n":1.50}]}',
  );
});

test("a list's row does not make the whole record's other numbers forgotten", () => {
  const json = new ExactJson();
  json.remember('one', json.parse('{"a":1.0,"b":2.0}') as any);
  json.remember('one', json.parse('{"a":1}') as any);
  assert.equal(json.stringify({ book: { a: 1, b: 2 } }, 'one', 'book'), '{"book":{"a":1,"b":2.0}}');
  assert.equal(json.respell('{"b":2,"c":9007199254740993}', 'one'), '{"b":2.0,"c":9007199254740993}');
  assert.equal(json.respell('b=2', 'one'), 'b=2');
});

test('typed digits are written bare, and typed text stays text', () => {
  const text = '{"n":9007199254740993,"s":"9007199254740993"}';
  assert.equal(stringifyJson({ ...(parseTypedJson(text) as object) }), text);
  assert.ok(deepEqual(parseTypedJson(text), parseTypedJson(text)));
  assert.equal(stringifyJson(exactNumber('0.12345678901234567891')), '0.12345678901234567891');
  assert.equal(exactNumber('19.90'), 19.9);
});

test('what is not JSON is still refused', () => {
  for (const text of ['{1.0: 2}', '[01.0]', '[1.0.0]', '[1e]', '{"a": 1.0'])
    assert.throws(() => parseTypedJson(text), SyntaxError, text);
});

test('a path alone never makes an array', () => {
  assert.deepEqual(setPath({ budget: null }, 'budget.2024', 5), { budget: { 2024: 5 } });
  assert.deepEqual(setPath({ rows: [1, 2] }, 'rows.1', 5), { rows: [1, 5] });
});
