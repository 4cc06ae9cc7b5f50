/** A record's id, and the fields that it is made of. A composite id is a JSON array in text. */
import { getPath } from '../values/paths.js';
import type { Identifier, Values } from './types.js';

export const ID_KEY: readonly string[] = ['id'];

/** `undefined` if the record lacks a part of the key. */
export function idOf(record: Values | undefined, key: readonly string[]): Identifier | undefined {
  const parts = key.map((field) => getPath(record, field));
  if (parts.some((part) => part == null || typeof part === 'object')) return undefined;
  return key.length > 1 ? JSON.stringify(parts) : (parts[0] as Identifier);
}

/** The values of the key's fields in an id, or `undefined` if it is not of that shape. */
export function partsOf(id: unknown, key: readonly string[]): Identifier[] | undefined {
  if (key.length < 2) return [id as Identifier];
  try {
    const parts = JSON.parse(id as string) as Identifier[];
    return Array.isArray(parts) && parts.length === key.length ? parts : undefined;
  } catch {
    return undefined;
  }
}
