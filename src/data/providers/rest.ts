import { forEachId } from '../errors.js';
import { fetchJson, type HttpClient, type JsonReply } from '../http/fetch-json.js';
import type { DataProvider, DataRecord, GetListParams, Identifier, Values } from '../types.js';

/** How one style of REST API spells a list request and its total. */
export interface RestDialect {
  listQuery(params: GetListParams): URLSearchParams;
  total(reply: JsonReply): number;
}

export function readHeader({ headers }: JsonReply, name: string): string {
  const value = headers.get(name);
  if (value !== null) return value;
  throw new Error(
    `The reply has no ${name} header. For a cross-origin API, list it in Access-Control-Expose-Headers.`,
  );
}

export function createRestProvider(
  apiUrl: string,
  dialect: RestDialect,
  httpClient: HttpClient = fetchJson,
): DataProvider {
  const urlOf = (resource: string, id?: Identifier) =>
    `${apiUrl.replace(/\/$/, '')}/${resource}${id === undefined ? '' : `/${encodeURIComponent(id)}`}`;
  const read = (resource: string, params: GetListParams) =>
    httpClient(`${urlOf(resource)}?${dialect.listQuery(params)}`, { signal: params.signal });
  const write = async (method: string, url: string, data?: Values) => ({
    data: (await httpClient(url, { method, body: data && JSON.stringify(data) })).json as DataRecord,
  });

  const provider: DataProvider = {
    supportAbortSignal: true,
    async getList(resource, params) {
      const reply = await read(resource, params);
      return { data: reply.json as DataRecord[], total: dialect.total(reply) };
    },
    getOne: async (resource, { id, signal }) => ({
      data: (await httpClient(urlOf(resource, id), { signal })).json as DataRecord,
    }),
    getMany: async (resource, { ids, signal }) => ({
      data: (await read(resource, { filter: { id: ids }, signal })).json as DataRecord[],
    }),
    getManyReference: (resource, { target, id, filter, ...params }) =>
      provider.getList(resource, { ...params, filter: { ...filter, [target]: id } }),
    create: (resource, { data }) => write('POST', urlOf(resource), data),
    update: (resource, { id, data, previousData }) =>
      write('PUT', urlOf(resource, id), { ...previousData, ...data }),
    updateMany: (resource, { ids, data }) =>
      forEachId(ids, async (id) => {
        const { data: previousData } = await provider.getOne(resource, { id });
        await provider.update(resource, { id, data, previousData });
      }),
    delete: (resource, { id }) => write('DELETE', urlOf(resource, id)),
    deleteMany: (resource, { ids }) => forEachId(ids, (id) => provider.delete(resource, { id })),
  };
  return provider;
}
