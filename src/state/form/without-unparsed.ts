import { isPlainObject } from '../../data/values/paths.js';
import type { Values } from '../../data/contract/types.js';
import { Unparsed } from './unparsed.js';

/**
 * An input that is hidden or disabled is not validated, so it may still hold text that is no value. That text
 * is never sent: the stored value takes its place. In a list rows may have moved, so there it is `null`.
 */
export function withoutUnparsed(value: unknown, stored?: unknown): unknown {
  if (value === stored) return value;
  if (value instanceof Unparsed) return stored;
  if (Array.isArray(value)) return value.map((item) => withoutUnparsed(item, null));
  if (!isPlainObject(value)) return value;
  const entries = Object.entries(value).map(([key, one]) => [
    key,
    withoutUnparsed(one, stored && (stored as Values)[key]),
  ]);
  return Object.fromEntries(entries.filter(([, one]) => one !== undefined));
}
