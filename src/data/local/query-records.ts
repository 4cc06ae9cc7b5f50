/** Filtering, searching, sorting and paging of records held in memory. */
import { idOf } from '../values/ids.js';
import { getPath, isPlainObject } from '../values/paths.js';
import type { DataRecord, GetListParams, Sort, Values } from '../contract/types.js';

type Test = (value: unknown, wanted: unknown) => boolean;

const collator = /* @__PURE__ */ new Intl.Collator(undefined, { numeric: true });

/** Lower case without accents, so that "kohler" finds "Köhler". */
const fold = (text: string) =>
  /[^ -~]/.test(text) ? text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase() : text.toLowerCase();

const asNumber = (value: unknown) =>
  typeof value === 'number' ? value : /^-?\d+\.\d+$|^-?\d{1,15}$/.test(String(value)) ? Number(value) : NaN;

/** Orders numbers and decimal strings by size, and other text as a reader would. */
export function compareValues(a: unknown, b: unknown): number {
  const difference = asNumber(a) - asNumber(b);
  return Number.isNaN(difference) ? collator.compare(String(a), String(b)) : difference;
}

const equals: Test = (value, wanted) => {
  if (Array.isArray(wanted)) return wanted.some((one) => equals(value, one));
  if (Array.isArray(value)) return value.some((one) => equals(one, wanted));
  return value == null || wanted === null ? value == wanted : String(idOf(value)) === String(wanted);
};

const contains: Test = (value, wanted) =>
  typeof value === 'object' && value !== null
    ? Object.values(value).some((one) => contains(one, wanted))
    : value != null && fold(String(value)).includes(wanted as string);

const ordered =
  (accept: (order: number) => boolean): Test =>
  (value, wanted) => {
    if (value == null || value === '') return false;
    // A bound given as a day covers the whole of that day.
    const isDay = typeof wanted === 'string' && /^\d{4}-\d\d-\d\d$/.test(wanted);
    return accept(compareValues(isDay ? String(value).slice(0, 10) : value, wanted));
  };

const differs: Test = (value, wanted) => !equals(value, wanted);

const OPERATORS: Record<string, Test> = {
  eq: equals,
  ne: differs,
  neq: differs,
  gt: ordered((order) => order > 0),
  gte: ordered((order) => order >= 0),
  lt: ordered((order) => order < 0),
  lte: ordered((order) => order <= 0),
  like: contains,
  q: contains,
};

function conditions(filter: Values, prefix = ''): ((record: DataRecord) => boolean)[] {
  return Object.entries(filter).flatMap(([name, wanted]) => {
    const key = prefix + name;
    if (wanted === undefined) return [];
    if (isPlainObject(wanted)) return conditions(wanted, `${key}.`);
    if (key === 'q') {
      const words = fold(String(wanted ?? '')).match(/\S+/g) ?? [];
      return (record) => words.every((word) => contains(record, word));
    }
    const [, path, operator] = /^(.+)_(eq|neq?|[gl]te?|like|q)$/.exec(key) ?? [];
    const test = operator ? OPERATORS[operator] : undefined;
    if (!path || !test) return (record) => equals(getPath(record, key), wanted);
    const operand = test === contains ? fold(String(wanted).trim()) : wanted;
    // A field that is really called `page_q` or `speed_lt` is compared as it is.
    return (record) => (key in record ? equals(record[key], wanted) : test(getPath(record, path), operand));
  });
}

/**
 * `{ field: value }` matches equal values, any of an array, or an array that holds the value. A key may end
 * in `_eq`, `_ne`, `_neq`, `_gt`, `_gte`, `_lt`, `_lte`, `_like` or `_q`. `q` finds words in any field.
 */
export function filterRecords<Row extends DataRecord>(records: readonly Row[], filter: Values = {}): Row[] {
  const tests = conditions(filter);
  return records.filter((record) => tests.every((test) => test(record)));
}

interface SortEntry<Row> {
  record: Row;
  value: unknown;
  size: number;
  isEmpty: boolean;
}

/**
 * At least the first `limit` records of a stable sort. Empty values come last in either direction. Most records are
 * compared only with the last one that is kept, so an early page takes linear time.
 */
function sortRecords<Row extends DataRecord>(
  records: readonly Row[],
  sorts: readonly Sort[],
  limit: number,
): Row[] {
  const entryOf = (record: Row, level: number): SortEntry<Row> => {
    const value = getPath(record, sorts[level]!.field);
    return { record, value, size: asNumber(value), isEmpty: value == null || value === '' };
  };
  const compareAt = (a: SortEntry<Row>, b: SortEntry<Row>, level: number) => {
    if (a.isEmpty || b.isEmpty) return Number(a.isEmpty) - Number(b.isEmpty);
    const difference = a.size - b.size;
    const order = Number.isNaN(difference) ? collator.compare(`${a.value}`, `${b.value}`) : difference;
    return sorts[level]!.order === 'DESC' ? -order : order;
  };
  const compare = (a: SortEntry<Row>, b: SortEntry<Row>) => {
    let order = compareAt(a, b, 0);
    for (let level = 1; !order && level < sorts.length; level++)
      order = compareAt(entryOf(a.record, level), entryOf(b.record, level), level);
    return order;
  };
  const kept: SortEntry<Row>[] = [];
  let last: SortEntry<Row> | undefined;
  for (const record of records) {
    const entry = entryOf(record, 0);
    if (last && compare(entry, last) >= 0) continue;
    if (kept.push(entry) < 2 * limit) continue;
    kept.sort(compare).splice(limit);
    last = kept.at(-1);
  }
  return kept.sort(compare).map(({ record }) => record);
}

export function queryRecords<Row extends DataRecord>(
  records: readonly Row[],
  { filter, sort, sorts, pagination }: GetListParams,
): { data: Row[]; total: number } {
  const matches = filterRecords(records, filter);
  const start = pagination ? (pagination.page - 1) * pagination.perPage : 0;
  const end = pagination ? start + pagination.perPage : Infinity;
  const levels = sorts?.length ? sorts : sort?.field ? [sort] : [];
  const sorted = levels.length ? sortRecords(matches, levels, end > 0 ? end : Infinity) : matches;
  return { data: sorted.slice(start, end), total: matches.length };
}
