/** The Polyglot message format: `%{name}` arguments, and plural forms between `||||`. */
import type { MessageArgs, TranslationMessages } from './types.js';

const CATEGORIES = ['zero', 'one', 'two', 'few', 'many', 'other'];

const pluralRules = new Map<string, { rules: Intl.PluralRules; used: string[] }>();

/** `pt_BR` gives `pt-BR`; text that is no language tag gives `undefined`. */
export function normalizeLocale(locale: string | null | undefined): string | undefined {
  try {
    return Intl.getCanonicalLocales(locale?.trim().replaceAll('_', '-') ?? '')[0];
  } catch {
    return undefined;
  }
}

function pluralForm(forms: string[], count: number, locale: string): string {
  if (!pluralRules.has(locale)) {
    const rules = new Intl.PluralRules(normalizeLocale(locale) ?? 'en');
    pluralRules.set(locale, { rules, used: rules.resolvedOptions().pluralCategories });
  }
  const { rules, used } = pluralRules.get(locale)!;
  const category = rules.select(count);
  // Two forms always mean "one" and "the rest", whatever further forms the language has.
  const order = forms.length === 2 ? ['one'] : CATEGORIES.filter((name) => used.includes(name));
  const index = used.length === 1 ? 0 : order.indexOf(category);
  return (forms[index] ?? forms.at(-1)!).trim();
}

/** Whether a message is in this format rather than ICU's. */
export const isPhrase = (message: string): boolean => /%\{[^,}]*\}|\|{4}/.test(message);

export function formatPhrase(phrase: string, args: MessageArgs | undefined, locale: string): string {
  if (!args) return phrase;
  const forms = phrase.split('||||');
  const form =
    forms.length > 1 && args.smart_count != null
      ? pluralForm(forms, Number(args.smart_count), locale)
      : phrase;
  return form.replace(/%\{(.*?)\}/g, (whole, name: string) =>
    Object.hasOwn(args, name) && args[name] != null ? String(args[name]) : whole,
  );
}

/** Nested messages under their dotted keys. */
export function flattenMessages(messages: TranslationMessages, prefix = ''): [key: string, text: string][] {
  return Object.entries(messages).flatMap(([key, value]): [string, string][] =>
    typeof value === 'string' ? [[prefix + key, value]] : flattenMessages(value ?? {}, `${prefix}${key}.`),
  );
}
