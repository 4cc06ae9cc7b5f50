/** What a failure, or a copy of a record, says about whether the server has a write. */
import { BulkError } from '../../data/contract/bulk.js';
import { errorStatus } from '../../data/contract/errors.js';
import { holdsFile } from '../../data/http/files.js';
import { getPath, isPlainObject } from '../../data/values/paths.js';
import type { DataRecord, Values } from '../../data/contract/types.js';
import type { Operation } from './effects.js';
import { changesOf } from './operations.js';

/** The failure leaves open whether the server has the write. */
export function isLost(error: unknown): boolean {
  if (error instanceof BulkError) return error.failures.some((failure) => isLost(failure.error));
  const isNetwork =
    error instanceof TypeError || (error as { code?: unknown } | undefined)?.code === 'ERR_NETWORK';
  return isNetwork || [0, 502, 504].includes(errorStatus(error)!);
}

function plainly(value: unknown): string {
  const isInstant = value instanceof Date || /^\d{4}-\d\d-\d\dT.*(Z|[+-]\d\d:\d\d)$/.test(String(value));
  const text = String(isInstant ? new Date(value as string).getTime() || value : (value ?? '')).trim();
  // A stored file's address may be signed anew at each read.
  return text.replace(/^(https?:[^?\s]*)\?(\S*&)?(x-\w+-)?sig(nature)?=\S*$/i, '$1');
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
  const has = (copy: Values | undefined) => (path: string[]) => {
    const [key] = path as [string];
    // What a server makes of a file cannot be foreseen, so it is enough that it now has another.
    if (holdsFile(data?.[key]))
      return Boolean(copy?.[key]) && !holds(copy![key], previousData?.[key] ?? null);
    return holds(getPath(copy, path), getPath(data, path));
  };
  return paths.every(has(record)) && !paths.every(has(previousData));
}
