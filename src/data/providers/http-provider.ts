/** The nine methods over HTTP. A dialect supplies what differs between styles of API. */
import { ApiClient, type HttpOptions } from '../http/api-client.js';
import type { ExactJson } from '../http/exact-json.js';
import { queryParameters, type HttpClient, type JsonReply } from '../http/fetch-json.js';
import type { httpWrites } from '../http/http-writes.js';
import { isPlainObject } from '../paths.js';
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
  /** `false` never sends `If-Match`, for a server that gives ETags and cannot check them. */
  ifMatch?: boolean;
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

export function encodeId(id: Identifier): string {
  // Encoded or not, a browser resolves these to the collection or to its parent.
  if (/^\.{0,2}$/.test(String(id ?? ''))) throw new Error(`The id "${id}" cannot be part of a URL.`);
  return encodeURIComponent(id);
}

/** One API, as the methods that write need it. */
export interface Endpoint {
  provider: DataProvider;
  dialect: Dialect;
  options: HttpProviderOptions;
  client: ApiClient;
  /** The latest copies of records that came with a strong ETag, oldest first. */
  versions: Version[];
  /** `id` is already encoded. */
  urlOf(resource: string, id?: string): string;
  recordIn(reply: JsonReply, resource: string): DataRecord | undefined;
  remember(url: string, reply: JsonReply, record: Values | undefined): void;
}

interface Version {
  url: string;
  etag: string;
  record: Values;
}

const REMEMBERED_VERSIONS = 200;

/** The methods that write put themselves here when they load, so that a write on leaving needs no `import()`. */
export const onDemand: { writes?: typeof httpWrites } = {};

export function httpProvider(apiUrl: string, dialect: Dialect, options: HttpProviderOptions): DataProvider {
  const { filterOperators, nullFilters } = options;
  const client = new ApiClient(options);
  const versions: Version[] = [];

  const urlOf = (resource: string, id?: string, query: Values = {}) => {
    const path = dialect.path?.(resource, id) ?? (id ? `${resource}/${id}` : resource);
    const search = queryParameters(query);
    return `${apiUrl.replace(/\/$/, '')}/${path}${search && '?'}${search}`;
  };
  const metaQuery = (meta?: Values) => meta && dialect.metaQuery?.(meta);
  const list = (resource: string, params: GetListParams) =>
    client.request(
      urlOf(resource, undefined, {
        ...dialect.listQuery(params, client.json, resource),
        ...metaQuery(params.meta),
      }),
      { signal: params.signal, headers: dialect.listHeaders?.(params, resource) },
    );
  const recordIn = ({ json }: JsonReply, resource: string) =>
    (isPlainObject(json) ? (dialect.readRecord?.(json, resource) ?? json) : undefined) as
      DataRecord | undefined;
  const remember: Endpoint['remember'] = (url, { headers }, record) => {
    const etag = headers?.get('ETag');
    // A weak ETag can never satisfy If-Match.
    if (record && etag?.[0] === '"' && versions.push({ url, etag, record }) > REMEMBERED_VERSIONS)
      versions.shift();
  };
  const write = (method: keyof typeof httpWrites) => async (resource: string, params: unknown) =>
    (onDemand.writes ?? (await import('../http/http-writes.js')).httpWrites)[method](
      { provider, dialect, options, client, versions, urlOf, recordIn, remember },
      resource,
      params as never,
    ) as never;

  const provider: DataProvider = {
    supportAbortSignal: true,
    filterOperators,
    nullFilters,
    getList: async (resource, params) => dialect.readList(await list(resource, params), params, resource),
    async getOne(resource, { id, signal, meta }) {
      const url = urlOf(resource, encodeId(id), metaQuery(meta));
      const reply = await client.request(url, { signal });
      const data = recordIn(reply, resource)!;
      remember(url, reply, data);
      return { data };
    },
    getMany: async (resource, { ids, ...params }) => ({
      data: ids.length
        ? ((await list(resource, { ...params, filter: { id: ids } })).json as DataRecord[])
        : [],
    }),
    getManyReference: (resource, { target, id, filter, ...params }) =>
      provider.getList(resource, { ...params, filter: { ...filter, [target]: id } }),
    create: write('create'),
    update: write('update'),
    updateMany: write('updateMany'),
    delete: write('delete'),
    deleteMany: write('deleteMany'),
  };
  return provider;
}
