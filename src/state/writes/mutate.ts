/** A write as the user meets it: its events, its notification with Undo, and its callbacks. */
import { BulkError } from '../../data/contract/bulk.js';
import { errorStatus } from '../../data/contract/errors.js';
import { isId, type DataRecord, type Result, type Values } from '../../data/contract/types.js';
import type { Reassignment } from '../../data/soft-delete/types.js';
import { emit, type WriteDetail } from '../events.js';
import { serverErrors } from '../form/form-errors.js';
import { notifyFailure } from '../notify-failure.js';
import { resourceOf } from '../queries/queries.js';
import type { Services } from '../services.js';
import type { Held, Journal } from '../unsaved/journal.js';
import { storable } from '../unsaved/storable.js';
import { doneText } from './done-text.js';
import type { Operation } from './effects.js';
import { FAILURES, keeperOf, stateAfter } from './life-cycle.js';
import { idsOf, WRITE_KINDS } from './operations.js';
import { argsOf, detailsOf, reasonOf, twinsOf } from './report.js';
import type { WriteRequest } from './request.js';
import { offerUndo } from './undo.js';
import type { WriteQueue } from './write-queue.js';
import type { WriteOutcome } from './write.js';

/** What the write path uses of an admin. */
export type WriteServices = Omit<Services, 'preferences' | 'pages' | 'route' | 'pageLabel' | 'settings'>;

export interface WriteContext {
  readonly admin: WriteServices;
  readonly queue: WriteQueue;
  readonly journal: Journal;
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

/** What referred to a record's old id no longer finds it, so the user has to know. */
function notifyReassigned(admin: Pick<Services, 'resources' | 'notify'>, meta: Values | undefined): void {
  for (const { resource, ...ids } of (meta?.reassigned ?? []) as Reassignment[]) {
    const messageArgs = { ...ids, name: admin.resources.label(resource, 1) };
    admin.notify('strato.trash.new_id', { type: 'warning', messageArgs, autoHideDuration: null });
  }
}

/** What is left to do of an operation that has failed part of the way. */
function narrowed(operation: Operation, error: unknown): Operation {
  const { params } = operation;
  if (error instanceof BulkError && params?.ids)
    return { ...operation, params: { ...params, ids: error.failures.map(({ id }) => id) } };
  // An upload may take two requests, of which the first has made the record.
  const { id } = (error as { created?: DataRecord } | undefined)?.created ?? {};
  return isId(id) ? { ...operation, earlier: { ...operation, params: { data: { id } } } } : operation;
}

/** Gives a failed write to whoever is to keep it. Returns whether that tells the user. */
function handleFailure(
  { admin, queue, journal }: WriteContext,
  request: WriteRequest,
  held: Held,
  error: unknown,
  replies: Result[],
): boolean {
  const { operations, mutationMode = 'pessimistic', origin, onError, isKept } = request;
  const { entry } = held;
  const state = stateAfter(error);
  const text = admin.t(FAILURES[state].message, { name: entry.label });
  const [first, ...rest] = entry.operations as [Operation];
  const failed = narrowed(first, error);
  entry.operations = [failed, ...rest];
  const stored = storable(entry, held.isOpaque).operations[0]!;
  const doubted = stored.earlier ?? (state === 'unknown' && stored.method === 'create' ? stored : undefined);
  // On a page that is going, an editor only needs to hear of the part that was saved.
  const taken =
    (!queue.isAway || replies.length > 0) && request.takeBack?.(error, replies, { state, text, doubted });
  const isAwaited = mutationMode === 'pessimistic' && errorStatus(error) !== 401;
  const hasValues = /^(create|update)$/.test(operations[0].method);
  const keeper = keeperOf(error, {
    isAway: queue.isAway,
    isInEditor: taken === true,
    isOnlyCopy: isKept || (hasValues && !onError && !(isAwaited && origin?.isConnected !== false)),
    isHandled: onError !== undefined || (isAwaited && !origin),
  });
  if (keeper !== 'journal') return (journal.settle(held), keeper === 'editor');
  journal.settle(held, {
    state,
    message: typeof taken === 'string' ? taken : undefined,
    ...(state === 'refused' && { reason: reasonOf(admin, error), errors: serverErrors(error) }),
  });
  return true;
}

export function startWrite(context: WriteContext, request: WriteRequest): Promise<WriteOutcome> | undefined {
  const { admin, queue, journal } = context;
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
      secrets: request.details?.isOpaque ? ['*'] : request.details?.secrets,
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

  const key = successMessage ?? (mode === 'undoable' ? DONE[kind ?? 'update'] : undefined);
  const text = request.successText || (key && doneText(admin, main.resource, key, argsOf(admin, main)));
  const detail = request.successDetail;
  const details = detailsOf(admin, operations, request.details);
  const write = queue.add(operations, mode);
  const held = journal.track(write, details);
  let retract: (() => void) | undefined;
  const succeed = (data: unknown) => {
    if (mode === 'undoable') offerUndo(admin.notifications, queue, write, text!, detail);
    else if (text) retract = admin.notify(text, { type: 'success', verbatim: true, detail });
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
      const isTold = handleFailure(context, request, held, error, outcome.replies);
      if (request.onError) request.onError(error, params);
      else if (!isTold && journal.isMine(held.entry))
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
