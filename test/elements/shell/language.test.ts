import { configureLocalization } from '@lit/localize';
import { syncLocale } from '../../../src/entries/lit-localize.js';
import french from '../../../src/i18n/locales/fr.js';
import {
  icuI18nProvider,
  messageId,
  polyglotI18nProvider,
  resolveBrowserLocale,
} from '../../../src/index.js';
import {
  button,
  click,
  control,
  deferred,
  expect,
  fill,
  find,
  headers,
  mount,
  mountHtml,
  mockProvider,
  onCleanup,
  recordConsole,
  recordEvents,
  rows,
  seeText,
  text,
  until,
} from '../../support/admin.js';

const BOOKS = `<strato-resource name="books">
  <strato-field source="title" required></strato-field>
  <strato-field source="price" type="currency" currency="EUR" label="Cost"></strato-field>
  <strato-field source="published" type="date"></strato-field>
</strato-resource>`;
const admin = (attributes = '', children = BOOKS) => `<strato-admin ${attributes}>${children}</strato-admin>`;

function setPageLanguage(lang) {
  document.documentElement.lang = lang;
  onCleanup(() => (document.documentElement.lang = 'en'));
}

/** Answers the page's requests for catalogues. */
function serveCatalogues(catalogues) {
  const original = window.fetch;
  window.fetch = async (url) =>
    String(url) in catalogues ? catalogues[String(url)]() : new Response('', { status: 404 });
  onCleanup(() => (window.fetch = original));
}

describe('languages with no JavaScript', () => {
  it('loads the pack that locale names, and never shows English first', async () => {
    const seen = new Set<string>();
    mount(admin('locale="de"'));
    await until(() => seen.add(text()) && rows()[0]);
    expect(rows()[0]).to.eql(['Emma', '9,50 €', '23.12.1815']);
    expect([...seen].join(' '))
      .to.include('Erstellen')
      .and.not.include('Create');
  });

  it("follows the page's lang, whatever it is changed to", async () => {
    setPageLanguage('fr');
    const { admin: element } = mount(admin());
    await button('Créer');
    for (const [lang, locale] of [
      ['pt_BR', 'pt-BR'],
      ['auto', 'en'],
      ['es', 'es'],
      ['', 'en'],
    ]) {
      document.documentElement.lang = lang;
      await until(() => element.currentLocale === locale, lang);
    }
    await button('Create');
  });

  it('lays a regional catalogue over its language’s, behind a server that answers every path with the page', async () => {
    serveCatalogues({
      '/locales/pt-BR.json': () => new Response('<!doctype html><title>App</title>'),
      '/locales/pt_BR.json': () => Response.json({ [messageId('Cost')]: 'Custo' }),
      '/locales/pt.json': () =>
        Response.json({ [messageId('Cost')]: 'Preço', [messageId('Title')]: 'Título' }),
    });
    mount(admin('locale="pt_BR" messages="/locales/{locale}.json"'));
    await until(() => expect(headers()).to.eql(['Título', 'Custo', 'Published']));
  });

  it('warns once of a missing key, unless the provider allows it', async () => {
    const warnings = recordConsole();
    for (const i18nProvider of [
      undefined,
      polyglotI18nProvider(() => ({})),
      icuI18nProvider(() => ({})),
      polyglotI18nProvider(() => ({}), 'en', { allowMissing: true }),
    ]) {
      const { admin: element } = mount(admin('embedded', ''), { i18nProvider });
      await element.updateComplete;
      await until(() => element.t('ra.action.save') === 'Save');
      for (const key of ['shop.hello', 'shop.hello', 'Plain text.']) expect(element.t(key)).to.equal(key);
      element.t('shop.other', { _: 'Other' });
    }
    expect(warnings).to.eql(Array(3).fill('Missing translation for key: "shop.hello" (en)'));
  });

  it('warns of a function given as the provider, and goes on in English', async () => {
    const warnings = recordConsole();
    mount(admin(''), { i18nProvider: () => ({}) });
    await button('Create');
    expect(warnings.join()).to.include('polyglotI18nProvider(getMessages)');
  });

  it("adds the app's catalogue, by language where the region has none", async () => {
    const catalogue = {
      [messageId('Cost')]: 'Coût',
      [messageId('Title')]: 'Titre',
      'resources.books.name': '{smart_count, plural, one {Livre} other {Livres}}',
    };
    serveCatalogues({ '/locales/fr.json': () => Response.json(catalogue) });
    const { admin: element } = mount(admin('locale="fr-CA" messages="/locales/{locale}.json"'));
    await until(() => expect(headers()).to.eql(['Titre', 'Coût', 'Published']));
    element.navigate('/books/1');
    await seeText('Livre Emma');
  });

  it('switches without losing what was typed, remembers, and mirrors for Arabic', async () => {
    const markup = admin(
      '',
      `<strato-locale-switcher slot="header-actions"></strato-locale-switcher>${BOOKS}`,
    );
    const { admin: element } = mount(markup, { at: '/books/1' });
    const changes = recordEvents(element, 'strato-locale-change');
    await fill('Title', 'Typed');
    const select = await control('Language');
    select.value = 'ar';
    select.dispatchEvent(new Event('change'));
    await button('حفظ');
    expect((await find('input[name=title]')).value).to.equal('Typed');
    expect([element.dir, element.lang, changes]).to.eql(['rtl', 'ar', [{ locale: 'ar' }]]);
    expect((await find('aside')).getBoundingClientRect().left).to.be.above(
      (await find('main')).getBoundingClientRect().left,
    );
    element.remove();
    const again = mount(markup).admin;
    await until(() => again.currentLocale === 'ar');
    await again.setLocale('en');
    await until(() => !again.hasAttribute('dir') && !again.hasAttribute('lang'));
  });

  it('keeps the language when a load fails, and says so', async () => {
    serveCatalogues({ '/de.json': () => new Response('', { status: 500 }) });
    const { admin: element } = mount(admin('locale="fr" messages="/{locale}.json"'));
    await button('Créer');
    expect(await element.setLocale('de').catch(String)).to.include('/de.json answered 500');
    await seeText('/de.json answered 500');
    expect([element.currentLocale, element.preferences.get('locale')]).to.eql(['fr', undefined]);
  });

  it('shows two languages on one page', async () => {
    const list = '<strato-list resource="books"></strato-list>';
    const root = mountHtml(
      admin('embedded locale="fr"', list) + admin('embedded locale="es"', list),
      (holder) => {
        for (const element of holder.children) Object.assign(element, { dataProvider: mockProvider() });
      },
    );
    await control('Rechercher', root.children[0]);
    await control('Buscar', root.children[1]);
  });
});

it("resolves the browser's language", () => {
  Object.defineProperty(navigator, 'language', { value: 'fr-CA', configurable: true });
  onCleanup(() => delete (navigator as any).language);
  expect([resolveBrowserLocale(), resolveBrowserLocale('en', { fullLocale: true })]).to.eql(['fr', 'fr-CA']);
});

describe('an i18n provider', () => {
  it("gives way to our English for a key that it lacks, and keeps a server's text out of translation", async () => {
    const i18nProvider = polyglotI18nProvider(
      () => ({
        ra: { action: { create: 'Neu' } },
        Refused: 'Translated',
        resources: { books: { fields: { title: 'Titel' }, page: { list: 'Alle %{name}' } } },
      }),
      'de',
    );
    const dataProvider = mockProvider(undefined, { delete: () => Promise.reject(new Error('Refused')) });
    const { admin: element } = mount(admin(), { i18nProvider, dataProvider });
    await button('Neu');
    await seeText('Alle Books');
    expect(headers()[0]).to.equal('Titel');
    await button('Go to next page');
    await element.mutate('delete', 'books', { id: 1 }).catch(() => {});
    await seeText('Refused');
  });

  it('is waited for when its first locale loads late', async () => {
    const load = deferred();
    const { admin: element } = mount(admin(), { i18nProvider: icuI18nProvider(() => load.promise, 'fr') });
    await element.updateComplete;
    expect(text()).to.equal('');
    load.resolve(french);
    await button('Créer');
  });

  it('ends on the later of two switches, even if the provider itself does not', async () => {
    const loads: any = { fr: deferred(), de: deferred() };
    let current = 'en';
    const i18nProvider = {
      translate: (key) => (key === 'ra.action.create' ? `Create ${current}` : key),
      changeLocale: (locale) => loads[locale].promise.then(() => (current = locale)),
      getLocale: () => current,
    };
    const { admin: element } = mount(admin(), { i18nProvider });
    const switches = ['fr', 'de'].map((locale) => element.setLocale(locale));
    loads.de.resolve();
    await switches[1];
    loads.fr.resolve();
    await switches[0];
    await button('Create de');
    expect(element.preferences.get('locale')).to.equal('de');
  });

  it('translates <strato-message> by text, context and key', async () => {
    const messages = {
      [messageId('Open')]: 'Ouvert',
      [messageId('Open', 'verb')]: 'Ouvrir',
      hello: 'Bonjour {title}',
    };
    mount(
      admin(
        'embedded',
        `<strato-message>Open</strato-message> <strato-message context="verb">Open</strato-message>
        <strato-record record='{"id": 1, "title": "{id}"}'><strato-message message-id="hello">Hello {title}</strato-message></strato-record>
        <strato-message values='{"n": 2}'>{n, plural, one {# cat} other {# cats}}</strato-message>`,
      ),
      { i18nProvider: icuI18nProvider(() => messages, 'fr') },
    );
    await until(() => expect(text()).to.equal('Ouvert Ouvrir Bonjour {id} 2 cats'));
  });
});

describe('strato-admin/lit-localize', () => {
  it('keeps the admin and the host on one locale, in both directions', async () => {
    const host = configureLocalization({
      sourceLocale: 'en',
      targetLocales: ['fr', 'de'],
      loadLocale: async () => ({ templates: {} }),
    });
    const { admin: element } = mount(admin('locale="fr-CA"'));
    const stop = syncLocale(element, host);
    await until(() => host.getLocale() === 'fr');
    await button('Créer');
    expect(element.currentLocale).to.equal('fr-CA');

    await host.setLocale('de');
    await button('Erstellen');
    await element.setLocale('es');
    await button('Crear');
    expect(host.getLocale()).to.equal('de');
    await element.setLocale('en');
    await until(() => host.getLocale() === 'en');

    stop();
    await host.setLocale('fr');
    await click('Create');
  });
});
