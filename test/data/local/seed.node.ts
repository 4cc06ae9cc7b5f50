import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseSeed } from '../../../src/data/local/seed.js';
import { localProvider } from '../../../src/data/providers/local.js';

const read = (text: string) => parseSeed(Buffer.from(text));
const tables = { authors: [{ id: 1, name: 'Émile Zola' }] };
const text = JSON.stringify(tables, null, 1);

for (const [name, bytes] of Object.entries({
  'UTF-8 with a byte-order mark': Buffer.from(`\uFEFF${text}`),
  'UTF-16LE with a mark': Buffer.from(`\uFEFF${text}`, 'utf16le'),
  'UTF-16LE without one': Buffer.from(text, 'utf16le'),
  'UTF-16BE with a mark': Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
  'UTF-16BE without one': Buffer.from(text, 'utf16le').swap16(),
})) {
  test(`reads ${name}`, () => assert.deepEqual(parseSeed(bytes).tables, tables));
}

test('refuses a legacy code page, naming the line', () => {
  assert.throws(() => parseSeed(Buffer.from(text, 'latin1')), /not valid UTF-8 \(line 5.*Save it as UTF-8/);
});

for (const [input, message] of [
  [' ', /it is empty/],
  ['<!doctype html>', /HTML or XML/],
  ['{"a": [\n{"id": 1},\n{"id": 2,}]}', /not valid JSON.*line 3/],
  ['{"id": 1}\n{"id": 2}', /one JSON value on each line/],
  ['[{"id": 1}]', /it holds a list\. Expected/],
  ['{}', /names no resource/],
  ['{"books": {"id": 1}}', /"books" holds an object/],
  ['{"books": [{"id": 1}, 2]}', /row 2 of "books" is a number/],
  ['{"books": [{"id": {"$oid": "a"}}]}', /the id in row 1 of "books" is an object/],
  ['{"books": [{"id": 1}, {"id": 2}, {"id": "1"}]}', /row 3 of "books" repeats the id "1" of row 1/],
] as const) {
  test(`names the fault in ${JSON.stringify(input)}`, () => assert.throws(() => read(input), message));
}

test('numbers the rows that have no id, after the highest', () => {
  const { a } = read('{"a": [{"n": 1}, {"id": 7}, {"id": null}]}').tables;
  assert.deepEqual(a, [{ id: 8, n: 1 }, { id: 7 }, { id: 9 }]);
});

test('takes the id from a key that is one by another name', () => {
  const { albums, users } = read('{"albums": [{"AlbumId": 5}], "users": [{"_id": "x"}]}').tables;
  assert.deepEqual([albums[0].id, users[0].id], [5, 'x']);
});

test('reports the keys that are not lists', () => {
  assert.deepEqual(read('{"$schema": "x", "a": [], "profile": {}}').skipped, ['profile']);
});

test('keeps integers above 2^53 exact, and counts on from them', async () => {
  const { tables } = read('{"a": [{"id": 9007199254740992}, {"id": 9007199254740993}]}');
  const provider = localProvider(tables);
  await provider.delete('a', { id: '9007199254740993' });
  await provider.create('a', { data: {} });
  assert.deepEqual((await provider.getList('a', {})).data, [
    { id: '9007199254740992' },
    { id: '9007199254740994' },
  ]);
});
