import { deepEqual } from '../data/paths.js';
import type { DataRecord, Identifier, Values } from '../data/types.js';
import type { AdminState } from './admin-state.js';
import { Observable } from './observable.js';
import type { Session } from './session.js';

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

interface Answer {
  allowed?: boolean;
  failed?: boolean;
  record?: DataRecord;
  expires: number;
}

const FRESH_FOR = 5 * 60_000;

const keyOf = ({ action, resource, record }: AccessQuery) =>
  JSON.stringify([action, resource, record && String(record.id)]);

/** Who is signed in and what they may do. Signing in and out is `Session`'s job. */
export class Auth extends Observable {
  provider?: AuthProvider;
  status: AuthStatus = 'open';
  identity?: Identity;
  permissions?: unknown;
  /** Run at a deliberate sign-out, once pending writes are sent and while `identity` is still set. */
  readonly onLogout = new Set<() => unknown>();
  #answers = new Map<string, Answer>();
  #session?: Promise<Session>;

  constructor(private readonly admin: AdminState) {
    super();
  }

  /** Whether protected content may be drawn and fetched. */
  get admitted(): boolean {
    return this.status === 'open' || this.status === 'signed-in';
  }

  /** Loaded on first use, so an admin without an auth provider does not pay for it. */
  get session(): Promise<Session> {
    return (this.#session ??= import('./session.js').then(({ Session }) => new Session(this.admin)));
  }

  use(provider: AuthProvider | undefined): void {
    if (provider === this.provider) return;
    this.provider = provider;
    this.become(provider ? 'checking' : 'open');
    if (provider) void this.session.then((session) => session.start());
  }

  /** @internal */
  become(status: AuthStatus, identity?: Identity, permissions?: unknown): void {
    Object.assign(this, { status, identity, permissions });
    this.#answers = new Map();
    this.changed();
  }

  /** `undefined` until the provider has answered. Listeners hear when it has. */
  can(query: AccessQuery): boolean | undefined {
    if (this.status === 'open') return true;
    if (this.status !== 'signed-in') return this.status === 'checking' ? undefined : false;
    if (!this.provider?.canAccess) return true;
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

  /** Lets the provider decide whether a failed call means that the session has ended. */
  async checkError(error: unknown): Promise<void> {
    if (this.provider) await (await this.session).checkError(error);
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
