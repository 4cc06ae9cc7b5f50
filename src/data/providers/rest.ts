/** A provider for REST APIs that follow no fixed format, described by options. */
import { errorStatus } from '../errors.js';
import { findRecord } from '../find-record.js';
import { flattenObject, type JsonReply } from '../http/fetch-json.js';
import { fillPattern, getPath, isPlainObject } from '../paths.js';
import {
  isId,
  sameId,
  type DataProvider,
  type DataRecord,
  type GetListParams,
  type ListResult,
  type Values,
} from '../types.js';
import { httpProvider, type Dialect, type HttpProviderOptions } from './http-provider.js';
import { withWholePages } from './server-pages.js';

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
  /** `sort` by default. */
  sort?: string | false;
  /** `order` by default, holding `asc` or `desc`. With `false`, a minus before the field means descending. */
  order?: string | false;
  /** `q` by default. */
  search?: string | false;
  /** A pattern for a filter's name, such as `filter[{field}]`. */
  filter?: string;
  /** The pattern for a filter that has several values: `{field}[]` by default. Without `[]`, commas join them. */
  filterMany?: string;
}

/** Dotted paths into the JSON. By default the usual places are tried. */
export interface RestEnvelope {
  /** Where a list's rows are. `{resource}` stands for the resource. */
  list?: string;
  /** Where a list's total is. */
  total?: string;
  /** The header that holds a list's total. */
  totalHeader?: string;
  /** Where a single record is. */
  record?: string | ((resource: string) => string);
  /** The key under which a record is sent. By default it is the body itself. */
  request?: string | ((resource: string) => string);
}

export interface RestOptions extends HttpProviderOptions {
  /** The address below the API's own, for a collection or, given the encoded id, for a record. */
  path?(resource: string, id?: string): string;
  parameters?: RestParameters;
  /** Changes a list's query, after `parameters` has been applied. */
  query?(query: Values, params: GetListParams, resource: string): Values;
  envelope?: RestEnvelope;
  /** The field that identifies a record, for all resources or by resource. `id` by default. */
  idField?: string | Record<string, string>;
}

const PARAMETERS = { page: 'page', perPage: 'per_page', sort: 'sort', order: 'order', search: 'q' };
const LISTS = ['data', 'results', 'items', '{resource}'];
const TOTALS = ['total', 'count', 'meta.total', 'meta.total_count', 'meta.count'];
const NEXT_LINKS = ['next', 'next_page_url', 'links.next'];
const PARALLEL_READS = 6;

function listQuery(params: GetListParams, own: RestParameters, idField: string): Values {
  const names: RestParameters = { ...PARAMETERS, ...own };
  const { filter = '{field}', filterMany = `${filter}[]` } = names;
  const { pagination, sort } = params;
  const rename = (field: string) => (field === 'id' ? idField : field);
  const isDescending = sort?.order === 'DESC';
  const filters = Object.entries(flattenObject(params.filter ?? {})).map(([key, value]) => {
    if (key === 'q') return [names.search, value];
    const isMany = Array.isArray(value);
    const name = fillPattern(isMany ? filterMany : filter, { field: rename(key) });
    return [name, isMany && !name.endsWith('[]') ? value.join(',') : value];
  });
  const pairs = [
    ...filters,
    [names.page, pagination?.page],
    [names.perPage, pagination?.perPage],
    [names.offset, pagination && (pagination.page - 1) * pagination.perPage],
    [names.limit, pagination?.perPage],
    [names.sort, sort && (isDescending && !names.order ? '-' : '') + rename(sort.field)],
    [names.order, sort?.order.toLowerCase()],
  ];
  return Object.fromEntries(pairs.filter(([name]) => name)) as Values;
}

function readList(
  reply: JsonReply,
  { pagination }: GetListParams,
  resource: string,
  envelope: RestEnvelope,
): ListResult {
  const { json, headers } = reply;
  const at = (paths: string[]) => paths.map((path) => getPath(json, fillPattern(path, { resource })));
  const data = [json, ...at(envelope.list ? [envelope.list] : LISTS)].find(Array.isArray) as DataRecord[];
  if (!data)
    throw new Error(`The reply for "${resource}" holds no list of records. Set envelope.list to its path.`);
  const totals = [
    headers.get(envelope.totalHeader ?? 'X-Total-Count'),
    ...at(envelope.total ? [envelope.total] : TOTALS),
  ];
  const total = totals.find((value) => /^\d+$/.test(String(value)));
  const next = at(NEXT_LINKS).find((link) => link !== undefined);
  const { page = 1, perPage = Infinity } = pagination ?? {};
  if (total !== undefined) {
    return {
      data,
      total: Number(total),
      ...(next !== undefined && { pageInfo: { hasNextPage: Boolean(next) } }),
    };
  }
  // More rows than were asked for: the endpoint does not page.
  if (next === undefined && (data.length > perPage || (page === 1 && data.length < perPage))) {
    return { data, total: data.length };
  }
  const hasNextPage = next === undefined ? data.length === perPage : Boolean(next);
  return { data, pageInfo: { hasNextPage, hasPreviousPage: page > 1 } };
}

function dialectOf(options: RestOptions): Dialect {
  const { path, parameters = {}, query, envelope = {}, idField } = options;
  const idOf = (resource: string) => (typeof idField === 'object' ? idField[resource] : idField) ?? 'id';
  const keyOf = (key: RestEnvelope['record'], resource: string) =>
    typeof key === 'function' ? key(resource) : key;
  const withId = (row: Values, resource: string) =>
    (idOf(resource) === 'id' ? row : { ...row, id: row[idOf(resource)] }) as DataRecord;
  return {
    path,
    listQuery(params, _json, resource) {
      const values = listQuery(params, parameters, idOf(resource));
      return query?.(values, params, resource) ?? values;
    },
    metaQuery: (meta) => (isPlainObject(meta.query) ? meta.query : {}),
    readList(reply, params, resource) {
      const page = readList(reply, params, resource, envelope);
      return { ...page, data: page.data.map((row) => withId(row, resource)) };
    },
    readRecord(json, resource) {
      const inner = idOf(resource) in json ? json : getPath(json, keyOf(envelope.record, resource) ?? 'data');
      return withId(isPlainObject(inner) ? inner : json, resource);
    },
    writeRecord(data, resource) {
      const { id, ...fields } = data;
      const record = idOf(resource) === 'id' ? data : { [idOf(resource)]: id, ...fields };
      const key = keyOf(envelope.request, resource);
      return key ? { [key]: record } : record;
    },
  };
}

export function restProvider(apiUrl: string, options: RestOptions = {}): DataProvider {
  const base = httpProvider(apiUrl, dialectOf(options), { updateMethod: 'PATCH', ...options });
  const getList = withWholePages(base.getList);
  return {
    ...base,
    getList,
    /** The API may have no id filter, so whatever the list does not bring is fetched by itself. */
    async getMany(resource, { ids, ...params }) {
      if (!ids.length) return { data: [] };
      const listed = await base
        .getList(resource, { ...params, filter: { id: ids }, pagination: { page: 1, perPage: ids.length } })
        .catch((error) => ([400, 422].includes(errorStatus(error)!) ? { data: [] } : Promise.reject(error)));
      const found = new Map<string, DataRecord | undefined>(listed.data.map((row) => [String(row.id), row]));
      const missing = ids.filter((id) => !found.has(String(id))).values();
      const work = async () => {
        for (const id of missing) found.set(String(id), await findRecord(base, resource, { ...params, id }));
      };
      await Promise.all(Array.from({ length: PARALLEL_READS }, work));
      return { data: ids.flatMap((id) => found.get(String(id)) ?? []) };
    },
    /** Another parent's rows, shown as this one's, could be edited or deleted by mistake. */
    async getManyReference(resource, { target, id, filter, ...params }) {
      const page = await getList(resource, { ...params, filter: { ...filter, [target]: id } });
      // The field may hold a link or a name rather than the id, but then it is the same on every row.
      const parents = [...new Set(page.data.map((row) => getPath(row, target)).filter(isId))];
      if (parents.length > 1 || (typeof parents[0] === 'number' && !sameId(parents[0], id))) {
        throw new Error(`The API ignored the "${target}" filter on "${resource}". Enable it on the server.`);
      }
      return page;
    },
  };
}
