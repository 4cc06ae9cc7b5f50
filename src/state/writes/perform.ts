/** Sends one operation of a write, and finds out what became of it. */
import { BulkError, type BulkFailure } from '../../data/contract/bulk.js';
import { errorStatus, type HttpError } from '../../data/contract/errors.js';
import type { DataRecord, Identifier, Result, Values } from '../../data/contract/types.js';
import { changedPaths, copyPaths } from '../../data/values/changes.js';
import { resolveBulk } from './bulk-results.js';
import { isLost } from './compare.js';
import type { Operation } from './effects.js';
import { WRITE_KINDS } from './operations.js';
import { update } from './update.js';
import { findReply } from './verify.js';
import type { Line } from './write.js';

/** The time that the server gets to finish before it is asked about a lost reply. */
const LOST_REPLY_PAUSE = 500;
/** A server that asks for a longer pause, or for more in a row with nothing taken between, has refused. */
const LONGEST_PAUSE = 15 * 60_000;
const MOST_PAUSES = 5;

/** How long a busy server has asked to be left alone. It has made nothing of the request. */
export function pauseAfter(error: unknown, pauses: number): number | undefined {
  const { retryAfter } = (error ?? {}) as Partial<HttpError>;
  const isBusy = [429, 503].includes(errorStatus(error)!) && typeof retryAfter === 'number';
  return isBusy && retryAfter <= LONGEST_PAUSE && pauses < MOST_PAUSES ? retryAfter : undefined;
}

/** A create that was tried before is made only if the server lacks it. If it has it, later changes follow. */
async function create(line: Line, { resource, params, earlier }: Operation): Promise<Result> {
  const made = earlier && (await findReply(line.call, earlier));
  if (!made) return line.call('create', resource, params);
  const previousData = made.data as DataRecord;
  const changes = changedPaths(earlier.params.data, params.data).filter(([key]) => key !== 'id');
  if (!changes.length) return made;
  const data = copyPaths(previousData, params.data, changes);
  return line.call('update', resource, { ...params, id: previousData.id, data, previousData });
}

async function bulkOnce(line: Line, operation: Operation, pauses: number): Promise<Result> {
  const { method, resource, params } = operation;
  const ids = params.ids!;
  // A provider from elsewhere may reject the whole call, or name fewer ids, whatever happened to each record.
  let reply: Result | undefined;
  let failure: unknown;
  try {
    reply = await line.call(method, resource, params);
    if (!Array.isArray(reply?.data) || reply.data.length >= ids.length) return reply!;
  } catch (error) {
    if (error instanceof BulkError || ids.length < 2 || pauseAfter(error, pauses) !== undefined) throw error;
    failure = error;
  }
  return resolveBulk(line.call, operation, reply, failure);
}

/** The ids that a busy server has put off are sent again when it says. */
async function bulk(line: Line, operation: Operation): Promise<Result> {
  const succeeded: Identifier[] = [];
  const refused: BulkFailure[] = [];
  let meta: Values | undefined;
  let rest = operation;
  for (let pauses = 0; ; pauses++) {
    const ids = rest.params.ids!;
    try {
      const reply = await bulkOnce(line, rest, pauses);
      if (!succeeded.length && !refused.length) return reply;
      succeeded.push(...ids);
      meta = reply?.meta ?? meta;
      break;
    } catch (error) {
      const part = error instanceof BulkError ? error : undefined;
      const failures = part?.failures ?? ids.map((id) => ({ id, error }));
      if (part?.succeeded.length) pauses = 0;
      const busy = failures.filter((one) => pauseAfter(one.error, pauses) !== undefined);
      const goesOn = busy.length > 0 && (await line.pause(pauseAfter(busy.at(-1)!.error, pauses)!));
      if (!goesOn && !succeeded.length && !refused.length) throw error;
      succeeded.push(...(part?.succeeded ?? []));
      refused.push(...failures.filter((one) => !goesOn || !busy.includes(one)));
      meta = part?.meta ?? meta;
      if (!goesOn) break;
      rest = { ...operation, params: { ...operation.params, ids: busy.map(({ id }) => id) } };
    }
  }
  if (refused.length) throw Object.assign(new BulkError(succeeded, refused), { meta });
  return { data: succeeded, meta };
}

/** `mayCheck` says whether a record with the sent values would prove that a lost request was made. */
export async function perform(line: Line, operation: Operation, mayCheck = () => true): Promise<Result> {
  const { method, resource, params } = operation;
  if (WRITE_KINDS[method] && params.ids) return bulk(line, operation);
  try {
    if (method === 'update') return await update(line, operation);
    return await (method === 'create' ? create(line, operation) : line.call(method, resource, params));
  } catch (error) {
    if (!isLost(error) || !WRITE_KINDS[method] || !mayCheck()) throw error;
    await new Promise((resolve) => setTimeout(resolve, LOST_REPLY_PAUSE));
    return (await findReply(line.call, operation)) ?? Promise.reject(error);
  }
}
