/** What several built-in providers declare about their back ends. */
import type { ProviderTraits } from '../contract/types.js';

const suffixes = (prefix: string, contains: string) => ({
  gt: `${prefix}gt`,
  gte: `${prefix}gte`,
  lt: `${prefix}lt`,
  lte: `${prefix}lte`,
  contains: prefix + contains,
});

export const LOCAL_TRAITS: ProviderTraits = {
  nullFilters: { isNull: { '{field}': null }, notNull: { '{field}_neq': null } },
  supportMultiSort: true,
  supportPartialUpdate: true,
  filterOperators: { ne: '_ne', ...suffixes('_', 'q') },
};

/** django-filter's lookups. */
export const DJANGO_TRAITS: ProviderTraits = {
  filterOperators: suffixes('__', 'icontains'),
  nullFilters: { isNull: { '{field}__isnull': true }, notNull: { '{field}__isnull': false } },
};

/** For a dialect that puts the local provider's filters into a query language, and patches what has changed. */
export const QUERY_LANGUAGE_TRAITS = /* @__PURE__ */ (() =>
  ({ ...LOCAL_TRAITS, firstPage: 1, updateMethod: 'PATCH' }) as const)();
