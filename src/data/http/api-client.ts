/** What every built-in HTTP provider does around a request. */
import { errorStatus, HttpError } from '../errors.js';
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

export interface ApiRequest extends RequestInit {
  headers?: Record<string, string>;
  /** In place of the provider's own. */
  timeout?: number;
  /** Runs as the request is given to the HTTP client. */
  onStart?(): void;
}

export class ApiClient {
  readonly json = new ExactJson();

  constructor(private readonly options: HttpOptions) {}

  async request(url: string, request: ApiRequest): Promise<JsonReply> {
    const { options, json } = this;
    const { signal, onStart, timeout = options.timeout ?? 30_000, ...init } = request;
    const { headers: custom, credentials, httpClient = fetchJson } = options;
    const headers = new Headers({ Accept: 'application/json', ...init.headers });
    new Headers(typeof custom === 'function' ? await custom() : custom).forEach((value, name) =>
      headers.set(name, value),
    );

    const limit = new AbortController();
    const giveUp = () => limit.abort(new HttpError(`The server did not answer in ${timeout / 1000} s.`, 0));
    const timer = timeout ? setTimeout(giveUp, timeout) : undefined;
    try {
      onStart?.();
      const reply = await httpClient(url, {
        ...init,
        headers,
        credentials,
        signal: signal ? AbortSignal.any([signal, limit.signal]) : limit.signal,
        parse: json.parse,
      });
      if (reply.json === undefined && /^\s*</.test(reply.body)) {
        throw new Error(`${url} answered with a web page instead of JSON. Check the API's address.`);
      }
      return reply;
    } catch (error) {
      if (limit.signal.aborted) throw limit.signal.reason;
      // A write reads its own refusal, with code that is loaded already.
      if (init.method || ![400, 422].includes(errorStatus(error)!)) throw error;
      throw (await import('./field-errors.js')).withFieldErrors(error as HttpError, options.readErrors);
    } finally {
      clearTimeout(timer);
    }
  }
}
