import { catalogueProvider, type CatalogueProvider, type MessageLoader } from './catalogue-provider.js';
import { formatIcu } from './icu-format.js';
import { translateIcu } from './icu-lookup.js';
import type { LocaleItem } from './types.js';

/** For ICU messages, such as the catalogues that `strato-compile` writes. */
export const icuI18nProvider = (
  getMessages: MessageLoader,
  initialLocale = 'en',
  availableLocales?: LocaleItem[],
): CatalogueProvider =>
  catalogueProvider(getMessages, initialLocale, availableLocales, (...lookup) =>
    translateIcu(formatIcu, ...lookup),
  );
