/** A trash made of the rows that are marked as deleted, each in its own resource. */
import { HttpError } from '../contract/errors.js';
import { findRecord } from '../contract/find-record.js';
import { traitsOf } from '../contract/traits.js';
import { isPlainObject } from '../values/paths.js';
import { LOCAL_TRAITS } from '../providers/traits.js';
import { queryRecords } from '../local/query-records.js';
import type {
  DataProvider,
  DataRecord,
  FilterOperator,
  Identifier,
  NullFilters,
  Values,
} from '../contract/types.js';
import { extendProvider } from '../wrappers/extend-provider.js';
import { withBulkMethods } from './bulk-methods.js';
import { MarkedTable, type InPlaceFields } from './marked-table.js';
import type { DeletedRecord, SoftDeleteMethods } from './types.js';

export type { InPlaceFields };

export interface SoftDeleteInPlaceOptions {
  /** How the back end asks for null. By default, what the provider declares. */
  nullFilters?: NullFilters;
  /** The resources that a `*` entry stands for in the trash, besides those that have been read. */
  resources?(): string[];
}

function entryOf(table: MarkedTable, row: DataRecord): DeletedRecord {
  const [at, by] = [row[table.at], row[table.by] as Identifier | null | undefined];
  return {
    // The resource is part of the id, since album 1 and track 1 can both be in the trash.
    id: `${encodeURIComponent(table.resource)}:${row.id}`,
    resource: table.resource,
    deleted_at: at instanceof Date ? at.toISOString() : (at as string),
    ...(by != null && { deleted_by: by }),
    data: table.unmarked(row),
  };
}

/** The trash is filtered here, so a comparison in the back end's spelling (`__gte`) is put into ours. */
function withLocalOperators(filter: Values = {}, { filterOperators }: DataProvider): Values {
  const operators = Object.entries(isPlainObject(filterOperators) ? filterOperators : {});
  const respell = (key: string) => {
    const [name, suffix] = operators.find(([, ending]) => key.endsWith(ending)) ?? [];
    return suffix
      ? key.slice(0, -suffix.length) + LOCAL_TRAITS.filterOperators![name as FilterOperator]
      : key;
  };
  return Object.fromEntries(Object.entries(filter).map(([key, value]) => [respell(key), value]));
}

/** `fields` has a key for each resource that can be archived, or `*` for all of them. */
export function addSoftDeleteInPlace<Provider extends DataProvider>(
  base: Provider,
  fields: Record<string, InPlaceFields>,
  options: SoftDeleteInPlaceOptions = {},
): Provider & SoftDeleteMethods {
  const tables = new Map<string, MarkedTable>();

  function tableOf(resource: string): MarkedTable | undefined {
    const own = Object.hasOwn(fields, resource) ? fields[resource] : fields['*'];
    if (own && !tables.has(resource)) {
      const declared = [base.nullFilters, traitsOf(base, resource).nullFilters].find(isPlainObject);
      tables.set(resource, new MarkedTable(base, resource, own, options.nullFilters ?? declared));
    }
    return tables.get(resource);
  }

  async function locate(resource: string, id: Identifier, meta?: Values) {
    const table = tableOf(resource);
    if (!table) throw new Error(`"${resource}" is not among the resources given to addSoftDeleteInPlace.`);
    return { table, row: await findRecord(base, resource, { id, meta }) };
  }

  const notInTrash = (id: Identifier) => new HttpError(`The record "${id}" is no longer in the trash.`, 404);

  function locateEntry(id: Identifier, meta?: Values) {
    const [, resource, recordId] = /^([^:]+):(.+)$/s.exec(String(id)) ?? [];
    if (!resource || !recordId) throw notInTrash(id);
    return locate(decodeURIComponent(resource), recordId, meta);
  }

  /** Sends the whole row, which a PUT needs, and checks that the server kept the mark. */
  async function mark(
    table: MarkedTable,
    row: DataRecord,
    marks: Values,
    meta?: Values,
  ): Promise<DataRecord> {
    const { resource, at } = table;
    const { id } = row;
    await base.update(resource, { id, data: { ...row, ...marks }, previousData: row, meta });
    const { data: saved } = await base.getOne(resource, { id, meta });
    if (table.isDeleted(saved) === Boolean(marks[at])) return saved;
    throw new Error(`The API did not store "${at}" on "${resource}". The field must exist and be writable.`);
  }

  const reads: Partial<DataProvider> = {
    getList: (resource, params) =>
      tableOf(resource)?.livePage(
        (extra, pagination) =>
          base.getList(resource, { ...params, filter: { ...params.filter, ...extra }, pagination }),
        params,
      ) ?? base.getList(resource, params),
    getManyReference: (resource, params) =>
      tableOf(resource)?.livePage(
        (extra, pagination) =>
          base.getManyReference(resource, { ...params, filter: { ...params.filter, ...extra }, pagination }),
        params,
      ) ?? base.getManyReference(resource, params),
    async getOne(resource, params) {
      const [table, reply] = [tableOf(resource), await base.getOne(resource, params)];
      if (!table || !reply?.data) return reply;
      if (table.isDeleted(reply.data)) throw new HttpError(`The record "${params.id}" is in the trash.`, 404);
      return { ...reply, data: table.unmarked(reply.data) };
    },
    async getMany(resource, params) {
      const [table, reply] = [tableOf(resource), await base.getMany(resource, params)];
      if (!table) return reply;
      return { ...reply, data: reply.data.filter((row) => !table.isDeleted(row)).map(table.unmarked) };
    },
  };

  if (base.aggregate) {
    reads.aggregate = async (resource, params) => {
      const table = tableOf(resource);
      const live = table ? await table.liveFilter(params.meta) : {};
      return live
        ? base.aggregate!(resource, { ...params, filter: { ...params.filter, ...live } })
        : undefined;
    };
  }

  const methods = withBulkMethods(base, {
    async softDelete(resource, { id, authorId, meta }) {
      const { table, row } = await locate(resource, id, meta);
      if (!row) throw new HttpError(`There is no record "${id}" in "${resource}".`, 404);
      const marks = {
        [table.at]: new Date().toISOString(),
        ...(authorId != null && { [table.by]: authorId }),
      };
      try {
        return { data: entryOf(table, table.isDeleted(row) ? row : await mark(table, row, marks, meta)) };
      } finally {
        table.noteDeletion();
      }
    },

    async getOneDeleted({ id, meta }) {
      const { table, row } = await locateEntry(id, meta);
      if (!row || !table.isDeleted(row)) throw notInTrash(id);
      return { data: entryOf(table, row) };
    },

    async getListDeleted({ meta, sort = { field: 'deleted_at', order: 'DESC' }, ...params }) {
      const known = [...Object.keys(fields), ...(options.resources?.() ?? []), ...tables.keys()];
      const wanted = [params.filter?.resource ?? known].flat().filter((name) => name !== '*') as string[];
      const lists = [...new Set(wanted)]
        .flatMap((name) => tableOf(name) ?? [])
        .map(async (table) => (await table.deletedRows(meta)).map((row) => entryOf(table, row)));
      return queryRecords((await Promise.all(lists)).flat(), {
        ...params,
        sort,
        filter: withLocalOperators(params.filter, base),
      });
    },

    async restoreOne({ id, meta }) {
      const { table, row } = await locateEntry(id, meta);
      if (!row) throw notInTrash(id);
      const marks = { [table.at]: null, ...(row[table.by] != null && { [table.by]: null }) };
      if (table.isDeleted(row)) await mark(table, row, marks, meta);
      return { data: entryOf(table, row) };
    },

    async hardDelete({ id, meta }) {
      const { table, row } = await locateEntry(id, meta);
      if (row && !table.isDeleted(row)) {
        throw new HttpError(`The record "${row.id}" of "${table.resource}" is not in the trash.`, 409);
      }
      if (row) await base.delete(table.resource, { id: row.id, previousData: row, meta });
      return { data: id };
    },
  });
  return extendProvider(base, { ...reads, ...methods });
}
