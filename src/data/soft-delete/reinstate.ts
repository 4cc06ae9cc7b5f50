/** Puts a deleted record's data back in its resource, once, however often it is asked. */
import { findRecord } from '../contract/find-record.js';
import { deepEqual } from '../values/paths.js';
import { isId, sameId, type DataProvider, type DataRecord, type Values } from '../contract/types.js';
import type { DeletedRecord } from './types.js';

/** Fields that a server fills in by itself when it creates a record. */
const SERVER_FIELD = /^(_?id|pk|url|(created|updated|modified)(_?(at|on))?)$/i;

const hasSameContent = (record: DataRecord, original: DataRecord) =>
  Object.keys(original).every((key) => SERVER_FIELD.test(key) || deepEqual(record[key], original[key]));

/** A server may use an entry's id again, but not at the same instant. */
const keyOf = ({ id, deleted_at }: DeletedRecord) => `${id} ${deleted_at}`;

export class Reinstater {
  /** For each unfinished restore, the equal records that were there before it began. A further one is its own. */
  readonly #twinsBefore = new Map<string, DataRecord[]>();

  constructor(
    private readonly provider: DataProvider,
    private readonly trash: string,
  ) {}

  /** The live record. It has the original id unless that is taken, or the server gives its own. */
  async reinstate(entry: DeletedRecord, meta?: Values): Promise<DataRecord> {
    const { provider } = this;
    const { resource, data, restored_as: noted } = entry;
    const earlier = isId(noted) && (await findRecord(provider, resource, { id: noted, meta }));
    if (earlier && hasSameContent(earlier, data)) return earlier;
    const holder = await findRecord(provider, resource, { id: data.id, meta });
    if (holder && hasSameContent(holder, data)) return holder;

    const before = this.#twinsBefore.get(keyOf(entry));
    const newAmong = (now: DataRecord[] | undefined, known: DataRecord[] | undefined) =>
      known && now?.find(({ id }) => !known.some((twin) => sameId(twin.id, id)));
    const twins = await this.#twins(entry, meta);
    const created = newAmong(twins, before);
    if (created) return created;
    if (twins) this.#twinsBefore.set(keyOf(entry), twins);

    const { id: _taken, ...fields } = data;
    try {
      return (await provider.create(resource, { data: holder ? fields : data, meta })).data;
    } catch (error) {
      const arrived = newAmong(await this.#twins(entry, meta), twins);
      if (arrived) return arrived;
      throw error;
    }
  }

  /** Marks an entry that could not be removed with the id that its record got, for a retry from any page. */
  async note(entry: DeletedRecord, restored: DataRecord, meta?: Values): Promise<void> {
    if (sameId(restored.id, entry.data.id)) return;
    const data = { ...entry, restored_as: restored.id };
    // The trash may refuse updates. This page still knows the record by its twins.
    await this.provider.update(this.trash, { id: entry.id, data, previousData: entry, meta }).catch(() => {});
  }

  forget(entry: DeletedRecord): void {
    this.#twinsBefore.delete(keyOf(entry));
  }

  /** The newest records that equal the deleted one, or `undefined` if the list cannot be read. */
  async #twins({ resource, data }: DeletedRecord, meta?: Values): Promise<DataRecord[] | undefined> {
    // Where ids do not count up, sorting does not bring the newest, so the list is narrowed as well.
    const narrowing = Object.entries(data).filter(
      ([key, value]) => !SERVER_FIELD.test(key) && typeof value === 'string' && /^.{1,80}$/.test(value),
    );
    try {
      const { data: rows } = await this.provider.getList(resource, {
        filter: Object.fromEntries(narrowing.slice(0, /^\d+$/.test(String(data.id)) ? 0 : 1)),
        sort: { field: 'id', order: 'DESC' },
        pagination: { page: 1, perPage: 25 },
        meta,
      });
      return rows.filter((row) => hasSameContent(row, data));
    } catch {
      return undefined;
    }
  }
}
