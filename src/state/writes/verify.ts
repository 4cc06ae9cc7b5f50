/** Asks the server whether it has a write whose reply never came. */
import { RESOURCELESS_METHODS } from '../../data/call-provider.js';
import { BulkError, errorStatus } from '../../data/errors.js';
import { findRecord } from '../../data/find-record.js';
import { getPath, isPlainObject } from '../../data/paths.js';
import { isId, type DataRecord, type Identifier, type ListResult, type Result } from '../../data/types.js';
import type { Operation } from './effects.js';
import { changesOf, idsOf, WRITE_KINDS } from './operations.js';
import type { Call } from './perform.js';

/** How many of the newest records are searched for one that was created. */
const NEWEST = 25;

/** The failure leaves open whether the server has the write. */
export function isLost(error: unknown): boolean {
  if (error instanceof BulkError) return error.failures.some((failure) => isLost(failure.error));
  const isNetwork =
    error instanceof TypeError || (error as { code?: unknown } | undefined)?.code === 'ERR_NETWORK';
  return isNetwork || [0, 502, 504].includes(errorStatus(error)!);
}

function plainly(value: unknown): string {
  const isInstant = value instanceof Date || /^\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:\d\d)$/.test(String(value));
  return String(isInstant ? new Date(value as string).getTime() || value : (value ?? '')).trim();
}

/** Whether `stored` is what a server may make of `sent`: trimmed, in another type or time zone, with more keys. */
export function holds(stored: unknown, sent: unknown): boolean {
  if (Array.isArray(sent)) {
    return (
      Array.isArray(stored) &&
      stored.length === sent.length &&
      sent.every((one, index) => holds(stored[index], one))
    );
  }
  if (isPlainObject(sent))
    return isPlainObject(stored) && Object.keys(sent).every((key) => holds(stored[key], sent[key]));
  if (sent instanceof Blob || Array.isArray(stored) || isPlainObject(stored)) return stored === sent;
  const [a, b] = [plainly(stored), plainly(sent)];
  const isNumber = a && b && (typeof stored === 'number' || typeof sent === 'number');
  return a === b || Boolean(isNumber && Number(a) === Number(b));
}

/** A server keeps some fields to itself, so those that it shows must agree, and one of them must be news. */
export function shows(record: DataRecord, operation: Operation): boolean {
  const { data, previousData } = operation.params;
  const paths = changesOf(operation).filter(([key]) => key! in record);
  const has = (copy: unknown) => (path: string[]) => holds(getPath(copy, path), getPath(data, path));
  return paths.every(has(record)) && !paths.every(has(previousData));
}

/** The record that an operation is about, or `undefined` if it surely does not exist. */
export function readRecord(call: Call, { method, resource, params: { meta } }: Operation, id: Identifier) {
  const suffix = RESOURCELESS_METHODS.has(method) ? 'Deleted' : '';
  return findRecord(
    {
      getOne: (...args) => call(`getOne${suffix}`, ...args),
      getList: (...args) => call(`getList${suffix}`, ...args),
    },
    resource,
    { id, ...(meta && { meta }) },
  );
}

async function findCreated(call: Call, operation: Operation): Promise<DataRecord | undefined> {
  const { resource, params, twins = [] } = operation;
  const { data = {}, meta } = params;
  const isIt = (row: DataRecord | undefined) =>
    row && !twins.includes(String(row.id)) && shows(row, operation);
  if (isId(data.id)) return [await readRecord(call, operation, data.id)].find(isIt);
  const query = {
    filter: {},
    sort: { field: 'id', order: 'DESC' },
    pagination: { page: 1, perPage: NEWEST },
    meta,
  };
  const row = (await call<ListResult>('getList', resource, query)).data.find(isIt);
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
