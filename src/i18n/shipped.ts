/** The languages that the kit ships, and the provider that an admin uses when the page gives none. */
import { catalogueProvider } from './catalogue-provider.js';
import { translateIcu } from './icu-lookup.js';
import { formatPhrase } from './phrase.js';
import type { I18nProvider, TranslationMessages } from './types.js';

const PACKS: Record<string, () => Promise<{ default: TranslationMessages }>> = {
  ar: () => import('./locales/ar.js'),
  de: () => import('./locales/de.js'),
  es: () => import('./locales/es.js'),
  fr: () => import('./locales/fr.js'),
};

const NAMES = { en: 'English', fr: 'Français', de: 'Deutsch', es: 'Español', ar: 'العربية' };

const languageOf = (locale: string) => locale.split('-')[0]!;

/** `fr-CA` takes the app's `fr` catalogue if it has none of its own. An app need not have one for every language. */
async function fetchCatalogue(pattern: string, locale: string): Promise<TranslationMessages> {
  for (const name of new Set([locale, languageOf(locale)])) {
    const url = pattern.replaceAll('{locale}', name);
    const response = await fetch(url);
    if (response.status === 404) continue;
    if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
    return (await response
      .json()
      .catch(() => Promise.reject(new Error(`${url} is not JSON.`)))) as TranslationMessages;
  }
  return {};
}

/** `messagesUrl` names the app's compiled catalogues, with `{locale}` in place of the locale. */
export async function shippedProvider(messagesUrl: string | undefined): Promise<I18nProvider> {
  const format = messagesUrl ? (await import('./icu-format.js')).formatIcu : formatPhrase;
  const load = async (locale: string) => {
    const [pack, own] = await Promise.all([
      PACKS[languageOf(locale)]?.(),
      messagesUrl && fetchCatalogue(messagesUrl, locale),
    ]);
    return { ...pack?.default, ...(own || {}) };
  };
  const locales = Object.entries(NAMES).map(([locale, name]) => ({ locale, name }));
  // It starts in no locale, so that the admin's first choice is a real load.
  return catalogueProvider(
    (locale) => (locale ? load(locale) : {}),
    '',
    locales,
    (...lookup) => translateIcu(format, ...lookup),
  );
}
