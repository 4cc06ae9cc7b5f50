/** Finds out what became of each id of a bulk write, when the provider's answer does not say. */
import { RESOURCELESS_METHODS } from '../../data/call-provider.js';
import { BulkError, errorStatus, type BulkFailure } from '../../data/errors.js';
import { findRecord } from '../../data/find-record.js';
import { deepEqual } from '../../data/paths.js';
import { sameId, type DataProvider, type Identifier, type Result, type Values } from '../../data/types.js';
import type { Operation } from './effects.js';
import type { Call } from './perform.js';

/** The server looked at the records and said no. After any other failure, a request may still be under way. */
function isRefusal(error: unknown): boolean {
  const status = errorStatus(error);
  if (status === undefined) return !(error instanceof TypeError);
  return status >= 200 && status < 500 && ![401, 408, 429].includes(status);
}

/** A server may store a number as text, or the reverse. */
const isStored = (stored: unknown, sent: unknown) =>
  deepEqual(stored, sent) || (typeof sent !== 'object' && sameId(stored, sent));

/** `reply` is missing when the provider rejected with `failure`. Rejects unless every id went through. */
export async function resolveBulk(
  call: Call,
  { method, resource, params }: Operation,
  reply: Result | undefined,
  failure: unknown,
): Promise<Result> {
  if (errorStatus(failure) === 401) throw failure;
  const { ids = [], data = {}, meta } = params;
  const suffix = RESOURCELESS_METHODS.has(method) ? 'Deleted' : '';
  const reader: Pick<DataProvider, 'getOne' | 'getList'> = {
    getOne: (...args) => call(`getOne${suffix}`, ...args),
    getList: (...args) => call(`getList${suffix}`, ...args),
  };
  let isReadable = true;
  const isDone = async (id: Identifier) => {
    try {
      if (!isReadable) return false;
      const record = await findRecord(reader, resource, { id, meta });
      if (method !== 'updateMany') return !record;
      return record !== undefined && Object.keys(data).every((key) => isStored(record[key], data[key]));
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
