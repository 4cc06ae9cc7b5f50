import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { fieldsToHtml, guessFields } from '../../../src/data/schema/guess-fields.js';
import { humanize, singular } from '../../../src/data/values/inflection.js';

const summary = (records, resources?) =>
  Object.fromEntries(
    guessFields(records, resources).map(({ source, type, reference }) => [
      source,
      reference ? `${type}:${reference}` : type,
    ]),
  );

describe('guessFields', () => {
  it('looks past nulls and missing keys in the first record', () => {
    const full = {
      n: 1.5,
      ok: false,
      day: '2024-03-01',
      at: '2024-03-01T10:00:00Z',
      mail: 'a@example.com',
      site: 'https://example.com',
      body: 'x'.repeat(200),
      zip: '01067',
      tags: ['a'],
    };
    assert.deepEqual(
      summary([
        { id: 1, n: null, mail: '' },
        { id: 2, ...full },
      ]),
      {
        id: 'number',
        n: 'number',
        ok: 'boolean',
        day: 'date',
        at: 'datetime',
        mail: 'email',
        site: 'url',
        body: 'textarea',
        zip: 'text',
        tags: 'json',
      },
    );
  });

  it('calls a column text unless every value fits', () => {
    assert.deepEqual(
      summary([
        { a: '2024-03-01', b: 1 },
        { a: 'soon', b: 'two' },
      ]),
      { a: 'text', b: 'text' },
    );
  });

  it('enters nested objects', () => {
    assert.deepEqual(summary([{ address: null }, { address: { city: 'Bath', geo: { lat: 51.4 } } }]), {
      'address.city': 'text',
      'address.geo.lat': 'number',
    });
  });

  it('finds references only to resources that exist', () => {
    const record = { category_id: 1, mediaTypeId: 'a', person_ids: [1], tag_ids: [], rep_id: 3 };
    assert.deepEqual(summary([record], ['categories', 'media_types', 'people', 'tags']), {
      category_id: 'reference:categories',
      mediaTypeId: 'reference:media_types',
      person_ids: 'reference-array:people',
      tag_ids: 'reference-array:tags',
      rep_id: 'number',
    });
  });

  it('prints markup in which a key stays text', () => {
    assert.equal(
      fieldsToHtml('a', guessFields([{ id: 1, '"><b': 'x' }])),
      '<strato-resource name="a">\n  <strato-field source="id" no-grouping type="number"></strato-field>\n  <strato-field source="&quot;><b"></strato-field>\n</strato-resource>',
    );
  });
});

it('turns names into words', () => {
  assert.deepEqual(['unit_price', 'unitPrice', 'address.city', 'IMDB'].map(humanize), [
    'Unit price',
    'Unit price',
    'Address city',
    'IMDB',
  ]);
  assert.deepEqual(
    ['Categories', 'addresses', 'People', 'movies', 'status', 'boxes', 'staff'].map(singular),
    ['Category', 'address', 'Person', 'movie', 'status', 'box', 'staff'],
  );
});

it('recognises HTML, rows of objects and the times that databases write', () => {
  const fields = guessFields([
    {
      body: '<p>One</p>',
      note: 'a < b <none>',
      lines: [{ qty: 1, sku: 'a' }],
      at: 'Fri, 01 Mar 2024 10:30:00 GMT',
    },
    { body: 'H<sub>2</sub>O', note: 'c', lines: [], at: '2024-03-01 10:30:00 UTC' },
  ]);
  assert.deepEqual(
    fields.map(({ type }) => type),
    ['rich-text', 'text', 'array', 'datetime'],
  );
  assert.match(
    fieldsToHtml('a', fields),
    /type="array">\n {4}<strato-field source="qty" type="number"><\/strato-field>/,
  );
});
