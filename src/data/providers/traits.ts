/** What each built-in provider declares about its back end. It is known before the provider's code loads. */
import type { ProviderTraits } from '../types.js';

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
  filterOperators: { ne: '_ne', .../* @__PURE__ */ suffixes('_', 'q') },
};

/** json-server has no way to ask for a null. */
export const JSON_SERVER_TRAITS: ProviderTraits = {
  filterOperators: { ne: '_ne', gte: '_gte', lte: '_lte', contains: '_q' },
  nullFilters: { notNull: { '{field}_gte': '0001' } },
};

/** django-filter's lookups. */
export const DJANGO_TRAITS: ProviderTraits = {
  filterOperators: /* @__PURE__ */ suffixes('__', 'icontains'),
  nullFilters: { isNull: { '{field}__isnull': true }, notNull: { '{field}__isnull': false } },
};
