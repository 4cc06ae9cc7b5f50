/** Creating or updating one record, with the writes that belong to it. */
import type { DataRecord, Result, Values } from '../../data/types.js';
import type { AdminState, Redirect } from '../admin-state.js';
import { journalOf, type Details } from '../unsaved/journal.js';
import { difference, scrub } from '../unsaved/scrub.js';
import { ConflictError } from '../writes/conflict.js';
import type { ConflictMode, Operation } from '../writes/effects.js';
import { notifyFailure, startWrite } from '../writes/mutate.js';
import { reasonOf } from '../writes/report.js';
import { senderOf } from '../writes/sender.js';
import type { MutationMode } from '../writes/write-queue.js';
import type { FormControl } from './form-control.js';
import { flattenErrors, serverErrors, type FormErrors } from './form-errors.js';

/** A save button's options win over its form's, and those over the view's. */
export interface SaveOptions {
  /** For an update. A create always waits for the provider, which gives the id. */
  mutationMode?: MutationMode;
  /** For an update. By default the admin's. */
  onConflict?: ConflictMode;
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
  /** What the journal needs to give the values back in their form. */
  details?: Partial<Details>;
  /** The write is in the queue, and in the journal. */
  queued?(): void;
  /** Someone else has changed the record. Runs after `refused` has returned `true`, and tells the user. */
  conflicted?(error: ConflictError): void;
  /** The user may move on. It runs before the redirect, and at once unless the mode is pessimistic. */
  accepted?(record: DataRecord): void;
  /** The write has failed. `saved` is the record if only related writes did. Returns whether the errors are shown. */
  refused?(errors: FormErrors, saved?: DataRecord): boolean;
}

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
  const journal = journalOf(admin);
  const { user } = journal;
  const takeBack = (error: unknown, replies: Result[]): boolean | string => {
    // Nobody would see the form's errors, so the journal keeps the failure for the next page.
    const { isAway } = senderOf(admin.writes);
    if (isAway && !replies.length) return (request.onError?.(error), false);
    if (!replies.length) {
      const errors = serverErrors(error);
      const isBack = request.refused?.(errors) ?? false;
      const isConflict = error instanceof ConflictError;
      const isShown = isBack && (isConflict || errors.length > 0);
      if (isBack && isConflict) request.conflicted?.(error);
      // A caller that waits for the answer has the values, whether or not it shows the errors.
      const hasValues =
        isBack || (mode === 'pessimistic' && !request.details && request.origin?.isConnected !== false);
      if (request.onError) request.onError(error);
      else if (hasValues && !isShown && user === journal.user) notifyFailure(admin, error);
      return hasValues;
    }
    const saved = { ...record, ...(replies[0]!.data as DataRecord) };
    const summary = describePartial(admin, resource, saved, operations, replies.length);
    const isBack =
      mode === 'pessimistic' &&
      request.refused?.([['', { text: `${summary} ${reasonOf(admin, error)}` }]], saved);
    if (isBack) replies.slice(1).forEach((reply, index) => related[index]!.confirm(reply));
    request.onError?.(error);
    return (isBack && !isAway) || summary;
  };
  const typed = request.details?.typed ?? difference(record ?? {}, values);
  const secrets = request.details?.secrets ?? [];
  let isOpaque = false;
  if (request.transform) scrub(typed.values, secrets, () => (isOpaque = true));
  const outcome = startWrite(admin, {
    operations,
    mutationMode: mode,
    onConflict: request.onConflict,
    meta: request.meta,
    origin: request.origin,
    successText: onSuccess ? undefined : textFor(data),
    details: { ...request.details, typed, isOpaque },
    isKept: true,
    takeBack,
    onSuccess: succeed,
    // Reported by `takeBack`, which knows how far the write got, or else by the journal.
    onError: () => {},
  });
  if (!outcome || mode !== 'pessimistic') return outcome !== undefined;
  request.queued?.();
  return (await outcome).status === 'confirmed';
}
