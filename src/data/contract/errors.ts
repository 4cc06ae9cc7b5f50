/**
 * A refusal from the server. Other copies of this class exist (react-admin has one), so read `status`
 * and `body` instead of using `instanceof`.
 */
export class HttpError extends Error {
  override name = 'HttpError';
  /** The milliseconds that the reply's `Retry-After` asks to wait. */
  retryAfter?: number;

  constructor(
    message: string,
    readonly status: number,
    readonly body: unknown = null,
  ) {
    super(message);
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
