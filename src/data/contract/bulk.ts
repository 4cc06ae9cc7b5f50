import { errorStatus, errorText } from './errors.js';
import type { Identifier, Values } from './types.js';

export interface BulkFailure {
  id: Identifier;
  error: unknown;
}

/** A bulk write that worked for some ids and not for others. */
export class BulkError extends Error {
  override name = 'BulkError';
  /** The first failure's status, so that `checkError` recognises an expired session. */
  readonly status: number | undefined;
  /** What the reply's `meta` would have said about the ids that succeeded. */
  meta?: Values;

  constructor(
    readonly succeeded: Identifier[],
    readonly failures: BulkFailure[],
  ) {
    super(failures.map(({ id, error }) => `#${id}: ${errorText(error)}`).join('\n'));
    this.status = errorStatus(failures[0]?.error);
  }
}

/** Runs one call per id, in order, and reports every id's outcome. */
export async function forEachId(
  ids: Identifier[],
  call: (id: Identifier) => Promise<unknown>,
): Promise<{ data: Identifier[] }> {
  const succeeded: Identifier[] = [];
  const failures: BulkFailure[] = [];
  for (const id of ids) {
    try {
      // Once the session has ended, or the server has gone quiet or is busy, the rest would only fail in the same way.
      const last = failures.at(-1)?.error;
      if ([0, 401, 429, 503].includes(errorStatus(last)!)) throw last;
      await call(id);
      succeeded.push(id);
    } catch (error) {
      failures.push({ id, error });
    }
  }
  if (failures.length) throw new BulkError(succeeded, failures);
  return { data: succeeded };
}
