import type { DataRecord, Identifier, ProviderTraits, Result } from '../../data/contract/types.js';
import type { Operation } from './effects.js';

export type MutationMode = 'pessimistic' | 'optimistic' | 'undoable';

/** `unknown` means that the server may or may not have it. */
export type FailedState = 'refused' | 'unknown' | 'conflict';

/** An `accepted` write can still be undone. life-cycle.ts has the steps between them. */
export type WriteState = 'accepted' | 'waiting' | 'sent' | 'confirmed' | 'undone' | FailedState;

/** `replies` has one entry for each operation that the provider confirmed. */
export type WriteOutcome =
  | { status: 'confirmed' | 'undone'; replies: Result[] }
  | { status: 'failed'; replies: Result[]; error: unknown };

/** Why a write that has had its turn is `waiting` again. */
export interface Hold {
  /** The time that the server has named. Without one, it waits for a connection. */
  until?: number;
  /** Ends the wait. With `false`, the write gives up. */
  end(goesOn?: boolean): void;
}

/** One user action: operations that are sent in order and undone together. */
export interface Write {
  operations: Operation[];
  readonly mode: MutationMode;
  state: WriteState;
  /** One for each of its requests that is held up. */
  readonly holds: Set<Hold>;
  /** It will be made even if the page goes. */
  isHandedOver?: boolean;
  readonly replies: Result[];
  readonly outcome: Promise<WriteOutcome>;
}

/** A call to the provider that the write was made against. */
export type Call = <Reply = Result>(method: string, resource: string, params: unknown) => Promise<Reply>;

/** A write's line to its provider, while it is being sent. */
export interface Line {
  call: Call;
  traits(resource: string): ProviderTraits;
  /** A record as `getOne` gave it a moment ago. */
  recent(resource: string, id: Identifier): DataRecord | undefined;
  /** Resolves when the page is being left. `undefined` if it is already. */
  leaving(): Promise<void> | undefined;
  /** Waits as the server has asked. Resolves with whether to go on. */
  pause(milliseconds: number): Promise<boolean>;
}
