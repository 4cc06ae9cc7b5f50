/** The HTTP engine, with what a dialect needs beyond the two plainest: keys, lookups by id, and a search of last resort. */
import { errorStatus } from '../contract/errors.js';
import { inParallel } from '../contract/in-parallel.js';
import { ID_KEY, idOf } from '../contract/keys.js';
import type { DataProvider, DataRecord, GetListParams, ListResult } from '../contract/types.js';
import type { ApiClient } from '../http/api-client.js';
import { askPage } from '../http/ask-page.js';
import { LOCAL_LIMIT, readLocally } from '../http/careful-list.js';
import { wordsIn } from '../http/conditions.js';
import type { Dialect, Endpoint, HttpProviderOptions } from '../http/endpoint.js';
import '../http/http-writes.js';
import { queryRecords } from '../local/query-records.js';
import { withPrimaryKeys } from '../wrappers/primary-keys.js';
import { httpEndpoint } from './http-provider.js';

export interface DialectOptions extends HttpProviderOptions {
  /** The field that identifies a record, for all resources or by resource. `id` by default. */
  idField?: string | Record<string, string>;
}

export interface FullDialect extends Dialect {
  /** The fields that identify a resource's records, where the API says. */
  keyOf?(
    resource: string,
    api: Endpoint,
  ): readonly string[] | undefined | Promise<readonly string[] | undefined>;
  /** `false` where the list cannot be asked for several ids. */
  listsIds?: boolean;
  /** Whether the server can search a resource. If not, its first rows are searched here. */
  searches?(resource: string): boolean;
}

const unless = (statuses: number[]) => (error: unknown) =>
  statuses.includes(errorStatus(error)!) ? undefined : Promise.reject(error);

/** `api.provider` is the bare engine; the result's `provider` is the one to hand out. */
export function dialectProvider(
  apiUrl: string,
  dialect: FullDialect,
  options: DialectOptions,
  client?: ApiClient,
): { provider: DataProvider; api: Endpoint } {
  const api = httpEndpoint(apiUrl, dialect, options, client);
  const { provider: base } = api;
  const { idField } = options;
  /** The resources whose list has refused or ignored a filter by ids. */
  const unlisted = new Set<string>();

  const searching =
    <Params extends GetListParams>(read: (resource: string, params: Params) => Promise<ListResult>) =>
    async (resource: string, params: Params): Promise<ListResult> => {
      const { q, ...filter } = params?.filter ?? {};
      if (dialect.searches?.(resource) !== false || q === undefined) return read(resource, params);
      if (!wordsIn({ q }).length) return read(resource, { ...params, filter });
      const { rows, isWhole } = await readLocally((other) => read(resource, other as Params), {
        ...params,
        filter,
      });
      const warning = { message: 'strato.api.search_partial', messageArgs: { count: LOCAL_LIMIT } };
      return {
        ...queryRecords(rows, { filter: { q }, pagination: params.pagination }),
        ...(!isWhole && { meta: { warning } }),
      };
    };

  const provider: DataProvider = {
    ...base,
    getList: searching(base.getList),
    getManyReference: searching(base.getManyReference),
    /** The API may have no id filter, so whatever the list does not bring is fetched by itself. */
    async getMany(resource, { ids, ...params }) {
      const key = params.primaryKey ?? ID_KEY;
      const list = { resource, key, api, habits: { firstPage: options.firstPage, firstRows: new Map() } };
      const pagination = { page: 1, perPage: Math.min(ids.length, options.maxPerPage ?? Infinity) };
      const mayList = ids.length > 0 && dialect.listsIds !== false && !unlisted.has(resource);
      const page = mayList
        ? await askPage(list, { ...params, filter: { [key[0]!]: ids }, pagination }, null).catch(
            unless([400, 422]),
          )
        : undefined;
      const found = new Map(page?.data.map((row) => [String(idOf(row, key)), row as DataRecord]));
      const wanted = new Set(ids.map(String));
      const isFiltered = page && [...found.keys()].every((id) => wanted.has(id));
      if (page && !isFiltered) unlisted.add(resource);
      const isWhole = isFiltered && dialect.unknownFilters === 'refused' && page.total === found.size;
      const rows = await inParallel(
        ids,
        async (id) =>
          found.get(String(id)) ??
          (isWhole
            ? undefined
            : (await base.getOne(resource, { ...params, id }).catch(unless([404, 410])))?.data),
      );
      return { data: rows.filter((row) => row !== undefined) };
    },
    ...(dialect.aggregate && {
      aggregate: (resource, params) =>
        dialect.aggregate!({ resource, key: params.primaryKey ?? ID_KEY }, params, api),
    }),
  };
  if (!idField && !dialect.keyOf) return { provider, api };
  const addressOf = async (resource: string) => {
    const named = typeof idField === 'object' ? idField[resource] : idField;
    return { primaryKey: named ? named.split(/\s*,\s*/) : await dialect.keyOf?.(resource, api) };
  };
  return { provider: withPrimaryKeys(provider, addressOf, true), api };
}
