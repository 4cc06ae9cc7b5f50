import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { deepEqual, isPlainObject } from '../../data/values/paths.js';
import type { Sort, SortOrder, Values } from '../../data/contract/types.js';

/** What the user has chosen in a list. */
export interface ListParams {
  page: number;
  perPage: number;
  sort: string;
  order: SortOrder;
  filter: Values;
  /** Further sorts for ties, as in `-price,name`, where a minus stands for descending. */
  thenBy?: string;
}

export const DEFAULT_LIST_PARAMS: ListParams = { page: 1, perPage: 25, sort: 'id', order: 'ASC', filter: {} };

const NAMES = [...Object.keys(DEFAULT_LIST_PARAMS), 'thenBy'];

export const sortsOf = ({ sort, order, thenBy }: ListParams): Sort[] => [
  { field: sort, order },
  ...(thenBy?.split(',') ?? []).map((key): Sort => ({
    field: key.replace(/^-/, ''),
    order: key[0] === '-' ? 'DESC' : 'ASC',
  })),
];

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Parameters from an address, from storage or from attributes. Each that is absent or malformed takes its default. */
export function readParams(source: unknown, defaults: ListParams): ListParams {
  const { page, perPage, sort, order, filter, thenBy } = isPlainObject(source) ? source : ({} as Values);
  const count = (value: unknown) => (/^[1-9]\d{0,8}$/.test(String(value)) ? Number(value) : undefined);
  const direction = typeof order === 'string' && order.toUpperCase();
  const conditions = typeof filter === 'string' ? parseJson(filter) : filter;
  return {
    page: count(page) ?? defaults.page,
    perPage: count(perPage) ?? defaults.perPage,
    sort: (typeof sort === 'string' && sort) || defaults.sort,
    order: direction === 'ASC' || direction === 'DESC' ? direction : defaults.order,
    filter: isPlainObject(conditions) ? conditions : defaults.filter,
    ...(typeof thenBy === 'string' && /^[^,]+(,[^,]+)*$/.test(thenBy) && { thenBy }),
  };
}

/** The parameters in a URL's query, or `undefined` if it has none of them. */
export function paramsFromQuery(search: string, defaults: ListParams, prefix = ''): ListParams | undefined {
  const query = new URLSearchParams(search);
  const given = NAMES.map((name) => [name, query.get(prefix + name)]).filter(([, text]) => text !== null);
  return given.length ? readParams(Object.fromEntries(given), defaults) : undefined;
}

export function paramsToQuery(
  params: ListParams,
  defaults: ListParams,
  prefix = '',
): Record<string, string | undefined> {
  const filter = deepEqual(params.filter, defaults.filter) ? undefined : JSON.stringify(params.filter);
  return Object.fromEntries(
    Object.entries({ ...params, filter, thenBy: params.thenBy }).map(([name, value]) => [
      prefix + name,
      value?.toString(),
    ]),
  );
}

/** Whether a key of `filter` belongs to a declared filter: its source with any operator, or a key of one of its choices. */
export const isKeyOf = ({ source, choices }: FieldDefinition, key: string): boolean =>
  (key.startsWith(source) && /^(_+(eq|ne|[gl]te?)|[@[].*)?$/.test(key.slice(source.length))) ||
  choices?.some((choice) => key in ((choice as { filter?: Values }).filter ?? {})) === true;
