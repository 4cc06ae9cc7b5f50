import { isPlainObject } from '../data/values/paths.js';
import { catalogueProvider, type CatalogueProvider, type MessageLoader } from './catalogue-provider.js';
import { warnMissing } from './missing.js';
import { formatPhrase } from './phrase.js';
import type { LocaleItem, MessageArgs, TranslationMessages } from './types.js';

export interface PolyglotOptions {
  /** An unknown key is used as the message, its arguments are filled, and the console is not told. */
  allowMissing?: boolean;
  /** Gives the text for an unknown key. */
  onMissingKey?(key: string, options: MessageArgs | undefined, locale: string): string;
}

/** For messages in Polyglot's format, such as the `ra-language-*` packs. The options may come third. */
export function polyglotI18nProvider(
  getMessages: MessageLoader,
  initialLocale = 'en',
  availableLocales?: LocaleItem[] | PolyglotOptions,
  polyglotOptions?: PolyglotOptions,
): CatalogueProvider {
  const locales = Array.isArray(availableLocales) ? availableLocales : undefined;
  const { allowMissing, onMissingKey } =
    polyglotOptions ?? (locales ? {} : (availableLocales as PolyglotOptions)) ?? {};
  return catalogueProvider(getMessages, initialLocale, locales, ({ locale, messages }, key, options) => {
    // Polyglot takes a bare number as the count.
    const args = typeof options === 'number' ? { smart_count: options } : options;
    const phrase = messages.get(key) ?? (typeof args?._ === 'string' ? args._ : undefined);
    if (phrase !== undefined) return formatPhrase(phrase, args, locale);
    if (!onMissingKey && !allowMissing) warnMissing(key, locale);
    return onMissingKey?.(key, args, locale) ?? (allowMissing ? formatPhrase(key, args, locale) : key);
  });
}

/** Merges catalogues deeply into a new one. A later message wins. */
export function mergeTranslations(...catalogues: TranslationMessages[]): TranslationMessages {
  const merged = new Map<string, TranslationMessages[string]>();
  for (const [key, value] of catalogues.flatMap((catalogue) => Object.entries(catalogue ?? {}))) {
    const earlier = merged.get(key);
    if (isPlainObject(value))
      merged.set(key, mergeTranslations(isPlainObject(earlier) ? earlier : {}, value));
    else if (value !== undefined) merged.set(key, value);
  }
  return Object.fromEntries(merged);
}

/** The browser's language, such as `fr`, or with `fullLocale` its whole tag, such as `fr-CA`. */
export function resolveBrowserLocale(defaultLocale = 'en', options?: { fullLocale?: boolean }): string {
  const tag = globalThis.navigator?.language || defaultLocale;
  return options?.fullLocale ? tag : tag.split('-')[0]!;
}
