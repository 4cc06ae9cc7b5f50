/** Creating or updating one record, with the writes that belong to it. */
import { sameId, type DataRecord, type Result, type Values } from '../../data/contract/types.js';
import { notifyFailure } from '../notify-failure.js';
import type { Details } from '../unsaved/journal.js';
import { difference, scrub } from '../unsaved/scrub.js';
import { ConflictError } from '../writes/conflict.js';
import { doneText } from '../writes/done-text.js';
import type { Operation } from '../writes/effects.js';
import type { WriteServices } from '../writes/mutate.js';
import { reasonOf } from '../writes/report.js';
import type { WriteRequest } from '../writes/request.js';
import { writerOf } from '../writes/writer.js';
import type { FormControl } from './form-control.js';
import { flattenErrors, serverErrors, type FormErrors } from './form-errors.js';
import type { SaveOptions } from './save-options.js';

export interface SaveRequest extends SaveOptions {
  resource: string;
  /** The record to update. Without one, a record is created. */
  record?: DataRecord;
  values: Values;
  controls?: readonly FormControl[];
  origin?: Element;
  /** What the journal needs to give the values back in their form. */
  details?: Partial<Details>;
  /** A create from an earlier save whose fate is not known. */
  doubted?: Operation;
  /** The write is in the queue, and in the journal. */
  queued?(): void;
  /** Someone else has changed the record. Runs after `refused` has returned `true`, and tells the user. */
  conflicted?(error: ConflictError): void;
  /** The user may move on. It runs before the redirect, and at once unless the mode is pessimistic. Returns `true` to stay. */
  accepted?(record: DataRecord): boolean | void;
  /** The provider has confirmed, and has given the record another id. */
  moved?(record: DataRecord): void;
  /**
   * The write has failed. `saved` is the record if only a later step did, and `doubted` a create that may have
   * been made. Returns whether the errors are shown.
   */
  refused?(errors: FormErrors, saved?: DataRecord, doubted?: Operation): boolean;
}

/** Says what was saved and what was not. */
function describePartial(
  admin: WriteServices,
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
export async function saveRecord(admin: WriteServices, request: SaveRequest): Promise<boolean> {
  const { resource, record, values, onSuccess } = request;
  // Only the provider can say under which id a record will be.
  const mode =
    record && sameId(values.id ?? record.id, record.id)
      ? (request.mutationMode ?? 'undoable')
      : 'pessimistic';
  const { path } = admin.router.location;
  const context = { previousData: record };

  const succeed = (reply: unknown) => {
    const saved = { ...record, ...(reply as DataRecord) };
    const stays = request.accepted?.(saved) === true;
    if (onSuccess) onSuccess(saved);
    else if (!stays && admin.router.location.path === path) admin.redirect(request.redirect, resource, saved);
    return stays;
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
    return doneText(admin, resource, record ? 'ra.notification.updated' : 'ra.notification.created', args);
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
  // Operations go in order, so the one in doubt is the first create that is still to be made.
  const retried = operations.findIndex(
    (one) => one.method === 'create' && one.resource === request.doubted?.resource,
  );
  if (retried >= 0) operations[retried] = { ...operations[retried]!, earlier: request.doubted };
  const confirmRelated = (replies: Result[]) =>
    replies.slice(1).forEach((reply, index) => related[index]!.confirm(reply));

  const writer = writerOf(admin);
  const { journal } = writer;
  const { user } = journal;
  const takeBack: WriteRequest['takeBack'] = (error, replies, { state, text, doubted }) => {
    if (replies.length) {
      const saved = { ...record, ...(replies[0]!.data as DataRecord) };
      const summary = describePartial(admin, resource, saved, operations, replies.length);
      const reason = state === 'unknown' ? text : reasonOf(admin, error);
      const isBack =
        mode === 'pessimistic' && request.refused?.([['', { text: `${summary} ${reason}` }]], saved, doubted);
      if (isBack) confirmRelated(replies);
      return (isBack && !writer.queue.isAway) || summary;
    }
    const errors: FormErrors = state === 'unknown' ? [['', { text }]] : serverErrors(error);
    const isBack = request.refused?.(errors, undefined, doubted) ?? false;
    if (isBack && error instanceof ConflictError) request.conflicted?.(error);
    const isShown = isBack && (state === 'conflict' || errors.length > 0);
    // A caller that waits for the answer has the values, whether or not it shows the errors.
    const hasValues =
      isBack ||
      (state !== 'unknown' &&
        mode === 'pessimistic' &&
        !request.details &&
        request.origin?.isConnected !== false);
    if (hasValues && !isShown && !request.onError && user === journal.user) notifyFailure(admin, error);
    return hasValues;
  };
  const typed = request.details?.typed ?? difference(record ?? {}, values);
  const secrets = request.details?.secrets ?? [];
  let isOpaque = false;
  if (request.transform) scrub(typed.values, secrets, () => (isOpaque = true));
  const outcome = writer.start({
    operations,
    mutationMode: mode,
    onConflict: request.onConflict,
    meta: request.meta,
    origin: request.origin,
    successText: onSuccess ? undefined : textFor(data),
    details: { ...request.details, typed, isOpaque },
    isKept: true,
    takeBack,
    onSuccess: mode === 'pessimistic' ? undefined : succeed,
    onError: (error) => request.onError?.(error),
  });
  if (!outcome) return false;
  if (mode === 'pessimistic') request.queued?.();
  const isConfirmed = outcome.then(({ status, replies }) => {
    if (status !== 'confirmed') return false;
    const saved = { ...record, ...(replies[0]!.data as DataRecord) };
    if (mode === 'pessimistic' && succeed(saved) && !record) confirmRelated(replies);
    if (record && !sameId(saved.id, record.id)) request.moved?.(saved);
    return true;
  });
  return mode !== 'pessimistic' || isConfirmed;
}
