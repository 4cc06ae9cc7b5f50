/** What every built-in HTTP provider does around a request. */
import { errorStatus, HttpError } from '../errors.js';
import type { Values } from '../types.js';
import { csrfHeaders } from './csrf.js';
import { ExactJson } from './exact-json.js';
import { fetchJson, type HttpClient, type JsonReply } from './fetch-json.js';

export interface HttpOptions {
  /** Headers for every request. A function is asked each time, and wins over the CSRF headers. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
  /** `include` sends cookies to an API on another origin. */
  credentials?: RequestCredentials;
  /** Milliseconds to wait for a reply: 30,000 by default, and 0 for no limit. An upload has no limit. */
  timeout?: number;
  /** How a record that holds files is sent. */
  files?: 'data-url' | 'multipart';
  /** Picks the messages by field out of a 400 or 422 reply whose shape is not recognised. */
  readErrors?(body: unknown): unknown;
  /** Makes the requests, in place of `fetchUtils.fetchJson`. */
  httpClient?: HttpClient;
}

export interface ApiRequest {
  method?: string;
  data?: Values;
  headers?: Record<string, string>;
  signal?: AbortSignal;
}

const holdsFile = (value: unknown): boolean =>
  value instanceof Blob ||
  (typeof value === 'object' && value !== null && Object.values(value).some(holdsFile));

export class ApiClient {
  readonly json = new ExactJson();

  constructor(private readonly options: HttpOptions) {}

  async request(url: string, { method, data, signal, headers: own }: ApiRequest): Promise<JsonReply> {
    const { options, json } = this;
    const { headers: custom, credentials, timeout = 30_000, httpClient = fetchJson } = options;
    const tokens = method ? csrfHeaders(url) : [];
    const headers = new Headers({ Accept: 'application/json', ...own, ...Object.fromEntries(tokens) });
    new Headers(typeof custom === 'function' ? await custom() : custom).forEach((value, name) =>
      headers.set(name, value),
    );
    const isUpload = holdsFile(data);
    const body = isUpload
      ? await (await import('./files.js')).encodeWithFiles(data!, json, options.files)
      : data && json.stringify(data);

    const limit = new AbortController();
    const giveUp = () => limit.abort(new HttpError(`The server did not answer in ${timeout / 1000} s.`, 0));
    const timer = timeout && !isUpload ? setTimeout(giveUp, timeout) : undefined;
    try {
      const reply = await httpClient(url, {
        method,
        headers,
        body,
        credentials,
        // A redirect must not carry a token to another origin.
        mode: tokens.length ? 'same-origin' : undefined,
        signal: signal ? AbortSignal.any([signal, limit.signal]) : limit.signal,
        parse: json.parse,
      });
      if (reply.json === undefined && /^\s*</.test(reply.body)) {
        throw new Error(`${url} answered with a web page instead of JSON. Check the API's address.`);
      }
      return reply;
    } catch (error) {
      if (limit.signal.aborted) throw limit.signal.reason;
      if (![400, 409, 422].includes(errorStatus(error)!)) throw error;
      throw (await import('./field-errors.js')).withFieldErrors(error as HttpError, options.readErrors);
    } finally {
      clearTimeout(timer);
    }
  }
}
