/** Two editors of one record. */
import { HttpError } from '../../data/errors.js';
import { copyPaths, getPath } from '../../data/paths.js';
import type { DataRecord } from '../../data/types.js';
import type { Operation } from './effects.js';
import { changesOf } from './operations.js';
import { holds } from './compare.js';

/** An update was not made, because the record is no longer the one that it was made on. */
export class ConflictError extends HttpError {
  override name = 'ConflictError';

  constructor(
    readonly operation: Operation,
    /** The record as the server has it. */
    readonly current: DataRecord,
    refusal?: HttpError,
  ) {
    super(refusal?.message || 'Someone else has changed this record.', refusal?.status ?? 409, refusal?.body);
  }
}

export const isSame = (a: unknown, b: unknown): boolean => holds(a, b) && holds(b, a);

/** The paths that the update and someone else have both changed, to different values. */
export function clashesOf(operation: Operation, current: DataRecord): string[][] {
  const { data, previousData } = operation.params;
  return changesOf(operation).filter(
    (path) =>
      previousData &&
      ![previousData, data].some((copy) => isSame(getPath(copy, path), getPath(current, path))),
  );
}

/** The same changes, made on `current`. At the paths in `yielded`, the record keeps its value. */
export function movedOnto(operation: Operation, current: DataRecord, yielded: string[][] = []): Operation {
  const { params, isPartial } = operation;
  const whole = copyPaths(copyPaths(current, params.data, changesOf(operation)), current, yielded);
  // A `transform` may have taken out fields that the server does not accept.
  const data = isPartial
    ? whole
    : copyPaths(
        {},
        whole,
        Object.keys(params.data ?? {}).map((key) => [key]),
      );
  return { ...operation, params: { ...params, data, previousData: current } };
}
