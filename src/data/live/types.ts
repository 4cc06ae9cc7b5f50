/** The provider methods for live updates and locks. They are those of react-admin's realtime package. */
import type { Identifier, Result, Values } from '../contract/types.js';

/** With no ids, any record may have changed. */
export interface LiveEvent {
  type: 'created' | 'updated' | 'deleted';
  payload?: { ids?: Identifier[] };
}

export type LiveCallback = (event: LiveEvent) => void;

/** Topics are `resource/<name>` and `resource/<name>/<id>`. */
export interface LiveMethods {
  subscribe(topic: string, callback: LiveCallback): unknown;
  unsubscribe(topic: string, callback: LiveCallback): unknown;
}

export interface Lock {
  id: Identifier;
  resource: string;
  recordId: Identifier;
  identity: Identifier;
  /** What others call its holder. */
  name?: string;
  createdAt?: string;
  /** A lock that has one must be taken again before then. */
  expiresAt?: string;
}

export interface LockParams {
  id: Identifier;
  identity: Identifier;
  name?: string;
  meta?: Values;
}

export interface LockMethods {
  /** Rejects if someone else holds it. */
  lock(resource: string, params: LockParams): Promise<Result<Lock>>;
  unlock(resource: string, params: LockParams): Promise<Result<Lock | undefined>>;
  getLock(resource: string, params: Pick<LockParams, 'id' | 'meta'>): Promise<Result<Lock | undefined>>;
  getLocks(resource: string, params?: Pick<LockParams, 'meta'>): Promise<Result<Lock[]>>;
}
