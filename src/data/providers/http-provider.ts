/** The nine methods over HTTP. A dialect supplies what differs between styles of API. */
import { forEachId } from '../errors.js';
import { ApiClient, type ApiRequest, type HttpOptions } from '../http/api-client.js';
import type { ExactJson } from '../http/exact-json.js';
import { queryParameters, type HttpClient, type JsonReply } from '../http/fetch-json.js';
import { deepEqual, isPlainObject } from '../paths.js';
import type {
  DataProvider,
  DataRecord,
  GetListParams,
  Identifier,
  ListResult,
  ProviderTraits,
  Values,
} from '../types.js';

export interface HttpProviderOptions extends HttpOptions, Omit<ProviderTraits, 'supportAbortSignal'> {
  /** `PUT` sends the whole record, and `PATCH` only the fields that changed. */
  updateMethod?: 'PUT' | 'PATCH';
}

export interface Dialect {
  /** The address below the API's own. `id` is already encoded. */
  path?(resource: string, id?: string): string;
  listQuery(params: GetListParams, json: ExactJson, resource: string): Values;
  listHeaders?(params: GetListParams, resource: string): Record<string, string> | undefined;
  readList(reply: JsonReply, params: GetListParams, resource: string): ListResult;
  /** The query that `meta` adds to a read. */
  metaQuery?(meta: Values): Values;
  readRecord?(json: Values, resource: string): Values;
  writeRecord?(data: Values, resource: string): Values;
}

/** react-admin's providers take the HTTP client where ours take options. */
export const asOptions = (options?: HttpProviderOptions | HttpClient): HttpProviderOptions | undefined =>
  typeof options === 'function' ? { httpClient: options } : options;

/** A page whose total is in a header, alone or after a slash. */
export function pageWithHeader({ headers, json }: JsonReply, name: string): ListResult {
  const value = headers.get(name);
  if (value !== null) return { data: json as DataRecord[], total: Number(value.split('/').pop()) };
  throw new Error(
    `The reply has no ${name} header. For a cross-origin API, list it in Access-Control-Expose-Headers.`,
  );
}

function encodeId(id: Identifier): string {
  // Encoded or not, a browser resolves these to the collection or to its parent.
  if (/^\.{0,2}$/.test(String(id ?? ''))) throw new Error(`The id "${id}" cannot be part of a URL.`);
  return encodeURIComponent(id);
}

export function httpProvider(apiUrl: string, dialect: Dialect, options: HttpProviderOptions): DataProvider {
  const { updateMethod = 'PUT', filterOperators, nullFilters } = options;
  const client = new ApiClient(options);

  const send = (resource: string, id: string | undefined, request: ApiRequest, query: Values = {}) => {
    const path = dialect.path?.(resource, id) ?? (id ? `${resource}/${id}` : resource);
    const search = queryParameters(query);
    const data = request.data && (dialect.writeRecord?.(request.data, resource) ?? request.data);
    return client.request(`${apiUrl.replace(/\/$/, '')}/${path}${search && '?'}${search}`, {
      ...request,
      data,
    });
  };
  const metaQuery = (meta?: Values) => meta && dialect.metaQuery?.(meta);
  const list = (resource: string, params: GetListParams) =>
    send(
      resource,
      undefined,
      { signal: params.signal, headers: dialect.listHeaders?.(params, resource) },
      { ...dialect.listQuery(params, client.json, resource), ...metaQuery(params.meta) },
    );
  const recordIn = ({ json }: JsonReply, resource: string) =>
    (isPlainObject(json) ? (dialect.readRecord?.(json, resource) ?? json) : undefined) as
      DataRecord | undefined;
  /** A 204 or a bare acknowledgement stands for the record as it was sent. */
  const saved = (reply: JsonReply, resource: string, sent: Values) => {
    const record = recordIn(reply, resource);
    return { data: (record?.id == null ? sent : record) as DataRecord };
  };

  const provider: DataProvider = {
    supportAbortSignal: true,
    filterOperators,
    nullFilters,
    getList: async (resource, params) => dialect.readList(await list(resource, params), params, resource),
    getOne: async (resource, { id, signal, meta }) => ({
      data: recordIn(await send(resource, encodeId(id), { signal }, metaQuery(meta)), resource)!,
    }),
    getMany: async (resource, { ids, ...params }) => ({
      data: ids.length
        ? ((await list(resource, { ...params, filter: { id: ids } })).json as DataRecord[])
        : [],
    }),
    getManyReference: (resource, { target, id, filter, ...params }) =>
      provider.getList(resource, { ...params, filter: { ...filter, [target]: id } }),
    async create(resource, { data }) {
      const reply = await send(resource, undefined, { method: 'POST', data });
      const located = reply.headers?.get('Location')?.match(/([^/]+)\/?$/)?.[1];
      return saved(reply, resource, { ...data, id: located ? decodeURIComponent(located) : data.id });
    },
    async update(resource, { id, data, previousData }) {
      const isPut = updateMethod === 'PUT';
      // PUT replaces the record, so the fields that were not given are read first.
      const before = previousData ?? (isPut ? (await provider.getOne(resource, { id })).data : undefined);
      const whole = { id, ...before, ...data };
      const changes = Object.entries(data)
        .filter(([key, value]) => !deepEqual(value, before?.[key]))
        .map(([key, value]) => [key, value ?? null]);
      const request = { method: updateMethod, data: isPut ? whole : Object.fromEntries(changes) };
      return saved(await send(resource, encodeId(id), request), resource, whole);
    },
    updateMany: (resource, { ids, ...params }) =>
      forEachId(ids, (id) => provider.update(resource, { ...params, id })),
    delete: async (resource, { id, previousData }) =>
      saved(await send(resource, encodeId(id), { method: 'DELETE' }), resource, { ...previousData, id }),
    deleteMany: (resource, { ids, meta }) => forEachId(ids, (id) => provider.delete(resource, { id, meta })),
  };
  return provider;
}
