export type * from './types.js';
export type { CatalogueProvider, MessageLoader } from './catalogue-provider.js';
export { icuI18nProvider } from './icu-provider.js';
export { messageId } from './message-id.js';
export {
  mergeTranslations,
  polyglotI18nProvider,
  resolveBrowserLocale,
  type PolyglotOptions,
} from './polyglot-provider.js';
