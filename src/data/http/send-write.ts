/** One request that writes: its body, its CSRF token, and the reply that may be no answer to it. */
import { errorStatus, type HttpError } from '../contract/errors.js';
import { csrfHeaders } from './csrf.js';
import type { Endpoint, Subject, WriteRequest } from './endpoint.js';
import type { JsonReply } from './fetch-json.js';
import { withFieldErrors } from './field-errors.js';
import { encodeWithFiles, holdsFile } from './files.js';

/** A page's keepalive requests share 64 KiB of body. The rest is left for the host's beacons. */
const KEEPALIVE_BYTES = 48_000;
let bytesUnderWay = 0;

export async function sendWrite(api: Endpoint, subject: Subject, write: WriteRequest): Promise<JsonReply> {
  const { client, dialect, options } = api;
  const { resource } = subject;
  const { url, action, id, etag, delivery } = write;
  const record =
    (action && write.data && (await dialect.writeRecord?.(write.data, subject, api, id))) || write.data;
  const envelope = action && dialect.envelope?.(resource, action);
  const data = record && envelope ? { [envelope]: record } : record;
  const isUpload = Boolean(write.body) || holdsFile(data);
  const takesSteps = dialect.upload && options.files === 'multipart' && write.method !== 'PUT' && !envelope;
  if (isUpload && takesSteps && action && !write.body) return dialect.upload!(api, subject, write, data!);
  const name = `${resource}/${id}`;
  // Rails and Laravel read a form's nesting from brackets in its names.
  const format =
    options.files === 'multipart' && (envelope || dialect.nestsForms) ? 'brackets' : options.files;
  const request = {
    method: write.method,
    body:
      write.body ??
      (isUpload
        ? await encodeWithFiles(data!, client.json, format, name, envelope)
        : data && client.json.stringify(data, name, envelope)),
  };
  if (action) dialect.adjustWrite?.(request, subject, action);
  const size =
    isUpload || request.body instanceof FormData ? Infinity : new Blob([String(request.body ?? '')]).size;
  const keepalive = 'keepalive' in Request.prototype && bytesUnderWay + size <= KEEPALIVE_BYTES;
  const send = (tokens: [string, string][]) =>
    client.request(url, {
      ...request,
      keepalive,
      headers: {
        ...dialect.headers?.(action ?? 'create', resource),
        ...Object.fromEntries(tokens),
        ...(etag && { 'If-Match': etag }),
      },
      // A redirect must not carry a token to another origin.
      mode: tokens.length ? 'same-origin' : undefined,
      timeout: isUpload ? 0 : undefined,
      // Another HTTP client may not pass `keepalive` on.
      onStart: () => keepalive && !options.httpClient && delivery?.handOver(),
    });
  if (keepalive) bytesUnderWay += size;
  try {
    return await send(csrfHeaders(url)).catch((error: unknown) =>
      // Laravel's refusal of an old token. Nothing was written, and the reply has renewed the cookie.
      errorStatus(error) === 419 ? send(csrfHeaders(url, true)) : Promise.reject(error),
    );
  } catch (error) {
    throw [400, 409, 422].includes(errorStatus(error)!)
      ? withFieldErrors(error as HttpError, options.readErrors)
      : error;
  } finally {
    if (keepalive) bytesUnderWay -= size;
  }
}
