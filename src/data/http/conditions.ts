/** A provider's `filter` as comparisons, for a dialect that has a query language and for checking a reply. */
import type { FilterOperator, ProviderTraits, Sort, Values } from '../contract/types.js';
import { flattenObject } from './fetch-json.js';

export interface Condition {
  /** The key in `filter`, with dots for nesting. */
  key: string;
  field: string;
  /** With `eq` and `ne`, the value may be `null`, or a list of which any will do. */
  operator: FilterOperator | 'eq';
  value: unknown;
}

/** The search, under `q`, is no condition. */
export function conditionsIn(filter: Values, { filterOperators = {} }: ProviderTraits): Condition[] {
  const suffixes = Object.entries({ neq: filterOperators.ne && '_neq', ...filterOperators });
  return Object.entries(flattenObject(filter)).flatMap(([key, given]) => {
    if (key === 'q' || given === undefined) return [];
    const [name = 'eq', suffix = ''] =
      suffixes.find(([, end]) => end && key.endsWith(end) && key !== end) ?? [];
    const operator = (name === 'neq' ? 'ne' : name) as Condition['operator'];
    const value = given instanceof Date ? given.toISOString() : given;
    return { key, field: key.slice(0, key.length - suffix.length), operator, value };
  });
}

export const wordsIn = ({ q }: Values): string[] => String(q ?? '').match(/\S+/g) ?? [];

/** A database may order ties anew for each page, which repeats some rows and hides others. */
export const withTieBreak = ({ sorts, key }: { sorts: Sort[]; key: readonly string[] }): Sort[] => [
  ...sorts,
  ...key
    .filter((field) => !sorts.some((sort) => sort.field === field))
    .map((field): Sort => ({ field, order: sorts[0]?.order ?? 'ASC' })),
];

/** Whether the order is none, or the one that every list starts with. */
export const isByKey = ({ sorts, key }: { sorts: Sort[]; key: readonly string[] }): boolean =>
  sorts.every(({ field, order }) => key.includes(field) && order === 'ASC');
