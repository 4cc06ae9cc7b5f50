/** Sends one operation of a write. */
import { BulkError } from '../../data/errors.js';
import type { DataRecord, Result } from '../../data/types.js';
import { resolveBulk } from './bulk-results.js';
import type { Operation } from './effects.js';
import { WRITE_KINDS } from './operations.js';

/** A call to the provider that the write was made against. */
export type Call = <Reply = Result>(method: string, resource: string, params: unknown) => Promise<Reply>;

export async function perform(call: Call, operation: Operation): Promise<Result> {
  const { method, resource, params, isPartial } = operation;
  if (isPartial) {
    const { id, meta } = params;
    const { data: fresh } = await call<Result<DataRecord>>('getOne', resource, { id, ...(meta && { meta }) });
    return call(method, resource, { ...params, data: { ...fresh, ...params.data }, previousData: fresh });
  }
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
  return resolveBulk(call, operation, reply, failure);
}
