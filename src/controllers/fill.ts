/** `{path}` in an attribute stands for a value of the record, of the route or of `identity`. */
import type { Values } from '../data/contract/types.js';
import { deepEqual, getPath, isPlainObject } from '../data/values/paths.js';
import { ScopeController, type Host, type Scope } from './scope.js';

const PATH = /\{([\p{L}_$][\p{L}\p{N}_.$-]*)\}/gu;

/** What a path can name. A form's values hide the record's, and a row's the form's. No record can stand in for the user. */
export function valuesIn({ admin, params, route, record, form, formRow }: Scope, more?: Values): Values {
  const row = formRow && form?.get(formRow.path);
  const { identity } = admin?.auth ?? {};
  return {
    ...params,
    ...(route?.id !== undefined && { id: route.id }),
    ...record,
    ...form?.values,
    ...(isPlainObject(row) && row),
    ...more,
    ...(identity && { identity }),
  };
}

/**
 * Fills the text in a value, at any depth. Text that is one whole `{path}` becomes the value itself, in its own
 * type. A path that names nothing stays as it is written, so that a filter never widens.
 */
export function fillValue<Value>(value: Value, read: (path: string) => unknown): Value {
  if (Array.isArray(value)) return value.map((item: unknown) => fillValue(item, read)) as Value;
  if (isPlainObject(value))
    return Object.fromEntries(
      Object.entries(value).map(([key, one]) => [key, fillValue(one, read)]),
    ) as Value;
  if (typeof value !== 'string') return value;
  let whole: unknown;
  const text = value.replace(PATH, (written, path: string) => {
    const found = read(path);
    if (written === value) whole = found;
    return found === undefined ? written : String(found ?? '');
  });
  return (whole === undefined ? text : whole) as Value;
}

const filled = new WeakMap<Host, WeakMap<object, unknown>>();

/** A value filled from the host's scope. An object stays the same one for as long as it comes out equal. */
export function fill<Value>(host: Host, value: Value, more?: Values): Value {
  if (!value || typeof value !== 'object') return value;
  const scope = ScopeController.of(host).value;
  const result = fillValue(value, (path) => getPath(valuesIn(scope, more), path));
  if (deepEqual(result, value)) return value;
  if (!filled.has(host)) filled.set(host, new WeakMap());
  const known = filled.get(host)!;
  if (!deepEqual(known.get(value), result)) known.set(value, result);
  return known.get(value) as Value;
}

/** An address filled from the host's scope, or `undefined` while a part of it has no value. */
export function fillAddress(host: Host, address: string, more?: Values): string | undefined {
  let isWhole = true;
  const result = address.replace(PATH, (written, path: string) => {
    const found = getPath(valuesIn(ScopeController.of(host).value, more), path);
    const text = String(found ?? '');
    // `..` would lead to another address, however it is encoded.
    if (/^\.{0,2}$/.test(text)) isWhole = false;
    return written === address ? text : encodeURIComponent(text);
  });
  return isWhole ? result : undefined;
}
