import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { numberText, parseNumber } from '../../../src/data/values/number-text.js';

test('reads numbers as each language writes them', () => {
  for (const [text, locale, value] of [
    ['7,5', 'de', 7.5],
    ['1.234,5', 'de', 1234.5],
    ['1 234,5', 'fr', 1234.5],
    ['1.5', 'fr', 1.5],
    ['12,34,567.5', 'en-IN', 1234567.5],
    ['−3', 'sv', -3],
    ['１２', 'ja', 12],
    ['.5', 'en', 0.5],
    ['-0', 'en', 0],
  ] as const) {
    assert.equal(parseNumber(text, locale), value, `${text} in ${locale}`);
  }
});

test('refuses what could be misread', () => {
  for (const text of ['7,5', '0,500', 'abc', '1.2.3', '', '-', '1e3', '0x10', 'Infinity', '1,23']) {
    assert.equal(parseNumber(text, 'en'), undefined, text);
  }
  assert.equal(parseNumber('7.5', 'de'), undefined);
});

test('reads back its own text and that of Intl', () => {
  const locale = fc.constantFrom('en', 'de', 'fr', 'de-CH', 'ar-EG', 'fa', 'hi', 'he', 'sv', 'es');
  fc.assert(
    fc.property(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer(),
      locale,
      (any, cents, tag) => {
        assert.equal(parseNumber(numberText(any, tag), tag), any || 0);
        assert.equal(parseNumber(new Intl.NumberFormat(tag).format(cents / 100), tag), cents / 100);
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});
