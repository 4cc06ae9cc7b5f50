/** A write as the user meets it: its events, its notification with Undo, and its callbacks. */
import '../../data/http/http-writes.js';
import { BulkError, errorText } from '../../data/errors.js';
import { isId, type DataRecord, type Result, type Values } from '../../data/types.js';
import type { Reassignment } from '../../data/soft-delete/types.js';
import type { AdminState } from '../admin-state.js';
import { emit, type WriteDetail } from '../events.js';
import { resourceOf } from '../queries/queries.js';
import { journalOf, type Details } from '../unsaved/journal.js';
import type { ConflictMode, Operation, WriteParams } from './effects.js';
import { idsOf, WRITE_KINDS } from './operations.js';
import { detailsOf, failureOf, twinsOf } from './report.js';
import { offerUndo } from './undo.js';
import { senderOf } from './sender.js';
import { onDemand, type MutationMode, type WriteOutcome } from './write-queue.js';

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

export interface WriteRequest extends MutationOptions {
  /** The first is what the user asked for; the rest belong to it, such as a record's child rows. */
  operations: [Operation, ...Operation[]];
  /** The element that events come from, for as long as it is in the page. */
  origin?: Element;
  /** The success message, already translated. */
  successText?: string;
  /** What the journal should know beyond the operations. */
  details?: Partial<Details>;
  /** A failure stays in the journal even if the write is pessimistic, since nobody else has its values. */
  isKept?: boolean;
  /** Hears of a failure first. Returns `true` if the user has the values in front of them again, or the message for the journal. */
  takeBack?(error: unknown, replies: Result[]): boolean | string;
}

const CONFIRMED = {
  create: 'strato-saved',
  update: 'strato-saved',
  delete: 'strato-deleted',
  restore: 'strato-restored',
} as const;

const DONE = {
  create: 'ra.notification.created',
  update: 'ra.notification.updated',
  delete: 'ra.notification.deleted',
  restore: 'ra-soft-delete.notification.restored',
};

function detailOf(operation: Operation, data: unknown, ids = idsOf(operation)): WriteDetail {
  const createdId = (data as DataRecord | undefined)?.id;
  const all = ids.length || !isId(createdId) ? ids : [createdId];
  const { method, resource } = operation;
  return { method, resource, ids: all, id: all.length === 1 ? all[0] : undefined, data };
}

/** `name` says which record, for a user who may have moved on. */
export function notifyFailure(admin: AdminState, error: unknown, name?: string): void {
  if (error instanceof BulkError && error.succeeded.length + error.failures.length > 1) {
    const messageArgs = { succeeded: error.succeeded.length, failed: error.failures.length };
    admin.notify('strato.write.partly_failed', { type: 'error', messageArgs, detail: error.message });
  } else if (name) {
    admin.notify('strato.unsaved.refused', {
      type: 'error',
      messageArgs: { name },
      detail: errorText(error),
    });
  } else {
    const text = errorText(error);
    admin.notify(text || 'ra.notification.http_error', { type: 'error', verbatim: text !== '' });
  }
}

/** What referred to a record's old id no longer finds it, so the user has to know. */
function notifyReassigned(admin: AdminState, meta: Values | undefined): void {
  for (const { resource, ...ids } of (meta?.reassigned ?? []) as Reassignment[]) {
    const messageArgs = { ...ids, name: admin.resources.label(resource, 1) };
    admin.notify('strato.trash.new_id', { type: 'warning', messageArgs, autoHideDuration: null });
  }
}

/** Queues a write. Gives `undefined` if a `strato-before-*` listener cancelled it. The promise never rejects. */
export function startWrite(admin: AdminState, request: WriteRequest): Promise<WriteOutcome> | undefined {
  const { mutationMode: mode = 'pessimistic', meta, origin, successMessage } = request;
  const operations = request.operations.map((operation) => {
    const authorId = operation.method.startsWith('softDelete') ? admin.auth.identity?.id : undefined;
    const added = { ...(meta && { meta }), ...(authorId !== undefined && { authorId }) };
    const params = Object.keys(added).length ? { ...added, ...operation.params } : operation.params;
    const onConflict = operation.onConflict ?? request.onConflict ?? admin.writes.onConflict;
    return {
      ...operation,
      resource: resourceOf(operation),
      params,
      onConflict,
      twins: twinsOf(admin, operation),
    };
  });
  const main = operations[0]!;
  const { params } = main;
  const kind = WRITE_KINDS[main.method];
  const source = () => (origin?.isConnected ? origin : admin.host);

  const intent = detailOf(main, params?.data);
  if (kind === 'delete' && !emit(source(), 'strato-before-delete', intent)) return undefined;
  if (kind === 'create' || kind === 'update') {
    if (!emit(source(), 'strato-before-save', { ...intent, data: params.data ?? {} })) return undefined;
  }

  const args = { smart_count: intent.ids.length || 1 };
  const text = request.successText ?? (successMessage && admin.t(successMessage, args));
  const journal = journalOf(admin);
  const details = detailsOf(admin, operations, request.details);
  const write = senderOf(admin.writes).add(operations, mode);
  const held = journal.track(write, details);
  let retract: (() => void) | undefined;
  const succeed = (data: unknown) => {
    if (mode === 'undoable') offerUndo(admin, write, text || admin.t(DONE[kind ?? 'update'], args));
    else if (text) retract = admin.notify(text, { type: 'success', verbatim: true });
    request.onSuccess?.(data, params);
  };
  if (mode !== 'pessimistic')
    succeed(params?.ids ?? { id: params?.id, ...params?.previousData, ...params?.data });

  return write.outcome.then((outcome) => {
    const data = outcome.replies[0]?.data;
    if (outcome.status !== 'failed') journal.settle(held);
    if (outcome.status !== 'undone') journal.announce(operations);
    if (outcome.status === 'undone') {
      emit(source(), 'strato-undone', intent);
    } else if (outcome.status === 'failed') {
      const { error } = outcome;
      retract?.();
      if (kind && error instanceof BulkError && error.succeeded.length) {
        emit(source(), CONFIRMED[kind], detailOf(main, error.succeeded, error.succeeded));
        notifyReassigned(admin, error.meta);
      }
      emit(source(), 'strato-error', { ...intent, error });
      const taken = request.takeBack?.(error, outcome.replies);
      const failure = taken === true ? undefined : failureOf(admin, request, error, taken || undefined);
      journal.settle(held, failure);
      if (request.onError) request.onError(error, params);
      else if (!failure && journal.isMine(held.entry))
        notifyFailure(admin, error, mode === 'pessimistic' ? undefined : details.label);
      request.onSettled?.(undefined, error, params);
    } else {
      if (kind) emit(source(), CONFIRMED[kind], detailOf(main, data));
      if (kind === 'restore') notifyReassigned(admin, outcome.replies[0]?.meta);
      if (mode === 'pessimistic') succeed(data);
      request.onSettled?.(data, null, params);
    }
    return outcome;
  });
}

/** `cancelled` is set when the write was undone, or stopped by a listener. */
export type MutationResult = Partial<Result> & { cancelled?: true };

/** Resolves with the provider's reply, and rejects with its error. */
export async function mutate(admin: AdminState, request: WriteRequest): Promise<MutationResult> {
  const outcome = await startWrite(admin, request);
  if (outcome?.status === 'failed') throw outcome.error;
  return outcome?.status === 'confirmed' ? (outcome.replies[0] ?? {}) : { cancelled: true };
}

onDemand.writing = { startWrite, mutate, journalOf };
