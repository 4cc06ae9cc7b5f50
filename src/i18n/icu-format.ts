import { IntlMessageFormat } from 'intl-messageformat';
import { getPath } from '../data/values/paths.js';
import { hasStrayApostrophe, PATH_ARGUMENT, PATH_SEPARATOR, withPlainArguments } from './icu-syntax.js';
import { normalizeLocale } from './phrase.js';
import type { MessageArgs } from './types.js';

const compiled = new Map<string, IntlMessageFormat>();
const warned = new Set<string>();

function warnOnce(message: string, problem: string): void {
  if (warned.has(message)) return;
  warned.add(message);
  console.warn(`The message "${message}" ${problem}`);
}

/** Formats an ICU message. A broken one gives `undefined`, and one warning. Tags in it are text. */
export function formatIcu(
  message: string,
  args: MessageArgs | undefined,
  locale: string,
): string | undefined {
  if (!/[{']/.test(message)) return message;
  try {
    const key = `${locale}\n${message}`;
    if (!compiled.has(key)) {
      compiled.set(
        key,
        new IntlMessageFormat(withPlainArguments(message), normalizeLocale(locale) ?? 'en', undefined, {
          ignoreTag: true,
        }),
      );
      if (hasStrayApostrophe(message))
        warnOnce(message, `has an apostrophe that quotes the argument after it. Write '' or ’ instead.`);
    }
    const values = { ...args };
    for (const [, path] of message.matchAll(PATH_ARGUMENT))
      values[path!.replaceAll('.', PATH_SEPARATOR)] = getPath(args, path!);
    return [compiled.get(key)!.format<unknown>(values)].flat().join('');
  } catch (error) {
    warnOnce(message, `cannot be formatted: ${(error as Error).message}`);
    return undefined;
  }
}
