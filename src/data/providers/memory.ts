import { forEachId, HttpError } from '../errors.js';
import { queryRecords } from '../query-records.js';
import { isId, type DataProvider, type DataRecord, type Identifier } from '../types.js';

export type Tables = Record<string, DataRecord[]>;

/** A provider over records in memory. It keeps nothing beyond the page's life. */
export function memoryProvider(seed: Tables = {}): DataProvider {
  const tables = new Map(
    Object.entries(seed).map(([name, rows]) => [name, new Map(rows.map((row) => [String(row.id), row]))]),
  );
  const tableOf = (resource: string) =>
    tables.get(resource) ?? tables.set(resource, new Map()).get(resource)!;
  const find = (resource: string, id: Identifier) => {
    const record = tableOf(resource).get(String(id));
    if (!record) throw new HttpError(`There is no record "${id}" in "${resource}".`, 404);
    return record;
  };
  const put = (resource: string, record: DataRecord) => {
    tableOf(resource).set(String(record.id), record);
    return { data: record };
  };

  const provider: DataProvider = {
    getList: async (resource, params) => queryRecords([...tableOf(resource).values()], params),
    getOne: async (resource, { id }) => ({ data: find(resource, id) }),
    getMany: async (resource, { ids }) => ({
      data: ids.flatMap((id) => tableOf(resource).get(String(id)) ?? []),
    }),
    getManyReference: (resource, { target, id, filter, ...params }) =>
      provider.getList(resource, { ...params, filter: { ...filter, [target]: id } }),
    async create(resource, { data }) {
      const ids = [...tableOf(resource).keys()];
      const id = isId(data.id) ? data.id : ids.reduce((top, key) => Math.max(top, Number(key) || 0), 0) + 1;
      if (ids.includes(String(id))) throw new HttpError(`The id "${id}" is taken in "${resource}".`, 409);
      return put(resource, { ...data, id });
    },
    async update(resource, { id, data }) {
      const record = find(resource, id);
      return put(resource, { ...record, ...data, id: record.id });
    },
    updateMany: (resource, { ids, data }) => forEachId(ids, (id) => provider.update(resource, { id, data })),
    async delete(resource, { id }) {
      const data = find(resource, id);
      tableOf(resource).delete(String(id));
      return { data };
    },
    deleteMany: (resource, { ids }) => forEachId(ids, (id) => provider.delete(resource, { id })),
  };
  return provider;
}
