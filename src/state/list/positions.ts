/** Which positions must change for a record to stand at a place in an ordered column. */

/** The gap that new positions leave, so that later moves find room. */
const STEP = 1000;

/** A position strictly between two others, either of which may be absent. Whole numbers stay whole, and none turns negative. */
function between(
  before: number | undefined,
  after: number | undefined,
  isFractional: boolean,
): number | undefined {
  if (after === undefined) return (before ?? 0) + STEP;
  if (before === undefined && (after > STEP || after < 0)) return after - STEP;
  const low = before ?? (isFractional ? 0 : -1);
  const middle = isFractional ? (low + after) / 2 : Math.floor((low + after) / 2);
  // A column of decimals may keep only a few places.
  const rounded = Number(middle.toFixed(4));
  return low < rounded && rounded < after ? rounded : undefined;
}

/**
 * `others` are the column's positions in order, without the record's own, and `NaN` where one is empty. Gives the new
 * position of the record and of each other that must make room, by its index in the column as it will be.
 */
export function positionsFor(others: readonly number[], place: number): Map<number, number> {
  const column = [...others.slice(0, place), NaN, ...others.slice(place)];
  const isFractional = others.some((position) => !Number.isNaN(position) && !Number.isInteger(position));
  const changes = new Map<number, number>();
  // Empty positions sort last, so those before the record need one too.
  const first = column.findIndex(Number.isNaN);
  const before = column[first - 1];
  for (let last = place; ; last++) {
    const after = Number.isNaN(column[last + 1]) ? undefined : column[last + 1];
    const count = last - first + 1;
    const single = count === 1 ? between(before, after, isFractional) : undefined;
    if (single !== undefined) return changes.set(place, single);
    const low = before ?? (after === undefined ? 0 : -1);
    const step = after === undefined ? STEP : Math.floor((after - low) / (count + 1));
    if (step < 1) continue;
    for (let index = first; index <= last; index++) changes.set(index, low + step * (index - first + 1));
    return changes;
  }
}
