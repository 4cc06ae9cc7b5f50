import type { DataProvider, Values } from '../contract/types.js';
import { absoluteUrl, encodeSegment } from '../http/addresses.js';
import { conditionsIn, withTieBreak, type Condition } from '../http/conditions.js';
import type { Endpoint } from '../http/endpoint.js';
import { queryParameters } from '../http/fetch-json.js';
import { fileIn } from '../http/files.js';
import { sendWrite } from '../http/send-write.js';
import { bearer, passwordMethod, postForToken, tokenMethod } from '../sign-in/method.js';
import { getPath, isPlainObject } from '../values/paths.js';
import { formatOf } from './described.js';
import { dialectProvider, type DialectOptions, type FullDialect } from './dialect-provider.js';
import { QUERY_LANGUAGE_TRAITS } from './traits.js';

export interface StrapiOptions extends DialectOptions {
  /** The relations, media and components to read with a record. `*` by default. */
  populate?: string | string[];
}

const DOCUMENT_ID = /^[a-z\d]{24}$/;
const SET_BY_SERVER = /^(id|createdAt|updatedAt|publishedAt|localizations)$/;

/** For Strapi 5. A record's `id` is its `documentId`, and so is the value of a relation to it. */
export function strapiProvider(
  apiUrl: string,
  { populate = '*', ...options }: StrapiOptions = {},
): DataProvider {
  /** The resources and fields that have been seen to hold relations. */
  const relations = new Set<string>();

  function flatten({ documentId, ...row }: Values, resource: string): Values {
    const valueOf = (name: string, one: unknown) => {
      if (!isPlainObject(one) || !one.documentId) return one;
      if (one.mime && one.url)
        return { id: one.id, src: new URL(String(one.url), absoluteUrl(apiUrl)).href, title: one.name };
      relations.add(`${resource} ${name}`);
      return one.documentId;
    };
    const entries = Object.entries(row).map(([name, value]) => [
      name,
      Array.isArray(value) ? value.map((one) => valueOf(name, one)) : valueOf(name, value),
    ]);
    return { ...Object.fromEntries(entries), id: documentId ?? row.id };
  }

  function filterPairs({ field, operator, value }: Condition, resource: string): [string, unknown][] {
    const values = [value].flat();
    const isRelation =
      field !== 'id' &&
      (relations.has(`${resource} ${field}`) || values.every((one) => DOCUMENT_ID.test(String(one))));
    const path =
      field === 'id' ? ['documentId'] : [...field.split('.'), ...(isRelation ? ['documentId'] : [])];
    const name = `filters${path.map((key) => `[${key}]`).join('')}`;
    const isNot = operator === 'ne';
    if (value === null) return [[`${name}[${isNot ? '$notNull' : '$null'}]`, true]];
    if (Array.isArray(value))
      return value.map((one, index) => [`${name}[${isNot ? '$notIn' : '$in'}][${index}]`, one]);
    return [[`${name}[$${operator === 'contains' ? 'containsi' : operator}]`, value]];
  }

  /** A file goes to the media library first, and the record names it by its id there. */
  async function stored(value: unknown, api: Endpoint): Promise<unknown> {
    if (Array.isArray(value)) return Promise.all(value.map((one) => stored(one, api)));
    const file = fileIn(value);
    if (!file) return isPlainObject(value) && value.src && value.id ? value.id : value;
    const body = new FormData();
    body.append('files', file);
    return getPath(
      (await sendWrite(api, { resource: '', key: [] }, { method: 'POST', url: api.url('upload'), body }))
        .json,
      '0.id',
    );
  }

  const dialect: FullDialect = {
    unknownFilters: 'refused',
    path: ({ resource }, action, id) =>
      `${resource}${id === undefined ? '' : `/${encodeSegment(id)}`}${action === 'delete' || !populate.length ? '' : `?${queryParameters({ populate })}`}`,
    listRequest: (query, api) => ({
      query: {
        ...Object.fromEntries(
          conditionsIn(query.filter, api.options).flatMap((one) => filterPairs(one, query.resource)),
        ),
        _q: String(query.filter.q ?? '').trim() || undefined,
        sort: withTieBreak(query)
          .map(
            ({ field, order }) =>
              `${field}${relations.has(`${query.resource} ${field}`) ? '.id' : ''}:${order.toLowerCase()}`,
          )
          .join(),
        'pagination[page]': query.page,
        'pagination[pageSize]': query.perPage,
      },
    }),
    metaQuery: ({ query }) => (query ?? {}) as Values,
    readList({ json }, { resource }) {
      const rows = getPath(json, 'data') ?? json;
      return {
        data: (Array.isArray(rows) ? rows.map((row) => flatten(row, resource)) : rows) as Values[],
        total: getPath(json, 'meta.pagination.total') as number | undefined,
      };
    },
    readRecord: (json, { resource }) => flatten(((json as Values).data ?? json) as Values, resource),
    writeRecord: async (data, _subject, api) =>
      Object.fromEntries(
        await Promise.all(
          Object.entries(data)
            .filter(([name]) => !SET_BY_SERVER.test(name))
            .map(async ([name, value]) => [name, await stored(value, api)]),
        ),
      ),
    envelope: () => 'data',
    // Its PUT changes only the fields that it is given.
    adjustWrite: (request, _subject, action) => void (action === 'update' && (request.method = 'PUT')),
  };
  const readErrors = (body: unknown) => getPath(body, 'error.details.errors');
  return dialectProvider(apiUrl, dialect, {
    ...QUERY_LANGUAGE_TRAITS,
    maxPerPage: 100,
    readErrors,
    ...options,
  }).provider;
}

export const strapiFormat = /* @__PURE__ */ formatOf<StrapiOptions>(strapiProvider, (url) => [
  passwordMethod(
    async (identifier, password) =>
      bearer((await postForToken(`${url.replace(/\/$/, '')}/auth/local`, { identifier, password })).jwt),
    { refusesVisitors: true },
  ),
  { ...tokenMethod(), refusesVisitors: true },
]);
