import type { DataProvider, DataRecord, Values } from '../../data/contract/types.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { getPath } from '../../data/values/paths.js';
import { addDays, zoneOf } from '../../data/values/time-zones.js';
import { dayBound } from '../../data/values/write-moment.js';
import { conditionsOf, type Operator } from './filters.js';

/** Days as `YYYY-MM-DD`. Both belong to the range, and either may be left open. */
export interface DayRange {
  first?: string;
  last?: string;
}

const samples = new WeakMap<object, Map<string, unknown>>();

/** A stored value of a list's field. It is remembered, since a filter may leave the list empty. */
export function sampleOf(
  list: { content: { resource: string; data?: readonly DataRecord[] } },
  source: string,
): unknown {
  if (!samples.has(list)) samples.set(list, new Map());
  const known = samples.get(list)!;
  const key = `${list.content.resource} ${source}`;
  const value = list.content.data
    ?.map((row) => getPath(row, source))
    .find((one) => one != null && one !== '');
  if (value !== undefined) known.set(key, value);
  return known.get(key);
}

/**
 * The provider's filter for the records whose `date` or `datetime` field falls in a range of days, or `undefined`
 * if the provider cannot compare. With `sample`, any stored value of the field, the bounds take its form.
 */
export function dayRangeFilter(
  field: FieldDefinition,
  { first, last }: DayRange,
  suffixes: DataProvider['filterOperators'],
  sample?: unknown,
): Values | undefined {
  const keysFor = (operator: Operator) =>
    conditionsOf({ ...field, operator }, 'range', suffixes).find((one) => one.operator === operator)?.keys;
  const options = { isInstant: field.type === 'datetime', sample, timeZone: zoneOf(field) };
  const [from = keysFor('gte')?.[0], to = keysFor('lte')?.[0]] = keysFor('between') ?? [];
  const [after, before] = [keysFor('gt')?.[0], keysFor('lt')?.[0]];
  const filter: Values = {};
  if (first && from) filter[from] = dayBound(first, 'first', options);
  else if (first && after) filter[after] = dayBound(addDays(first, -1), 'last', options);
  else if (first) return undefined;
  // With no sample, "before the next day" is right whether the server holds days or timestamps.
  if (last && before && (!to || sample == null))
    filter[before] = dayBound(addDays(last, 1), 'first', options);
  else if (last && to) filter[to] = dayBound(last, 'last', options);
  else if (last) return undefined;
  return filter;
}
