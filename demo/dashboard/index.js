// The demo's own element. It is an ordinary Lit element that is localised with @lit/localize.
import { configureLocalization } from '@lit/localize';
import { syncLocale } from 'strato-admin/lit-localize';
import { FilmFigures } from './film-figures.js';
import { translations } from './translations.js';

const localization = configureLocalization({
  sourceLocale: 'en',
  targetLocales: Object.keys(translations),
  loadLocale: async (locale) => ({ templates: translations[locale] }),
});

syncLocale(document.querySelector('strato-admin'), localization);
customElements.define('film-figures', FilmFigures);
