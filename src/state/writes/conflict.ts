/** Two editors of one record. */
import { HttpError } from '../../data/contract/errors.js';
import { copyPaths } from '../../data/values/changes.js';
import { getPath } from '../../data/values/paths.js';
import type { DataRecord } from '../../data/contract/types.js';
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
      path[0]! in current &&
      ![previousData, data].some((copy) => isSame(getPath(copy, path), getPath(current, path))),
  );
}

/** The same changes, made on `current`. At the paths in `yielded`, the record keeps its value. */
export function movedOnto(operation: Operation, current: DataRecord, yielded: string[][] = []): Operation {
  const { params, isPartial } = operation;
  const { data: made = {}, previousData = {} } = params;
  // What this copy does not show, such as an embedded record, goes as it was made.
  const changes = changesOf(operation).map((path) => (path[0]! in current ? path : path.slice(0, 1)));
  const whole = copyPaths(copyPaths(current, made, changes), current, yielded);
  // A script or a `transform` may have left out fields that the server does not accept.
  const isNarrowed = !isPartial && Object.keys(previousData).some((key) => !(key in made));
  const keys = Object.keys(made).map((key) => [key]);
  const data = isNarrowed ? copyPaths({}, whole, keys) : whole;
  return { ...operation, params: { ...params, data, previousData: current } };
}
