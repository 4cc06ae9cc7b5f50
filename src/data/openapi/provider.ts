/** A `restProvider` for one resource, set up from what the document says of it. */
import { forEachId, HttpError } from '../errors.js';
import { findRecord } from '../find-record.js';
import type { HttpOptions } from '../http/api-client.js';
import { fetchJson } from '../http/fetch-json.js';
import { restProvider } from '../providers/rest.js';
import { sameId, type DataProvider, type GetListParams, type ListResult, type Values } from '../types.js';
import { letters, objectIn, type SchemaDocument } from './document.js';
import type { ListQuery } from './list-query.js';
import type { Body, Operation } from './operations.js';
import { pagedClient, readInParts } from './paging.js';
import { readSchema } from './schema.js';
import type { Shape } from './shape.js';

export interface Mapping {
  shape: Shape;
  query: ListQuery;
  /** The API's name for each field that it sorts by. */
  sorts: Map<string, string>;
  /** The parameter that takes the search box's text. */
  search?: string;
}

/** The size that whole lists are read in, where the document sets no limit. */
const PART_SIZE = 500;

/** A filter, under the name and in the form that the document declares. One that it does not is sent as it is. */
function filterPair(key: string, value: unknown, { query, shape }: Mapping): [string, unknown] | undefined {
  const field = key.replace(/\[\]$/, '');
  const declared = (name: string) =>
    query.others.find((one) => one.name === name) ??
    query.others.find((one) => letters(one.name) === letters(name));
  if (!Array.isArray(value)) return [(declared(field) ?? declared(`${field}id`))?.name ?? field, value];
  const list = declared(`${field}in`) ?? declared(`${field}s`);
  const parameter = list ?? declared(field);
  const isArray = parameter?.schema.type === 'array';
  // Records that are wanted by id are fetched one by one where the list cannot pick them.
  if (!list && !isArray && field === shape.idField) return undefined;
  return [parameter?.name ?? field, parameter?.isJoined || (list && !isArray) ? value.join(',') : value];
}

function queryFor(filters: Values, { pagination, sort }: GetListParams, mapping: Mapping): Values {
  const { query, sorts, shape } = mapping;
  const { page, offset, cursor, size, direction } = query;
  const pairs = Object.entries(filters).map(([key, value]) => filterPair(key, value, mapping));
  if (pagination) {
    const first = page?.schema.minimum === 0 || page?.schema.default === 0 ? 0 : 1;
    if (page) pairs.push([page.name, pagination.page - 1 + first]);
    if (offset) pairs.push([offset.name, (pagination.page - 1) * pagination.perPage]);
    if (cursor) pairs.push([cursor.name, pagination.page]);
    // With a limit but no way to a second page, the list is read whole.
    if (size)
      pairs.push([
        size.name,
        (page ?? offset ?? cursor) ? pagination.perPage : (size.schema.maximum ?? 10_000),
      ]);
  }
  const by = sort && sorts.get(sort.field === 'id' ? shape.idField : sort.field);
  if (by) {
    pairs.push([query.sort!.name, sort.order === 'DESC' && !direction ? `-${by}` : by]);
    if (direction) pairs.push([direction.name, direction[sort.order]]);
  }
  return Object.fromEntries(pairs.filter((pair) => pair !== undefined));
}

/** Keeps what a body has a place for, since a strict API refuses the rest. */
function writer(document: SchemaDocument, body: Body | undefined): (data: Values) => Values {
  const { properties, additionalProperties } = body?.schema ?? ({} as Body['schema']);
  const isWritable = (key: string) => {
    if (!properties || !Object.hasOwn(properties, key)) return !properties || Boolean(additionalProperties);
    return !document.attempt(key, () => readSchema(document, properties[key]).readOnly);
  };
  return (data) => Object.fromEntries(Object.entries(data).filter(([key]) => isWritable(key)));
}

/** A key that must be present but may be null has no value until the user gives it one. */
const nullsFor = (document: SchemaDocument, { schema: { required = [], properties } }: Body): Values =>
  Object.fromEntries(
    required
      .filter((key) => document.attempt(key, () => readSchema(document, objectIn(properties)[key]).nullable))
      .map((key) => [key, null]),
  );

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
  const [forCreate, forUpdate] = [writer(document, shape.create), writer(document, shape.update)];

  const inPages = (read: (params: GetListParams) => Promise<ListResult>, params: GetListParams) => {
    const limit = Number(query.size?.schema.maximum ?? Infinity);
    const fits = !isPaged || (params.pagination && params.pagination.perPage <= limit);
    return fits ? read(params) : readInParts(read, params, Math.min(limit, PART_SIZE));
  };

  const provider: DataProvider = {
    getList: (_, params) => inPages(async (page) => lister().getList(name, page), params),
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
      const data = forCreate({ ...(shape.create && nullsFor(document, shape.create)), ...params.data });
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
