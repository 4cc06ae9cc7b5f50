/** Finds out what became of each id of a bulk write, when the provider's answer does not say. */
import { BulkError, type BulkFailure } from '../../data/contract/bulk.js';
import { errorStatus } from '../../data/contract/errors.js';
import type { Identifier, Result, Values } from '../../data/contract/types.js';
import type { Operation } from './effects.js';
import type { Call } from './write.js';
import { holds } from './compare.js';
import { readRecord } from './read-record.js';

/** The server looked at the records and said no. After any other failure, a request may still be under way. */
function isRefusal(error: unknown): boolean {
  const status = errorStatus(error);
  if (status === undefined) return !(error instanceof TypeError);
  return status >= 200 && status < 500 && ![401, 408, 429].includes(status);
}

/** `reply` is missing when the provider rejected with `failure`. Rejects unless every id went through. */
export async function resolveBulk(
  call: Call,
  operation: Operation,
  reply: Result | undefined,
  failure: unknown,
): Promise<Result> {
  if (errorStatus(failure) === 401) throw failure;
  const { method, resource, params } = operation;
  const { ids = [], data = {} } = params;
  let isReadable = true;
  const isDone = async (id: Identifier) => {
    try {
      if (!isReadable) return false;
      const record = await readRecord(call, operation, id);
      if (method !== 'updateMany') return !record;
      return holds(record, data);
    } catch (error) {
      isReadable = isRefusal(error);
      return false;
    }
  };

  // A reply may list ids, records, or for an archive the deleted records that hold them.
  const idIn = (item: unknown) => {
    const record = method === 'softDeleteMany' ? ((item as Values | undefined)?.data ?? item) : item;
    return String((record as Values | undefined)?.id ?? record);
  };
  const named = new Set((reply?.data as unknown[] | undefined)?.map(idIn));

  const succeeded: Identifier[] = [];
  const failures: BulkFailure[] = [];
  for (const id of ids) {
    try {
      if (!named.has(String(id)) && !(await isDone(id))) {
        if (reply) throw new Error('The server left this record as it was.');
        if (!isReadable || !isRefusal(failure)) throw failure;
        // The refusal may have been another record's. Sent alone, this one goes through or gets its own reason.
        await call(method, resource, { ...params, ids: [id] }).catch(async (error: unknown) => {
          if (!(await isDone(id))) throw error;
        });
      }
      succeeded.push(id);
    } catch (error) {
      failures.push({ id, error });
    }
  }
  if (!failures.length) return { ...reply, data: succeeded };
  throw reply || succeeded.length || isRefusal(failure) ? new BulkError(succeeded, failures) : failure;
}
