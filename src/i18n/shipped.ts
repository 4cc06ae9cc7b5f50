/** The languages that the kit ships, and the provider that an admin uses when the page gives none. */
import { features } from '../loading/features.js';
import { catalogueProvider } from './catalogue-provider.js';
import { translateIcu } from './icu-lookup.js';
import { flattenMessages, formatPhrase } from './phrase.js';
import type { I18nProvider, TranslationMessages } from './types.js';

const NAMES = { en: 'English', fr: 'Français', de: 'Deutsch', es: 'Español', ar: 'العربية' };

const languageOf = (locale: string) => locale.split('-')[0]!;

/** `undefined` if there is none, which a server may say with a 404, or by answering with the app's own page. */
async function fetchJson(url: string): Promise<TranslationMessages | undefined> {
  const response = await fetch(url);
  if (response.status === 404) return undefined;
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  const text = await response.text();
  if (/^\s*</.test(text)) return undefined;
  try {
    return JSON.parse(text) as TranslationMessages;
  } catch {
    throw new Error(`${url} is not JSON.`);
  }
}

/**
 * The app's messages for `pt-BR`, from a file named so or `pt_BR` or `pt-br`, over those for `pt`. An app need not
 * have a catalogue for every language.
 */
async function fetchCatalogue(pattern: string, locale: string): Promise<TranslationMessages> {
  const read = (name: string) => fetchJson(pattern.replaceAll('{locale}', name));
  const names = new Set([locale, locale.replaceAll('-', '_'), locale.toLowerCase(), languageOf(locale)]);
  const results = await Promise.allSettled([...names].map(read));
  const found = results.flatMap((result) =>
    result.status === 'fulfilled' && result.value ? [result.value] : [],
  );
  // Some hosts refuse a path that they do not have, so the other spellings may fail once one catalogue has come.
  const failed = results.find((result, at) => result.status === 'rejected' && (!found.length || !at));
  if (failed) throw (failed as PromiseRejectedResult).reason;
  return Object.fromEntries(found.reverse().flatMap((messages) => [...flattenMessages(messages)]));
}

/** `messagesUrl` names the app's compiled catalogues, with `{locale}` in place of the locale. */
export async function shippedProvider(messagesUrl: string | undefined): Promise<I18nProvider> {
  const format = messagesUrl ? (await features.load('[messages]')).formatIcu : formatPhrase;
  const load = async (locale: string) => {
    const name = `[locale=${languageOf(locale)}]`;
    const [pack, own] = await Promise.all([
      features.has(name) ? (features.load(name) as Promise<{ default: TranslationMessages }>) : undefined,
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
