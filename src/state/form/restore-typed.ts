/** Lays what was typed earlier over a form whose record may have changed since. */
import { changedPaths } from '../../data/values/changes.js';
import { deepEqual, getPath, isPlainObject } from '../../data/values/paths.js';
import { sameId, type Values } from '../../data/contract/types.js';
import type { Typed } from '../unsaved/items.js';
import { scrub } from '../unsaved/scrub.js';
import { descend } from '../unsaved/typed.js';
import { isSame } from '../writes/conflict.js';
import { holds } from '../writes/compare.js';
import type { FormStore } from './form-store.js';
import { Unparsed } from './unparsed.js';

export const isRelatedKey = (key: string): boolean => key.startsWith('related:');

const idOf = (row: unknown) => (row as Values | null)?.id;

const isRow = (row: unknown, original: unknown) =>
  idOf(original) == null ? holds(row, original) : sameId(idOf(row), idOf(original));

const isFileMark = (value: unknown) => isPlainObject(value) && value.$file === true;

/** The stored row that a typed one began as. Without a mark that says, it is the likeliest. */
function originOf(typed: unknown[], index: number, before: unknown[]): unknown {
  const row = typed[index];
  if (isPlainObject(row) && typeof row.$row === 'number') return before[row.$row];
  const isEdited = idOf(row) == null && before.length === typed.length;
  return before.find((one) => isRow(row, one)) ?? (isEdited ? before[index] : undefined);
}

/**
 * What was not changed is as it is `now`. That also gives back the values that were never stored. The path of each
 * file that could not be kept is added to `missing`.
 */
function merge(base: unknown, typed: unknown, now: unknown, path: string, missing: string[]): unknown {
  if (isFileMark(typed)) return (missing.push(path), now);
  if (deepEqual(base, typed)) return now;
  if (Array.isArray(typed)) {
    const [before, current] = [base, now].map((rows) => (Array.isArray(rows) ? rows : [])) as [
      unknown[],
      unknown[],
    ];
    if (typed.some(isFileMark)) missing.push(path);
    const rows = typed.filter((row) => !isFileMark(row));
    return rows.map((row, index) => {
      const original = originOf(rows, index, before);
      const inPlace = current[before.indexOf(original)];
      const found =
        isPlainObject(original) &&
        ([inPlace, ...current].find((one) => isRow(one, original)) ??
          // Someone else has edited it. While the list is as long as it was, its place still says which it is.
          (idOf(original) == null && current.length === before.length && inPlace));
      const merged = merge(
        found ? original : undefined,
        row,
        found || undefined,
        `${path}.${index}`,
        missing,
      );
      descend(merged, found);
      return merged;
    });
  }
  if (!isPlainObject(typed)) return typed;
  if (typed.$unparsed) return new Unparsed(...(typed.$unparsed as ConstructorParameters<typeof Unparsed>));
  const keys = Object.keys({ ...(isPlainObject(now) && now), ...typed }).filter((key) => key !== '$row');
  const entries = keys.map((key) => [
    key,
    merge(getPath(base, [key]), typed[key], getPath(now, [key]), `${path}.${key}`, missing),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** The values that `keys` would have with `typed` laid over them. */
export function withTyped(
  store: FormStore,
  { base, values }: Typed,
  keys: string[],
  missing: string[] = [],
): Values {
  return Object.fromEntries(
    keys.map((key) => {
      const merged = merge(base[key], values[key], store.values[key], key, missing);
      if (!isRelatedKey(key) || !Array.isArray(merged)) return [key, merged];
      // A related row that is missing is deleted at the next save, so one that someone else has added must stay.
      const known = [...((base[key] ?? []) as unknown[]), ...merged];
      const added = (store.initial[key] as unknown[]).filter((row) => !known.some((one) => isRow(row, one)));
      return [key, [...merged, ...added]];
    }),
  );
}

/** Marks the typed values whose fields someone else has changed since. */
export function markClashes(store: FormStore, { base, values }: Typed): void {
  const secrets = [...store.secrets];
  const [before, typed, now] = [base, values, store.initial].map((copy) => scrub(copy, secrets));
  for (const path of changedPaths(before, typed)) {
    const isKnown = [before, typed].some((copy) => isSame(getPath(copy, path), getPath(now, path)));
    if (!isKnown && !isRelatedKey(path[0]!)) store.clashes.set(path.join('.'), getPath(store.initial, path));
  }
}
