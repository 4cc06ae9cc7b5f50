import type { Catalogue } from './catalogue-provider.js';
import type { formatIcu } from './icu-format.js';
import { messageId } from './message-id.js';
import { isKey, warnMissing } from './missing.js';
import { formatPhrase, isPhrase } from './phrase.js';
import type { MessageArgs } from './types.js';

/** react-admin's validators wrap a message and its arguments in a key that starts with this. */
const WRAPPED = '@@react-admin@@';

function unwrap(key: string, options?: MessageArgs): [key: string, options?: MessageArgs] {
  if (!key.startsWith(WRAPPED)) return [key, options];
  try {
    const inner = JSON.parse(key.slice(WRAPPED.length)) as string | { message: string; args?: MessageArgs };
    return typeof inner === 'string' ? [inner, options] : [inner.message, { ...options, ...inner.args }];
  } catch {
    return [key, options];
  }
}

/**
 * Tries the key itself, the id of the key as a source text, the `_` default, and last the key as its own
 * message. A message in Polyglot's format is formatted as such, so language packs can be mixed in.
 */
export function translateIcu(
  format: typeof formatIcu,
  { locale, messages }: Catalogue,
  wrapped: string,
  given?: MessageArgs,
): string {
  const [key, options] = unwrap(String(wrapped), given);
  const { _: fallback, ...args } = options ?? {};
  const attempt = (message: string) =>
    isPhrase(message) ? formatPhrase(message, args, locale) : format(message, args, locale);
  const found = messages.get(key) ?? (messages.get(messageId(key)) || undefined);
  const translated = found === undefined ? undefined : attempt(found);
  if (translated !== undefined) return translated;
  if (typeof fallback === 'string') return attempt(fallback) ?? fallback;
  if (found === undefined && isKey(key)) warnMissing(key, locale);
  return (Object.keys(args).length > 0 && attempt(key)) || key;
}
