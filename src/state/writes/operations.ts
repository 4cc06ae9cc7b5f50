/** What an operation means: its kind, its records, its changes and its effect. */
import { DELETED_RECORDS } from '../../data/contract/call-provider.js';
import { changedPaths, copyPaths } from '../../data/values/changes.js';
import { isPlainObject } from '../../data/values/paths.js';
import { isId, type DataRecord, type Identifier, type Result } from '../../data/contract/types.js';
import type { Effect, Operation } from './effects.js';

export type WriteKind = 'create' | 'update' | 'delete' | 'restore';

/** A restored record leaves the trash, which is the resource that such a write is made on. */
export const WRITE_KINDS: Readonly<Record<string, WriteKind | undefined>> = {
  create: 'create',
  createMany: 'create',
  update: 'update',
  updateMany: 'update',
  delete: 'delete',
  deleteMany: 'delete',
  softDelete: 'delete',
  softDeleteMany: 'delete',
  hardDelete: 'delete',
  hardDeleteMany: 'delete',
  restoreOne: 'restore',
  restoreMany: 'restore',
};

export const idsOf = ({ params }: Operation): Identifier[] =>
  params?.ids ?? (isId(params?.id) ? [params.id] : []);

/** The paths that an update changes. A key that `data` lacks is not a change. */
export function changesOf({ params: { data = {}, previousData } }: Operation): string[][] {
  if (!previousData) return Object.keys(data).map((key) => [key]);
  return changedPaths(previousData, { ...previousData, ...data });
}

/** With `reply`, the effect is what the provider confirmed. Without it, what the operation intends. */
export function effectOf(operation: Operation, reply?: Partial<Result>, ids = idsOf(operation)): Effect[] {
  const kind = WRITE_KINDS[operation.method];
  if (!kind || kind === 'create') return [];
  const target = { resource: operation.resource, ids: new Set(ids.map(String)) };
  if (kind !== 'update') return [{ ...target, apply: () => undefined }];
  const changes = changesOf(operation);
  const saved = operation.method === 'update' && isPlainObject(reply?.data) ? reply.data : undefined;
  return [
    {
      ...target,
      apply: (record) => ({ ...copyPaths(record, operation.params.data, changes), ...saved, id: record.id }),
    },
  ];
}

/** An operation with the id of the record that the write's `first` operation has saved, once that is known. */
export function withParent(operation: Operation, first: Operation, reply: Result | undefined): Operation {
  const { parentKey, params, ...rest } = operation;
  if (!parentKey || !reply) return operation;
  const id = (reply.data as DataRecord | undefined)?.id ?? first.params?.id;
  return { ...rest, params: { ...params, data: { ...params.data, [parentKey]: id } } };
}

/** The resources that a write may have changed. A restore or a custom method may have changed any. */
export function affected({ method, resource }: Operation): (string | undefined)[] {
  const kind = WRITE_KINDS[method];
  if (!kind || kind === 'restore') return [undefined];
  return method.startsWith('softDelete') ? [resource, DELETED_RECORDS] : [resource];
}
