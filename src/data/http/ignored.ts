/**
 * Finds the filters and the sort that a server has passed over. Rows that do not fit are only a suspicion, since
 * a server may compare in its own way. It is settled by a second request, whose reply could not be the same.
 */
import type { DataRecord, GetListParams, ListResult, Values } from '../contract/types.js';
import { compareValues, filterRecords } from '../local/query-records.js';
import { LOCAL_TRAITS } from '../providers/traits.js';
import { getPath } from '../values/paths.js';
import { markOf, type Habits, type List } from './ask-page.js';
import { conditionsIn, wordsIn, type Condition } from './conditions.js';
import { flattenObject } from './fetch-json.js';
import { hasStatus } from './paging-survey.js';

export type Read = (params: GetListParams) => Promise<ListResult>;

/** By filter key or sort field, whether the server has been seen to ignore it. */
const verdicts = new WeakMap<Habits, Map<string, boolean>>();

/** It fits a column of integers and one of text, and no record is likely to hold it. */
const UNLIKELY = 2_147_483_646;

/** A value that other rows would match, if any. Without one, the filter is tried by leaving it out. */
function unlikelyFor({ operator, value }: Condition): unknown {
  if (operator === 'ne') return undefined;
  if (typeof value === 'boolean') return !value;
  if (!/^[gl]t/.test(operator)) return Array.isArray(value) ? [UNLIKELY] : UNLIKELY;
  const isLowerBound = operator.startsWith('g');
  if (/^\d{4}-\d\d-\d\d/.test(String(value)))
    return (isLowerBound ? '9000' : '1000') + `-01-01${String(value).slice(10)}`;
  return Number.isNaN(Number(value)) ? undefined : isLowerBound ? UNLIKELY : -UNLIKELY;
}

/** The same condition in the words of the local provider. */
export const localFilter = ({ field, operator, value }: Condition): Values => ({
  [field + (operator === 'eq' ? '' : LOCAL_TRAITS.filterOperators![operator])]: value,
});

async function isIgnored(
  list: List,
  name: string,
  page: ListResult,
  isSuspect: boolean,
  other: () => Promise<ListResult>,
) {
  const known = verdicts.get(list.habits) ?? new Map<string, boolean>();
  verdicts.set(list.habits, known);
  if (known.has(name) || !isSuspect) return known.get(name) ?? false;
  // A server that refuses the other value has read it.
  const reply = await other().catch((error: unknown) =>
    hasStatus(error, 400, 404, 422, 500) ? undefined : Promise.reject(error),
  );
  const isSame =
    reply !== undefined && reply.total === page.total && markOf(list, reply) === markOf(list, page);
  // A field that no row has may come with the next write.
  if (!isSame || !list.api.dialect.unknownFilters) known.set(name, isSame);
  return isSame;
}

/** `q` stands for the search. */
export async function ignoredFilters(
  list: List,
  params: GetListParams,
  page: ListResult,
  read: Read,
  target?: string,
) {
  const { options, dialect } = list.api;
  const { data } = page;
  if (dialect.unknownFilters === 'refused' || !data.length) return [];
  const filter = flattenObject(params.filter ?? {});
  const conditions = conditionsIn(filter, options);
  if (wordsIn(filter).length) conditions.push({ key: 'q', field: 'q', operator: 'eq', value: filter.q });
  const hasMore = (page.total ?? Infinity) > data.length;

  const checks = conditions.map(async (condition) => {
    const { key, field, operator, value } = condition;
    if ([value].flat().some((one) => one === null || /^(|all|any|\*)$/i.test(String(one)))) return [];
    const isHeld = key === 'q' || data.some((row) => getPath(row, field) !== undefined);
    const unlikely = unlikelyFor(condition);
    const fits = () => filterRecords(data, localFilter(condition)).length === data.length;
    // Any other key that no row has may be an option, such as `include`. Rows that fit may do so by chance.
    const isSuspect = isHeld
      ? !fits() || (hasMore && !dialect.unknownFilters && key !== 'q' && unlikely !== undefined)
      : key === target ||
        (dialect.unknownFilters === 'ignored-if-absent' && operator === 'eq' && !key.startsWith('_'));
    const other = { ...filter, [key]: unlikely };
    return (await isIgnored(list, key, page, isSuspect, () => read({ ...params, filter: other })))
      ? [condition]
      : [];
  });
  return (await Promise.all(checks)).flat();
}

function isInOrder(values: unknown[], direction: number): boolean {
  const byCode = (a: unknown, b: unknown) => Number(String(a) > String(b)) - Number(String(a) < String(b));
  return [compareValues, byCode].some((compare) =>
    values.every((value, index) => !index || direction * compare(values[index - 1], value) <= 0),
  );
}

export async function ignoresSort(
  list: List,
  params: GetListParams,
  page: ListResult,
  read: Read,
): Promise<boolean> {
  const { sort } = params;
  // The order of the key, rising, is only what a list starts with.
  if (!sort || (sort.field === list.key[0] && sort.order === 'ASC')) return false;
  const values = page.data
    .map((row: DataRecord) => getPath(row, sort.field))
    .filter((value) => value != null && value !== '' && typeof value !== 'object');
  const order = sort.order === 'ASC' ? 'DESC' : 'ASC';
  const isSuspect = !isInOrder(values, order === 'DESC' ? 1 : -1);
  return isIgnored(list, `sort ${sort.field}`, page, isSuspect, () =>
    read({ ...params, sort: { ...sort, order }, sorts: undefined }),
  );
}
