/** What a write does to records, so that it can be shown before the provider has it. */
import { changedPaths, copyPaths, isPlainObject } from '../../data/paths.js';
import {
  isId,
  type DataRecord,
  type Identifier,
  type ListResult,
  type Result,
  type Values,
} from '../../data/types.js';

export interface WriteParams extends Values {
  id?: Identifier;
  ids?: Identifier[];
  data?: Values;
  previousData?: DataRecord;
  meta?: Values;
}

/** One call to the provider. */
export interface Operation {
  method: string;
  resource: string;
  params: WriteParams;
  /** A key of `params.data` that takes the id of the record which the write's first operation saved. */
  parentKey?: string;
  /** `params.data` holds only some fields. They are sent laid over a fresh read, which a PUT would need. */
  isPartial?: boolean;
}

export interface Effect {
  resource: string;
  /** Ids as text. */
  ids: ReadonlySet<string>;
  /** Gives the record as it will be, or `undefined` if it will be gone. */
  apply(record: DataRecord): DataRecord | undefined;
}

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

export function applyToRecord(record: DataRecord, effects: readonly Effect[]): DataRecord | undefined {
  const id = String(record.id);
  return effects.reduce<DataRecord | undefined>(
    (current, effect) => (current && effect.ids.has(id) ? effect.apply(current) : current),
    record,
  );
}

/** A reply with one resource's effects laid over it. A single record stays until a refetch says otherwise. */
export function applyEffects<Reply extends Result>(reply: Reply, effects: readonly Effect[]): Reply {
  if (!effects.length) return reply;
  if (!Array.isArray(reply.data)) {
    return { ...reply, data: applyToRecord(reply.data as DataRecord, effects) ?? reply.data };
  }
  const { data: rows, total } = reply as Result as ListResult;
  const data = rows.flatMap((record) => applyToRecord(record, effects) ?? []);
  return total === undefined
    ? { ...reply, data }
    : { ...reply, data, total: total - (rows.length - data.length) };
}
