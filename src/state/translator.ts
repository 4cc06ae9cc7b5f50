import { fillPattern } from '../data/paths.js';
import { english } from '../i18n/english/index.js';
import type { formatIcu } from '../i18n/icu-format.js';
import { formatPhrase, normalizeLocale } from '../i18n/phrase.js';
import type { I18nProvider, LocaleItem, Message, MessageArgs } from '../i18n/types.js';
import { Observable } from './observable.js';

/** Passed as the default text, to learn that a provider lacks a key. */
const MISSING = '\u0000';

/** A plural, select, number or date argument, which plain filling cannot do. */
const NEEDS_ICU = /\{\s*\w+\s*,\s*(plural|select|number|date|time)/;

const OUR_KEY = /^(ra|ra-soft-delete|strato)\./;

export interface LanguageSettings {
  provider?: I18nProvider;
  /** Without a provider: where the app's catalogues are. */
  messagesUrl?: string;
}

/** The admin's language: the page's provider or the shipped packs, with our English behind either. */
export class Translator extends Observable {
  /** A valid language tag, for `Intl` and `lang`. */
  locale = 'en';
  /** False while the first language is loading. Nothing is drawn meanwhile, so English does not flash by. */
  isReady = true;
  #settings: LanguageSettings = {};
  #provider?: I18nProvider;
  #shipped?: Promise<I18nProvider>;
  #turn = 0;
  #hasAllEnglish = false;
  /** The locale that the provider was last asked for, and that request. */
  #requested?: string;
  #switching?: Promise<unknown>;
  #icu?: typeof formatIcu | Promise<void>;
  readonly #formats = new Map<string, Intl.NumberFormat | Intl.DateTimeFormat>();

  /** The provider's own name for the current locale, which need not be a language tag. */
  get localeKey(): string {
    return this.#provider?.getLocale() || this.locale;
  }

  async locales(): Promise<LocaleItem[]> {
    return (this.#settings.provider ?? (await this.#loadShipped())).getLocales?.() ?? [];
  }

  /** Starts with these settings, in `locale` or else the provider's own. */
  use(settings: LanguageSettings, locale: string | undefined): Promise<void> {
    this.#settings = settings;
    this.#provider = settings.provider;
    this.#shipped = undefined;
    this.#switching = Promise.resolve();
    this.#requested = settings.provider?.getLocale();
    this.isReady &&= this.#turn > 0;
    return this.setLocale(locale ?? this.#requested ?? 'en', settings.provider?.ready);
  }

  /** Of two quick switches the later wins. A failed one keeps the current language, and rejects. */
  async setLocale(locale: string, after?: Promise<unknown>): Promise<void> {
    const turn = ++this.#turn;
    const { provider: given, messagesUrl } = this.#settings;
    const wanted = given ? locale : (normalizeLocale(locale) ?? 'en');
    // English needs no pack, so it is there before the first draw.
    const isPlainEnglish = !given && !messagesUrl && !this.#shipped && /^en\b/.test(wanted);
    try {
      if (after) await after;
      const provider = given ?? (isPlainEnglish ? undefined : await this.#loadShipped());
      if (provider && wanted !== this.#requested) await this.#switch(provider, wanted, turn);
      else if (provider && provider.getLocale() !== wanted) await this.#switching;
      if (turn !== this.#turn) return;
      this.#provider = provider;
      this.locale = normalizeLocale(provider?.getLocale() ?? wanted) ?? 'en';
    } catch (error) {
      if (turn !== this.#turn) return;
      this.#requested = this.#provider?.getLocale();
      throw error;
    } finally {
      if (turn === this.#turn) {
        this.isReady = true;
        this.#formats.clear();
        this.changed();
      }
    }
  }

  /** The message under a key, or `undefined` if neither the provider nor our English has one. */
  find(key: string, args?: MessageArgs): string | undefined {
    let text: unknown;
    try {
      text = this.#provider?.translate(key, { ...args, _: MISSING });
    } catch (error) {
      console.warn(`The i18n provider failed on "${key}":`, error);
    }
    if (typeof text === 'string' && text !== MISSING && text !== key) return text;
    if (Object.hasOwn(english, key)) return formatPhrase(english[key]!, args, 'en');
    if (this.#hasAllEnglish || !OUR_KEY.test(key)) return undefined;
    void import('../i18n/english/rest.js').then(() => {
      if (this.#hasAllEnglish) return;
      this.#hasAllEnglish = true;
      this.changed();
    });
    return undefined;
  }

  /** Translates a key or an author's text. Text with no translation has its arguments filled. */
  t(message: Message, values?: MessageArgs): string {
    if (typeof message !== 'string') return this.t(message.message, { ...values, ...message.args });
    const found = this.find(message, values);
    if (found !== undefined) return found;
    const text = typeof values?._ === 'string' ? values._ : message;
    if (!values) return text;
    if (text.includes('||||')) return formatPhrase(text, values, this.locale);
    return NEEDS_ICU.test(text)
      ? this.#formatIcu(text, values)
      : fillPattern(text.replaceAll('%{', '{'), values);
  }

  numberFormat(options: Intl.NumberFormatOptions = {}): Intl.NumberFormat {
    return this.#format('number', options, () => new Intl.NumberFormat(this.locale, options));
  }

  dateFormat(options: Intl.DateTimeFormatOptions = {}): Intl.DateTimeFormat {
    return this.#format('date', options, () => new Intl.DateTimeFormat(this.locale, options));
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

  #formatIcu(text: string, values: MessageArgs): string {
    if (typeof this.#icu === 'function') return this.#icu(text, values, this.locale) ?? text;
    this.#icu ??= import('../i18n/icu-format.js').then((module) => {
      this.#icu = module.formatIcu;
      this.changed();
    });
    return '';
  }

  /** A provider of the page's may let a slow load finish after a later one, so the later is then made again. */
  async #switch(provider: I18nProvider, locale: string, turn: number): Promise<void> {
    if (turn !== this.#turn) return;
    this.#requested = locale;
    await (this.#switching = Promise.resolve(provider.changeLocale(locale)));
    const latest = this.#requested;
    if (latest === undefined || latest === locale || provider.getLocale() !== locale) return;
    await provider.changeLocale(latest);
    this.changed();
  }

  #loadShipped(): Promise<I18nProvider> {
    const { messagesUrl } = this.#settings;
    return (this.#shipped ??= import('../i18n/shipped.js').then(({ shippedProvider }) =>
      shippedProvider(messagesUrl),
    ));
  }
}

/** For elements that work outside an admin, such as an input in a native form. */
export const withoutAdmin = new Translator();
