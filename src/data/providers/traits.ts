/** What each built-in provider declares about its back end. */
import type { ProviderTraits } from '../contract/types.js';

const suffixes = (prefix: string, contains: string) => ({
  gt: `${prefix}gt`,
  gte: `${prefix}gte`,
  lt: `${prefix}lt`,
  lte: `${prefix}lte`,
  contains: prefix + contains,
});

/** The format leaves comparisons to the server, so it declares none. */
export const SIMPLE_REST_TRAITS: ProviderTraits = {
  nullFilters: { isNull: { '{field}': null }, notNull: { '{field}_neq': null } },
};

export const LOCAL_TRAITS: ProviderTraits = {
  ...SIMPLE_REST_TRAITS,
  supportMultiSort: true,
  supportPartialUpdate: true,
  filterOperators: { ne: '_ne', ...suffixes('_', 'q') },
};

/** json-server has no way to ask for a null. */
export const JSON_SERVER_TRAITS: ProviderTraits = {
  filterOperators: { ne: '_ne', gte: '_gte', lte: '_lte', contains: '_q' },
  nullFilters: { notNull: { '{field}_gte': '0001' } },
};

/** django-filter's lookups. */
export const DJANGO_TRAITS: ProviderTraits = {
  filterOperators: suffixes('__', 'icontains'),
  nullFilters: { isNull: { '{field}__isnull': true }, notNull: { '{field}__isnull': false } },
};

/** For a dialect that puts the local provider's filters into a query language, and patches what has changed. */
export const QUERY_LANGUAGE_TRAITS = /* @__PURE__ */ (() =>
  ({ ...LOCAL_TRAITS, firstPage: 1, updateMethod: 'PATCH' }) as const)();
