/** Reading, writing and comparing values by dotted path. Nothing here changes its arguments. */
import type { Values } from './types.js';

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

/** A copy of `root` with the value set, or removed if it is `undefined`. Untouched branches are shared. */
export function setPath<Root extends object>(root: Root, path: Path, value: unknown): Root {
  if (!isSafePath(path)) throw new Error(`The path "${keysOf(path).join('.')}" is not allowed.`);
  const write = (node: unknown, [key, ...rest]: readonly string[]): unknown => {
    if (key === undefined) return value;
    const isContainer = typeof node === 'object' && node !== null;
    if (!isContainer && value === undefined) return node;
    const isList = isContainer ? Array.isArray(node) : /^\d+$/.test(key);
    const source = isContainer ? node : [];
    const copy = (isList ? [...(source as unknown[])] : { ...source }) as Values;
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

/** The paths at which two values differ. Objects are entered; an array counts as one value. */
export function changedPaths(before: unknown, after: unknown, at: string[] = []): string[][] {
  if (before === after) return [];
  if (!isPlainObject(before) || !isPlainObject(after)) return deepEqual(before, after) ? [] : [at];
  return Object.keys({ ...before, ...after })
    .filter((key) => !FORBIDDEN.has(key))
    .flatMap((key) => changedPaths(before[key], after[key], [...at, key]));
}

/** A copy of `target` that takes the given paths from `source`. */
export const copyPaths = <Root extends object>(target: Root, source: unknown, paths: readonly Path[]): Root =>
  paths.reduce<Root>((result, path) => setPath(result, path, getPath(source, path)), target);

/** Fills `{name}` and `{address.city}` in one pass, so a value is never read as a pattern. */
export function fillPattern(pattern: string, values: unknown, encode = (text: string) => text): string {
  return pattern.replace(/\{([\p{L}\p{N}_.$-]+)\}/gu, (_, path: string) =>
    encode(String(getPath(values, path) ?? '')),
  );
}
