/** Signing in and out, by the rules of react-admin's auth provider contract. */
import { errorText } from '../../data/contract/errors.js';
import type { Values } from '../../data/contract/types.js';
import type { AuthProvider } from './auth.js';
import { addressOf } from '../routing/router.js';
import { AUTH_PATHS } from '../routing/routes.js';
import type { Services } from '../services.js';

type SessionContext = Pick<
  Services,
  | 'auth'
  | 'router'
  | 'settings'
  | 'queries'
  | 'writes'
  | 'preferences'
  | 'notifications'
  | 'i18n'
  | 't'
  | 'notify'
  | 'route'
  | 'go'
>;

/** What a provider may resolve or reject with. */
interface Directions {
  redirectTo?: string | false;
  message?: string | false;
  logoutUser?: boolean;
}

/** Providers written for react-admin store the wanted page here before they leave for an identity service. */
const REACT_ADMIN_NEXT = '@react-admin/nextPathname';
const NEXT = 'strato:1:next';

/** react-admin also takes a location, and a function that gives one or a path. */
function addressIn(target: unknown): Directions['redirectTo'] {
  const given: unknown = typeof target === 'function' ? target() : target;
  if (!given || typeof given !== 'object') return (given ?? undefined) as Directions['redirectTo'];
  const { pathname = '/', search = '' } = given as { pathname?: string; search?: string };
  return pathname + search.replace(/^\??(?=.)/, '?');
}

function directionsIn(value: unknown): Directions {
  if (typeof value === 'string') return { message: value };
  const { redirectTo, message, logoutUser } = (value ?? {}) as Directions;
  return { redirectTo: addressIn(redirectTo), message, logoutUser };
}

/** Reads a stored value once. Storage may be blocked. */
function take(storage: 'localStorage' | 'sessionStorage', key: string): string | undefined {
  try {
    const value = window[storage].getItem(key);
    window[storage].removeItem(key);
    return value ?? undefined;
  } catch {
    return undefined;
  }
}

export class Session {
  /** The page to return to after signing in. */
  #wanted?: string;
  /** Counts sign-ins and sign-outs, so that the answer to an older check is dropped. */
  #turn = 0;
  #ending?: Promise<void>;
  /** Takes away the message that asked for a sign-in. */
  #withdraw?: () => void;

  constructor(private readonly admin: SessionContext) {
    let { path } = admin.router.location;
    admin.router.subscribe(() => {
      if (path === admin.router.location.path) return;
      ({ path } = admin.router.location);
      if (admin.auth.status === 'signed-in' && !admin.route()?.isPublic) void this.#recheck();
    });
  }

  get #provider(): AuthProvider {
    const { provider } = this.admin.auth;
    if (!provider) throw new Error('Set authProvider on <strato-admin> before signing in or out.');
    return provider;
  }

  /** Finds out who is there, when the page opens. */
  async start(): Promise<void> {
    const { router, auth, settings } = this.admin;
    if (!auth.provider) return;
    if (router.location.path === AUTH_PATHS.callback && auth.provider.handleCallback)
      return this.#handleCallback();
    const turn = this.#turn + 1;
    try {
      await this.#enter();
      // A sign-in that left the page has come back to where it started.
      if (auth.status === 'signed-in' && router.location.path === AUTH_PATHS.login) this.#return(undefined);
    } catch (reason) {
      if (turn !== this.#turn) return;
      const isAuthPage = Object.values(AUTH_PATHS).includes(router.location.path);
      if (isAuthPage || settings.isPublic || this.admin.route()?.isPublic) auth.become('signed-out');
      else await this.#expire(directionsIn(reason), 'ra.auth.auth_check_error');
    }
  }

  /** Rejects with the provider's reason. */
  async login(params: Values): Promise<void> {
    const { redirectTo } = directionsIn(await this.#provider.login(params));
    this.#withdraw?.();
    this.admin.queries.clear();
    await this.#enter();
    this.#return(redirectTo);
  }

  /** Waits for pending writes, then forgets the user's data. */
  async logout(params?: Values, redirectTo?: string | false): Promise<void> {
    const { router, writes, auth } = this.admin;
    if (!router.mayLeave()) return;
    // A write that failed just now has a message, which signing out would clear. The user may ask again.
    if (!(await writes.flush())) return;
    for (const listener of auth.onLogout) await listener();
    const target = await this.#provider.logout(params ?? {});
    this.#forget();
    this.#wanted = undefined;
    this.#open(redirectTo ?? target ?? AUTH_PATHS.login);
  }

  /** Sends a visitor who is not signed in from a protected page to the login page. */
  requireLogin(): void {
    this.#remember();
    this.#open(AUTH_PATHS.login);
  }

  async checkError(error: unknown): Promise<void> {
    const turn = this.#turn;
    try {
      await this.#provider.checkError(error);
    } catch (reason) {
      if (turn !== this.#turn || this.admin.auth.status !== 'signed-in') return;
      const directions = { redirectTo: directionsIn(error).redirectTo };
      const { redirectTo = directions.redirectTo, message, logoutUser } = directionsIn(reason);
      if (logoutUser !== false) return this.#expire({ redirectTo, message }, 'ra.notification.logged_out');
      this.#announce({ redirectTo, message }, 'ra.notification.not_authorized');
      if (redirectTo) this.#open(redirectTo);
    }
  }

  async #enter(): Promise<void> {
    const turn = ++this.#turn;
    const provider = this.#provider;
    await provider.checkAuth({});
    const [identity, permissions] = await Promise.allSettled([
      (async () => provider.getIdentity?.({}))(),
      (async () => provider.getPermissions?.({}))(),
    ]);
    if (turn !== this.#turn || provider !== this.admin.auth.provider) return;
    const valueOf = <Value>(result: PromiseSettledResult<Value>) =>
      result.status === 'fulfilled' ? result.value : undefined;
    this.admin.auth.become('signed-in', valueOf(identity), valueOf(permissions));
    if (identity.status === 'rejected') console.error('authProvider.getIdentity failed:', identity.reason);
    if (permissions.status === 'rejected') await this.checkError(permissions.reason);
  }

  async #recheck(): Promise<void> {
    const turn = this.#turn;
    try {
      await this.#provider.checkAuth({});
    } catch (reason) {
      if (turn === this.#turn) await this.#expire(directionsIn(reason), 'ra.auth.auth_check_error');
    }
  }

  async #handleCallback(): Promise<void> {
    try {
      const { redirectTo } = directionsIn(await this.#provider.handleCallback!({}));
      await this.#enter();
      this.#return(redirectTo);
    } catch (reason) {
      const text = errorText(reason);
      if (text) this.admin.notify(text, { type: 'error', verbatim: true });
      this.#open(directionsIn(reason).redirectTo || AUTH_PATHS.error);
      this.admin.auth.become('signed-out');
    }
  }

  /** The session has ended without the user asking. Several calls that fail together end it once. */
  #expire(directions: Directions, fallback: string): Promise<void> {
    const end = async () => {
      this.#remember();
      const target = await (async () => this.#provider.logout({}))().catch(() => undefined);
      const redirectTo = directions.redirectTo ?? target ?? AUTH_PATHS.login;
      this.#forget();
      this.#announce({ ...directions, redirectTo }, fallback);
      this.#open(redirectTo);
    };
    return (this.#ending ??= end().finally(() => (this.#ending = undefined)));
  }

  #announce({ message, redirectTo }: Directions, fallback: string): void {
    if (message === false || /^https?:/i.test(redirectTo || '')) return;
    // The message may be a key, or a server's words. Only a known key is translated.
    const text = message ? (this.admin.i18n.find(message) ?? message) : this.admin.t(fallback);
    this.#withdraw = this.admin.notify(text, { type: 'warning', verbatim: true });
  }

  #forget(): void {
    const { auth, queries, preferences, notifications } = this.admin;
    this.#turn++;
    auth.become('signed-out');
    queries.clear();
    preferences.remove('lists');
    notifications.clear();
  }

  #remember(): void {
    const { location } = this.admin.router;
    if (Object.values(AUTH_PATHS).includes(location.path)) return;
    this.#wanted = addressOf(location);
    try {
      sessionStorage.setItem(NEXT, this.#wanted);
    } catch {
      // It is only needed if signing in leaves the page.
    }
  }

  #return(redirectTo: string | false | undefined): void {
    const stored = [take('sessionStorage', NEXT), take('localStorage', REACT_ADMIN_NEXT)];
    const wanted = [this.#wanted, ...stored]
      .map((address) => address && this.#own(address))
      .find((address) => address && /^\/(?![/\\])/.test(address));
    this.#wanted = undefined;
    if (redirectTo !== undefined) this.#open(redirectTo);
    else if (!this.admin.settings.embedded) this.#open(wanted ?? '/');
  }

  /** A whole URL of one of the admin's own pages, as a route. Any other address stays as it is. */
  #own(address: string): string {
    const root = new URL(this.admin.router.href('/'), location.href).href;
    return address.startsWith(root) && this.admin.router.mode !== 'memory'
      ? `/${address.slice(root.length)}`
      : address;
  }

  /** An embedded admin shows its login form in place. No guard is asked: there is no staying. */
  #open(address: string | false): void {
    if (!address || (this.admin.settings.embedded && address === AUTH_PATHS.login)) return;
    this.admin.go(this.#own(address), { replace: true, force: true });
  }
}
