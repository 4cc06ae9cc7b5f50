/** OAuth's code flow with PKCE, as OpenID Connect or plain. The library loads when a sign-in needs it. */
import type { AuthorizationServer, TokenEndpointResponse } from 'oauth4webapi';
import { HttpError } from '../contract/errors.js';
import { fetchJson } from '../http/fetch-json.js';
import { claimsIn, oauthCredential, type Credential, type OAuthClient, type SignInMethod } from './method.js';
import { tabStore } from './tab-store.js';

export interface CodeFlowOptions extends OAuthClient {
  /** Where the identity service sends the user back to. By default this page, without its query. */
  redirectUri?: string;
}

/** An OpenID discovery document's address, or the two endpoints of plain OAuth. */
export type IdentityService = { discoveryUrl: string } | { authorizationUrl: string; tokenUrl: string };

/** What has to outlive the trip to the identity service. */
interface Trip {
  verifier: string;
  state: string;
  nonce?: string;
  redirectUri: string;
  /** The address that the user was on. */
  from: string;
}

const isLoopback = (url = '') => /^http:\/\/(localhost|127(\.\d+){3}|\[::1\])[:/]/.test(url);

function credentialOf(reply: TokenEndpointResponse): Credential {
  const { sub, name, preferred_username: login, email } = claimsIn(reply.id_token ?? reply.access_token);
  return {
    ...oauthCredential(reply),
    user: sub ? { id: String(sub), fullName: (name ?? login ?? email) as string | undefined } : undefined,
  };
}

export function codeFlowMethod(
  service: IdentityService,
  { clientId, scope, redirectUri }: CodeFlowOptions,
): SignInMethod {
  const isOpenId = 'discoveryUrl' in service;
  const trips = tabStore<Trip>(`code-flow:${isOpenId ? service.discoveryUrl : service.tokenUrl}`);

  async function open() {
    if (!clientId)
      throw new Error('Single sign-on needs the client’s id: api-options=\'{"auth": {"clientId": "…"}}\'.');
    const oauth = await import('oauth4webapi');
    const server = (
      isOpenId
        ? (await fetchJson(service.discoveryUrl, { credentials: 'omit' })).json
        : {
            issuer: new URL(service.authorizationUrl).origin,
            authorization_endpoint: service.authorizationUrl,
            token_endpoint: service.tokenUrl,
          }
    ) as AuthorizationServer;
    const options = { [oauth.allowInsecureRequests]: isLoopback(server.token_endpoint) };
    /** Plain OAuth names no issuer against which an ID token could be checked, so one that comes is dropped. */
    const checkable = async (response: Response) => {
      if (isOpenId || !response.ok) return response;
      return Response.json({ ...(await response.json()), id_token: undefined });
    };
    return { oauth, server, client: { client_id: clientId }, options, checkable };
  }

  /** The library's errors keep the service's own words beside a general message. */
  const plainly = (error: unknown) => {
    const {
      error_description: description,
      error: code,
      status,
    } = error as Record<string, string | undefined>;
    return Promise.reject(code ? new HttpError(description ?? code, Number(status ?? 400)) : error);
  };

  return {
    name: 'code-flow',
    label: 'strato.auth.use_sso',
    fields: [],

    async signIn() {
      const { oauth, server } = await open();
      const url = new URL(server.authorization_endpoint!);
      if (url.protocol !== 'https:' && !isLoopback(url.href))
        throw new Error(`${url.href} is not an HTTPS address.`);
      const scopes = new Set([
        ...(isOpenId ? ['openid'] : []),
        ...((scope ?? (isOpenId ? 'profile' : '')).match(/\S+/g) ?? []),
      ]);
      const trip: Trip = {
        verifier: oauth.generateRandomCodeVerifier(),
        state: oauth.generateRandomState(),
        nonce: isOpenId ? oauth.generateRandomNonce() : undefined,
        redirectUri: new URL(redirectUri ?? location.pathname, location.href).href,
        from: location.href,
      };
      const query = {
        response_type: 'code',
        client_id: clientId,
        redirect_uri: trip.redirectUri,
        scope: [...scopes].join(' '),
        state: trip.state,
        nonce: trip.nonce,
        code_challenge: await oauth.calculatePKCECodeChallenge(trip.verifier),
        code_challenge_method: 'S256',
      };
      for (const [name, value] of Object.entries(query)) if (value) url.searchParams.set(name, value);
      trips.set(trip);
      location.assign(url);
      // Only the Back button brings this page to life again.
      return new Promise((_, reject) =>
        addEventListener('pageshow', () => reject(new Error()), { once: true }),
      );
    },

    async resume() {
      const trip = trips.get();
      const answer = new URLSearchParams(location.search);
      if (!trip || !answer.has('state')) return undefined;
      trips.set(undefined);
      // The code must not stay in the address bar or the history.
      history.replaceState(history.state, '', trip.from);
      dispatchEvent(new PopStateEvent('popstate', { state: history.state }));
      const { oauth, server, client, options, checkable } = await open();
      if (!isOpenId) answer.delete('iss');
      const finish = async () => {
        const checked = oauth.validateAuthResponse(server, client, answer, trip.state);
        const response = await oauth.authorizationCodeGrantRequest(
          server,
          client,
          oauth.None(),
          checked,
          trip.redirectUri,
          trip.verifier,
          options,
        );
        return oauth.processAuthorizationCodeResponse(server, client, await checkable(response), {
          expectedNonce: trip.nonce,
        });
      };
      return credentialOf(await finish().catch(plainly));
    },

    async refresh({ refreshToken }) {
      const { oauth, server, client, options, checkable } = await open();
      const response = await oauth.refreshTokenGrantRequest(
        server,
        client,
        oauth.None(),
        refreshToken!,
        options,
      );
      return credentialOf(
        await oauth.processRefreshTokenResponse(server, client, await checkable(response)).catch(plainly),
      );
    },
  };
}
