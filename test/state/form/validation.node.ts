import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as v from 'valibot';
import { z } from 'zod';
import { HttpError } from '../../../src/data/contract/errors.js';
import { errorMessage, serverErrors } from '../../../src/state/form/form-errors.js';
import { validateValues } from '../../../src/state/form/run-validators.js';
import { validateField } from '../../../src/state/form/validate-field.js';
import * as is from '../../../src/state/form/validators.js';
import { Translator } from '../../../src/state/translator.js';

async function check(options, value) {
  const error = await validateField({ type: 'text', source: 'it', ...options }, value, { it: value });
  return error && errorMessage(error, new Translator());
}

test('each validator passes, fails with its message, and leaves emptiness to required', async () => {
  for (const [validate, good, bad, message] of [
    [is.minLength(2), 'ab', '😀', 'Must be at least 2 characters'],
    [is.maxLength(2), '😀😀', 'abc', 'Must be 2 characters or fewer'],
    [is.minValue(1), '1', 0, 'Must be at least 1'],
    [is.maxValue(1), 1, '1.5', 'Must be 1 or less'],
    [is.minValue('2024-03-01'), '2024-03-01', '2024-02-29', 'Must be at least 2024-03-01'],
    [is.maxValue('18:00'), '18:00:00', '18:01', 'Must be 18:00 or less'],
    [is.number(), '-1.5', ' ', 'Must be a number'],
    [is.email(), 'a@example.com', 'a@example', 'Must be a valid email'],
    [is.regex(/^\d+$/g, 'Digits'), '12', 'a', 'Digits'],
    [is.choices([1, 'b']), '1', 'c', 'Must be one of: 1, b'],
  ] as any[]) {
    assert.equal(await check({ validate }, bad), message);
    for (const value of [good, good, null, undefined, '', []])
      assert.equal(await check({ validate }, value), undefined);
  }
  for (const value of [null, undefined, '', []])
    assert.equal(await check({ required: true }, value), 'Required');
  for (const value of [0, false]) assert.equal(await check({ required: true }, value), undefined);
});

test('a list stops at its first failure', async () => {
  const validate = [async () => undefined, () => 'First', () => assert.fail('ran')];
  assert.equal(await check({ validate }, 'x'), 'First');
});

test('a message may be a key, have arguments or be a function', async () => {
  const said = (message) => check({ validate: is.minLength(3, message) }, 'a');
  assert.equal(await said('ra.validation.required'), 'Required');
  assert.equal(await said({ message: '{min} of {what}', args: { what: 'letters' } }), '3 of letters');
  assert.equal(await said(({ args, value }) => `${value} < ${args.min}`), 'a < 3');
});

test('a definition brings the checks of its type and attributes', async () => {
  assert.equal(await check({ pattern: 'a|b' }, 'ab'), 'Must match the format a|b');
  assert.match(await check({ pattern: '(' }, 'a'), /Invalid regular expression/);
  assert.equal(await check({ type: 'percent', max: '0.07' }, 0.5), 'Must be 7% or less');
  assert.match(await check({ type: 'url' }, 'example.com'), /full address/);
  assert.equal(await check({ type: 'select', choices: [{ id: 1, name: 'One' }] }, 2), 'Must be one of: One');
  assert.equal(await check({ type: 'tags', minItems: 1 }, null), 'Must have at least 1');
});

test('Zod and Valibot schemas check a form or one value', async () => {
  const schemas = [
    z.object({ items: z.array(z.object({ qty: z.number().min(1, 'Too few') })) }),
    v.object({ items: v.array(v.object({ qty: v.pipe(v.number(), v.minValue(1, 'Too few')) })) }),
  ];
  for (const schema of schemas) {
    assert.deepEqual(await validateValues(schema, { items: [{ qty: 1 }, { qty: 0 }] }), [
      ['items.1.qty', { text: 'Too few' }],
    ]);
    assert.equal(await check({ validate: schema }, { items: [{ qty: 0 }] }), 'Too few');
    assert.equal(await check({ validate: schema }, { items: [] }), undefined);
  }
});

test('server errors are found by path, and stay text', () => {
  const found = (body, status = 422) => serverErrors(new HttpError('No', status, body));
  assert.deepEqual(
    found({ errors: { 'items[1].qty': 'a', message: 'ra.validation.required', root: { serverError: 'b' } } }),
    [
      ['items.1.qty', { text: 'a' }],
      ['message', 'ra.validation.required'],
      ['', { text: 'b' }],
    ],
  );
  assert.deepEqual(found({ title: ['a', 'b'], non_field_errors: ['c'] }, 400), [
    ['title', { text: 'a b' }],
    ['', { text: 'c' }],
  ]);
  assert.deepEqual(found({ tags: ['from the record'] }, 409), []);
  assert.deepEqual(serverErrors(undefined), []);
});
