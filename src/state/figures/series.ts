/** Puts a provider's groups in the order in which a chart shows them. */
import { addPeriods, startOfPeriod, type Period } from '../../data/aggregate/periods.js';
import type { AggregateGroup, AggregateOperation } from '../../data/contract/types.js';
import { wallOf } from '../../data/values/time-zones.js';
import type { DayRange } from '../list/day-range.js';

/** Beyond this, empty periods are left out: one mistyped year would make thousands. */
const MOST_PERIODS = 1500;

const isAdditive = (operation: AggregateOperation) => operation === 'count' || operation === 'sum';

/** `2026` and `2026-03` stand for their first days. */
function dayIn(key: unknown, timeZone?: string): string | undefined {
  const text = String(key);
  return /^\d{4}(-\d\d)?$/.test(text) ? `${text}-01-01`.slice(0, 10) : wallOf(key, timeZone)?.day;
}

/** Every period from the first to the last, keyed by its first day. Records with no date are in none. */
export function periodSeries(
  groups: readonly AggregateGroup[],
  period: Period,
  operation: AggregateOperation,
  { first, last, timeZone }: DayRange & { timeZone?: string },
): AggregateGroup[] {
  const values = new Map<string, number | null>();
  for (const { key, value } of groups) {
    if (key == null) continue;
    const day = dayIn(key, timeZone);
    if (!day)
      throw new Error(`The data provider gave "${String(key)}" for a ${period}, and that is no date.`);
    values.set(startOfPeriod(day, period), value);
  }
  const known = [...values.keys()].sort();
  const [start, end] = [first ?? known[0], last ?? known.at(-1)];
  const days: string[] = [];
  if (!start || !end) return [];
  for (let day = startOfPeriod(start, period); day <= end && days.length <= MOST_PERIODS;) {
    days.push(day);
    day = addPeriods(day, period, 1);
  }
  const empty = isAdditive(operation) ? 0 : null;
  return (days.length > MOST_PERIODS ? known : days).map((key) => ({ key, value: values.get(key) ?? empty }));
}

export interface RankedSeries {
  shown: AggregateGroup[];
  /** The sum of the groups that are left out, where they can be summed. */
  others?: number;
}

/** The `top` largest groups: in the order of `keys` if there are any, else the largest first. */
export function rankedSeries(
  groups: readonly AggregateGroup[],
  operation: AggregateOperation,
  top: number,
  keys: readonly unknown[],
): RankedSeries {
  const ranked = groups.filter(({ value }) => value !== null).sort((a, b) => b.value! - a.value!);
  const rest = ranked.splice(top);
  const order = keys.map(String);
  const place = ({ key }: AggregateGroup) =>
    (order.indexOf(String(key)) + order.length + 1) % (order.length + 1);
  return {
    shown: ranked.sort((a, b) => place(a) - place(b)),
    others:
      rest.length && isAdditive(operation) ? rest.reduce((sum, { value }) => sum + value!, 0) : undefined,
  };
}
