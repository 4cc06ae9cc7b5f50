/** What every built-in HTTP provider does around a request. */
import { errorStatus, HttpError } from '../contract/errors.js';
import { ExactJson } from './exact-json.js';
import { fetchJson, type HttpClient, type JsonReply } from './fetch-json.js';

/** Signs requests in. */
export interface Authorizer {
  /** Adds the credentials to a request, and gives its address. */
  sign(url: string, init: RequestInit & { headers: Headers }): Promise<string>;
  /** Hears of a refusal, and says whether the request may be made again. */
  recover(error: unknown, headers: Headers): Promise<boolean>;
}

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
  /** @internal Puts a dialect's refusal into the terms of the contract. */
  refine?(error: HttpError): HttpError;
  /** @internal */
  authorizer?: Authorizer;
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

  async request(url: string, request: ApiRequest, isRetry = false): Promise<JsonReply> {
    const { options, json } = this;
    const { signal, onStart, timeout = options.timeout ?? 30_000, ...init } = request;
    const { headers: custom, credentials, authorizer, httpClient = fetchJson } = options;
    const headers = new Headers({ Accept: 'application/json', ...init.headers });
    if (typeof init.body !== 'string') headers.delete('Content-Type');
    new Headers(typeof custom === 'function' ? await custom() : custom).forEach((value, name) =>
      headers.set(name, value),
    );

    const limit = new AbortController();
    const giveUp = () => limit.abort(new HttpError(`The server did not answer in ${timeout / 1000} s.`, 0));
    const timer = timeout ? setTimeout(giveUp, timeout) : undefined;
    try {
      const sent = { ...init, headers, credentials };
      const address = authorizer ? await authorizer.sign(url, sent) : url;
      onStart?.();
      const reply = await httpClient(address, {
        ...sent,
        signal: signal ? AbortSignal.any([signal, limit.signal]) : limit.signal,
        parse: json.parse,
      });
      if (reply.json === undefined && /^\s*</.test(reply.body)) {
        throw new Error(`${url} answered with a web page instead of JSON. Check the API's address.`);
      }
      return reply;
    } catch (error) {
      if (limit.signal.aborted) throw limit.signal.reason;
      if (!isRetry && (await authorizer?.recover(error, headers))) return this.request(url, request, true);
      throw (errorStatus(error) && options.refine?.(error as HttpError)) || error;
    } finally {
      clearTimeout(timer);
    }
  }
}
