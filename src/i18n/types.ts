export type MessageArgs = Record<string, unknown>;

export interface LocaleItem {
  locale: string;
  name: string;
}

/** react-admin's contract. `options._` is the text to use when the key is unknown. */
export interface I18nProvider {
  translate(key: string, options?: MessageArgs): string;
  changeLocale(locale: string): Promise<unknown> | void;
  getLocale(): string;
  getLocales?(): LocaleItem[];
  /** Set while the first locale is loading. The admin waits for it, so no other language flashes by. */
  ready?: Promise<unknown>;
}

/** A key or a source text, with or without arguments. */
export type Message = string | { message: string; args?: MessageArgs };

export interface TranslationMessages {
  [key: string]: string | TranslationMessages | undefined;
}
