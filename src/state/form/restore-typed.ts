/** Lays what was typed earlier over a form whose record may have changed since. */
import { changedPaths, deepEqual, getPath, isPlainObject } from '../../data/paths.js';
import { sameId, type Values } from '../../data/types.js';
import type { Typed } from '../unsaved/items.js';
import { scrub } from '../unsaved/scrub.js';
import { isSame } from '../writes/conflict.js';
import { holds } from '../writes/compare.js';
import type { FormStore } from './form-store.js';
import { Unparsed } from './validators.js';

export const isRelatedKey = (key: string): boolean => key.startsWith('related:');

const idOf = (row: unknown) => (row as Values | null)?.id;

const isRow = (row: unknown, original: unknown) =>
  idOf(original) == null ? holds(row, original) : sameId(idOf(row), idOf(original));

/** What was not changed is as it is `now`. That also gives back the values that were never stored. */
function merge(base: unknown, typed: unknown, now: unknown): unknown {
  if (deepEqual(base, typed)) return now;
  if (Array.isArray(typed)) {
    const [before, current] = [base, now].map((rows) => (Array.isArray(rows) ? rows : [])) as [
      unknown[],
      unknown[],
    ];
    return typed.map((row, index) => {
      const isEdited = idOf(row) == null && before.length === typed.length;
      const original = before.find((one) => isRow(row, one)) ?? (isEdited ? before[index] : undefined);
      const found =
        isPlainObject(original) &&
        [current[before.indexOf(original)], ...current].find((one) => isRow(one, original));
      return found ? merge(original, row, found) : merge(undefined, row, undefined);
    });
  }
  if (!isPlainObject(typed)) return typed;
  if (typed.$unparsed) return new Unparsed(...(typed.$unparsed as ConstructorParameters<typeof Unparsed>));
  const keys = Object.keys({ ...(isPlainObject(now) && now), ...typed });
  const entries = keys.map((key) => [key, merge(getPath(base, [key]), typed[key], getPath(now, [key]))]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** The values that `keys` would have with `typed` laid over them. */
export function withTyped(store: FormStore, { base, values }: Typed, keys: string[]): Values {
  return Object.fromEntries(
    keys.map((key) => {
      const merged = merge(base[key], values[key], store.values[key]);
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
