import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { filesIn } from '../../scripts/run.mjs';
import english from '../../src/i18n/locales/en.js';

const argumentsOf = (messages) =>
  Object.fromEntries(
    Object.entries<string>(messages).map(([key, text]) => [
      key,
      [...new Set(text.match(/%\{.*?\}/g))].sort().join(),
    ]),
  );

for (const locale of ['fr', 'de', 'es', 'ar']) {
  it(`has every message in ${locale}, with the same arguments and the right plural forms`, async () => {
    const { default: messages } = await import(`../../src/i18n/locales/${locale}.js`);
    assert.deepEqual(argumentsOf(messages), argumentsOf(english));
    const forms = (text) => text.split('||||').length;
    const allowed = (key) => (forms(english[key]) === 1 ? [1] : locale === 'ar' ? [2, 6] : [2]);
    assert.deepEqual(
      Object.keys(messages).filter((key) => !allowed(key).includes(forms(messages[key]))),
      [],
    );
  });
}

it('has English for every key that the source names', () => {
  const source = filesIn('src')
    .filter((file) => !file.includes('/i18n/'))
    .map((file) => readFileSync(file, 'utf8'))
    .join('');
  const keys = source.match(/(?<=['"])(ra|ra-soft-delete|strato)\.\w+\.[\w.]+(?=['"])/g);
  assert.ok(keys.length > 100);
  // A few keys are stems that a suffix completes.
  assert.deepEqual(
    keys.filter((key) => !(key in english) && !(`${key}_title` in english)),
    [],
  );
});
