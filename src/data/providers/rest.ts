/** A provider for REST APIs that follow no fixed format, described by options. */
import type { DataProvider, GetListParams, Values } from '../contract/types.js';
import { encodeId } from '../http/addresses.js';
import type { ListQuery } from '../http/endpoint.js';
import { fromHal, readListReply, type RestEnvelope } from '../http/envelopes.js';
import { flattenObject } from '../http/fetch-json.js';
import { singular } from '../values/inflection.js';
import { fillPattern, getPath, isPlainObject } from '../values/paths.js';
import { dialectProvider, type DialectOptions, type FullDialect } from './dialect-provider.js';

export type { RestEnvelope };

/** The names of the query parameters. `false` leaves one out. */
export interface RestParameters {
  /** `page` by default. */
  page?: string | false;
  /** `per_page` by default. */
  perPage?: string | false;
  /** Left out by default. */
  offset?: string | false;
  /** Left out by default. */
  limit?: string | false;
  /** Takes the token that a reply gives for its next page. Left out by default. */
  cursor?: string | false;
  /** `sort` by default. */
  sort?: string | false;
  /** `order` by default, holding `asc` or `desc`. With `false`, a minus before the field means descending. */
  order?: string | false;
  /** A pattern for one sort, such as `{field},{order}` or `{field} {ORDER}`. Several repeat the parameter. */
  sortValue?: string;
  /** `q` by default. */
  search?: string | false;
  /** A pattern for a filter's name, such as `filter[{field}]`. */
  filter?: string;
  /** The pattern for a filter that has several values: `{field}[]` by default. Without `[]`, commas join them. */
  filterMany?: string;
}

export interface RestOptions extends DialectOptions {
  /**
   * The address below the API's own, for a collection or, given the encoded id, for a record. As text it is a
   * record's pattern, such as `{resource}/{id}.json`.
   */
  path?: string | ((resource: string, id?: string) => string);
  parameters?: RestParameters;
  /** Parameters to add to a list's query, or a function that changes it after `parameters` has been applied. */
  query?: Values | ((query: Values, params: GetListParams, resource: string) => Values);
  envelope?: RestEnvelope;
}

const PARAMETERS = { page: 'page', perPage: 'per_page', sort: 'sort', order: 'order', search: 'q' };

function sortPairs({ sorts }: ListQuery, { sort, order, sortValue }: RestParameters): unknown[][] {
  if (!sorts.length) return [];
  if (sortValue) {
    return [
      [
        sort,
        sorts.map((one) =>
          fillPattern(sortValue, { field: one.field, order: one.order.toLowerCase(), ORDER: one.order }),
        ),
      ],
    ];
  }
  return [
    [sort, sorts.map((one) => (one.order === 'DESC' && !order ? '-' : '') + one.field).join(',')],
    [sort && order, sorts.map((one) => one.order.toLowerCase()).join(',')],
  ];
}

function listQuery(query: ListQuery, names: RestParameters): Values {
  const { filter = '{field}', filterMany = `${filter}[]` } = names;
  const filters = Object.entries(flattenObject(query.filter)).map(([key, value]) => {
    if (key === 'q') return [names.search, value];
    const isMany = Array.isArray(value);
    const name = fillPattern(isMany ? filterMany : filter, { field: key });
    return [name, isMany && !name.endsWith('[]') ? value.join(',') : value];
  });
  const pairs = [
    ...filters,
    [names.page, query.page],
    [names.perPage, query.perPage],
    [names.offset, query.offset],
    [names.limit, query.perPage],
    ...sortPairs(query, names),
  ];
  return Object.fromEntries(pairs.filter(([name]) => name)) as Values;
}

/** `options` over a dialect's `defaults`, with `parameters` and `envelope` merged by name. */
export function restOptions(defaults: RestOptions, options: RestOptions = {}): RestOptions {
  const parameters: RestParameters = { ...PARAMETERS, ...defaults.parameters, ...options.parameters };
  const own = options.parameters ?? {};
  return {
    updateMethod: 'PATCH',
    supportSearch: parameters.search === false ? false : undefined,
    supportSort: parameters.sort === false ? false : undefined,
    // A list that goes by offsets has no first page to find out.
    firstPage: parameters.page === false || (own.offset && !own.page) ? 1 : undefined,
    ...defaults,
    ...options,
    parameters,
    envelope: { ...defaults.envelope, ...options.envelope },
  };
}

/** The dialect that `restOptions` describes. */
export function restDialect(options: RestOptions): FullDialect {
  const { path, parameters = {}, query: adjust, envelope = {} } = options;
  const keyOf = (key: RestEnvelope['record'], resource: string) => {
    const name = resource.split('/').pop()!;
    return typeof key === 'function'
      ? key(resource)
      : key && fillPattern(key, { resource: name, singular: singular(name).replaceAll('-', '_') });
  };
  return {
    path({ resource, key }, action, id) {
      const part =
        action === 'list' || action === 'create' ? undefined : encodeId(id!, key, options.keySeparator);
      if (typeof path === 'function') return path(resource, part);
      const pattern = path ?? '{resource}/{id}';
      return fillPattern(part ? pattern : pattern.replace(/\/?\{id\}/, ''), { resource, id: part });
    },
    listRequest(query) {
      const values = listQuery(query, parameters);
      return {
        query:
          typeof adjust === 'function'
            ? adjust(values, query.params, query.resource)
            : { ...adjust, ...values },
      };
    },
    metaQuery: (meta) => (isPlainObject(meta.query) ? meta.query : {}),
    searches: () => parameters.search !== false,
    readList: (reply, query) => readListReply(reply, query, envelope, parameters.cursor || undefined),
    readRecord(json, { resource, key }) {
      const places = envelope.record ? [envelope.record] : ['data', '{singular}'];
      const inner =
        key[0]! in json
          ? json
          : places.map((place) => getPath(json, keyOf(place, resource)!)).find(isPlainObject);
      return fromHal((inner ?? json) as Values);
    },
    envelope: (resource) => keyOf(envelope.request, resource),
  };
}

/** A provider for a dialect that is `restProvider`'s with other defaults, and perhaps a few ways of its own. */
export function restVariant(
  apiUrl: string,
  options: RestOptions,
  own?: (rest: FullDialect) => Partial<FullDialect>,
): DataProvider {
  const rest = restDialect(options);
  return dialectProvider(apiUrl, { ...rest, ...own?.(rest) }, options).provider;
}

export const restProvider = (apiUrl: string, options?: RestOptions): DataProvider =>
  restVariant(apiUrl, restOptions({ ignoredTarget: 'refuse' }, options));
