/** Copies for the browser's storage, without passwords, files and the values of sensitive inputs. */
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { ExactNumber } from '../../data/values/exact-number.js';
import { copyPaths } from '../../data/values/changes.js';
import { deepEqual, isPlainObject } from '../../data/values/paths.js';
import type { Values } from '../../data/contract/types.js';
import { Unparsed } from '../form/unparsed.js';
import type { Typed } from './items.js';

/** A secret is known by its field's name, wherever that stands: rows move, and a `transform` may nest it. */
export const nameIn = (path: string): string =>
  path
    .replace(/(\.\d+)+$/, '')
    .split('.')
    .pop()!;

export const isSecret = (secrets: readonly string[], path: string): boolean =>
  path.split('.').some((name) => secrets.includes(name) || /passw(or)?d/i.test(name));

export const secretsIn = (fields: readonly FieldDefinition[] = []): string[] =>
  fields.flatMap((field) =>
    field.sensitive || field.type === 'password' ? nameIn(field.source) : secretsIn(field.children),
  );

export const isFile = (value: unknown): boolean =>
  (isPlainObject(value) ? value.rawFile : value) instanceof Blob;

/** `onOmit` hears of each value that is left out. */
export function scrub<Value>(value: Value, secrets: readonly string[], onOmit?: () => void): Value {
  if (typeof value !== 'object' || !value) return (typeof value === 'function' ? undefined : value) as Value;
  if (value instanceof ExactNumber) return value;
  if (value instanceof Date) return new Date(value.getTime()) as Value;
  if (value instanceof Unparsed) return { $unparsed: scrub([value.text, value.error], []) } as Value;
  const isList = Array.isArray(value);
  const { toJSON } = value as { toJSON?: unknown };
  if (typeof toJSON === 'function') return scrub(toJSON.call(value) as Value, secrets, onOmit);
  const entries = Object.entries(value).flatMap(([key, one]) => {
    if (!isFile(one) && (isList || !isSecret(secrets, key)))
      return [[key, scrub(one, secrets, onOmit)] as const];
    if (one != null) onOmit?.();
    return [];
  });
  return (isList ? entries.map(([, one]) => one) : Object.fromEntries(entries)) as Value;
}

/** Two copies, narrowed to those of `keys` in which they differ. */
export function difference(base: Values, values: Values, keys = Object.keys({ ...base, ...values })): Typed {
  const changed = keys.filter((key) => !deepEqual(base[key], values[key])).map((key) => [key]);
  return { base: copyPaths({}, base, changed), values: copyPaths({}, values, changed) };
}
