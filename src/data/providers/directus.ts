import { errorStatus, HttpError } from '../contract/errors.js';
import type { Values } from '../contract/types.js';
import { encodeSegment } from '../http/addresses.js';
import { conditionsIn, withTieBreak, type Condition } from '../http/conditions.js';
import type { Endpoint } from '../http/endpoint.js';
import { queryParameters } from '../http/fetch-json.js';
import { bearer, passwordMethod, postForToken, tokenMethod } from '../sign-in/method.js';
import { getPath } from '../values/paths.js';
import { formatOf, once, type DescribingProvider } from './described.js';
import { dialectProvider, type DialectOptions, type FullDialect } from './dialect-provider.js';
import { keyIn, resourcesIn, type Schema } from './directus-schema.js';
import { QUERY_LANGUAGE_TRAITS } from './traits.js';

/** Text goes into a LIKE pattern as it is, where some databases take a backslash for an escape. `_` is any character. */
const literally = (text: unknown) => String(text).replaceAll('\\', '_');

function ruleOf({ field, operator, value }: Condition): Values {
  const isNot = operator === 'ne';
  const name = Array.isArray(value)
    ? isNot
      ? 'nin'
      : 'in'
    : isNot
      ? 'neq'
      : operator === 'contains'
        ? 'icontains'
        : operator;
  const rule =
    value === null
      ? { [isNot ? '_nnull' : '_null']: true }
      : { [`_${name}`]: operator === 'contains' ? literally(value) : value };
  return field.split('.').reduceRight<Values>((inner, key) => ({ [key]: inner }), rule);
}

function filterQuery(filter: Values, { options, client }: Endpoint): Values {
  const rules = conditionsIn(filter, options).map(ruleOf);
  return {
    filter: rules.length ? client.json.stringify({ _and: rules }) : undefined,
    search: literally(filter.q ?? '').trim() || undefined,
  };
}

/** For the items of Directus. */
export function directusProvider(url: string, options?: DialectOptions): DescribingProvider {
  const read = async (path: string, query?: Values, signal?: AbortSignal) =>
    ((await api.client.request(api.url(path, query), { signal })).json as Values).data;
  const describe = once(async () => {
    const [collections, fields, relations] = await Promise.all(
      ['collections', 'fields', 'relations'].map((path) => read(path)),
    );
    return { collections, fields, relations } as Schema;
  });
  let described: Schema | undefined;

  const dialect: FullDialect = {
    unknownFilters: 'refused',
    // A visitor may read items without being allowed to read the schema. Their key is then taken to be `id`.
    keyOf: (resource) => described && keyIn(described, resource),
    path({ resource, key }, action, id) {
      // Directus answers 403 for an item that does not exist. A list tells that from one that is forbidden.
      if (action === 'read')
        return `items/${resource}?${queryParameters({ [`filter[${key[0]}][_eq]`]: id, limit: 1 })}`;
      return `items/${resource}${id === undefined ? '' : `/${encodeSegment(id)}`}`;
    },
    listRequest: (query, api) => ({
      query: {
        ...filterQuery(query.filter, api),
        sort: withTieBreak(query)
          .map(({ field, order }) => (order === 'DESC' ? '-' : '') + field)
          .join(),
        limit: query.perPage,
        offset: query.offset,
        meta: 'filter_count',
      },
    }),
    metaQuery: ({ query }) => (query ?? {}) as Values,
    readList: ({ json }) => ({
      data: getPath(json, 'data') as Values[],
      total: getPath(json, 'meta.filter_count') as number | undefined,
    }),
    readRecord(json, { resource }, action) {
      const [record] = [(json as Values).data].flat() as Values[];
      if (!record && action === 'read') throw new HttpError(`There is no such record in "${resource}".`, 404);
      return record;
    },
    async aggregate(
      { resource },
      { filter = {}, operation = 'count', field = '', groupBy, period, signal },
      api,
    ) {
      // Its periods are those of the database's time zone.
      if (period || /\./.test(field + groupBy)) return undefined;
      const query = {
        ...filterQuery(filter, api),
        [`aggregate[${operation}]`]: operation === 'count' ? '*' : field,
        'groupBy[]': groupBy,
        limit: -1,
      };
      const rows = await read(`items/${resource}`, query, signal).catch((error: unknown) =>
        [400, 500].includes(errorStatus(error)!) ? undefined : Promise.reject(error),
      );
      const data = (rows as Values[] | undefined)?.map((row) => {
        const value = operation === 'count' ? row.count : getPath(row, [operation, field]);
        return {
          key: groupBy ? (row[groupBy] ?? null) : null,
          value: value == null && operation !== 'sum' ? null : Number(value),
        };
      });
      return data && !data.some(({ key }) => key && typeof key === 'object') ? { data } : undefined;
    },
  };
  const { provider, api } = dialectProvider(url, dialect, { ...QUERY_LANGUAGE_TRAITS, ...options });
  return { ...provider, getResources: async () => resourcesIn((described = await describe())) };
}

export const directusFormat = /* @__PURE__ */ formatOf<DialectOptions>(directusProvider, (url) => {
  const post = async (path: string, body: Values) => {
    const { access_token, expires, refresh_token } = (
      await postForToken(`${url.replace(/\/$/, '')}/auth/${path}`, { ...body, mode: 'json' })
    ).data as Values;
    return {
      ...bearer(access_token, undefined, Number(expires) / 1000),
      refreshToken: refresh_token as string,
    };
  };
  return [
    passwordMethod((email, password) => post('login', { email, password }), {
      refusesVisitors: true,
      refresh: ({ refreshToken }) => post('refresh', { refresh_token: refreshToken }),
    }),
    tokenMethod(),
  ];
});
