import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { fieldsFromJsonSchema } from '../../../src/data/index.js';
import { validateField } from '../../../src/state/form/validate-field.js';
import { listOf, object, TEXT } from './documents.js';

const fieldFor = (schema, required?, $defs?): any =>
  fieldsFromJsonSchema({ ...object({ value: schema }, required), $defs })[0];

/** The values, of those given, that the schema's input lets through. */
async function accepted(schema, values) {
  const verdicts = await Promise.all(values.map((value) => validateField(fieldFor(schema), value)));
  return values.filter((_, index) => !verdicts[index]);
}

describe('fieldsFromJsonSchema', () => {
  it('picks a type from the type and format', () => {
    const cases = [
      [TEXT, 'text'],
      [{ type: 'string', format: 'date' }, 'date'],
      [{ type: 'string', format: 'date-time' }, 'datetime'],
      [{ type: 'string', format: 'time' }, 'time'],
      [{ type: 'string', format: 'email' }, 'email'],
      [{ type: 'string', format: 'uri' }, 'url'],
      [{ type: 'string', format: 'password' }, 'password'],
      [{ type: 'string', format: 'decimal' }, 'number'],
      [{ type: 'string', format: 'binary' }, 'file'],
      [{ type: 'string', format: 'constructor' }, 'text'],
      [{ type: 'string', contentMediaType: 'text/html' }, 'rich-text'],
      [{ type: ['integer', 'null'] }, 'number'],
      [{ anyOf: [{ type: 'number' }, TEXT, { type: 'null' }] }, 'number'],
      [{ anyOf: [{ type: 'string', format: 'date' }, { type: 'null' }] }, 'date'],
      [
        {
          oneOf: [
            { type: 'string', format: 'email' },
            { type: 'string', maxLength: 0 },
          ],
        },
        'email',
      ],
      [{ type: 'boolean' }, 'boolean'],
      [{ type: 'boolean', nullable: true }, 'nullable-boolean'],
      [{ type: ['boolean', 'null'] }, 'nullable-boolean'],
      [listOf(TEXT), 'tags'],
      [listOf({ enum: ['a', 'b'] }), 'checkbox-group'],
      [listOf({ enum: [...'abcdefghi'] }), 'autocomplete'],
      [listOf({ type: 'integer' }), 'array'],
      [listOf(listOf(TEXT)), 'json'],
      [{ type: 'object', additionalProperties: TEXT }, 'json'],
      [{ oneOf: [object({ a: TEXT }), object({ b: TEXT })] }, 'json'],
      [{ type: ['string', 'boolean'] }, 'json'],
      [true, 'json'],
    ];
    for (const [schema, type] of cases) assert.equal(fieldFor(schema).type, type, JSON.stringify(schema));
  });

  it('names choices, and keeps their types', () => {
    const choices = (schema) => fieldFor(schema).choices.map(({ id, name }) => [id, name]);
    assert.deepEqual(choices({ enum: ['in_print', 'rare', null] }), [
      ['in_print', 'In print'],
      ['rare', 'Rare'],
    ]);
    assert.deepEqual(
      choices({
        oneOf: [
          { const: 0, title: 'Low' },
          { const: 1, title: 'High' },
        ],
      }),
      [
        [0, 'Low'],
        [1, 'High'],
      ],
    );
    assert.deepEqual(choices({ enum: ['en'], description: '* `en` - English' }), [['en', 'English']]);
    const blank = fieldFor({ oneOf: [{ enum: ['en', 'fr'] }, { enum: [''] }, { enum: [null] }] }, ['value']);
    assert.deepEqual([blank.choices.length, blank.emptyValue, blank.required], [2, '', undefined]);
  });

  it('requires only what needs a value from the user', () => {
    const isRequired = (schema) => Boolean(fieldFor(schema, ['value']).required);
    assert.equal(isRequired(TEXT), true);
    for (const schema of [
      { type: ['string', 'null'] },
      { ...TEXT, readOnly: true },
      { type: 'boolean' },
      listOf(TEXT),
    ]) {
      assert.equal(isRequired(schema), false, JSON.stringify(schema));
    }
    const address = object({ city: TEXT }, ['city']);
    assert.deepEqual([fieldFor(address, ['value']).required, fieldFor(address).required], [true, undefined]);
  });

  it('checks bounds in the spelling of 3.0 and of 3.1', async () => {
    const numbers = [0, 0.07, 0.075, 1, 2];
    assert.deepEqual(
      await accepted({ type: 'number', exclusiveMinimum: 0, exclusiveMaximum: 2 }, numbers),
      [0.07, 0.075, 1],
    );
    assert.deepEqual(
      await accepted({ type: 'number', minimum: 0, exclusiveMinimum: true, maximum: 1 }, numbers),
      [0.07, 0.075, 1],
    );
    assert.deepEqual(await accepted({ type: 'integer', exclusiveMinimum: 0 }, numbers), [1, 2]);
    assert.deepEqual(await accepted({ type: 'number', multipleOf: 0.01 }, numbers), [0, 0.07, 1, 2]);
    assert.deepEqual(await accepted({ ...TEXT, minLength: 2, maxLength: 3 }, ['a', 'ab', 'abcd']), ['ab']);
    assert.deepEqual(await accepted({ ...listOf(TEXT), minItems: 1, maxItems: 1 }, [[], ['a'], ['a', 'b']]), [
      ['a'],
    ]);
  });

  it('lets a pattern match anywhere unless it is anchored', async () => {
    const matching = (pattern) => accepted({ ...TEXT, pattern }, ['12', 'a12', '12b', 'x']);
    assert.deepEqual(await matching('\\d+'), ['12', 'a12', '12b']);
    assert.deepEqual(await matching('^\\d+$'), ['12']);
    assert.deepEqual(await matching('^a|b$'), ['a12', '12b']);
    assert.deepEqual(await matching('\\A(?P<n>\\d+)\\Z'), ['12']);
  });

  it('clears to a value that the schema allows', () => {
    const empty = (schema) => fieldFor(schema).emptyValue;
    assert.deepEqual([TEXT, { type: ['string', 'null'] }, { ...TEXT, format: 'uuid' }].map(empty), [
      '',
      undefined,
      undefined,
    ]);
  });

  it('merges $ref, its siblings and allOf, with the tighter bound winning', () => {
    const $defs = {
      'a/b': { ...TEXT, title: 'Shared', maxLength: 5 },
      base: object({ code: { $ref: '#/$defs/a~1b' } }, ['code']),
    };
    const fields = fieldsFromJsonSchema({
      $defs,
      allOf: [
        { $ref: '#/$defs/base' },
        object({ code: { maxLength: 9, description: 'Short' }, name: TEXT }, ['name']),
      ],
    });
    assert.deepEqual(fields, [
      { source: 'code', type: 'text', required: true, maxlength: 5, description: 'Short', emptyValue: '' },
      { source: 'name', type: 'text', required: true, emptyValue: '' },
    ]);
  });

  it('enters nested objects and rows, and stops at a cycle', () => {
    const fields = fieldsFromJsonSchema(
      object({
        address: object({ city: TEXT }),
        lines: listOf(object({ qty: { type: 'integer' } })),
        parent: { $ref: '#' },
        children: listOf({ $ref: '#' }),
      }),
    );
    assert.deepEqual(
      fields.map(({ source, type, children }) => [source, type, children?.map((child) => child.source)]),
      [
        ['address.city', 'text', undefined],
        ['lines', 'array', ['qty']],
        ['parent', 'json', undefined],
        ['children', 'json', undefined],
      ],
    );
  });

  it('skips what it cannot map, and names all of it in one message', (t) => {
    const warn = t.mock.method(console, 'warn', () => {});
    const fetched = t.mock.method(globalThis, 'fetch', async () => new Response());
    const properties = {
      remote: { $ref: 'other.json#/a' },
      lost: { $ref: '#/$defs/none' },
      loop: { $ref: '#/properties/loop' },
      'a.b': TEXT,
      constructor: TEXT,
      code: { ...TEXT, pattern: '(?<=' },
    };
    assert.deepEqual(fieldsFromJsonSchema(object(properties)), [
      { source: 'code', type: 'text', emptyValue: '' },
    ]);
    assert.deepEqual([warn.mock.callCount(), fetched.mock.callCount()], [1, 0]);
    for (const name of Object.keys(properties))
      assert.ok(warn.mock.calls[0].arguments[0].includes(`${name}: `), name);
  });

  it('reads a base whose variants extend it, and says that they are left out', (t) => {
    const warn = t.mock.method(console, 'warn', () => {});
    const variant = (key) => ({ allOf: [{ $ref: '#' }, object({ [key]: TEXT })] });
    const fields = fieldsFromJsonSchema({
      ...object({ title: TEXT }),
      oneOf: [variant('isbn'), variant('issn')],
    });
    assert.deepEqual(
      fields.map(({ source }) => source),
      ['title'],
    );
    assert.match(warn.mock.calls[0].arguments[0], /The variants of the object/);
  });

  it('refuses a schema that is not of an object', () => {
    assert.throws(() => fieldsFromJsonSchema(TEXT), /must describe an object/);
  });

  it('survives keywords of any type', (t) => {
    t.mock.method(console, 'warn', () => {});
    const keywords =
      'type format enum const $ref allOf oneOf items properties required pattern minimum multipleOf title description default'.split(
        ' ',
      );
    const { schema } = fc.letrec((tie) => ({
      schema: fc.dictionary(
        fc.constantFrom(...keywords),
        fc.oneof(
          { maxDepth: 3 },
          fc.constantFrom('string', 'array', 'integer', '#', '#/%', null, 1),
          fc.jsonValue({ maxDepth: 1 }),
          tie('schema'),
          fc.array(tie('schema'), { maxLength: 2 }),
        ),
        { maxKeys: 4 },
      ),
    }));
    fc.assert(
      fc.property(
        schema.map((value) => JSON.parse(JSON.stringify(value))),
        (value) => fieldsFromJsonSchema(object({ value, kept: TEXT })).at(-1).source === 'kept',
      ),
      { seed: 10, numRuns: 500 },
    );
  });
});
