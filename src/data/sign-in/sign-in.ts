/** A sign-in that an API asks for: it signs the requests, and is the admin's auth provider once it is needed. */
import { errorStatus, errorText } from '../contract/errors.js';
import type { Values } from '../contract/types.js';
import { absoluteUrl } from '../http/addresses.js';
import type { Authorizer } from '../http/api-client.js';
import { fetchJson, notSignedIn } from '../http/fetch-json.js';
import type { OpenSource } from '../providers/source.js';
import { isRefusal, type Credential, type SignInMethod } from './method.js';
import { tabStore } from './tab-store.js';

type Session = Credential & { method: string };
type Init = Parameters<Authorizer['sign']>[1];

/** A token is renewed this long before it ends, so that it does not end on the way. */
const MARGIN = 10_000;

export class SignIn implements Authorizer {
  /** Runs between a sign-in and the return to the page that was wanted. */
  onSignedIn?: () => Promise<void>;
  /** While it holds, a refusal is no reason to ask the user to sign in. */
  isOptional = false;
  readonly #origin: string;
  readonly #store: ReturnType<typeof tabStore<Session>>;
  /** What each request was signed with. */
  readonly #signed = new WeakMap<Headers, { mark: string; read?: [string, Headers] }>();
  /** A read that the API has refused, by which a key can be tried. */
  #refused?: [url: string, headers: Headers];
  #renewing?: Promise<void>;
  /** Why a sign-in that left the page has failed. */
  #failure?: string;

  constructor(
    apiUrl: string,
    private readonly methods: SignInMethod[],
    private readonly host: Pick<OpenSource, 'useAuth' | 'storeKey'>,
  ) {
    const { origin, pathname } = absoluteUrl(apiUrl);
    this.#origin = origin;
    this.#store = tabStore(`sign-in:${host.storeKey ?? ''} ${origin}${pathname.replace(/\/$/, '')}`);
  }

  /** The source's sign-in. It stays when the source is opened again, so that the session is not started anew. */
  static async of(source: OpenSource, apiUrl: string, methods: () => SignInMethod[]): Promise<SignIn> {
    if (source.kept.signIn) return source.kept.signIn as SignIn;
    const signIn = (source.kept.signIn = new SignIn(apiUrl, methods(), source));
    await signIn.#start();
    return signIn;
  }

  get isSignedIn(): boolean {
    return this.#store.get() !== undefined;
  }

  /** Takes up a session that the tab has, or that an identity service has just sent it back with. */
  async #start(): Promise<void> {
    for (const method of this.methods) {
      const credential = await method
        .resume?.()
        .catch((error: unknown) => void (this.#failure = errorText(error)));
      if (credential) this.#store.set({ ...credential, method: method.name });
    }
    if (this.isSignedIn || this.#failure) this.ask();
  }

  /** Becomes the admin's auth provider, which shows the login form unless there is a session. */
  ask(): void {
    if (this.methods.length) this.host.useAuth(this.#provider);
  }

  async sign(url: string, init: Init): Promise<string> {
    const { expires = Infinity } = this.#store.get() ?? {};
    if (expires - MARGIN < Date.now()) {
      await this.#renew(expires < Date.now());
      // Some servers take an old token for a visitor's, and answer with less.
      if (!this.isSignedIn) throw notSignedIn();
    }
    const session = this.#store.get();
    const isRead = (init.method ?? 'GET') === 'GET';
    this.#signed.set(init.headers, {
      mark: markOf(session),
      read: isRead ? [url, new Headers(init.headers)] : undefined,
    });
    return session ? this.#apply(session, url, init) : url;
  }

  async recover(error: unknown, headers: Headers): Promise<boolean> {
    const { mark, read } = this.#signed.get(headers) ?? {};
    const status = errorStatus(error);
    const isVisitor = mark === markOf(undefined);
    if (mark === undefined || !this.methods.length) return false;
    if (status !== 401 && !(status === 403 && isVisitor && this.methods[0]!.refusesVisitors)) return false;
    this.#refused = read ?? this.#refused;
    if (mark === markOf(this.#store.get()) && !isVisitor) await this.#renew(true);
    if (this.isSignedIn) return true;
    if (!this.isOptional) this.ask();
    return false;
  }

  #apply({ headers = {}, query }: Credential, url: string, init: Init): string {
    const address = absoluteUrl(url);
    if (address.origin !== this.#origin) return url;
    for (const [name, value] of Object.entries(headers)) init.headers.set(name, value);
    for (const [name, value] of Object.entries(query ?? {}))
      address.search += `${address.search && '&'}${new URLSearchParams({ [name]: value })}`;
    // On a redirect to another origin a browser drops `Authorization`, but no other header.
    if (Object.keys(headers).some((name) => name.toLowerCase() !== 'authorization')) {
      if (address.origin === globalThis.location?.origin) init.mode = 'same-origin';
      else init.redirect = 'error';
    }
    // Else the browser would answer a wrong password with a dialog of its own.
    if (headers.Authorization?.startsWith('Basic ')) init.credentials ??= 'omit';
    return address.href;
  }

  /** One renewal serves all the requests that wait for it, since a refresh token may work only once. */
  #renew(isDead: boolean): Promise<void> {
    const renew = async () => {
      const session = this.#store.get();
      const method = this.methods.find(({ name }) => name === session?.method);
      const keep = (next: Session | undefined) =>
        markOf(this.#store.get()) === markOf(session) && this.#store.set(next);
      if (!session?.refreshToken || !method?.refresh) return void (isDead && keep(undefined));
      try {
        const fresh = await method.refresh(session);
        keep({
          ...session,
          ...fresh,
          refreshToken: fresh.refreshToken ?? session.refreshToken,
          user: session.user,
        });
      } catch (error) {
        if (isRefusal(error)) keep(undefined);
        else if (isDead) throw error;
      }
    };
    return (this.#renewing ??= renew().finally(() => (this.#renewing = undefined)));
  }

  async #login(values: Values): Promise<void> {
    const method = this.methods.find(({ name }) => name === values.method) ?? this.methods[0]!;
    this.#failure = undefined;
    const credential = await method.signIn(values);
    if (method.isUnchecked && this.#refused) {
      const init = { headers: new Headers(this.#refused[1]) };
      const refusal = await fetchJson(this.#apply(credential, this.#refused[0], init), init).then(
        () => undefined,
        errorStatus,
      );
      if (refusal === 401 || (refusal === 403 && method.refusesVisitors))
        throw new Error('ra.auth.sign_in_error');
    }
    this.#store.set({ ...credential, method: method.name });
    await this.onSignedIn?.();
  }

  readonly #provider = {
    followsVisitor: true,
    getLoginForms: () => this.methods.map((method) => ({ ...method, error: this.#failure })),
    login: (values: Values) => this.#login(values),
    logout: async () => this.#store.set(undefined),
    checkAuth: async () => {
      if (!this.isSignedIn) return Promise.reject({ message: false });
    },
    checkError: async (error: unknown) => {
      if (!this.isSignedIn || errorStatus(error) === 401) return Promise.reject({});
    },
    getIdentity: async () => this.#store.get()?.user ?? { id: '' },
  };
}

const markOf = (session: Credential | undefined) => JSON.stringify([session?.headers, session?.query]);
