/** What a write does to records, so that it can be shown before the provider has it. */
import type { DataRecord, Identifier, ListResult, Result, Values } from '../../data/contract/types.js';

export interface WriteParams extends Values {
  id?: Identifier;
  ids?: Identifier[];
  data?: Values;
  previousData?: DataRecord;
  meta?: Values;
}

/**
 * By default an update is laid on a fresh copy of its record, unless the provider makes that needless. `merge`
 * reads in any case, and `overwrite` never.
 */
export type ConflictMode = 'overwrite' | 'merge';

/** One call to the provider. */
export interface Operation {
  method: string;
  resource: string;
  params: WriteParams;
  /** A key of `params.data` that takes the id of the record which the write's first operation saved. */
  parentKey?: string;
  /** It was made on a part of the record, such as a list's row, which must not be sent as the whole. */
  isPartial?: boolean;
  onConflict?: ConflictMode;
  /** For a create: the ids of the records known to look just like it, which are no sign that it was made. */
  twins?: string[];
  /** The names of its form's sensitive inputs. `*` if a `transform` may have moved their values. */
  secrets?: string[];
  /** For a create: an earlier try whose fate is not known. The server is asked about it first. */
  earlier?: Operation;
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
