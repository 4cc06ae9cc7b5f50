/** Values that are kept in several languages, as `{ en, fr }`. */
import { isPlainObject } from './paths.js';

/** The text for a locale: its own, else its language's, else the first that is filled in. Any other value is itself. */
export function inLanguage(value: unknown, locale: string, languages: readonly string[] = []): unknown {
  if (!isPlainObject(value)) return value;
  return [locale, locale.replace('-', '_'), locale.split('-')[0]!, ...languages, ...Object.keys(value)]
    .map((key) => value[key])
    .find((one) => one != null && one !== '');
}
