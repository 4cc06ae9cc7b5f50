/** The CDN module's share of `strato-admin/i18n`. */
import { fillPattern } from '../data/paths.js';
import { catalogueProvider } from '../i18n/catalogue-provider.js';
import type { formatIcu } from '../i18n/icu-format.js';
import { translateIcu } from '../i18n/icu-lookup.js';
import type * as whole from '../i18n/icu-provider.js';

export { messageId } from '../i18n/message-id.js';
export { mergeTranslations, polyglotI18nProvider, resolveBrowserLocale } from '../i18n/polyglot-provider.js';

/** The ICU formatter is 10 kB, so it loads with the first provider. Until `ready`, only plain arguments are filled. */
export const icuI18nProvider: typeof whole.icuI18nProvider = (
  getMessages,
  initialLocale = 'en',
  locales?,
) => {
  let format: typeof formatIcu = (message, args) => fillPattern(message, args);
  const provider = catalogueProvider(getMessages, initialLocale, locales, (...lookup) =>
    translateIcu(format, ...lookup),
  );
  const formatter = import('../i18n/icu-format.js').then((module) => (format = module.formatIcu));
  const ready = formatter.then(() => provider.ready);
  ready.catch(() => {});
  return { ...provider, ready };
};
