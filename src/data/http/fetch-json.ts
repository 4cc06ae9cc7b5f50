import { HttpError } from '../errors.js';
import { isPlainObject } from '../paths.js';
import type { Values } from '../types.js';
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
}

export type HttpClient = (url: string, options?: FetchJsonOptions) => Promise<JsonReply>;

/** `fetch` for JSON APIs. Rejects with an `HttpError` outside 200–299, and with a 401 for a login page. */
export const fetchJson: HttpClient = async (url, { user, parse = new ExactJson().parse, ...init } = {}) => {
  const headers = new Headers(init.headers ?? { Accept: 'application/json' });
  if (init.body && !(init.body instanceof FormData) && !headers.has('Content-Type')) {
    headers.set('Content-Type', 'application/json');
  }
  if (user?.authenticated && user.token) headers.set('Authorization', user.token);
  const response = await fetch(url, { ...init, headers });
  const { status, statusText, ok, redirected } = response;
  const body = await response.text();
  let json: unknown;
  try {
    json = parse(body);
  } catch {
    // A redirected PUT or DELETE keeps its method, so the login page may well answer 403, 404 or 405.
    const isPage = response.headers.get('Content-Type')?.includes('html') && status < 500;
    const asksToSignIn = redirected ? status !== 404 || init.method : ok && /type=["']?password/.test(body);
    if (isPage && asksToSignIn) throw new HttpError('You are not signed in.', 401);
  }
  if (!ok) {
    const { message, detail, error } = (json ?? {}) as Values;
    const text = [message, detail, error, statusText].find((one) => one && typeof one === 'string');
    throw new HttpError((text as string | undefined) ?? `HTTP ${status}`, status, json);
  }
  return { status, headers: response.headers, body, json };
};

/** `{ a: { b: 1 } }` as `{ 'a.b': 1 }`. Arrays stay whole. */
export function flattenObject(values: Values, path: readonly string[] = []): Values {
  return Object.fromEntries(
    Object.entries(values).flatMap(([key, value]) =>
      isPlainObject(value)
        ? Object.entries(flattenObject(value, [...path, key]))
        : [[[...path, key].join('.'), value]],
    ),
  );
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

/** Helpers for writing a provider, under react-admin's names. */
export const fetchUtils = { fetchJson, flattenObject, queryParameters };
