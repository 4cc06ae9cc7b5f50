/** The methods that write over HTTP. A write counts as saved only if the reply says so. */
import { features } from '../../loading/features.js';
import { deliveries } from '../contract/delivery.js';
import { forEachId } from '../contract/bulk.js';
import { HttpError } from '../contract/errors.js';
import { idOf } from '../contract/keys.js';
import type * as Data from '../contract/types.js';
import { deepEqual } from '../values/paths.js';
import { absoluteUrl } from './addresses.js';
import type { Endpoint, Subject, WriteRequest } from './endpoint.js';
import { messageIn, notSignedIn, queryParameters, type JsonReply } from './fetch-json.js';
import { withFieldErrors } from './field-errors.js';
import { sendWrite } from './send-write.js';

/** The ETag of the copy that a change was made on. A newer copy's would let it overwrite what it never saw. */
export function etagOf(
  { versions, options }: Endpoint,
  name: string,
  base: Data.Values | undefined,
  mayBePart = true,
): string | undefined {
  if (!base || options.ifMatch === false) return undefined;
  const isBase = (record: Data.Values) => deepEqual(mayBePart ? { ...record, ...base } : base, record);
  return versions.filter((version) => version.name === name && isBase(version.record)).pop()?.etag;
}

/** The reply, and the record if it holds one. */
async function write(
  api: Endpoint,
  subject: Subject,
  request: WriteRequest,
): Promise<[JsonReply, Data.Values?]> {
  const reply = await sendWrite(api, subject, request);
  const record = api.recordIn(reply, subject, request.action!);
  const id = idOf(record, subject.key);
  const { redirectedTo, status } = reply;
  if (redirectedTo && status !== 204 && !(id != null && String(id) === String(request.id ?? id))) {
    // A browser follows 301, 302 and 303 with a GET, whose 200 says nothing of the write.
    const [from, to] = [request.url, redirectedTo].map((url) => absoluteUrl(url).pathname.replace(/\/$/, ''));
    if (!to!.includes(from!.split('/').at(request.id == null ? -1 : -2)!)) throw notSignedIn();
    if (request.id == null && status !== 201)
      throw new HttpError(`The API redirected to ${to}, which drops a new record. Check its address.`, 400);
  }
  if (id != null) return [reply, record];
  const { success, ok, error, errors } = (reply.json ?? {}) as Data.Values;
  if (success === false || ok === false || error || Object.keys(errors ?? {}).length) {
    throw withFieldErrors(
      new HttpError(messageIn(reply.json) ?? 'The API refused the change.', 422, reply.json),
    );
  }
  return [reply];
}

/** A create that was answered without its record. */
async function readBack(
  api: Endpoint,
  { resource, key }: Subject,
  reply: JsonReply,
  params: Data.CreateParams,
) {
  const { data, ...rest } = params;
  const located = reply.headers?.get('Location')?.match(/^[^?#]*\/([^/?#]+)\/?(?:[?#]|$)/)?.[1];
  const isLocated = located && key.length < 2 && located !== resource.split('/').pop();
  const sent = isLocated ? { ...data, [key[0]!]: decodeURIComponent(located) } : data;
  const id = idOf(sent, key);
  if (id != null && !isLocated && reply.status !== 201) return sent;
  if (id != null) return (await api.provider.getOne(resource, { ...rest, id }).catch(() => {}))?.data ?? sent;
  if (reply.json !== undefined && reply.status !== 201) return sent;
  const newest = await api.provider
    .getList(resource, {
      ...rest,
      sort: { field: key[0]!, order: 'DESC' },
      pagination: { page: 1, perPage: 25 },
    })
    .catch(() => {});
  const isIt = (row: Data.Values) =>
    Object.keys(data).some((field) => field in row) && deepEqual({ ...data, ...row }, { ...row, ...data });
  return newest?.data.find(isIt) ?? sent;
}

export const httpWrites = {
  async create(api: Endpoint, subject: Subject, params: Data.CreateParams) {
    const { data } = params;
    const url = api.urlOf(subject, 'create', undefined, data);
    const [reply, record] = await write(api, subject, {
      action: 'create',
      method: 'POST',
      url,
      data,
      delivery: deliveries.get(params),
    });
    return { data: record ?? (await readBack(api, subject, reply, params)) };
  },

  async update(api: Endpoint, subject: Subject, params: Data.UpdateParams) {
    const { id, data, previousData, primaryKey } = params;
    const { updateMethod: method = 'PUT' } = api.options;
    const name = `${subject.resource}/${id}`;
    const isPut = method === 'PUT';
    // PUT replaces the record, so the fields that were not given are read first.
    const before =
      previousData ??
      (isPut ? (await api.provider.getOne(subject.resource, { id, primaryKey })).data : undefined);
    const whole = { ...(subject.key.length < 2 && { [subject.key[0]!]: id }), ...before, ...data };
    const changes = Object.entries(data)
      .filter(([key, value]) => !deepEqual(value, before?.[key]))
      .map(([key, value]) => [key, value ?? null]);
    // A 204 or a bare acknowledgement stands for the record as it was sent.
    const [reply, saved = whole] = await write(api, subject, {
      action: 'update',
      method,
      url: api.urlOf(subject, 'update', id, whole),
      id,
      data: isPut ? whole : Object.fromEntries(changes),
      etag: etagOf(api, name, before),
      delivery: deliveries.get(params),
    });
    // The next change may have been made on what was sent, before this reply came.
    for (const record of [whole, saved]) api.remember(name, reply, record);
    return { data: saved };
  },

  async delete(api: Endpoint, subject: Subject, params: Data.DeleteParams) {
    const { id, previousData } = params;
    const [, record] = await write(api, subject, {
      action: 'delete',
      method: 'DELETE',
      url: api.urlOf(subject, 'delete', id, previousData),
      id,
      // A list's row says nothing of the fields that it lacks, so an ETag read earlier would refuse for no reason.
      etag: etagOf(api, `${subject.resource}/${id}`, previousData, false),
      delivery: deliveries.get(params),
    });
    return { data: record ?? { ...previousData, id } };
  },

  async callEndpoint(api: Endpoint, subject: Subject, params: Data.EndpointParams) {
    const base = absoluteUrl(api.url(''));
    const url = new URL(params.url, base);
    if (url.origin !== base.origin)
      throw new Error(`${params.url} is not on the API's origin, ${base.origin}.`);
    const method = params.method?.toUpperCase() ?? 'POST';
    const isRead = method === 'GET';
    if (isRead && params.data) url.search += (url.search && '&') + queryParameters(params.data);
    const data = isRead ? undefined : params.data;
    return {
      data: (await sendWrite(api, subject, { method, url: url.href, data, delivery: deliveries.get(params) }))
        .json,
    };
  },

  updateMany: (api: Endpoint, { resource }: Subject, params: Data.UpdateManyParams) =>
    forEachOf(params, (one) => api.provider.update(resource, one)),

  deleteMany: (api: Endpoint, { resource }: Subject, params: Data.DeleteManyParams) =>
    forEachOf(params, (one) => api.provider.delete(resource, one)),
};

/** One request for each id. Once the last is under way, the write no longer needs the page. */
export function forEachOf<Params extends Data.DeleteManyParams>(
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

export interface HttpWrites {
  httpWrites: typeof httpWrites;
  etagOf: typeof etagOf;
}

// A list loads without this module. Whatever can write imports it, and the engine then finds it by name.
features.provide('http-writes', { httpWrites, etagOf, forEachOf });
