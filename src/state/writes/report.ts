/** What the journal is told of a write, and which failures it keeps. */
import { BulkError, errorStatus, errorText } from '../../data/errors.js';
import type { DataRecord, Result } from '../../data/types.js';
import type { AdminState } from '../admin-state.js';
import { serverErrors } from '../form/form-errors.js';
import { errorMessage } from '../form/validators.js';
import type { Entry } from '../unsaved/items.js';
import type { Details } from '../unsaved/journal.js';
import { NotSentError } from '../unsaved/leaving.js';
import { scrub, secretsIn } from '../unsaved/scrub.js';
import { ConflictError } from './conflict.js';
import type { Operation } from './effects.js';
import type { WriteRequest } from './mutate.js';
import { idsOf, WRITE_KINDS } from './operations.js';
import { senderOf } from './sender.js';
import { isLost, shows } from './compare.js';

export function twinsOf({ queries }: AdminState, operation: Operation): string[] | undefined {
  if (operation.method !== 'create' || operation.twins) return operation.twins;
  return queries.client
    .getQueriesData<Result | null>({ queryKey: [operation.resource] })
    .flatMap(([, reply]) => [reply?.data].flat() as (DataRecord | undefined)[])
    .flatMap((row) => (row?.id != null && shows(row, operation) ? String(row.id) : []));
}

export function detailsOf(admin: AdminState, operations: Operation[], own: Partial<Details> = {}): Details {
  const { resources, queries } = admin;
  const secrets = [
    ...(own.secrets ?? []),
    ...operations.flatMap(({ resource }) => secretsIn(resources.get(resource)?.fields)),
  ];
  const { method, resource, params } = operations[0]!;
  if (!WRITE_KINDS[method]) return { label: method, ...own, secrets };
  const ids = idsOf(operations[0]!);
  const [id] = ids;
  const name = () => {
    try {
      const record = id === undefined ? params?.data : (params.previousData ?? queries.peek(resource, id));
      const text = resources.represent(resource, scrub({ ...record, id } as DataRecord, secrets));
      return text === '#undefined' ? '' : text;
    } catch {
      // The author's function may count on a field that this copy lacks.
      return id === undefined ? '' : `#${id}`;
    }
  };
  const label =
    ids.length > 1
      ? `${resources.label(resource)} (${ids.length})`
      : `${resources.label(resource, 1)} ${name()}`.trim();
  return { label, ...own, secrets };
}

/** Away from their inputs, the server's errors are spelled out. */
export const reasonOf = (admin: AdminState, error: unknown): string =>
  serverErrors(error)
    .map(([path, one]) => [path, errorMessage(one, admin.i18n)].filter(Boolean).join(': '))
    .join(' ') || errorText(error);

/** What to keep of a failure, if keeping it spares the user typing or doubt. */
export function failureOf(
  admin: AdminState,
  request: WriteRequest,
  error: unknown,
  message?: string,
): Partial<Entry> | undefined {
  const { operations, mutationMode = 'pessimistic', origin, onError, isKept } = request;
  const isUnsure = isLost(error);
  const hasValues = /^(create|update)$/.test(operations[0].method);
  const isConflict = error instanceof ConflictError;
  // A script deals with a conflict itself. An element's user is given the choice.
  const isAwaited =
    mutationMode === 'pessimistic' &&
    errorStatus(error) !== 401 &&
    (!origin || (origin.isConnected && !isConflict));
  const isPartial = error instanceof BulkError && error.succeeded.length > 0;
  const isUnattended = !isAwaited && !onError && (hasValues || isUnsure || errorStatus(error) === 401);
  const isWorthIt = !isPartial && (isUnattended || senderOf(admin.writes).isAway);
  if (!isKept && !isWorthIt && !(error instanceof NotSentError)) return undefined;
  if (isConflict) return { state: 'conflict', message };
  return isUnsure
    ? { state: 'unsure', message }
    : { state: 'refused', message, reason: reasonOf(admin, error), errors: serverErrors(error) };
}
