import { deepEqual, getPath, isPlainObject, isSafePath, setPath, type Path } from './paths.js';

/** The paths at which two values differ. Objects are entered; an array counts as one value. */
export function changedPaths(before: unknown, after: unknown, at: string[] = []): string[][] {
  if (before === after) return [];
  if (!isPlainObject(before) || !isPlainObject(after)) return deepEqual(before, after) ? [] : [at];
  return Object.keys({ ...before, ...after })
    .filter((key) => isSafePath([key]))
    .flatMap((key) => changedPaths(before[key], after[key], [...at, key]));
}

/** A copy of `target` that takes the given paths from `source`. */
export const copyPaths = <Root extends object>(target: Root, source: unknown, paths: readonly Path[]): Root =>
  paths.reduce<Root>((result, path) => setPath(result, path, getPath(source, path)), target);
