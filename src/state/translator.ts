import { fillPattern } from '../data/paths.js';
import { english } from '../i18n/english/index.js';
import { formatPhrase, normalizeLocale } from '../i18n/phrase.js';
import type { I18nProvider, Message, MessageArgs } from '../i18n/types.js';
import { Observable } from './observable.js';

/** Passed as the default text, to learn that a provider lacks a key. */
const MISSING = '\u0000';

/** The admin's language: the user's provider, with our English behind it. */
export class Translator extends Observable {
  #provider?: I18nProvider;
  #locale = 'en';
  readonly #formats = new Map<string, Intl.NumberFormat | Intl.DateTimeFormat>();

  /** A valid language tag, for `Intl` and `lang`. */
  get locale(): string {
    return this.#locale;
  }

  use(provider: I18nProvider | undefined, locale?: string): void {
    this.#provider = provider;
    this.#adopt(provider?.getLocale() ?? locale);
  }

  async setLocale(locale: string): Promise<void> {
    await this.#provider?.changeLocale(locale);
    this.#adopt(this.#provider?.getLocale() ?? locale);
  }

  /** The message under a key, or `undefined` if neither the provider nor our English has one. */
  find(key: string, args?: MessageArgs): string | undefined {
    const text: unknown = this.#provider?.translate(key, { ...args, _: MISSING });
    if (typeof text === 'string' && text !== MISSING && text !== key) return text;
    return Object.hasOwn(english, key) ? formatPhrase(english[key]!, args, 'en') : undefined;
  }

  /** Translates a key or an author's text. Text with no translation has its `{name}` arguments filled. */
  t(message: Message, values?: MessageArgs): string {
    if (typeof message !== 'string') return this.t(message.message, { ...values, ...message.args });
    const found = this.find(message, values);
    if (found !== undefined) return found;
    const text = typeof values?._ === 'string' ? values._ : message;
    return values ? fillPattern(text.replaceAll('%{', '{'), values) : text;
  }

  numberFormat(options: Intl.NumberFormatOptions = {}): Intl.NumberFormat {
    return this.#format('number', options, () => new Intl.NumberFormat(this.#locale, options));
  }

  dateFormat(options: Intl.DateTimeFormatOptions = {}): Intl.DateTimeFormat {
    return this.#format('date', options, () => new Intl.DateTimeFormat(this.#locale, options));
  }

  /** Making an `Intl` formatter costs far more than using one. */
  #format<Format extends Intl.NumberFormat | Intl.DateTimeFormat>(
    kind: string,
    options: object,
    create: () => Format,
  ) {
    const key = kind + JSON.stringify(options);
    if (!this.#formats.has(key)) this.#formats.set(key, create());
    return this.#formats.get(key) as Format;
  }

  #adopt(locale: string | undefined): void {
    this.#locale = normalizeLocale(locale) ?? 'en';
    this.#formats.clear();
    this.changed();
  }
}
