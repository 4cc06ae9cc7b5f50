/** The ways to sign in to an API that need no library. */
import { errorStatus } from '../contract/errors.js';
import type { LoginForm } from '../contract/login-form.js';
import type { Values } from '../contract/types.js';
import { fetchJson } from '../http/fetch-json.js';

/** What is kept of a sign-in. It holds a password only where the API wants that with every request. */
export interface Credential {
  headers?: Record<string, string>;
  query?: Record<string, string>;
  refreshToken?: string;
  /** In milliseconds since 1970. */
  expires?: number;
  user?: { id: string; fullName?: string };
}

export interface SignInMethod extends LoginForm {
  signIn(values: Values): Promise<Credential>;
  /** Nobody has checked what `signIn` gives, so the API is asked before it is kept. */
  isUnchecked?: boolean;
  /** The API answers a visitor with 403, not 401. */
  refusesVisitors?: boolean;
  refresh?(credential: Credential): Promise<Credential>;
  /** Finishes a sign-in that left the page. */
  resume?(): Promise<Credential | undefined>;
}

export const PASSWORD = {
  name: 'password',
  label: 'ra.auth.password',
  type: 'password',
  autocomplete: 'current-password',
};
export const USERNAME = { name: 'username', label: 'ra.auth.username', autocomplete: 'username' };
export const EMAIL = { ...USERNAME, label: 'strato.auth.email' };

const userOf = (name: unknown) => ({ id: String(name), fullName: String(name) });

/** The claims of a token that is a JWT. They are only shown and used for timing, so the signature is left to the API. */
export function claimsIn(token: string): Values {
  try {
    const bytes = atob(token.split('.')[1]!.replace(/-/g, '+').replace(/_/g, '/'));
    return {
      ...JSON.parse(new TextDecoder().decode(Uint8Array.from(bytes, (one) => one.charCodeAt(0)))),
    } as Values;
  } catch {
    return {};
  }
}

/** A token for the `Authorization` header. `lifetime` is in seconds. */
export function bearer(token: unknown, prefix = 'Bearer ', lifetime?: unknown): Credential {
  if (typeof token !== 'string' || !token) throw new Error('The reply to the sign-in holds no token.');
  const { exp, iat } = claimsIn(token);
  // A span holds whatever this computer's clock says.
  const seconds = Number(lifetime ?? Number(exp) - Number(iat ?? Date.now() / 1000));
  return {
    headers: { Authorization: prefix + token },
    expires: seconds > 0 ? Date.now() + seconds * 1000 : undefined,
  };
}

/** A key or a token that the user pastes. */
export function keyMethod(place: 'headers' | 'query', name: string, prefix = ''): SignInMethod {
  const isToken = name.toLowerCase() === 'authorization';
  return {
    name: `${place} ${name} ${prefix}`,
    label: isToken ? 'strato.auth.use_token' : 'strato.auth.use_api_key',
    fields: [
      { ...PASSWORD, label: isToken ? 'strato.auth.token' : 'strato.auth.api_key', autocomplete: 'off' },
    ],
    isUnchecked: true,
    async signIn({ password }) {
      const key = String(password).trim();
      if (place === 'headers' && /[^ -~]/.test(key)) throw new Error('ra.auth.sign_in_error');
      return { [place]: { [name]: key.includes(' ') ? key : prefix + key } };
    },
  };
}

export const tokenMethod = (): SignInMethod => keyMethod('headers', 'Authorization', 'Bearer ');

export const basicMethod = (): SignInMethod => ({
  name: 'basic',
  label: 'strato.auth.use_password',
  fields: [USERNAME, PASSWORD],
  isUnchecked: true,
  async signIn({ username, password }) {
    const bytes = new TextEncoder().encode(`${username}:${password}`);
    return {
      headers: { Authorization: `Basic ${btoa(String.fromCharCode(...bytes))}` },
      user: userOf(username),
    };
  },
});

/** Posts to where tokens are given out. A redirect is refused, since it would carry the password elsewhere. */
export async function postForToken(
  url: string,
  body: Values | URLSearchParams,
  headers?: HeadersInit,
): Promise<Values> {
  const sent = body instanceof URLSearchParams ? body : JSON.stringify(body);
  const all = { Accept: 'application/json', ...Object.fromEntries(new Headers(headers)) };
  const { json } = await fetchJson(url, {
    method: 'POST',
    body: sent,
    headers: all,
    redirect: 'error',
    signal: AbortSignal.timeout(30_000),
  });
  return (json ?? {}) as Values;
}

/** A name and a password, which `exchange` turns into a token. */
export function passwordMethod(
  exchange: (name: string, password: string) => Promise<Credential>,
  more: Partial<SignInMethod> = {},
): SignInMethod {
  return {
    name: 'password',
    label: 'strato.auth.use_password',
    fields: [EMAIL, PASSWORD],
    signIn: async ({ username, password }) => ({
      user: userOf(username),
      ...(await exchange(String(username), String(password))),
    }),
    ...more,
  };
}

/** A token endpoint's reply, as OAuth 2 words it. */
export const oauthCredential = (reply: Values): Credential => ({
  ...bearer(reply.access_token, undefined, reply.expires_in),
  refreshToken: reply.refresh_token as string | undefined,
});

export interface OAuthClient {
  /** The name under which the admin is registered with the identity service. */
  clientId?: string;
  /** The scopes to ask for, separated by spaces. */
  scope?: string;
}

export function oauthPasswordMethod(
  tokenUrl: string,
  refreshUrl: string,
  { clientId, scope }: OAuthClient,
): SignInMethod {
  const grant = async (url: string, values: Record<string, string>) =>
    oauthCredential(
      await postForToken(url, new URLSearchParams({ ...values, ...(clientId && { client_id: clientId }) })),
    );
  return passwordMethod(
    (username, password) =>
      grant(tokenUrl, { grant_type: 'password', username, password, ...(scope && { scope }) }),
    {
      name: 'oauth-password',
      fields: [USERNAME, PASSWORD],
      refresh: ({ refreshToken }) =>
        grant(refreshUrl, { grant_type: 'refresh_token', refresh_token: refreshToken! }),
    },
  );
}

/** Whether a failure to refresh means that the session is over, rather than that the network is down. */
export const isRefusal = (error: unknown): boolean => [400, 401, 403, 404].includes(errorStatus(error)!);
