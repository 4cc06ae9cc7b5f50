import { deepEqual } from '../../data/values/paths.js';
import type { DataRecord, Identifier, Values } from '../../data/contract/types.js';
import type { LoginForm } from '../../data/contract/login-form.js';
import { Observable } from '../observable.js';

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
  /** @internal It was set up when the API first asked for a sign-in, so what the visitor left unsaved is the user's. */
  followsVisitor?: boolean;
  /** The ways to sign in that `<strato-login>` offers, in place of a name and a password. */
  getLoginForms?(): readonly LoginForm[];
}

/** Something that the user may do. `*` stands for any resource or action. */
export interface AccessRule {
  resource: string | readonly string[];
  action: string | readonly string[];
}

/** `open` means that there is no auth provider. */
export type AuthStatus = 'open' | 'checking' | 'signed-in' | 'signed-out';

interface Answer {
  allowed?: boolean;
  failed?: boolean;
  record?: DataRecord;
  expires: number;
}

const FRESH_FOR = 5 * 60_000;

const keyOf = ({ action, resource, record }: AccessQuery) =>
  JSON.stringify([action, resource, record && String(record.id)]);

const covers = (named: AccessRule['action'] | undefined, name: string) =>
  [named].flat().some((one) => one === '*' || one === name);

/** Who is signed in and what they may do. Signing in and out is `Session`'s job. */
export class Auth extends Observable {
  provider?: AuthProvider;
  status: AuthStatus = 'open';
  permissions?: unknown;
  /** Run at a deliberate sign-out, once pending writes are sent and while `identity` is still set. */
  readonly onLogout = new Set<() => unknown>();
  #answers = new Map<string, Answer>();
  #identity?: Identity;
  #stated: { user?: Identity; allow?: readonly AccessRule[] } = {};

  get identity(): Identity | undefined {
    return this.admitted && !this.provider?.getIdentity ? this.#stated.user : this.#identity;
  }

  /** What the page says of its user. It holds where the provider has no `getIdentity`, or no `canAccess`. */
  state(user: Identity | null | undefined, allow: readonly AccessRule[] | null | undefined): void {
    const stated = { user: user ?? undefined, allow: allow == null ? undefined : [allow].flat() };
    if (deepEqual(stated, this.#stated)) return;
    this.#stated = stated;
    this.changed();
  }

  /** Whether protected content may be drawn and fetched. */
  get admitted(): boolean {
    return this.status === 'open' || this.status === 'signed-in';
  }

  use(provider: AuthProvider | undefined): void {
    this.provider = provider;
    this.become(provider ? 'checking' : 'open');
  }

  /** @internal */
  become(status: AuthStatus, identity?: Identity, permissions?: unknown): void {
    Object.assign(this, { status, permissions });
    this.#identity = identity;
    this.#answers = new Map();
    this.changed();
  }

  /** `undefined` until the provider has answered. Listeners hear when it has. */
  can(query: AccessQuery): boolean | undefined {
    if (!this.admitted) return this.status === 'checking' ? undefined : false;
    if (!this.provider?.canAccess) {
      const fits = (rule?: AccessRule) =>
        covers(rule?.resource, query.resource) && covers(rule?.action, query.action);
      return this.#stated.allow?.some(fits) ?? true;
    }
    const known = this.#answers.get(keyOf(query));
    // A list's copy of a record may lack fields, so only a value that differs is a reason to ask again.
    const isSameRecord = (record: DataRecord) =>
      record === query.record || deepEqual({ ...record, ...query.record }, record);
    if (!known || known.expires < Date.now() || (known.record && !isSameRecord(known.record)))
      this.#ask(query, known);
    return known?.allowed;
  }

  /** The provider could not answer, as opposed to having said no. */
  failedToCheck(query: AccessQuery): boolean {
    return this.#answers.get(keyOf(query))?.failed === true;
  }

  #ask(query: AccessQuery, known: Answer | undefined): void {
    const answers = this.#answers;
    const record = query.record && { ...known?.record, ...query.record };
    const answer: Answer = { allowed: known?.allowed, record, expires: Date.now() + FRESH_FOR };
    answers.set(keyOf(query), answer);
    const settle = (allowed: boolean, failed = false) => {
      const isNews = allowed !== answer.allowed;
      Object.assign(answer, { allowed, failed });
      if (isNews && answers === this.#answers) this.changed();
    };
    (async () => this.provider!.canAccess!(query))().then(
      (allowed) => settle(Boolean(allowed)),
      () => settle(false, true),
    );
  }
}
