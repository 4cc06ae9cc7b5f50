/** The five methods that write over HTTP. A page that only reads never loads them. */
import { deliveries, type Delivery } from '../delivery.js';
import { errorStatus, forEachId, type HttpError } from '../errors.js';
import { deepEqual } from '../paths.js';
import { encodeId, onDemand, type Endpoint } from '../providers/http-provider.js';
import type * as Data from '../types.js';
import { csrfHeaders } from './csrf.js';
import type { JsonReply } from './fetch-json.js';
import { withFieldErrors } from './field-errors.js';
import { encodeWithFiles, holdsFile } from './files.js';

interface WriteRequest {
  method: string;
  url: string;
  data?: Data.Values;
  etag?: string;
  delivery?: Delivery;
}

/** A page's keepalive requests share 64 KiB of body. The rest is left for the host's beacons. */
const KEEPALIVE_BYTES = 48_000;
let bytesUnderWay = 0;

async function send(api: Endpoint, resource: string, request: WriteRequest): Promise<JsonReply> {
  const { client, dialect, options } = api;
  const { method, url, etag, delivery } = request;
  const data = request.data && (dialect.writeRecord?.(request.data, resource) ?? request.data);
  const isUpload = holdsFile(data);
  const body = isUpload
    ? await encodeWithFiles(data!, client.json, options.files)
    : data && client.json.stringify(data);
  const size = isUpload ? Infinity : new Blob([(body as string | undefined) ?? '']).size;
  const keepalive = 'keepalive' in Request.prototype && bytesUnderWay + size <= KEEPALIVE_BYTES;
  const tokens = csrfHeaders(url);
  if (keepalive) bytesUnderWay += size;
  try {
    return await client.request(url, {
      method,
      body,
      keepalive,
      headers: { ...Object.fromEntries(tokens), ...(etag && { 'If-Match': etag }) },
      // A redirect must not carry a token to another origin.
      mode: tokens.length ? 'same-origin' : undefined,
      timeout: isUpload ? 0 : undefined,
      // Another HTTP client may not pass `keepalive` on.
      onStart: () => keepalive && !options.httpClient && delivery?.handOver(),
    });
  } catch (error) {
    const isRefusal = [400, 409, 422].includes(errorStatus(error)!);
    throw isRefusal ? withFieldErrors(error as HttpError, options.readErrors) : error;
  } finally {
    if (keepalive) bytesUnderWay -= size;
  }
}

/** The ETag of the copy that a change was made on. A newer copy's would let it overwrite what it never saw. */
function etagOf(
  { versions, options }: Endpoint,
  url: string,
  base: Data.Values | undefined,
  mayBePart = true,
): string | undefined {
  if (!base || options.ifMatch === false) return undefined;
  const isBase = (record: Data.Values) => deepEqual(mayBePart ? { ...record, ...base } : base, record);
  return versions.filter((version) => version.url === url && isBase(version.record)).pop()?.etag;
}

/** A 204 or a bare acknowledgement stands for the record as it was sent. */
function saved(api: Endpoint, reply: JsonReply, resource: string, sent: Data.Values) {
  const record = api.recordIn(reply, resource);
  return { data: (record?.id == null ? sent : record) as Data.DataRecord };
}

export const httpWrites = {
  async create(api: Endpoint, resource: string, params: Data.CreateParams) {
    const { data } = params;
    const delivery = deliveries.get(params);
    const reply = await send(api, resource, { method: 'POST', url: api.urlOf(resource), data, delivery });
    const located = reply.headers?.get('Location')?.match(/([^/]+)\/?$/)?.[1];
    return saved(api, reply, resource, { ...data, id: located ? decodeURIComponent(located) : data.id });
  },

  async update(api: Endpoint, resource: string, params: Data.UpdateParams) {
    const { id, data, previousData } = params;
    const { updateMethod: method = 'PUT' } = api.options;
    const url = api.urlOf(resource, encodeId(id));
    const isPut = method === 'PUT';
    // PUT replaces the record, so the fields that were not given are read first.
    const before = previousData ?? (isPut ? (await api.provider.getOne(resource, { id })).data : undefined);
    const whole = { id, ...before, ...data };
    const changes = Object.entries(data)
      .filter(([key, value]) => !deepEqual(value, before?.[key]))
      .map(([key, value]) => [key, value ?? null]);
    const reply = await send(api, resource, {
      method,
      url,
      data: isPut ? whole : Object.fromEntries(changes),
      etag: etagOf(api, url, before),
      delivery: deliveries.get(params),
    });
    const result = saved(api, reply, resource, whole);
    // The next change may have been made on what was sent, before this reply came.
    for (const record of [whole, result.data]) api.remember(url, reply, record);
    return result;
  },

  async delete(api: Endpoint, resource: string, params: Data.DeleteParams) {
    const { id, previousData } = params;
    const url = api.urlOf(resource, encodeId(id));
    const request = {
      method: 'DELETE',
      url,
      // A list's row says nothing of the fields that it lacks, so an ETag read earlier would refuse for no reason.
      etag: etagOf(api, url, previousData, false),
      delivery: deliveries.get(params),
    };
    return saved(api, await send(api, resource, request), resource, { ...previousData, id });
  },

  updateMany: (api: Endpoint, resource: string, params: Data.UpdateManyParams) =>
    forEachOf(params, (one) => api.provider.update(resource, one)),

  deleteMany: (api: Endpoint, resource: string, params: Data.DeleteManyParams) =>
    forEachOf(params, (one) => api.provider.delete(resource, one)),
};

/** One request for each id. Once the last is under way, the write no longer needs the page. */
function forEachOf<Params extends Data.DeleteManyParams>(
  params: Params,
  call: (one: Omit<Params, 'ids'> & { id: Data.Identifier }) => Promise<unknown>,
) {
  const { ids, ...rest } = params;
  const delivery = deliveries.get(params);
  return forEachId(ids, (id) => {
    const one = { ...rest, id };
    if (delivery && id === ids.at(-1)) deliveries.set(one, delivery);
    return call(one);
  });
}

onDemand.writes = httpWrites;
