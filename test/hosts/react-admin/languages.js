import polyglot from 'ra-i18n-polyglot';
import french from 'ra-language-french';
import russian from 'ra-language-russian';
import { localProvider, polyglotI18nProvider } from 'strato-admin';

const books = Array.from({ length: 22 }, (_, index) => ({ id: index + 1, title: `Book ${index + 1}` }));
const providers = {
  'published-fr': polyglot(() => french, 'fr'),
  'ours-fr': polyglotI18nProvider(() => french, 'fr'),
  'published-ru': polyglot(() => russian.default ?? russian, 'ru'),
  'ours-ru': polyglotI18nProvider(() => russian.default ?? russian, 'ru'),
};

for (const [id, i18nProvider] of Object.entries(providers)) {
  Object.assign(document.getElementById(id), { i18nProvider, dataProvider: localProvider({ books }) });
}
