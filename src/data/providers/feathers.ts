import type { DataProvider, Values } from '../contract/types.js';
import { conditionsIn, withTieBreak } from '../http/conditions.js';
import { readListReply } from '../http/envelopes.js';
import { bearer, passwordMethod, postForToken, tokenMethod } from '../sign-in/method.js';
import { formatOf, oncePer } from './described.js';
import { dialectProvider, type DialectOptions, type FullDialect } from './dialect-provider.js';
import { QUERY_LANGUAGE_TRAITS } from './traits.js';

export interface FeathersOptions extends DialectOptions {
  /** The query parameter that the service searches by, such as `$search`. Feathers has none of its own. */
  search?: string;
}

/** Ajv's errors, which name a property that is missing or unknown apart from their path. */
function readErrors(body: unknown): unknown {
  const { data, errors } = body as Values;
  if (!Array.isArray(data)) return errors;
  return (data as { instancePath?: string; message: string; params?: Values }[]).map(
    ({ instancePath = '', message, params }) => ({
      path: `${instancePath}/${params?.missingProperty ?? params?.additionalProperty ?? ''}`,
      message,
    }),
  );
}

/** For Feathers services over REST, with the query syntax that all its database adapters share. */
export function feathersProvider(apiUrl: string, { search, ...options }: FeathersOptions = {}): DataProvider {
  const dialect: FullDialect = {
    // MongoDB's records have `_id`, and a service refuses to sort by a field that it lacks.
    keyOf: oncePer(async (resource) => {
      const { json } = await api.client
        .request(api.url(resource, { $limit: 1 }), {})
        .catch((error: unknown) => ((error as Values).status === 405 ? { json: [] } : Promise.reject(error)));
      const [row] = ((json as Values)?.data ?? json ?? []) as Values[];
      return row && !('id' in row) && '_id' in row ? ['_id'] : undefined;
    }),
    searches: () => search !== undefined,
    listRequest(query, api) {
      const conditions = conditionsIn(query.filter, api.options).map(({ field, operator, value }) => {
        if (Array.isArray(value)) return [`${field}[${operator === 'ne' ? '$nin' : '$in'}][]`, value];
        return [operator === 'eq' ? field : `${field}[$${operator}]`, value];
      });
      const sorts = (query.sorts.length ? withTieBreak(query) : []).map(({ field, order }) => [
        `$sort[${field}]`,
        order === 'ASC' ? 1 : -1,
      ]);
      return {
        query: {
          ...Object.fromEntries([...conditions, ...sorts]),
          ...(search && { [search]: query.filter.q }),
          $limit: query.perPage,
          $skip: query.offset,
        },
      };
    },
    metaQuery: ({ query }) => (query ?? {}) as Values,
    readList: (reply, query) => readListReply(reply, query),
  };
  const { contains: _, ...filterOperators } = QUERY_LANGUAGE_TRAITS.filterOperators!;
  const { provider, api } = dialectProvider(apiUrl, dialect, {
    ...QUERY_LANGUAGE_TRAITS,
    filterOperators,
    // A query string has no way to say null.
    nullFilters: {},
    supportSearch: search !== undefined,
    readErrors,
    ...options,
  });
  return provider;
}

export const feathersFormat = /* @__PURE__ */ formatOf<FeathersOptions>(feathersProvider, (url) => [
  passwordMethod(async (email, password) =>
    bearer(
      (await postForToken(`${url.replace(/\/$/, '')}/authentication`, { strategy: 'local', email, password }))
        .accessToken,
    ),
  ),
  tokenMethod(),
]);
