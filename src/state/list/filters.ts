/** How a filter's definition and its operator map to keys of a provider's `filter`. */
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import type { DataProvider, FilterOperator, Values } from '../../data/contract/types.js';

export type Operator = FilterOperator | 'eq' | 'between';

export type FilterKind = 'text' | 'range' | 'choice';

type Suffixes = DataProvider['filterOperators'];

/** The most useful first. */
const OPERATORS: Record<FilterKind, Operator[]> = {
  text: ['contains', 'eq', 'ne'],
  range: ['between', 'eq', 'ne', 'gt', 'lt'],
  choice: ['eq', 'ne'],
};

/** One way to filter by a field: an operator, and the key for each of its values. */
export interface Condition {
  filter: FieldDefinition;
  operator: Operator;
  keys: string[];
}

/** The conditions that a filter offers: equality, and whatever else the provider declares. */
export function conditionsOf(
  filter: FieldDefinition,
  kind: FilterKind,
  suffixes: Suffixes = {},
): Condition[] {
  const { source } = filter;
  const named = filter.conditions?.filter(({ operator }) => !filter.operator || operator === filter.operator);
  if (named?.length) return named.map((one) => ({ ...one, filter }));
  const condition = (operator: Operator): Condition[] => {
    const parts = operator === 'between' ? (['gte', 'lte'] as const) : [operator];
    const ends = parts.map((part) => (part === 'eq' ? '' : suffixes[part]));
    return ends.includes(undefined) ? [] : [{ filter, operator, keys: ends.map((end) => source + end) }];
  };
  // A source such as `q` or `price_gte` is already the key that the server knows.
  const isKey = source === 'q' || Object.values(suffixes).some((suffix) => suffix && source.endsWith(suffix));
  const wanted = filter.operator ? [filter.operator as Operator] : isKey ? [] : OPERATORS[kind];
  const offered = wanted.flatMap(condition);
  return offered.length ? offered : condition('eq');
}

export const isActive = ({ keys }: Condition, filter: Values): boolean =>
  keys.some((key) => filter[key] !== undefined);

export const withoutKeys = (filter: Values, keys: readonly string[]): Values =>
  Object.fromEntries(Object.entries(filter).filter(([key]) => !keys.includes(key)));
