/** The words for a write: what its messages and the journal call it, and why it failed. */
import { DELETED_RECORDS } from '../../data/contract/call-provider.js';
import type { MessageArgs } from '../../i18n/types.js';
import { errorText } from '../../data/contract/errors.js';
import type { DataRecord, Result } from '../../data/contract/types.js';
import { errorMessage, serverErrors } from '../form/form-errors.js';
import type { Services } from '../services.js';
import type { Details } from '../unsaved/journal.js';
import { scrub, secretsIn } from '../unsaved/scrub.js';
import type { Operation } from './effects.js';
import { idsOf, WRITE_KINDS } from './operations.js';
import { shows } from './compare.js';

type ReportContext = Pick<Services, 'resources' | 'queries' | 'i18n'>;

export function twinsOf({ queries }: ReportContext, operation: Operation): string[] | undefined {
  if (operation.method !== 'create' || operation.twins) return operation.twins;
  return queries.client
    .getQueriesData<Result | null>({ queryKey: [operation.resource] })
    .flatMap(([, reply]) => [reply?.data].flat() as (DataRecord | undefined)[])
    .flatMap((row) => (row?.id != null && shows(row, operation) ? String(row.id) : []));
}

/** The arguments of a message about an operation. They name its record, as it will be, if it has just one. */
export function argsOf({ resources, queries }: ReportContext, operation: Operation): MessageArgs {
  const { method, resource, params } = operation;
  const ids = idsOf(operation);
  const [id] = ids;
  const plain = resources.messageArgs(resource, undefined, ids.length || 1);
  if (ids.length > 1 || !WRITE_KINDS[method] || resource === DELETED_RECORDS) return plain;
  const record = {
    ...(id !== undefined && queries.peek(resource, id)),
    ...params.previousData,
    ...params.data,
  };
  try {
    return resources.messageArgs(resource, { ...record, id } as DataRecord);
  } catch {
    // The author's function may count on a field that this copy lacks.
    return plain;
  }
}

export function detailsOf(
  admin: ReportContext,
  operations: Operation[],
  own: Partial<Details> = {},
): Details {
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
export const reasonOf = (admin: ReportContext, error: unknown): string =>
  serverErrors(error)
    .map(([path, one]) => [path, errorMessage(one, admin.i18n)].filter(Boolean).join(': '))
    .join(' ') || errorText(error);
