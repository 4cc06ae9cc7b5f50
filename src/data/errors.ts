import type { Identifier, Values } from './types.js';

/**
 * A refusal from the server. Other copies of this class exist (react-admin has one), so read `status`
 * and `body` instead of using `instanceof`.
 */
export class HttpError extends Error {
  override name = 'HttpError';

  constructor(
    message: string,
    readonly status: number,
    readonly body: unknown = null,
  ) {
    super(message);
  }
}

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

/** Providers reject with errors, plain objects, strings or nothing at all. */
export function errorText(error: unknown): string {
  const text = typeof error === 'string' ? error : (error as { message?: unknown } | undefined)?.message;
  return typeof text === 'string' ? text : '';
}

export function errorStatus(error: unknown): number | undefined {
  const status = (error as { status?: unknown } | undefined)?.status;
  return typeof status === 'number' ? status : undefined;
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
      // Once the session has ended, or the server has gone quiet, the rest would only fail in the same way.
      const last = failures.at(-1)?.error;
      if (errorStatus(last) === 401 || errorStatus(last) === 0) throw last;
      await call(id);
      succeeded.push(id);
    } catch (error) {
      failures.push({ id, error });
    }
  }
  if (failures.length) throw new BulkError(succeeded, failures);
  return { data: succeeded };
}
