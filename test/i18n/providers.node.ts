import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { icuI18nProvider, mergeTranslations, messageId, polyglotI18nProvider } from '../../src/i18n/index.js';

describe('messageId', () => {
  const vectors = [
    ['Products', '1kdfstp'],
    ['Price', '1pdyg96'],
    ['Edit Product - {name}', '10kmuai'],
    ['Product Name', '16g9r6n'],
    ['  Product \n\t Name ', '16g9r6n'],
    ['Product\u00a0Name', '16g9r6n'],
    ['', 'ztntfp'],
    ['Élément supprimé', '16z33fi'],
    ['\u00e9', 'tz86ys'],
    ['e\u0301', '153bho3'],
    ['日本語', 'nbamha'],
    ['Save 💾', '1bksy8j'],
    ['menu\u0004Open', 'sclfya'],
  ];
  it('gives the ids of existing catalogues', () => {
    assert.deepEqual(
      vectors.map(([text]) => [text, messageId(text)]),
      vectors,
    );
    assert.equal(messageId('Open', 'menu'), 'sclfya');
  });
});

describe('icuI18nProvider', () => {
  const translator = (messages, locale = 'fr') => icuI18nProvider(() => messages, locale).translate;

  it('tries the key, its id, the default, then the source text', () => {
    const t = translator({ Price: 'literal', '1pdyg96': 'hashed', '1kdfstp': 'Produits' });
    assert.equal(t('Price'), 'literal');
    assert.equal(t('Products', { _: 'default' }), 'Produits');
    assert.equal(t('a.key', { _: 'Hello {name}', name: 'x' }), 'Hello x');
    assert.equal(t('Hello {name}', { name: 'x' }), 'Hello x');
    assert.equal(t('Hello {name}'), 'Hello {name}');
    assert.equal(t('constructor'), 'constructor');
  });

  it('formats plural, select, number, date and nested arguments', () => {
    const t = translator({}, 'de');
    assert.equal(t('{n, plural, =0 {keine} one {eine} other {# Stück}}', { n: 1234.5 }), '1.234,5 Stück');
    assert.equal(t('{s, select, a {A} other {?}}', { s: 'a' }), 'A');
    assert.equal(t('{d, date, long}', { d: new Date(2024, 2, 1) }), '1. März 2024');
    assert.equal(t('In {address.city}', { address: { city: 'Köln' } }), 'In Köln');
  });

  it('keeps tags and values as text', () => {
    assert.equal(translator({ a: '<b>{name}</b>' })('a', { name: '{x} <i>' }), '<b>{x} <i></b>');
  });

  it('survives broken messages, and warns of a quoting apostrophe', (test) => {
    const warn = test.mock.method(console, 'warn', () => {});
    const t = translator({ a: "l'{name}", b: "l''{name}", c: 'l’{name}', d: 'oops {name' });
    assert.deepEqual([t('b', { name: 'eau' }), t('c', { name: 'eau' })], ["l'eau", 'l’eau']);
    assert.equal(warn.mock.callCount(), 0);
    t('a', { name: 'eau' });
    assert.match(warn.mock.calls[0].arguments[0], /apostrophe/);
    assert.equal(t('d', { name: 'eau', _: 'the {name}' }), 'the eau');
  });

  it('reads nested Polyglot packs, and the keys that react-admin wraps', () => {
    const t = translator({ ra: { n: 'un |||| %{smart_count} choses' } });
    assert.equal(t('ra.n', { smart_count: 3 }), '3 choses');
    assert.equal(t('@@react-admin@@{"message":"ra.n","args":{"smart_count":1}}'), 'un');
  });

  it('loads the first locale late, lets the later switch win, and stays put on a failure', async () => {
    const loads: any = {};
    const provider = icuI18nProvider(
      (locale) => new Promise((resolve, reject) => (loads[locale] = { resolve, reject })),
      'en',
    );
    loads.en.resolve({ a: 'en' });
    await provider.ready;
    assert.equal(provider.translate('a'), 'en');

    const switches = [provider.changeLocale('fr'), provider.changeLocale('de')];
    loads.de.resolve({ a: 'de' });
    await switches[1];
    loads.fr.resolve({ a: 'fr' });
    await switches[0];
    const failing = provider.changeLocale('es');
    loads.es.reject(new Error('offline'));
    await assert.rejects(failing, /offline/);
    assert.deepEqual([provider.getLocale(), provider.translate('a')], ['de', 'de']);
  });
});

describe('polyglotI18nProvider', () => {
  const forms = (locale, phrase, counts) => {
    const { translate } = polyglotI18nProvider(() => ({ n: phrase }), locale);
    return counts.map((smart_count) => translate('n', { smart_count })).join(' ');
  };

  it("follows each language's plural rules", () => {
    assert.equal(forms('en', 'a |||| b', [0, 1, 2]), 'b a b');
    assert.equal(forms('fr', 'a |||| b', [0, 1, 2, 1_000_000]), 'a a b b');
    assert.equal(forms('ru', 'a |||| b |||| c', [1, 2, 5, 11, 21, 22]), 'a b c c a b');
    assert.equal(forms('cs', 'a |||| b |||| c', [1, 3, 5]), 'a b c');
    assert.equal(forms('ar', 'a |||| b |||| c |||| d |||| e |||| f', [0, 1, 2, 3, 11, 100]), 'a b c d e f');
    assert.equal(forms('ja', 'a', [1, 2]), 'a a');
    assert.equal(forms('pt_BR', 'a |||| b', [1, 2]), 'a b');
  });

  it('fills arguments once, and handles missing keys', () => {
    const { translate } = polyglotI18nProvider(() => ({ a: { b: '%{x} %{y}' } }));
    assert.equal(translate('a.b', { x: '%{y} $&', y: 0 }), '%{y} $& 0');
    assert.equal(translate('nope', { _: 'Hi %{x}', x: 1 }), 'Hi 1');
    assert.equal(translate('Hi %{x}', { x: 1 }), 'Hi %{x}');
    assert.equal(
      polyglotI18nProvider(() => ({}), 'en', { allowMissing: true }).translate('Hi %{x}', { x: 1 }),
      'Hi 1',
    );
  });

  it('merges catalogues deeply without changing them', () => {
    const first = { ra: { a: '1', b: '2' } };
    assert.deepEqual(mergeTranslations(first, { ra: { b: '3' }, c: '4' }), {
      ra: { a: '1', b: '3' },
      c: '4',
    });
    assert.deepEqual(first, { ra: { a: '1', b: '2' } });
  });
});
