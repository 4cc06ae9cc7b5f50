/** Asks the server whether it has a write whose reply never came. */
import {
  isId,
  type DataRecord,
  type ListResult,
  type Result,
  type Values,
} from '../../data/contract/types.js';
import { shows } from './compare.js';
import type { Operation } from './effects.js';
import { idsOf, WRITE_KINDS } from './operations.js';
import type { Call } from './write.js';
import { readRecord } from './read-record.js';

/** How many of the newest records are searched for one that was created. */
const NEWEST = 25;

export async function newestRecords(call: Call, resource: string, meta?: Values): Promise<DataRecord[]> {
  const query = {
    filter: {},
    sort: { field: 'id', order: 'DESC' },
    pagination: { page: 1, perPage: NEWEST },
    meta,
  };
  return (await call<ListResult>('getList', resource, query)).data;
}

async function findCreated(call: Call, operation: Operation): Promise<DataRecord | undefined> {
  const { resource, params, twins = [] } = operation;
  const { data = {}, meta } = params;
  const isIt = (row: DataRecord | undefined) =>
    row && !twins.includes(String(row.id)) && shows(row, operation);
  if (isId(data.id)) return [await readRecord(call, operation, data.id)].find(isIt);
  const row = (await newestRecords(call, resource, meta)).find(isIt);
  // A list may leave out the very field in which this record differs.
  return row && [await readRecord(call, operation, row.id)].find(isIt);
}

/** The reply that the operation would have had, if the server shows its effect. It never rejects. */
export async function findReply(call: Call, operation: Operation): Promise<Result | undefined> {
  const { method, params } = operation;
  const kind = WRITE_KINDS[method];
  try {
    let data: unknown = method === 'create' ? await findCreated(call, operation) : undefined;
    for (const id of kind ? idsOf(operation) : []) {
      const record = await readRecord(call, operation, id);
      if (kind === 'update' ? !record || !shows(record, operation) : record) return undefined;
      data = params.ids ?? record ?? { ...params.previousData, id };
    }
    return data ? { data } : undefined;
  } catch {
    return undefined;
  }
}
