import type { DataProvider } from '../contract/types.js';
import { restOptions, restVariant, type RestOptions } from './rest.js';
import { definedFormats, formatWaiters } from './source.js';

/**
 * Adds a value for `api-format`. `format` is the options of `restProvider`, over which `api-options` are laid, or a
 * function that makes a provider from the API's address and `api-options`.
 */
export function defineApiFormat<Options = Record<string, unknown>>(
  name: string,
  format: RestOptions | ((url: string, options: Options) => DataProvider),
): void {
  definedFormats.set(
    name,
    typeof format === 'function'
      ? (url, options) => format(url, (options ?? {}) as Options)
      : (url, options) => restVariant(url, restOptions(format, options)),
  );
  const waiting = [...formatWaiters];
  formatWaiters.clear();
  for (const resume of waiting) resume();
}
