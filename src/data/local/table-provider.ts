/** The nine methods over tables in memory, wherever those are kept. */
import { BulkError, type BulkFailure } from '../contract/bulk.js';
import { HttpError } from '../contract/errors.js';
import { changedPaths, copyPaths } from '../values/changes.js';
import { LOCAL_TRAITS } from '../providers/traits.js';
import { aggregateRecords } from '../aggregate/aggregate-records.js';
import { filterRecords, queryRecords } from './query-records.js';
import {
  isId,
  type DataProvider,
  type DataRecord,
  type Identifier,
  type UpdateParams,
} from '../contract/types.js';
import { copy, type Change, type RecordTables } from './tables.js';

export interface TableStore {
  /** The tables as they are now. */
  read(): Promise<RecordTables>;
  /** Makes the changes that `plan` works out, all or none, with no other write in between. `data` is what it brings in. */
  write(plan: (tables: RecordTables) => Change[], data?: unknown): Promise<Change[]>;
}

/** Only what differs from `previousData` is written, so another tab's change to another field survives. */
function updated(current: DataRecord, { data, previousData }: Omit<UpdateParams, 'id'>): DataRecord {
  const paths = previousData
    ? changedPaths(previousData, { ...previousData, ...data })
    : Object.keys(data).map((key) => [key]);
  return { ...copyPaths(current, copy(data), paths), id: current.id };
}

export function tableProvider(store: TableStore): DataProvider {
  /** `next` gives a record's new state, or nothing to delete it. The result is its last state. */
  async function writeOne(
    resource: string,
    id: Identifier,
    next: (row: DataRecord) => DataRecord | void,
    data?: unknown,
  ) {
    let before!: DataRecord;
    const [change] = await store.write((tables) => {
      before = tables.require(resource, id);
      return [{ resource, id: before.id, record: next(before) ?? undefined }];
    }, data);
    return { data: copy(change!.record ?? before) };
  }

  async function writeMany(
    resource: string,
    ids: Identifier[],
    next: (row: DataRecord) => DataRecord | void,
    incoming?: unknown,
  ) {
    const failures: BulkFailure[] = [];
    const changes = await store.write(
      (tables) =>
        ids.flatMap((id) => {
          try {
            const before = tables.require(resource, id);
            return { resource, id: before.id, record: next(before) ?? undefined };
          } catch (error) {
            failures.push({ id, error });
            return [];
          }
        }),
      incoming,
    );
    const data = changes.map(({ id }) => id);
    if (failures.length) throw new BulkError(data, failures);
    return { data };
  }

  const provider: DataProvider = {
    ...LOCAL_TRAITS,
    getList: async (resource, params = {}) => copy(queryRecords((await store.read()).rows(resource), params)),
    aggregate: async (resource, params) => ({
      data: aggregateRecords(filterRecords((await store.read()).rows(resource), params.filter), params),
    }),
    getOne: async (resource, { id }) => ({ data: copy((await store.read()).require(resource, id)) }),
    async getMany(resource, { ids }) {
      const tables = await store.read();
      return { data: copy(ids.flatMap((id) => tables.get(resource, id) ?? [])) };
    },
    getManyReference: (resource, { target, id, filter, ...params }) =>
      provider.getList(resource, { ...params, filter: { ...filter, [target]: id } }),
    async create(resource, { data }) {
      const [change] = await store.write((tables) => {
        const id = isId(data.id) ? data.id : tables.nextId(resource);
        if (tables.get(resource, id)) throw new HttpError(`The id "${id}" is taken in "${resource}".`, 409);
        return [{ resource, id, record: { ...copy(data), id } }];
      }, data);
      return { data: copy(change!.record!) };
    },
    update: (resource, params) =>
      writeOne(resource, params.id, (record) => updated(record, params), params.data),
    updateMany: (resource, params) =>
      writeMany(resource, params.ids, (record) => updated(record, params), params.data),
    delete: (resource, { id }) => writeOne(resource, id, () => {}),
    deleteMany: (resource, { ids }) => writeMany(resource, ids, () => {}),
  };
  return provider;
}
