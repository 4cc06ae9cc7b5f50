import { errorStatus } from '../../data/errors.js';
import type { Result } from '../../data/types.js';
import type { AdminState } from '../admin-state.js';
import { journalOf } from '../unsaved/journal.js';
import type { Operation } from './effects.js';
import { perform } from './perform.js';
import { senderOf } from './sender.js';

export interface BatchOptions {
  /** How many operations may be under way at once. */
  concurrency: number;
  /** Once it aborts, nothing new is started. */
  signal?: AbortSignal;
  onResult(index: number, result: { reply: Result } | { error: unknown }): void;
}

/**
 * Sends many independent operations from one place in the queue, and refreshes once. A failure stops no other,
 * unless it is a 401. Resolves when all that were started have been answered.
 */
export async function runBatch(
  admin: AdminState,
  operations: Operation[],
  options: BatchOptions,
): Promise<void> {
  const { concurrency, signal, onResult } = options;
  const remaining = operations.entries();
  let signedOut: { error: unknown } | undefined;
  // The operations are not journalled, since their source is a file, but leaving has to ask.
  const journal = journalOf(admin);
  const { outcome } = senderOf(admin.writes).add(operations, 'pessimistic', async (call) => {
    const work = async () => {
      for (const [index, operation] of remaining) {
        if (signal?.aborted) return;
        const result =
          signedOut ??
          (await perform(call, operation).then(
            (reply) => ({ reply }),
            (error: unknown) => ({ error }),
          ));
        if ('error' in result && errorStatus(result.error) === 401) signedOut = result;
        onResult(index, result);
      }
    };
    await Promise.all(Array.from({ length: Math.max(1, concurrency) }, work));
  });
  const settled = await outcome;
  journal.announce(operations);
  if (settled.status === 'failed') throw settled.error;
}
