import { HttpError } from '../errors.js';

export interface FetchJsonOptions extends RequestInit {
  user?: { authenticated?: boolean; token?: string };
}

export interface JsonReply {
  status: number;
  headers: Headers;
  body: string;
  json: unknown;
}

export type HttpClient = (url: string, options?: FetchJsonOptions) => Promise<JsonReply>;

/** `fetch` for JSON APIs. Rejects with an `HttpError` outside 200–299. */
export const fetchJson: HttpClient = async (url, { user, ...init } = {}) => {
  const headers = new Headers(init.headers ?? { Accept: 'application/json' });
  if (init.body && !(init.body instanceof FormData) && !headers.has('Content-Type')) {
    headers.set('Content-Type', 'application/json');
  }
  if (user?.authenticated && user.token) headers.set('Authorization', user.token);
  const response = await fetch(url, { ...init, headers });
  const body = await response.text();
  let json: unknown;
  try {
    json = JSON.parse(body);
  } catch {
    // An empty or HTML body has no JSON; the caller still gets the text.
  }
  if (!response.ok) {
    const message = (json as { message?: string } | undefined)?.message;
    throw new HttpError(message || response.statusText, response.status, json);
  }
  return { status: response.status, headers: response.headers, body, json };
};
