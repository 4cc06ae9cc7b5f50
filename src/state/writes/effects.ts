/** What a write does to records, so that it can be shown before the provider has it. */
import type { DataRecord, Identifier, ListResult, Result, Values } from '../../data/types.js';

export interface WriteParams extends Values {
  id?: Identifier;
  ids?: Identifier[];
  data?: Values;
  previousData?: DataRecord;
  meta?: Values;
}

/** `merge` reads a record again before updating it, and lays only the changed fields over what it finds. */
export type ConflictMode = 'overwrite' | 'merge';

/** One call to the provider. */
export interface Operation {
  method: string;
  resource: string;
  params: WriteParams;
  /** A key of `params.data` that takes the id of the record which the write's first operation saved. */
  parentKey?: string;
  /** `params.data` holds only some fields. They are sent laid over a fresh read, which a PUT would need. */
  isPartial?: boolean;
  onConflict?: ConflictMode;
  /** For a create: the ids of the records known to look just like it, which are no sign that it was made. */
  twins?: string[];
}

export interface Effect {
  resource: string;
  /** Ids as text. */
  ids: ReadonlySet<string>;
  /** Gives the record as it will be, or `undefined` if it will be gone. */
  apply(record: DataRecord): DataRecord | undefined;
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
