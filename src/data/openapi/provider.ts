/** The provider for one collection: the HTTP engine, and what stands in for the operations that the API lacks. */
import { HttpError } from '../contract/errors.js';
import {
  sameId,
  type DataProvider,
  type GetListParams,
  type ListResult,
  type Values,
} from '../contract/types.js';
import type { ApiClient, HttpOptions } from '../http/api-client.js';
import { forEachOf } from '../http/http-writes.js';
import { queryRecords } from '../local/query-records.js';
import { dialectProvider } from '../providers/dialect-provider.js';
import { addressOf, dialectOf, type Collection } from './dialect.js';
import { listRequest, requiredNulls } from './request.js';

export interface Server {
  url: string;
  options: HttpOptions;
  /** One for all resources, so that a wide id that is read from one is written to another as a number. */
  client: ApiClient;
}

export function collectionProvider(collection: Collection, server: Server): DataProvider {
  const { document, shape, mapping, parentId } = collection;
  const { name, operations } = shape;
  const { page, offset, cursor, size, split } = mapping?.query ?? {};
  const described = /\b(zero|0)[- ](based|indexed)/i.test(page?.description ?? '') ? 0 : undefined;
  const stated = [page?.schema.minimum, page?.schema.default, described].find(
    (value) => value === 0 || value === 1,
  );
  const { provider: base, api } = dialectProvider(
    server.url,
    dialectOf(collection),
    {
      files: (shape.create ?? shape.update)?.takesFiles ? 'multipart' : undefined,
      firstPage: page ? (stated as 0 | 1 | undefined) : 1,
      maxPerPage: (page ?? offset ?? cursor) && (size?.schema.maximum as number | undefined),
      ...server.options,
      updateMethod: operations.patch ? 'PATCH' : 'PUT',
    },
    server.client,
  );

  /** Asks the API's own count, where the list gives none. */
  async function withTotal(reply: ListResult, params: GetListParams): Promise<ListResult> {
    const { count } = mapping!;
    if (!count || !params.pagination || !reply.pageInfo?.hasNextPage) return reply;
    const { query } = listRequest(
      { resource: name, key: [], filter: params.filter ?? {}, sorts: [], params },
      mapping!,
    );
    const takes = (key: string) =>
      query[key] === undefined || count.parameters.some((one) => one.name === key);
    if (!Object.keys(query).every(takes)) return reply;
    const url = api.url(addressOf(collection.surroundings, count, [parentId]), query);
    const { headers } = collection.surroundings.valuesFor(count);
    const json = (await server.client.request(url, { signal: params.signal, headers }).catch(() => {}))?.json;
    const total = Number((json as Values | undefined)?.count ?? (json as Values | undefined)?.total ?? json);
    return total > params.pagination.page * params.pagination.perPage ? { data: reply.data, total } : reply;
  }

  /** A list such as `findByStatus` is asked for each of its values, so that none is left out unseen. */
  async function getList(
    params: GetListParams,
    read: (params: GetListParams) => Promise<ListResult>,
  ): Promise<ListResult> {
    const key = split?.parameter.name ?? '';
    if (!split || params.filter?.[key] !== undefined) return withTotal(await read(params), params);
    const asking = (value: unknown) => ({ ...params, filter: { ...params.filter, [key]: value } });
    if (split.parameter.schema.type === 'array') return read(asking(split.values));
    const parts = await Promise.all(
      split.values.map((value) => read({ ...asking(value), pagination: undefined })),
    );
    const rows = new Map(parts.flatMap(({ data }) => data).map((row) => [String(row.id), row]));
    return queryRecords([...rows.values()], { ...params, filter: undefined });
  }

  const provider: DataProvider = {
    ...base,
    getList: (_, params = {}) => getList(params, (one) => base.getList(name, one)),
    getManyReference: (_, params) =>
      getList(params, (one) => base.getManyReference(name, { ...params, ...one } as typeof params)),
    async getOne(_, { id, ...params }) {
      if (operations.read) return base.getOne(name, { ...params, id });
      const [data] = (await provider.getMany(name, { ...params, ids: [id] })).data;
      if (!data) throw new HttpError(`There is no "${name}" with the id ${id}.`, 404);
      return { data };
    },
    async getMany(_, { ids, ...params }) {
      if (operations.read) return base.getMany(name, { ...params, ids });
      const { data } = await provider.getList(name, params);
      return { data: ids.flatMap((id) => data.find((row) => sameId(row.id, id)) ?? []) };
    },
    create: (_, params) =>
      base.create(name, { ...params, data: { ...requiredNulls(document, shape.create), ...params.data } }),
    async update(_, params) {
      const { id, data } = params;
      // PUT replaces the record, so the fields that were not given are read first.
      const previousData =
        params.previousData ?? (operations.patch ? undefined : (await provider.getOne(name, { id })).data);
      const reply = await base.update(name, params.previousData ? params : { ...params, previousData });
      return { data: { ...previousData, ...data, ...reply.data } };
    },
    updateMany: (_, params) => forEachOf(params, (one) => provider.update(name, one)),
  };
  return provider;
}
