/** Reading, writing and comparing values by dotted path. Nothing here changes its arguments. */
import type { Values } from '../contract/types.js';
import { ExactNumber } from './exact-number.js';

export type Path = string | readonly string[];

const FORBIDDEN = new Set(['__proto__', 'prototype', 'constructor']);

const keysOf = (path: Path): readonly string[] => (typeof path === 'string' ? path.split('.') : path);

export const isSafePath = (path: Path): boolean => !keysOf(path).some((key) => FORBIDDEN.has(key));

export function isPlainObject(value: unknown): value is Values {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** A key that itself holds dots (`"a.b"`) wins over the nested reading. */
function keysIn(root: unknown, path: Path): readonly string[] {
  return typeof path === 'string' && typeof root === 'object' && root && Object.hasOwn(root, path)
    ? [path]
    : keysOf(path);
}

export function getPath(root: unknown, path: Path): unknown {
  let value = root;
  for (const key of keysIn(root, path)) {
    if (typeof value !== 'object' || value === null || FORBIDDEN.has(key)) return undefined;
    value = (value as Values)[key];
  }
  return value;
}

/**
 * A copy of `root` with the value set, or removed if it is `undefined`. Untouched branches are shared. What is
 * missing on the way becomes an object, even under a key such as `2024`: only with `makesLists` is that an index.
 */
export function setPath<Root extends object>(
  root: Root,
  path: Path,
  value: unknown,
  makesLists = false,
): Root {
  if (!isSafePath(path)) throw new Error(`The path "${keysOf(path).join('.')}" is not allowed.`);
  const write = (node: unknown, [key, ...rest]: readonly string[]): unknown => {
    if (key === undefined) return value;
    const isContainer = typeof node === 'object' && node !== null;
    if (!isContainer && value === undefined) return node;
    const isList = isContainer ? Array.isArray(node) : makesLists && /^\d+$/.test(key);
    const copy = (
      isList ? [...(isContainer ? (node as unknown[]) : [])] : { ...(isContainer && node) }
    ) as Values;
    const next = write(Object.hasOwn(copy, key) ? copy[key] : undefined, rest);
    if (next === undefined && !isList) delete copy[key];
    else copy[key] = next;
    return copy;
  };
  return write(root, keysIn(root, path)) as Root;
}

export function deepEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime();
  if (a instanceof ExactNumber && b instanceof ExactNumber) return a.text === b.text;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => deepEqual(item, b[index]));
  }
  if (!isPlainObject(a) || !isPlainObject(b)) return false;
  return Object.keys({ ...a, ...b }).every((key) => deepEqual(a[key], b[key]));
}

export function shallowEqual(a: object | undefined, b: object | undefined): boolean {
  if (!a || !b) return a === b;
  return Object.keys({ ...a, ...b }).every((key) => (a as Values)[key] === (b as Values)[key]);
}

/** Fills `{name}` and `{address.city}` in one pass, so a value is never read as a pattern. */
export function fillPattern(pattern: string, values: unknown, encode = (text: string) => text): string {
  return pattern.replace(/\{([\p{L}\p{N}_.$-]+)\}/gu, (_, path: string) =>
    encode(String(getPath(values, path) ?? '')),
  );
}
