import { errorStatus } from '../../data/contract/errors.js';
import type { DataRecord, Result } from '../../data/contract/types.js';
import { deepEqual } from '../../data/values/paths.js';
import { LiveEntry } from '../unsaved/live-entry.js';
import type { Operation } from './effects.js';
import { stateAfter } from './life-cycle.js';
import type { WriteContext } from './mutate.js';
import { pauseAfter, perform } from './perform.js';
import { detailsOf } from './report.js';
import { newestRecords } from './verify.js';
import type { FailedState, Line } from './write.js';

export type BatchResult = { state: 'confirmed'; reply: Result } | { state: FailedState; error: unknown };

export interface BatchOptions {
  /** What the user calls the whole, such as a file's name. */
  label: string;
  /** How many operations may be under way at once. */
  concurrency: number;
  /** Once it aborts, nothing new is started. */
  signal?: AbortSignal;
  onResult(index: number, result: BatchResult): void;
  /** The server has asked for a pause until this time. With none, the pause is over. */
  onPause?(until: number | undefined): void;
}

/**
 * Sends many independent operations from one place in the queue, and refreshes once. A failure stops no other,
 * unless it is a 401. Resolves when all that were started have been answered. The journal keeps those whose fate
 * is not known; the rest are still in their file.
 */
export async function runBatch(
  { admin, queue, journal }: WriteContext,
  operations: Operation[],
  options: BatchOptions,
): Promise<void> {
  const { label, concurrency, signal, onResult, onPause } = options;
  if (!operations.length) return;
  const { resource } = operations[0]!;
  const remaining = operations.entries();
  const open = new Set<Operation>();
  const kept = new LiveEntry(journal, detailsOf(admin, operations.slice(0, 1), { label }), 'unknown');
  let begun = 0;
  const { format } = admin.i18n.numberFormat();
  const total = format(operations.length);
  /** If the page or the session ends, the report ends with it, and the entry has to say how far it came. */
  const progress = () =>
    begun < operations.length ? admin.t('strato.write.stopped', { count: format(begun), total }) : undefined;
  /** The newest records from before the batch, which are no sign that a row was made. */
  let twins: string[] = [];
  let signedOut: BatchResult | undefined;
  /** It can be withdrawn while it waits, as when the session ends. */
  let isOver = false;
  let pause: Promise<boolean> | undefined;

  const pauseFor = (line: Line, milliseconds: number) => {
    if (!pause) onPause?.(Date.now() + milliseconds);
    return (pause ??= line.pause(milliseconds).finally(() => (pause = void onPause?.(undefined))));
  };

  async function send(line: Line, row: Operation): Promise<BatchResult> {
    const operation: Operation = { onConflict: admin.writes.onConflict, isPartial: true, twins, ...row };
    // Of two equal rows, either one's record would pass for the other's.
    const isUnique = () => !operations.some((one) => one !== row && deepEqual(one.params, row.params));
    open.add(operation);
    begun++;
    kept.update({ operations: [...open], reason: progress() });
    for (let pauses = 0; ; pauses++) {
      const result = await perform(line, operation, isUnique).then(
        (reply): BatchResult => ({ state: 'confirmed', reply }),
        (error: unknown): BatchResult => ({ state: stateAfter(error), error }),
      );
      const asked = 'error' in result ? pauseAfter(result.error, pauses) : undefined;
      if (asked !== undefined && !signal?.aborted && (await pauseFor(line, asked))) continue;
      const isSignedOut = 'error' in result && errorStatus(result.error) === 401;
      if (isSignedOut) signedOut = result;
      else if (result.state !== 'unknown') open.delete(operation);
      kept.update({ operations: [...open] });
      return result;
    }
  }

  const write = queue.add(operations, 'pessimistic', async (line) => {
    if (operations.some(({ method }) => method === 'create')) {
      const rows = await newestRecords(line.call, resource).catch((): DataRecord[] => []);
      twins = rows.map(({ id }) => String(id));
    }
    const work = async () => {
      for (const [index, operation] of remaining) {
        while (pause) await pause;
        if (signal?.aborted || isOver) return;
        const result = signedOut ?? (await send(line, operation));
        onResult(index, result);
      }
    };
    await Promise.all(Array.from({ length: Math.max(1, concurrency) }, work));
  });
  signal?.addEventListener('abort', () => [...write.holds].forEach((hold) => hold.end(false)));
  const settled = await write.outcome;
  isOver = true;
  if (open.size) kept.offer();
  else kept.drop();
  journal.announce(operations);
  if (settled.status === 'failed') throw settled.error;
}
