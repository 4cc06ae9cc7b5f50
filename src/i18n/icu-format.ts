import { IntlMessageFormat } from 'intl-messageformat';
import { normalizeLocale } from './phrase.js';
import type { MessageArgs } from './types.js';

const compiled = new Map<string, IntlMessageFormat>();
const warned = new Set<string>();

function warnOnce(message: string, problem: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  console.warn(`The message "${message}" ${problem}`);
}

/** In ICU an apostrophe before a brace starts a quotation, so `l'{name}` has no argument. */
export const hasStrayApostrophe = (message: string): boolean => /\p{L}'\{\s*\w+\s*[},](?!')/u.test(message);

/** Formats an ICU message. A broken one gives `undefined`, and one warning. Tags in it are text. */
export function formatIcu(message: string, args: MessageArgs | undefined, locale: string): string | undefined {
  if (!/[{']/.test(message)) return message;
  try {
    const key = `${locale}\n${message}`;
    if (!compiled.has(key)) {
      compiled.set(key, new IntlMessageFormat(message, normalizeLocale(locale) ?? 'en', undefined, { ignoreTag: true }));
      if (hasStrayApostrophe(message)) warnOnce(message, `has an apostrophe that quotes the argument after it. Write '' or ’ instead.`);
    }
    return [compiled.get(key)!.format<unknown>(args)].flat().join('');
  } catch (error) {
    warnOnce(message, `cannot be formatted: ${(error as Error).message}`);
    return undefined;
  }
}
