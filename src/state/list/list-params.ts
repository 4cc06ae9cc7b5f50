import { deepEqual, isPlainObject } from '../../data/paths.js';
import type { SortOrder, Values } from '../../data/types.js';

/** What the user has chosen in a list. */
export interface ListParams {
  page: number;
  perPage: number;
  sort: string;
  order: SortOrder;
  filter: Values;
}

export const DEFAULT_LIST_PARAMS: ListParams = { page: 1, perPage: 25, sort: 'id', order: 'ASC', filter: {} };

function parseFilter(text: string | null): Values | undefined {
  try {
    const filter: unknown = JSON.parse(text ?? '');
    return isPlainObject(filter) ? filter : undefined;
  } catch {
    return undefined;
  }
}

/** The parameters in a URL's query. Each one that is absent or malformed takes its default. */
export function paramsFromQuery(search: string, defaults: ListParams): ListParams {
  const query = new URLSearchParams(search);
  const count = (name: string) =>
    /^[1-9]\d{0,8}$/.test(query.get(name) ?? '') ? Number(query.get(name)) : undefined;
  const order = query.get('order')?.toUpperCase();
  return {
    page: count('page') ?? defaults.page,
    perPage: count('perPage') ?? defaults.perPage,
    sort: query.get('sort') || defaults.sort,
    order: order === 'ASC' || order === 'DESC' ? order : defaults.order,
    filter: parseFilter(query.get('filter')) ?? defaults.filter,
  };
}

export function paramsToQuery(params: ListParams, defaults: ListParams): Record<string, string | undefined> {
  const { page, perPage, sort, order, filter } = params;
  return {
    page: String(page),
    perPage: String(perPage),
    sort,
    order,
    filter: deepEqual(filter, defaults.filter) ? undefined : JSON.stringify(filter),
  };
}
