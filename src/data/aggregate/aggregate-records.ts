/** Counts, sums and averages of records held in memory. */
import type { AggregateParams, Values } from '../contract/types.js';
import { getPath, isPlainObject } from '../values/paths.js';
import { wallOf } from '../values/time-zones.js';
import { startOfPeriod } from './periods.js';

export const OPERATIONS = ['count', 'sum', 'avg', 'min', 'max'] as const;

type Request = Partial<AggregateParams>;

/** Neumaier's sum, whose error does not grow with the count, rounded so that 0.1 + 0.2 is 0.3. */
function sum(numbers: readonly number[]): number {
  let [total, lost] = [0, 0];
  for (const number of numbers) {
    const next = total + number;
    lost += Math.abs(total) >= Math.abs(number) ? total - next + number : number - next + total;
    total = next;
  }
  return Number.isSafeInteger(total + lost) ? total + lost : Number((total + lost).toPrecision(15));
}

function numbersIn(records: readonly Values[], field: string): number[] {
  return records.flatMap((record) => {
    const value = getPath(record, field);
    const text = String(value ?? '').trim();
    const number = typeof value === 'boolean' ? Number(value) : Number(text);
    if (text && !Number.isFinite(number))
      throw new TypeError(`"${field}" holds "${text}", which is no number.`);
    return text ? number : [];
  });
}

/** As in SQL, empty values are left out, and only a count or a sum of nothing has a value. */
function reduce(records: readonly Values[], { operation = 'count', field = '' }: Request): number | null {
  if (operation === 'count') return records.length;
  const numbers = numbersIn(records, field);
  if (operation === 'sum') return sum(numbers);
  if (!numbers.length) return null;
  return operation === 'avg'
    ? sum(numbers) / numbers.length
    : numbers.reduce((a, b) => Math[operation](a, b));
}

/** A record with a list of values is in the group of each. */
function keysOf(record: Values, { groupBy = '', period, timeZone }: Request): unknown[] {
  const value = getPath(record, groupBy);
  if (period) {
    const day = wallOf(value, timeZone)?.day;
    return [day ? startOfPeriod(day, period) : null];
  }
  const keys = [value].flat().map((one) => (isPlainObject(one) && 'id' in one ? one.id : one));
  return keys.length ? [...new Set(keys.map((key) => (key === '' ? null : (key ?? null))))] : [null];
}

/** One row for each group, or without `groupBy` a single row whose key is `null`. The records are filtered already. */
export function aggregateRecords(
  records: readonly Values[],
  request: Request,
): { key: unknown; value: number | null }[] {
  if (!request.groupBy) return [{ key: null, value: reduce(records, request) }];
  const groups = new Map<string | null, { key: unknown; members: Values[] }>();
  for (const record of records) {
    for (const key of keysOf(record, request)) {
      const name = key === null ? null : isPlainObject(key) ? JSON.stringify(key) : String(key);
      if (!groups.has(name)) groups.set(name, { key, members: [] });
      groups.get(name)!.members.push(record);
    }
  }
  return [...groups.values()].map(({ key, members }) => ({ key, value: reduce(members, request) }));
}
