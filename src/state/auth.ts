import type { DataRecord, Identifier, Values } from '../data/types.js';
import { Observable } from './observable.js';

export interface Identity extends Values {
  id: Identifier;
  fullName?: string;
  avatar?: string;
}

export interface AccessQuery {
  action: string;
  resource: string;
  record?: DataRecord;
}

/** react-admin's contract. */
export interface AuthProvider {
  login(params: Values): Promise<unknown>;
  logout(params?: Values): Promise<string | false | void>;
  checkAuth(params: Values): Promise<unknown>;
  checkError(error: unknown): Promise<unknown>;
  getIdentity?(params?: Values): Promise<Identity>;
  getPermissions?(params?: Values): Promise<unknown>;
  canAccess?(params: AccessQuery): Promise<boolean>;
  handleCallback?(params?: Values): Promise<unknown>;
}

/** `open` means that there is no auth provider. */
export type AuthStatus = 'open' | 'checking' | 'signed-in' | 'signed-out';

/** Who is signed in and what they may do. */
export class Auth extends Observable {
  provider?: AuthProvider;
  status: AuthStatus = 'open';
  identity?: Identity;
  readonly #answers = new Map<string, boolean | undefined>();

  /** Whether protected content may be drawn and fetched. */
  get admitted(): boolean {
    return this.status === 'open' || this.status === 'signed-in';
  }

  async use(provider: AuthProvider | undefined): Promise<void> {
    this.provider = provider;
    this.#answers.clear();
    this.status = provider ? 'checking' : 'open';
    this.changed();
    if (!provider) return;
    try {
      await provider.checkAuth({});
      this.identity = await provider.getIdentity?.({});
      this.status = 'signed-in';
    } catch {
      this.status = 'signed-out';
    }
    this.changed();
  }

  /** `undefined` until the provider has answered. Listeners hear when it has. */
  can(query: AccessQuery): boolean | undefined {
    if (!this.provider?.canAccess) return true;
    const key = JSON.stringify([query.action, query.resource, query.record?.id]);
    if (!this.#answers.has(key)) {
      this.#answers.set(key, undefined);
      void Promise.resolve(this.provider.canAccess(query)).then((answer) => {
        this.#answers.set(key, answer);
        this.changed();
      });
    }
    return this.#answers.get(key);
  }

  /** Lets the provider decide whether a failed call means that the session has ended. */
  async checkError(error: unknown): Promise<void> {
    try {
      await this.provider?.checkError(error);
    } catch {
      this.status = 'signed-out';
      this.changed();
    }
  }
}
