import { page } from '../contract/delivery.js';
import { HttpError } from '../contract/errors.js';
import { getPath, isPlainObject } from '../values/paths.js';
import type { Values } from '../contract/types.js';
import { ExactJson } from './exact-json.js';

export interface FetchJsonOptions extends RequestInit {
  /** When `authenticated`, `token` is sent as the `Authorization` header, as it is. */
  user?: { authenticated?: boolean; token?: string };
  /** Reads the body. By default, JSON in which integers above 2^53 become text. */
  parse?(body: string): unknown;
}

export interface JsonReply {
  status: number;
  headers: Headers;
  body: string;
  json: unknown;
  /** The address that answered, if the request was redirected. */
  redirectedTo?: string;
}

export type HttpClient = (url: string, options?: FetchJsonOptions) => Promise<JsonReply>;

/** Seconds, or a date, which is held against the server's own clock where the reply shows it. */
function retryAfter(headers: Headers): number | undefined {
  const value = headers.get('Retry-After') ?? '';
  const wait = /^\d+$/.test(value)
    ? Number(value) * 1000
    : Date.parse(value) - (Date.parse(headers.get('Date')!) || Date.now());
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

export const notSignedIn = (): HttpError => new HttpError('You are not signed in.', 401);

/** What a refusal's body says, in the places where frameworks put that. */
export const messageIn = (json: unknown): string | undefined =>
  [
    'message',
    'detail',
    'error_description',
    'error',
    'error.message',
    'errors.0.message',
    'errors.0.detail',
    'title',
  ]
    .map((path) => getPath(json, path))
    .find((text): text is string => typeof text === 'string' && text !== '');

/**
 * The host's own keepalive requests may have used up the page's quota. The browser then refuses before its next
 * task, sooner than any network could, so the request has not been sent and can go again.
 */
async function send(url: string, init: RequestInit): Promise<Response> {
  const attempt = fetch(url, init);
  if (!init.keepalive || !init.body) return attempt;
  const { port1, port2 } = new MessageChannel();
  const nextTask = new Promise((resolve) => (port1.onmessage = resolve));
  port2.postMessage(0);
  const isRefused = await Promise.race([
    attempt.then(
      () => false,
      () => true,
    ),
    nextTask.then(() => false),
  ]);
  port1.close();
  // A page that is being left has its requests rejected as quickly, although the browser delivers them.
  return isRefused && !page.isAway ? fetch(url, { ...init, keepalive: false }) : attempt;
}

/** For providers that bring no parser, so that their untouched numbers go back as they came. */
const shared = /* @__PURE__ */ new ExactJson();

/** `fetch` for JSON APIs. Rejects with an `HttpError` outside 200–299, and with a 401 for a login page. */
export const fetchJson: HttpClient = async (url, { user, parse, ...init } = {}) => {
  const headers = createHeadersFromOptions({ ...init, user });
  if (!parse && typeof init.body === 'string') init.body = shared.respell(init.body, url);
  // With only `Last-Modified` to go by, a browser would guess that its copy of a list is still fresh.
  const response = await send(url, { cache: 'no-cache', ...init, headers });
  const { status, statusText, ok, redirected } = response;
  const body = await response.text();
  let json: unknown;
  try {
    json = (parse ?? shared.parse)(body);
    if (!parse && isPlainObject(json)) shared.remember(url, json);
  } catch {
    // A redirected PUT or DELETE keeps its method, so the login page may well answer 403, 404 or 405.
    const isPage = body && response.headers.get('Content-Type')?.includes('html') && status < 500;
    const asksToSignIn = redirected ? status !== 404 || init.method : ok && /type=["']?password/.test(body);
    if (isPage && asksToSignIn) throw notSignedIn();
  }
  const isLogin = (address: string) => /\/(log|sign)[-_]?in\/?(\?|$)/i.test(address);
  if (redirected && isLogin(response.url) && !isLogin(`${url}`)) throw notSignedIn();
  if (!ok) {
    const refusal = new HttpError(messageIn(json) ?? (statusText || `HTTP ${status}`), status, json);
    refusal.retryAfter = retryAfter(response.headers);
    throw refusal;
  }
  return { status, headers: response.headers, body, json, ...(redirected && { redirectedTo: response.url }) };
};

/** The headers that `fetchJson` sends for these options. */
export function createHeadersFromOptions({ user, body, ...init }: FetchJsonOptions): Headers {
  const headers = new Headers(init.headers ?? { Accept: 'application/json' });
  if (
    body &&
    !(body instanceof FormData || body instanceof URLSearchParams) &&
    !headers.has('Content-Type')
  ) {
    headers.set('Content-Type', 'application/json');
  }
  if (user?.authenticated && user.token) headers.set('Authorization', user.token);
  return headers;
}

/** `{ a: { b: 1 } }` as `{ 'a.b': 1 }`. Arrays stay whole, and a value that is no plain object stays as it is. */
export function flattenObject<Value>(value: Value, path: readonly string[] = []): Value {
  if (!isPlainObject(value)) return (path.length ? { [path.join('.')]: value } : value) as Value;
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, one]) =>
      Object.entries(flattenObject(one, [...path, key]) as Values),
    ),
  ) as Value;
}

/** A query string. An array repeats its key, `null` is empty and `undefined` is left out. */
export function queryParameters(values: Values): string {
  const pair = (key: string, value: unknown) =>
    [key, value instanceof Date ? value.toISOString() : String(value ?? '')]
      .map(encodeURIComponent)
      .join('=');
  return Object.entries(values)
    .flatMap(([key, value]) => (value === undefined ? [] : [value].flat().map((one) => pair(key, one))))
    .join('&');
}
