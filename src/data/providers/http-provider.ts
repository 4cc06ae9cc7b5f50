/** The nine methods over HTTP. A dialect supplies what differs between styles of API. */
import { features } from '../../loading/features.js';
import { ID_KEY, idOf } from '../contract/keys.js';
import type { CallParams, DataProvider, DataRecord, Values } from '../contract/types.js';
import { encodeId } from '../http/addresses.js';
import { ApiClient } from '../http/api-client.js';
import { askPage } from '../http/ask-page.js';
import type { Dialect, Endpoint, HttpProviderOptions, ServerPage } from '../http/endpoint.js';
import { queryParameters, type HttpClient, type JsonReply } from '../http/fetch-json.js';
import type { HttpWrites } from '../http/http-writes.js';
import { listReader } from '../http/list-reader.js';
import { isPlainObject } from '../values/paths.js';

/** react-admin's providers take the HTTP client where ours take options. */
export const asOptions = <Options extends HttpProviderOptions>(options?: Options | HttpClient): Options =>
  (typeof options === 'function' ? { httpClient: options } : (options ?? {})) as Options;

/** A page whose total is in a header, alone or after a slash. A star stands for a total that is not known. */
export function pageWithHeader({ headers, json }: JsonReply, name: string): ServerPage {
  const total = headers.get(name)?.split('/').pop();
  if (total) return { data: json as Values[], total: total === '*' ? undefined : Number(total) };
  throw new Error(
    `The reply has no ${name} header. For a cross-origin API, list it in Access-Control-Expose-Headers.`,
  );
}

const REMEMBERED_VERSIONS = 200;

export function httpEndpoint(
  apiUrl: string,
  dialect: Dialect,
  options: HttpProviderOptions,
  client = new ApiClient(options),
): Endpoint {
  const { filterOperators, nullFilters, supportMultiSort, supportSearch, supportSort } = options;
  const subjectOf = (resource: string, { primaryKey: key = ID_KEY }: CallParams = {}) => ({ resource, key });
  const readList = listReader(() => api);
  const write = (method: keyof HttpWrites['httpWrites']) => async (resource: string, params: CallParams) =>
    ((await features.load('http-writes')) as HttpWrites).httpWrites[method](
      api,
      subjectOf(resource, params),
      params as never,
    ) as never;

  const provider: DataProvider = {
    ...{ filterOperators, nullFilters, supportMultiSort, supportSearch, supportSort },
    supportAbortSignal: true,
    supportPrimaryKey: true,
    supportPartialUpdate: options.updateMethod === 'PATCH',
    guardsUpdate: (resource, copy) =>
      Boolean(
        (features.want('http-writes') as HttpWrites | undefined)?.etagOf(api, `${resource}/${copy.id}`, copy),
      ),
    getList: (resource, params) => readList(resource, params),
    async getOne(resource, params) {
      const { id, signal, meta } = params;
      const subject = subjectOf(resource, params);
      const query = queryParameters((meta && dialect.metaQuery?.(meta)) ?? {});
      const url = api.urlOf(subject, 'read', id);
      const reply = await client.request(query ? url + (url.includes('?') ? '&' : '?') + query : url, {
        signal,
        headers: dialect.headers?.('read', resource),
      });
      const data = api.recordIn(reply, subject, 'read') as DataRecord;
      api.remember(`${resource}/${id}`, reply, data);
      return { data };
    },
    async getMany(resource, { ids, ...params }) {
      const subject = subjectOf(resource, params);
      const list = { ...subject, api, habits: { firstRows: new Map() } };
      const { data } = ids.length
        ? await askPage(list, { ...params, filter: { [subject.key[0]!]: ids } })
        : { data: [] };
      return { data: data as DataRecord[] };
    },
    getManyReference: (resource, { target, id, filter, ...params }) =>
      readList(resource, { ...params, filter: { ...filter, [target]: id } }, target),
    create: write('create'),
    update: write('update'),
    updateMany: write('updateMany'),
    delete: write('delete'),
    deleteMany: write('deleteMany'),
    callEndpoint: write('callEndpoint'),
  };

  const api: Endpoint = {
    provider,
    dialect,
    options,
    client,
    versions: [],
    url(path, query = {}) {
      const search = queryParameters(query);
      const address = `${apiUrl.replace(/\/$/, '')}/${path.replace(/^\//, '')}`;
      return search ? address + (path.includes('?') ? '&' : '?') + search : address;
    },
    urlOf: (subject, action, id, data) =>
      api.url(
        dialect.path?.(subject, action, id, data) ??
          (action === 'create'
            ? subject.resource
            : `${subject.resource}/${encodeId(id!, subject.key, options.keySeparator)}`),
      ),
    recordIn({ json }, subject, action) {
      const record =
        json &&
        typeof json === 'object' &&
        (dialect.readRecord ? dialect.readRecord(json, subject, action) : json);
      if (!isPlainObject(record)) return undefined;
      client.json.remember(`${subject.resource}/${idOf(record, subject.key)}`, record);
      return record;
    },
    remember(name, { headers }, record) {
      const etag = headers?.get('ETag');
      // A weak ETag can never satisfy If-Match.
      if (record && etag?.[0] === '"' && api.versions.push({ name, etag, record }) > REMEMBERED_VERSIONS)
        api.versions.shift();
    },
  };
  return api;
}
