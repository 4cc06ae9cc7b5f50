/**
 * The life of a write: its states, the steps between them, and what the user sees in each. Forms, cells, buttons,
 * scripts and imports all go through it. docs/reliability.md has the same table in words.
 */
import { BulkError } from '../../data/contract/bulk.js';
import { errorStatus } from '../../data/contract/errors.js';
import type { Services } from '../services.js';
import { ConflictError } from './conflict.js';
import { isLost } from './compare.js';
import type { FailedState, Write, WriteState } from './write.js';

/** The states that may follow each. One with none is an end. */
const NEXT: Readonly<Record<WriteState, readonly WriteState[]>> = {
  accepted: ['waiting', 'undone', 'refused'],
  waiting: ['sent', 'undone', 'refused'],
  sent: ['waiting', 'confirmed', 'refused', 'unknown', 'conflict'],
  confirmed: [],
  undone: [],
  refused: [],
  unknown: [],
  conflict: [],
};

/** Takes the step, if the write's state allows it. Returns whether it did. */
export function moveTo(write: Write, state: WriteState): boolean {
  if (!NEXT[write.state].includes(state)) return false;
  write.state = state;
  return true;
}

export const hasEnded = ({ state }: Write): boolean => !NEXT[state].length;

/** The write was given up before it was sent. */
export class NotSentError extends Error {
  override name = 'NotSentError';
}

export const stateAfter = (error: unknown): FailedState =>
  error instanceof ConflictError ? 'conflict' : isLost(error) ? 'unknown' : 'refused';

/** What is said of a write that has failed, and whether sending it again as it is could work. */
export const FAILURES = {
  refused: { message: 'strato.unsaved.refused', type: 'error', canResend: true },
  unknown: { message: 'strato.unsaved.unsure', type: 'warning', canResend: true },
  conflict: { message: 'strato.unsaved.conflict', type: 'error', canResend: false },
} as const satisfies Record<FailedState, unknown>;

/** What is said while a write waits for the time that the server has named. */
export const busyText = ({ i18n }: Pick<Services, 'i18n'>, until: number): string =>
  i18n.t('strato.write.busy', { time: i18n.dateFormat({ timeStyle: 'medium' }).format(until) });

/** What bears on where a failed write goes. */
export interface Circumstances {
  /** The user has asked for another page, and reads nothing on this one. */
  isAway: boolean;
  /** Its form or cell has the values again. */
  isInEditor: boolean;
  /** Its values are typing that exists nowhere else. */
  isOnlyCopy: boolean;
  /** A script deals with the failure. */
  isHandled: boolean;
}

/**
 * Where a failed write goes: back to its `editor`; to the `journal`, which offers it until the user decides; or
 * nowhere, with a plain `message`.
 */
export function keeperOf(error: unknown, at: Circumstances): 'editor' | 'journal' | 'message' {
  const state = stateAfter(error);
  if (at.isInEditor && !at.isAway) return 'editor';
  // The rows that failed stay selected, which is a better way to try them again.
  if (state === 'refused' && error instanceof BulkError && error.succeeded.length) return 'message';
  if (at.isAway || at.isOnlyCopy || error instanceof NotSentError) return 'journal';
  if (at.isHandled) return 'message';
  return state !== 'refused' || errorStatus(error) === 401 ? 'journal' : 'message';
}
