/** The write path. Whatever can start a write imports this module, so that no write waits for code. */
import '../../data/contract/create-many.js';
import type { Result } from '../../data/contract/types.js';
import '../../data/http/http-writes.js';
import { Journal } from '../unsaved/journal.js';
import { Recovery } from '../unsaved/recovery.js';
import { secretsIn } from '../unsaved/scrub.js';
import { startWrite, type WriteContext, type WriteServices } from './mutate.js';
import type { WriteRequest } from './request.js';
import { WriteQueue } from './write-queue.js';
import type { WriteOutcome } from './write.js';

/** `cancelled` is set when the write was undone, or stopped by a listener. */
export type MutationResult = Partial<Result> & { cancelled?: true };

/** One admin's queue, and the journal that keeps what is in it. */
export class Writer implements WriteContext {
  readonly queue: WriteQueue;
  readonly journal: Journal;

  constructor(readonly admin: WriteServices) {
    this.queue = new WriteQueue(admin);
    this.queue.isAttended = () => admin.notifications.isAttended();
    this.queue.describe = (resource) => ({
      author: admin.auth.identity,
      secrets: secretsIn(admin.resources.get(resource)?.fields),
    });
    this.journal = new Journal(admin, this.queue);
    this.journal.recoverer = new Recovery(this);
  }

  /** Queues a write. Gives `undefined` if a `strato-before-*` listener cancelled it. The promise never rejects. */
  start(request: WriteRequest): Promise<WriteOutcome> | undefined {
    return startWrite(this, request);
  }

  /** Resolves with the provider's reply, and rejects with its error. */
  async mutate(request: WriteRequest): Promise<MutationResult> {
    const outcome = await this.start(request);
    if (outcome?.status === 'failed') throw outcome.error;
    return outcome?.status === 'confirmed' ? (outcome.replies[0] ?? {}) : { cancelled: true };
  }
}

const writers = new WeakMap<WriteServices, Writer>();

export function writerOf(admin: WriteServices): Writer {
  if (!writers.has(admin)) writers.set(admin, new Writer(admin));
  return writers.get(admin)!;
}
