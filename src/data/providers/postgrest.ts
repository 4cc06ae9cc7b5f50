import { errorStatus, HttpError } from '../contract/errors.js';
import { partsOf } from '../contract/keys.js';
import type { AggregateGroup, Values } from '../contract/types.js';
import { conditionsIn, withTieBreak, wordsIn, type Condition } from '../http/conditions.js';
import type { Endpoint } from '../http/endpoint.js';
import { queryParameters } from '../http/fetch-json.js';
import { oauthCredential, passwordMethod, postForToken, tokenMethod } from '../sign-in/method.js';
import { formatOf, once, type DescribingProvider } from './described.js';
import { dialectProvider, type DialectOptions, type FullDialect } from './dialect-provider.js';
import { tablesIn, type Table } from './postgrest-schema.js';
import { QUERY_LANGUAGE_TRAITS } from './traits.js';

export interface PostgrestOptions extends DialectOptions {
  /** The database schema, where it is not the server's first. */
  schema?: string;
  /** By resource, the columns that a search looks in. By default, all that hold text. */
  searchFields?: Record<string, string[]>;
}

/** Inside a list or a group, a value is safe only in quotes. */
const quote = (value: unknown) => `"${String(value).replace(/[\\"]/g, '\\$&')}"`;

/** `address.city` is a path into a JSON column. */
function columnOf(field: string, arrow = '->>'): string {
  const [name, ...path] = field
    .split('.')
    .map((one) =>
      /^\w+$/.test(one) && !/^(select|order|limit|offset|and|or|not|columns)$/.test(one) ? one : quote(one),
    );
  return name + path.map((key, index) => (index < path.length - 1 ? '->' : arrow) + key).join('');
}

/** `ilike` has no way to ask for a star, so text is looked for with a regular expression that means only itself. */
const literally = (text: unknown) => String(text).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

function comparison({ field, operator, value }: Condition, table?: Table): string {
  const not = operator === 'ne' ? 'not.' : '';
  if (value === null) return `${not}is.null`;
  const list = [value].flat().map(quote).join();
  if (table?.lists.includes(field)) return `${not}ov.{${list}}`;
  if (Array.isArray(value)) return `${not}in.(${list})`;
  if (operator === 'contains') return `imatch.${literally(value)}`;
  return `${operator === 'ne' ? 'neq' : operator}.${String(value)}`;
}

/** PostgreSQL names the column in its own words. A check's name holds it unless someone has chosen another. */
function readErrors(body: unknown): unknown {
  const { code, message = '', details } = body as Record<string, string | undefined>;
  const table = /relation "(.+?)"/.exec(message)?.[1];
  const check = /constraint "(.+)_check\d*"/.exec(message)?.[1];
  const columns =
    /^Key \((.+?)\)=/.exec(details ?? '')?.[1] ??
    /column "(.+?)"/.exec(message)?.[1] ??
    (check?.startsWith(`${table}_`) ? check.slice(table!.length + 1) : undefined);
  if (!/^2[23]/.test(code ?? '') || /still referenced/.test(details ?? '')) return {};
  return Object.fromEntries(
    columns
      ?.split(', ')
      .map((name) => [name.replaceAll('"', ''), code === '23505' || code === '23503' ? details : message]) ??
      [],
  );
}

/** One record was asked for. A write that meets none, or several, is rolled back. */
function refine(error: HttpError): HttpError {
  const { code, details } = (error.body ?? {}) as Values;
  if (code !== 'PGRST116') return error;
  if (/\b0 rows/.test(String(details)))
    return new HttpError('The record does not exist, or this user may not reach it.', 404, error.body);
  return new HttpError(
    'Several rows have this key. Set primary-key to columns that are unique.',
    400,
    error.body,
  );
}

/** For PostgREST, and so for Supabase. */
export function postgrestProvider(
  apiUrl: string,
  { schema, searchFields, ...options }: PostgrestOptions = {},
): DescribingProvider {
  const profile = schema ? { 'Accept-Profile': schema, 'Content-Profile': schema } : undefined;
  let tables: Map<string, Table> | undefined;
  let mayAggregate = true;
  const describe = once(async () => {
    const { json } = await api.client.request(api.url(''), {
      headers: { ...profile, Accept: 'application/openapi+json, application/json' },
    });
    return (tables = tablesIn(json));
  });
  // The description may be switched off, or be for others only. Rows can be read all the same.
  const described = once(() =>
    describe().catch((error: unknown) =>
      (errorStatus(error) ?? 0) >= 400 || !(error instanceof TypeError) ? undefined : Promise.reject(error),
    ),
  );
  const textsOf = (resource: string) => searchFields?.[resource] ?? tables?.get(resource)?.texts ?? [];

  function filterQuery(resource: string, filter: Values, { options }: Endpoint): Values {
    const query: Record<string, string[]> = {};
    for (const condition of conditionsIn(filter, options)) {
      // `price@gte` is PostgREST's own operator, as react-admin's provider spells it.
      const [, field, own] = /^(.+)@([\w.]+)$/.exec(condition.key) ?? [];
      (query[columnOf(field ?? condition.field)] ??= []).push(
        own ? `${own}.${String(condition.value)}` : comparison(condition, tables?.get(resource)),
      );
    }
    const words = wordsIn(filter).map(
      (word) =>
        `or(${textsOf(resource)
          .map((field) => `${columnOf(field)}.imatch.${quote(literally(word))}`)
          .join()})`,
    );
    return { ...query, ...(words.length > 0 && { and: `(${words.join()})` }) };
  }

  const dialect: FullDialect = {
    unknownFilters: 'refused',
    keyOf: async (resource) => (await described())?.get(resource)?.key,
    searches: (resource) => textsOf(resource).length > 0,
    headers: (action) =>
      action === 'list'
        ? { ...profile, Prefer: 'count=exact' }
        : {
            ...profile,
            Accept: 'application/vnd.pgrst.object+json',
            ...(action !== 'read' && { Prefer: 'return=representation' }),
          },
    path({ resource, key }, action, id) {
      if (action === 'list' || action === 'create') return resource;
      const parts = partsOf(id, key);
      if (!parts) throw new HttpError(`There is no record "${id}" in "${resource}".`, 404);
      return `${resource}?${queryParameters(Object.fromEntries(key.map((field, index) => [columnOf(field), `eq.${parts[index]}`])))}`;
    },
    listRequest: (query, api) => ({
      query: {
        ...filterQuery(query.resource, query.filter, api),
        order: withTieBreak(query)
          .map(
            ({ field, order }) =>
              `${columnOf(field, '->')}.${order.toLowerCase()}${query.key.includes(field) ? '' : '.nullslast'}`,
          )
          .join(),
        limit: query.perPage,
        offset: query.offset,
      },
    }),
    metaQuery: ({ query }) => (query ?? {}) as Values,
    readList({ json, headers }) {
      const total = Number(headers.get('Content-Range')?.split('/')[1]);
      return { data: json as Values[], total: Number.isNaN(total) ? undefined : total };
    },
    async aggregate(
      { resource },
      { filter = {}, operation = 'count', field = '', groupBy, period, signal },
      api,
    ) {
      const isPlain = !/\./.test(field + groupBy) && !tables?.get(resource)?.lists.includes(groupBy!);
      if (!mayAggregate || period || !isPlain || (wordsIn(filter).length && !textsOf(resource).length))
        return undefined;
      const select = [
        groupBy && `key:${columnOf(groupBy)}`,
        `value:${operation === 'count' ? '' : `${columnOf(field)}.`}${operation}()`,
      ]
        .filter(Boolean)
        .join();
      const read = async (offset?: number) =>
        (
          await api.client.request(
            api.url(resource, { ...filterQuery(resource, filter, api), select, offset }),
            { signal, headers: profile },
          )
        ).json as AggregateGroup[];
      try {
        const rows = await read();
        // The server's limit on rows cuts groups off too.
        if (groupBy && rows.length && (await read(rows.length)).length) return undefined;
        return {
          data: rows.map(({ key = null, value }) => ({
            key,
            value: value === null && operation !== 'sum' ? null : Number(value),
          })),
        };
      } catch (error) {
        // Aggregates are off unless the server has `db-aggregates-enabled`.
        if (errorStatus(error) !== 400) throw error;
        mayAggregate = !/^PGRST1/.test(String(((error as HttpError).body as Values | null)?.code));
        return undefined;
      }
    },
  };
  const { provider, api } = dialectProvider(apiUrl, dialect, {
    ...QUERY_LANGUAGE_TRAITS,
    readErrors,
    refine,
    ...options,
  });
  const getResources = async () => [...(await describe()).values()].flatMap(({ resource }) => resource ?? []);
  return { ...provider, getResources };
}

export const postgrestFormat = /* @__PURE__ */ formatOf<PostgrestOptions>(
  postgrestProvider,
  (url, { headers }) => {
    const supabase = /^(.*)\/rest\/v1\/?$/.exec(url)?.[1];
    if (supabase === undefined) return [tokenMethod()];
    const grant = async (type: string, body: Values) =>
      oauthCredential(
        await postForToken(
          `${supabase}/auth/v1/token?grant_type=${type}`,
          body,
          typeof headers === 'function' ? await headers() : headers,
        ),
      );
    return [
      passwordMethod((email, password) => grant('password', { email, password }), {
        refresh: ({ refreshToken }) => grant('refresh_token', { refresh_token: refreshToken }),
      }),
      tokenMethod(),
    ];
  },
);
