/** Creating or updating one record, with the writes that belong to it. */
import { errorText } from '../../data/errors.js';
import type { DataRecord, Result, Values } from '../../data/types.js';
import type { AdminState, Redirect } from '../admin-state.js';
import type { Operation } from '../writes/effects.js';
import { notifyFailure, startWrite } from '../writes/mutate.js';
import { senderOf } from '../writes/sender.js';
import type { MutationMode, WriteOutcome } from '../writes/write-queue.js';
import type { FormControl } from './form-control.js';
import { flattenErrors, serverErrors, type FormErrors } from './form-errors.js';
import { errorMessage } from './validators.js';

/** A save button's options win over its form's, and those over the view's. */
export interface SaveOptions {
  /** For an update. A create always waits for the provider, which gives the id. */
  mutationMode?: MutationMode;
  /** Passed to the provider as `params.meta`. */
  meta?: Values;
  redirect?: Redirect;
  successMessage?: string;
  /** Gives the data to send in place of the values. */
  transform?(values: Values, context: { previousData?: DataRecord }): Values | Promise<Values>;
  /** Replaces the write. It may return errors by source. */
  save?(values: Values, context: { previousData?: DataRecord }): Values | void | Promise<Values | void>;
  /** Replaces the success message and the redirect. */
  onSuccess?(record: DataRecord): void;
  /** Replaces the error notification. */
  onError?(error: unknown): void;
}

export interface SaveRequest extends SaveOptions {
  resource: string;
  /** The record to update. Without one, a record is created. */
  record?: DataRecord;
  values: Values;
  controls?: readonly FormControl[];
  origin?: Element;
  /** The user may move on. It runs before the redirect, and at once unless the mode is pessimistic. */
  accepted?(record: DataRecord): void;
  /** The write has failed. `saved` is the record if only related writes did. Returns whether the errors are shown. */
  refused?(errors: FormErrors, saved?: DataRecord): boolean;
}

/** A related row has no input for the server's errors to land on, so they are spelled out. */
const reasonOf = (admin: AdminState, error: unknown): string =>
  serverErrors(error)
    .map(([path, one]) => [path, errorMessage(one, admin.i18n)].filter(Boolean).join(': '))
    .join(' ') || errorText(error);

/** Says what was saved and what was not. */
function describePartial(
  admin: AdminState,
  resource: string,
  saved: DataRecord,
  all: Operation[],
  done: number,
) {
  const count = (operations: Operation[]) =>
    [...new Set(operations.map((one) => one.resource))].map(
      (name) =>
        `${admin.resources.label(name)} (${operations.filter((one) => one.resource === name).length})`,
    );
  const name = `${admin.resources.label(resource, 1)} ${admin.resources.represent(resource, saved)}`;
  return admin.t('strato.form.partly_saved', {
    saved: [name, ...count(all.slice(1, done))].join(', '),
    unsaved: count(all.slice(done)).join(', '),
  });
}

/** With no form left to save again, the notification sends what remains, and only that. */
function offerRetry(
  admin: AdminState,
  request: SaveRequest,
  all: Operation[],
  replies: Result[],
  error: unknown,
) {
  const saved = replies[0]!.data as DataRecord;
  const run = async () => {
    const rest = all.slice(replies.length).map(({ parentKey, ...operation }) => {
      const { params } = operation;
      return parentKey
        ? { ...operation, params: { ...params, data: { ...params.data, [parentKey]: saved.id } } }
        : operation;
    });
    const outcome = await senderOf(admin.writes).add(rest, 'pessimistic').outcome;
    if (outcome.status === 'failed')
      offerRetry(admin, request, all, [...replies, ...outcome.replies], outcome.error);
    else
      admin.notify(admin.t('ra.notification.updated', { smart_count: 1 }), {
        type: 'success',
        verbatim: true,
      });
  };
  admin.notify(describePartial(admin, request.resource, saved, all, replies.length), {
    type: 'error',
    verbatim: true,
    detail: reasonOf(admin, error),
    actions: [{ label: 'strato.form.retry', run: () => void run() }],
  });
}

/** Resolves, once the user may move on, with whether the save was accepted. It never rejects. */
export async function saveRecord(admin: AdminState, request: SaveRequest): Promise<boolean> {
  const { resource, record, values, onSuccess } = request;
  const mode = record ? (request.mutationMode ?? 'undoable') : 'pessimistic';
  const { path } = admin.router.location;
  const context = { previousData: record };

  const succeed = (reply: unknown) => {
    const saved = { ...record, ...(reply as DataRecord) };
    request.accepted?.(saved);
    if (onSuccess) onSuccess(saved);
    else if (admin.router.location.path === path) admin.redirect(request.redirect, resource, saved);
  };
  const fail = (error: unknown) => {
    const errors = serverErrors(error);
    const isShown = request.refused?.(errors) && errors.length > 0;
    if (request.onError) request.onError(error);
    else if (!isShown) notifyFailure(admin, error);
    return false;
  };
  const textFor = (data: Values) => {
    const args = admin.resources.messageArgs(resource, { ...record, ...data } as DataRecord);
    if (request.successMessage) return admin.t(request.successMessage, { ...args, ...record, ...data });
    return record
      ? admin.resources.message(resource, 'notifications.updated', 'ra.notification.updated', args)
      : admin.resources.message(resource, 'notifications.created', 'ra.notification.created', args);
  };

  let data: Values;
  try {
    data = (await request.transform?.(values, context)) ?? values;
    if (request.save) {
      const errors = flattenErrors(await request.save(data, context));
      if (errors.length) return (request.refused?.(errors), false);
      if (request.successMessage && !onSuccess)
        admin.notify(textFor(data), { type: 'success', verbatim: true });
      succeed(data);
      return true;
    }
  } catch (error) {
    return fail(error);
  }

  const related =
    request.controls?.flatMap(({ options }) => options.related?.({ ...data, id: record?.id }) ?? []) ?? [];
  const operations: [Operation, ...Operation[]] = [
    record
      ? { method: 'update', resource, params: { id: record.id, data, previousData: record } }
      : { method: 'create', resource, params: { data } },
    ...related.map(({ operation }) => operation),
  ];
  const settle = (outcome: WriteOutcome) => {
    if (outcome.status !== 'failed') return outcome.status === 'confirmed';
    const { replies, error } = outcome;
    if (!replies.length) return fail(error);
    const saved = { ...record, ...(replies[0]!.data as DataRecord) };
    const text = `${describePartial(admin, resource, saved, operations, replies.length)} ${reasonOf(admin, error)}`;
    if (mode === 'pessimistic' && request.refused?.([['', { text }]], saved)) {
      replies.slice(1).forEach((reply, index) => related[index]!.confirm(reply));
    } else {
      offerRetry(admin, request, operations, replies, error);
    }
    request.onError?.(error);
    return false;
  };
  const settled = startWrite(admin, {
    operations,
    mutationMode: mode,
    meta: request.meta,
    origin: request.origin,
    successText: onSuccess ? undefined : textFor(data),
    onSuccess: succeed,
    // Reported by `settle`, which knows how far the write got.
    onError: () => {},
  })?.then(settle);
  return settled !== undefined && (mode !== 'pessimistic' || settled);
}
