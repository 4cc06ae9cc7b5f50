/** A `restProvider` for one resource, set up from what the document says of it. */
import { forEachId, HttpError } from '../errors.js';
import { findRecord } from '../find-record.js';
import type { HttpOptions } from '../http/api-client.js';
import { fetchJson } from '../http/fetch-json.js';
import { restProvider } from '../providers/rest.js';
import { queryRecords } from '../query-records.js';
import { sameId, type DataProvider, type GetListParams, type ListResult, type Values } from '../types.js';
import type { SchemaDocument } from './document.js';
import type { Operation } from './operations.js';
import { pagedClient, readInParts } from './paging.js';
import { queryFor, requiredNulls, writable, type Mapping } from './request.js';

/** Reference inputs and the palette search any resource. Where the API cannot, this many rows are searched here. */
const SEARCHED = { page: 1, perPage: 1000 };

/** The size that whole lists are read in, where the document sets no limit. */
const PART_SIZE = 500;

export function resourceProvider(
  document: SchemaDocument,
  server: string,
  mapping: Mapping,
  options: HttpOptions,
): DataProvider {
  const { shape, query, search } = mapping;
  const { name, operations, idField, envelope } = shape;
  const isPaged = Boolean(query.page ?? query.offset ?? query.cursor);
  const client = options.httpClient ?? fetchJson;

  /** Each operation has its own provider, since their paths may differ by a final slash. */
  const providerFor = (operation: Operation | undefined, action: string, httpClient = client) => {
    const provider =
      operation &&
      restProvider(server, {
        files: (shape.create ?? shape.update)?.takesFiles ? 'multipart' : undefined,
        ...options,
        httpClient,
        idField,
        envelope: isPaged ? envelope : { ...envelope, totalHeader: undefined },
        updateMethod: operations.patch ? 'PATCH' : 'PUT',
        path: (_, id) =>
          (id && operation === operations.list ? operations.read! : operation).path
            .slice(1)
            .replace(/\{.+\}/, () => id!),
        parameters: { page: false, perPage: false, sort: false, order: false, search: search ?? false },
        query: (filters, params) => queryFor(filters, params, mapping),
      });
    return () => {
      if (provider) return provider;
      throw new HttpError(`The API has no operation to ${action} "${name}".`, 405);
    };
  };
  const lister = providerFor(operations.list, 'list', pagedClient(client, query, envelope.list));
  const reader = providerFor(operations.read, 'read');
  const creator = providerFor(operations.create, 'create');
  const updater = providerFor(operations.patch ?? operations.put, 'update');
  const deleter = providerFor(operations.delete, 'delete');
  const forUpdate = (data: Values) => writable(document, shape, shape.update, data);

  const inPages = (read: (params: GetListParams) => Promise<ListResult>, params: GetListParams) => {
    const limit = Number(query.size?.schema.maximum ?? Infinity);
    const fits = !isPaged || (params.pagination && params.pagination.perPage <= limit);
    return fits ? read(params) : readInParts(read, params, Math.min(limit, PART_SIZE));
  };

  const provider: DataProvider = {
    async getList(_, params) {
      const { q, ...filter } = params.filter ?? {};
      if (search || !q) return inPages(async (page) => lister().getList(name, page), params);
      const { data } = await provider.getList(name, { ...params, filter, pagination: SEARCHED });
      return queryRecords(data, { filter: { q }, pagination: params.pagination });
    },
    getManyReference: (_, params) =>
      inPages(async (page) => lister().getManyReference(name, { ...params, ...page }), params),
    async getOne(_, { id, ...params }) {
      if (operations.read) return reader().getOne(name, { ...params, id });
      const [data] = (await provider.getMany(name, { ...params, ids: [id] })).data;
      if (!data) throw new HttpError(`There is no "${name}" with the id ${id}.`, 404);
      return { data };
    },
    async getMany(_, { ids, ...params }) {
      if (operations.list && operations.read) return lister().getMany(name, { ...params, ids });
      const found = operations.read
        ? await Promise.all(ids.map((id) => findRecord(provider, name, { ...params, id })))
        : (await provider.getList(name, { ...params, filter: { id: ids } })).data;
      return { data: ids.flatMap((id) => found.find((row) => sameId(row?.id, id)) ?? []) };
    },
    async create(_, params) {
      const data = writable(document, shape, shape.create, {
        ...requiredNulls(document, shape.create),
        ...params.data,
      });
      const reply = await creator().create(name, { ...params, data });
      return { data: { ...reply.data, id: reply.data.id ?? data[idField] } };
    },
    async update(_, { id, data, previousData, meta }) {
      const rest = updater();
      // PUT replaces the record, so the fields that were not given are read first.
      const before =
        previousData ?? (operations.patch ? undefined : (await provider.getOne(name, { id })).data);
      const sent = { id: undefined, ...forUpdate({ ...before, ...data }) };
      const reply = await rest.update(name, {
        id,
        meta,
        data: sent,
        previousData: { id: undefined!, ...forUpdate(before ?? {}) },
      });
      return { data: { ...before, ...data, ...reply.data, id: reply.data.id ?? before?.id ?? id } };
    },
    updateMany: (_, { ids, ...params }) => forEachId(ids, (id) => provider.update(name, { ...params, id })),
    delete: async (_, params) => deleter().delete(name, params),
    deleteMany: async (_, params) => deleter().deleteMany(name, params),
  };
  return provider;
}
