import type { Result, Values } from '../../data/contract/types.js';
import type { Details } from '../unsaved/journal.js';
import type { ConflictMode, Operation, WriteParams } from './effects.js';
import type { FailedState, MutationMode } from './write.js';

export interface MutationOptions {
  /** `pessimistic` by default. */
  mutationMode?: MutationMode;
  /** For an update. By default the admin's. */
  onConflict?: ConflictMode;
  /** Passed to the provider as `params.meta`. */
  meta?: Values;
  /** A key or text to show on success. An undoable write always shows a message, to carry its Undo. */
  successMessage?: string;
  /** Runs when the provider confirms, or at once for an optimistic or undoable write. */
  onSuccess?(data: unknown, params: WriteParams): void;
  /** Replaces the error notification. */
  onError?(error: unknown, params: WriteParams): void;
  onSettled?(data: unknown, error: unknown, params: WriteParams): void;
}

/** What an editor is told of its write's failure. */
export interface Failure {
  state: FailedState;
  /** The sentence that says so, with the record's name. */
  text: string;
  /** A create that the server may have made, in the form that may be stored. The next try takes it as `earlier`. */
  doubted?: Operation;
}

export interface WriteRequest extends MutationOptions {
  /** The first is what the user asked for; the rest belong to it, such as a record's child rows. */
  operations: [Operation, ...Operation[]];
  /** The element that events come from, for as long as it is in the page. */
  origin?: Element;
  /** The success message, already translated. */
  successText?: string;
  /** A second line for it. */
  successDetail?: string;
  /** What the journal should know beyond the operations. */
  details?: Partial<Details>;
  /** A failure stays in the journal even if the write is pessimistic, since nobody else has its values. */
  isKept?: boolean;
  /** Hears of a failure first. Returns `true` if the user has the values and the reason in front of them, or the message for the journal. */
  takeBack?(error: unknown, replies: Result[], failure: Failure): boolean | string;
}
