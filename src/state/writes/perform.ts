/** Sends one operation of a write. */
import { BulkError, errorStatus, type HttpError } from '../../data/errors.js';
import type { DataRecord, Result, Values } from '../../data/types.js';
import { clashesOf, ConflictError, isSame, movedOnto } from './conflict.js';
import type { Operation } from './effects.js';
import { WRITE_KINDS } from './operations.js';

/** A call to the provider that the write was made against. */
export type Call = <Reply = Result>(method: string, resource: string, params: unknown) => Promise<Reply>;

/** How often a merge is tried while the record keeps changing under it. */
const MERGE_TRIES = 3;

/** The code that asks the server what became of a write. Where it cannot be had, neither can an answer, and `failure` stands. */
export const inquiry = (failure: unknown) =>
  import('./verify.js').catch((error: unknown) => Promise.reject(failure ?? error));

async function update(call: Call, operation: Operation): Promise<Result> {
  const { method, resource, params, isPartial, onConflict } = operation;
  const { id, meta, previousData } = params;
  const merges = onConflict === 'merge' && previousData !== undefined;
  const read = async () =>
    (await call<Result<DataRecord>>('getOne', resource, { id, ...(meta && { meta }) })).data;
  let current = merges || isPartial ? await read() : undefined;
  for (let tries = 1; ; tries++) {
    if (merges && clashesOf(operation, current!).length) throw new ConflictError(operation, current!);
    const sent = current ? movedOnto(operation, current).params : params;
    try {
      return await call(method, resource, sent);
    } catch (error) {
      const status = errorStatus(error);
      const base = sent.previousData;
      const isRefusal = status === 409 && ((error as HttpError).body as Values | null)?.errors;
      if (!base || isRefusal || (status !== 409 && status !== 412)) throw error;
      const now: DataRecord = await read().catch(() => Promise.reject(error));
      current = now;
      // A 409 also stands for a duplicate or a locked record, about which there is nothing to choose.
      if (status === 409 && Object.keys(base).every((key) => isSame(base[key], now[key]))) throw error;
      if (!merges || tries === MERGE_TRIES) throw new ConflictError(operation, now, error as HttpError);
    }
  }
}

export async function perform(call: Call, operation: Operation): Promise<Result> {
  const { method, resource, params } = operation;
  if (method === 'update') return update(call, operation);
  const ids = WRITE_KINDS[method] && params.ids;
  if (!ids) return call(method, resource, params);

  // A provider from elsewhere may reject the whole call, or name fewer ids, whatever happened to each record.
  let reply: Result | undefined;
  let failure: unknown;
  try {
    reply = await call(method, resource, params);
    if (!Array.isArray(reply?.data) || reply.data.length >= ids.length) return reply!;
  } catch (error) {
    if (error instanceof BulkError || ids.length < 2) throw error;
    failure = error;
  }
  return (await inquiry(failure)).resolveBulk(call, operation, reply, failure);
}
