/** Copies for the browser's storage, without passwords, files and the values of sensitive inputs. */
import type { FieldDefinition } from '../../data/field-definition.js';
import { copyPaths, deepEqual, isPlainObject } from '../../data/paths.js';
import type { Values } from '../../data/types.js';
import { Unparsed } from '../form/validators.js';
import type { Operation } from '../writes/effects.js';
import { WRITE_KINDS } from '../writes/operations.js';
import type { Entry, Typed } from './items.js';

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

const isFile = (value: unknown) => (isPlainObject(value) ? value.rawFile : value) instanceof Blob;

/** `onOmit` hears of each value that is left out. */
export function scrub<Value>(value: Value, secrets: readonly string[], onOmit?: () => void): Value {
  if (typeof value !== 'object' || !value) return (typeof value === 'function' ? undefined : value) as Value;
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

/** An update keeps only the fields that it changes, and the others none of the record. */
function trimmed(operation: Operation): Operation {
  const { previousData, ...params } = operation.params ?? {};
  if (!previousData || operation.method !== 'update') return { ...operation, params };
  const { base, values } = difference(previousData, params.data ?? {}, Object.keys(params.data ?? {}));
  return {
    ...operation,
    isPartial: true,
    params: { ...params, data: values, previousData: { ...base, id: previousData.id } },
  };
}

/** With `isOpaque`, code has reshaped the data and may have put a secret anywhere in it. */
export function storable(entry: Entry, isOpaque = false): Entry {
  const { secrets, typed, errors, reason, ...rest } = entry;
  let isIncomplete = entry.isIncomplete || isOpaque;
  const operations = entry.operations.map((operation) => {
    const { method } = operation;
    // Nothing says what the arguments of a custom method are.
    if (!WRITE_KINDS[method]) return ((isIncomplete = true), { method, resource: '', params: {} });
    const { params, ...kept } = trimmed(operation);
    const sent = isOpaque ? { ...params, data: {}, previousData: undefined } : params;
    return { ...kept, params: scrub(sent, secrets, () => (isIncomplete = true)) };
  });
  return {
    ...rest,
    secrets,
    operations,
    isIncomplete,
    typed: typed && { base: scrub(typed.base, secrets), values: scrub(typed.values, secrets) },
    // A server may quote the value that it refuses.
    errors: scrub(
      errors?.filter(([path]) => (path || !isIncomplete) && !isSecret(secrets, path)),
      [],
    ),
    reason: isIncomplete ? undefined : reason,
  };
}
