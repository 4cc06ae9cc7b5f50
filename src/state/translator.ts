import { fillPattern } from '../data/values/paths.js';
import { english } from '../i18n/english.js';
import { isKey, warnMissing } from '../i18n/missing.js';
import { formatPhrase, normalizeLocale } from '../i18n/phrase.js';
import type { I18nProvider, LocaleItem, Message, MessageArgs } from '../i18n/types.js';
import { features, type ModuleOf } from '../loading/features.js';
import { Observable } from './observable.js';

/** Passed as the default text, to learn that a provider lacks a key. */
const MISSING = '\u0000';

/** A plural, select, number or date argument, which plain filling cannot do. */
const NEEDS_ICU = /\{\s*\w+\s*,\s*(plural|select|number|date|time)/;

const OUR_KEY = /^(strato|ra-soft-delete|ra\.(validation|input|auth|saved_queries|message|notification))\./;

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
  /** The locale that the provider was last asked for, and that request. */
  #requested?: string;
  #switching?: Promise<unknown>;
  readonly #awaited = new Set<string>();
  readonly #missing = new Set<string>();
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
    if (settings.provider && typeof settings.provider.translate !== 'function') {
      console.warn(
        'Strato Admin ignores its i18nProvider, which must be an object with translate, changeLocale and getLocale. For a function that gives messages, use polyglotI18nProvider(getMessages).',
      );
      return this.use({ messagesUrl: settings.messagesUrl }, locale);
    }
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
    const isAtHand = Object.hasOwn(english, key) || !OUR_KEY.test(key);
    const messages = isAtHand ? english : this.#want('english')?.default;
    return messages && Object.hasOwn(messages, key) ? formatPhrase(messages[key]!, args, 'en') : undefined;
  }

  /** Translates a key or an author's text. Text with no translation has its arguments filled. */
  t(message: Message, values?: MessageArgs): string {
    if (typeof message !== 'string') return this.t(message.message, { ...values, ...message.args });
    const found = this.find(message, values);
    if (found !== undefined) return found;
    const text = typeof values?._ === 'string' ? values._ : message;
    if (values?._ === undefined && isKey(message) && !OUR_KEY.test(message)) this.#reportMissing(message);
    if (!values) return text;
    if (text.includes('||||')) return formatPhrase(text, values, this.locale);
    return NEEDS_ICU.test(text)
      ? this.#formatIcu(text, values)
      : fillPattern(text.replaceAll('%{', '{'), values);
  }

  /** `options` may be an author's. They add to `defaults`, and replace those that they contradict. */
  numberFormat(options?: unknown, defaults: Intl.NumberFormatOptions = {}): Intl.NumberFormat {
    return this.#format(['number', options, defaults], (given) => {
      const { minimumFractionDigits: least, maximumFractionDigits: most, ...rest } = defaults;
      const own = given as Intl.NumberFormatOptions;
      const digits = /Significant|notation|rounding/.test(Object.keys(own).join())
        ? {}
        : {
            minimumFractionDigits: least && Math.min(least, own.maximumFractionDigits ?? least),
            maximumFractionDigits: most && Math.max(most, own.minimumFractionDigits ?? 0),
          };
      return new Intl.NumberFormat(this.locale, { ...rest, ...digits, ...own });
    });
  }

  /** Options that name what to show replace `defaults`; the others add to them. `timeZone` wins over both. */
  dateFormat(
    options?: unknown,
    defaults: Intl.DateTimeFormatOptions = {},
    timeZone?: string,
  ): Intl.DateTimeFormat {
    return this.#format(['date', options, defaults, timeZone], (given) => {
      const names = Object.keys(given).join();
      // `Intl` takes these only beside single parts, not beside a style.
      const parts = /timeZoneName|era|dayPeriod/.test(names) && {
        ...(defaults.dateStyle && ({ year: 'numeric', month: 'short', day: 'numeric' } as const)),
        ...(defaults.timeStyle && ({ hour: 'numeric', minute: '2-digit' } as const)),
      };
      const base = /Style|(year|month|day|hour|minute|second|Digits)\b/.test(names) ? {} : parts || defaults;
      return new Intl.DateTimeFormat(this.locale, { ...base, ...given, ...(timeZone && { timeZone }) });
    });
  }

  /** Making an `Intl` formatter costs far more than using one. Options that it refuses are reported and left out. */
  #format<Format extends Intl.NumberFormat | Intl.DateTimeFormat>(
    settings: unknown[],
    create: (options: object) => Format,
  ) {
    const key = JSON.stringify(settings);
    if (!this.#formats.has(key)) {
      try {
        this.#formats.set(key, create(settings[1] ?? {}));
      } catch (error) {
        console.warn(
          `Strato Admin ignores the format options ${JSON.stringify(settings[1])}: ${String(error)}`,
        );
        this.#formats.set(key, create({}));
      }
    }
    return this.#formats.get(key) as Format;
  }

  /** The page's provider reports in its own way, or has been told not to. */
  #reportMissing(key: string): void {
    if (!this.isReady || this.#missing.has(`${this.locale} ${key}`)) return;
    this.#missing.add(`${this.locale} ${key}`);
    try {
      if (this.#settings.provider) this.#settings.provider.translate(key);
      else warnMissing(key, this.locale);
    } catch {
      // `find` has reported that it fails on this key.
    }
  }

  #formatIcu(text: string, values: MessageArgs): string {
    const icu = this.#want('[messages]');
    if (!icu) return features.hasFailed('[messages]') ? text : '';
    return icu.formatIcu(text, values, this.locale) ?? text;
  }

  /** A feature's module if it is here. Otherwise the listeners hear when it has come, or has failed. */
  #want<Name extends string>(name: Name): ModuleOf<Name> | undefined {
    if (!features.has(name)) return undefined;
    const module = features.want(name);
    if (!module && !this.#awaited.has(name)) {
      this.#awaited.add(name);
      const redraw = () => this.changed();
      features.load(name).then(redraw, redraw);
    }
    return module;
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
    this.#shipped ??= features.load('[locale]').then(({ shippedProvider }) => shippedProvider(messagesUrl));
    // The next change of language tries again.
    this.#shipped.catch(() => (this.#shipped = undefined));
    return this.#shipped;
  }
}

/** For elements that work outside an admin, such as an input in a native form. */
export const withoutAdmin = new Translator();
