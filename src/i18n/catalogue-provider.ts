/** What the ICU and Polyglot providers share: loading catalogues and switching between them. */
import { flattenMessages } from './phrase.js';
import type { I18nProvider, LocaleItem, MessageArgs, TranslationMessages } from './types.js';

export type MessageLoader = (
  locale: string,
) => TranslationMessages | Promise<TranslationMessages> | undefined;

export interface Catalogue {
  locale: string;
  messages: ReadonlyMap<string, string>;
}

export interface CatalogueProvider extends I18nProvider {
  changeLocale(locale: string): Promise<void>;
  getLocales(): LocaleItem[];
}

export function catalogueProvider(
  getMessages: MessageLoader,
  initialLocale: string,
  locales: LocaleItem[] | undefined,
  translate: (catalogue: Catalogue, key: string, options?: MessageArgs) => string,
): CatalogueProvider {
  let catalogue: Catalogue = { locale: initialLocale, messages: new Map() };
  let latest = 0;

  // A loader that answers at once switches at once, which is why this is not an async function.
  const load = (locale: string): Promise<void> | undefined => {
    const turn = ++latest;
    const adopt = (loaded: TranslationMessages | undefined) => {
      if (turn !== latest) return;
      if (!loaded) throw new Error(`There are no messages for the locale "${locale}".`);
      // `import()` gives the module, with the messages as its default export.
      const isModule = (loaded as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'Module';
      const messages = isModule ? (loaded.default as TranslationMessages) : loaded;
      catalogue = { locale, messages: new Map(flattenMessages(messages)) };
    };
    const loaded = getMessages(locale);
    return typeof loaded?.then === 'function'
      ? (loaded as Promise<TranslationMessages>).then(adopt)
      : void adopt(loaded as TranslationMessages);
  };

  const ready = load(initialLocale);
  // Whoever waits for `ready` reports its failure. Nobody may be waiting yet.
  ready?.catch(() => {});
  return {
    ready,
    translate: (key, options) => translate(catalogue, key, options),
    changeLocale: async (locale) => load(locale),
    getLocale: () => catalogue.locale,
    getLocales: () => locales ?? [{ locale: 'en', name: 'English' }],
  };
}
