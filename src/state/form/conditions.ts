/** How an element depends on the values of its record or its form. */
import { getPath } from '../../data/values/paths.js';
import { filterRecords } from '../../data/local/query-records.js';
import type { DataRecord, Values } from '../../data/contract/types.js';
import { isEmpty } from './validators.js';

/** A source that must have a value (`paid`) or lack one (`!paid`), a filter such as `{"age_gte": 18}`, or a function. */
export type Condition = string | Values | ((values: Values) => unknown);

/** Sources separated by commas, or the source for each filter key: `{"country_id": "address.country"}`. */
export type Dependencies = string | Record<string, string>;

export function holds(condition: Condition, values: Values): boolean {
  if (typeof condition === 'function') return Boolean(condition(values));
  if (typeof condition === 'object') return filterRecords([values as DataRecord], condition).length > 0;
  const value = getPath(values, condition.replace(/^!/, ''));
  return condition.startsWith('!') === (isEmpty(value) || value === false || value === 0);
}

/** The filter that the values give. A source with no value does not narrow it. */
export function filterFrom(dependencies: Dependencies, values: Values): Values {
  const pairs =
    typeof dependencies === 'string'
      ? dependencies.split(/[\s,]+/).map((source) => [source, source] as const)
      : Object.entries(dependencies);
  return Object.fromEntries(
    pairs.map(([key, source]) => [key, getPath(values, source)]).filter(([, value]) => !isEmpty(value)),
  ) as Values;
}
