/** An item as storage holds it, and back. */
import { ExactNumber } from '../../data/values/exact-number.js';
import { isPlainObject } from '../../data/values/paths.js';
import { VERSION, type Item } from './items.js';

function mapDeep(value: unknown, change: (value: unknown) => unknown): unknown {
  const changed = change(value);
  if (changed !== value) return changed;
  if (Array.isArray(value)) return value.map((one) => mapDeep(one, change));
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, mapDeep(one, change)]));
}

export const toStored = (item: Item): Item =>
  mapDeep(item, (value) => (value instanceof ExactNumber ? { $number: value.text } : value)) as Item;

/** Gives nothing for an item of a later version. */
export function fromStored(stored: Item | undefined): Item | undefined {
  const { version, state } = (stored ?? {}) as { version?: number; state?: string };
  // Version 1 had another name for one state, and none of the marks.
  if (version === 1)
    return { ...stored, version: VERSION, ...(state === 'unsure' && { state: 'unknown' }) } as Item;
  if (version !== VERSION) return undefined;
  return mapDeep(stored, (value) =>
    isPlainObject(value) && typeof value.$number === 'string' ? new ExactNumber(value.$number) : value,
  ) as Item;
}
