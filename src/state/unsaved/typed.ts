/** What was typed, in the form that can be stored: without secrets and files, but with marks where they matter. */
import { deepEqual, getPath, isPlainObject } from '../../data/values/paths.js';
import type { Values } from '../../data/contract/types.js';
import type { Typed } from './items.js';
import { isFile, isSecret, scrub } from './scrub.js';

/** For a row that has been edited, the row that it began as. */
const origins = new WeakMap<object, unknown>();

/** Says that `row` is an edited copy of `from`. */
export function descend(row: unknown, from: unknown): void {
  if (isPlainObject(row) && isPlainObject(from) && row !== from) origins.set(row, origins.get(from) ?? from);
}

function placeOf(row: Values, rows: unknown): number {
  if (!Array.isArray(rows)) return -1;
  const origin = origins.get(row) ?? row;
  const isIt = (one?: Values) => (row.id == null ? deepEqual(one, origin) : one?.id === row.id);
  return rows.includes(origin) ? rows.indexOf(origin) : rows.findIndex(isIt);
}

/** A file that was chosen, one that was read into the record, or the mark of either. */
const isChosen = (value: unknown) =>
  isFile(value) || (isPlainObject(value) && (value.$file === true || /^data:/.test(String(value.src))));

function pack(value: unknown, base: unknown, secrets: readonly string[], isHidden = false): unknown {
  if (isFile(value)) return { $file: true };
  if (isHidden) {
    if (deepEqual(value, base)) return undefined;
    const items = [value ?? []].flat();
    // That a value has been cleared is no secret.
    if (!items.length) return value;
    return items.some((one) => isChosen(one) || (Array.isArray(value) && isPlainObject(one)))
      ? { $file: true }
      : undefined;
  }
  if (deepEqual(value, base)) return scrub(value, secrets);
  if (Array.isArray(value)) {
    return value.map((row: unknown) => {
      if (!isPlainObject(row) || isFile(row)) return pack(row, undefined, secrets);
      const $row = placeOf(row, base);
      return { $row, ...(pack(row, (base as unknown[] | undefined)?.[$row], secrets) as Values) };
    });
  }
  if (!isPlainObject(value) || value.$unparsed) return scrub(value, secrets);
  const entries = Object.entries(value).map(([key, one]) => [
    key,
    pack(one, getPath(base, [key]), secrets, isSecret(secrets, key)),
  ]);
  return Object.fromEntries(entries.filter(([, one]) => one !== undefined));
}

/**
 * A file becomes `{ $file: true }`. A row says in `$row` which row of `base` it began as, or -1, so that it gets its
 * own secrets and stored files back wherever it has moved to.
 */
export const storableTyped = ({ base, values }: Typed, secrets: readonly string[]): Typed => ({
  base: scrub(base, secrets),
  values: pack(values, base, secrets) as Values,
});
