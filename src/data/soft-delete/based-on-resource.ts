/**
 * A trash that is a resource of its own. A record is always written to its new place before it is removed
 * from the old one, and each step first looks for what an interrupted attempt left behind.
 */
import { errorStatus, HttpError } from '../contract/errors.js';
import { findRecord } from '../contract/find-record.js';
import { deepEqual } from '../values/paths.js';
import { sameId, type DataProvider, type DataRecord, type Values } from '../contract/types.js';
import { extendProvider } from '../wrappers/extend-provider.js';
import { withBulkMethods } from './bulk-methods.js';
import { Reinstater } from './reinstate.js';
import type { DeletedRecord, SoftDeleteMethods } from './types.js';

export interface SoftDeleteResourceOptions {
  /** The resource that holds the deleted records. `deleted_records` by default. */
  deletedRecordsResourceName?: string;
}

/** How many of a resource's newest entries are searched for an interrupted attempt's copy. */
const RECENT_ENTRIES = 100;

/** A 4xx is the server's last word. After any other failure, the request may yet take effect. */
const isRefusal = (error: unknown) => /^4(?!08)/.test(String(errorStatus(error)));

export function addSoftDeleteBasedOnResource<Provider extends DataProvider>(
  base: Provider,
  { deletedRecordsResourceName: trash = 'deleted_records' }: SoftDeleteResourceOptions = {},
): Provider & SoftDeleteMethods {
  const reinstater = new Reinstater(base, trash);

  const getListDeleted: SoftDeleteMethods['getListDeleted'] = async (params) => {
    const { filter = {}, sort = { field: 'deleted_at', order: 'DESC' } } = params;
    try {
      const reply = await base.getList(trash, {
        pagination: { page: 1, perPage: 10 },
        ...params,
        filter,
        sort,
      });
      return reply as typeof reply & { data: DeletedRecord[] };
    } catch (error) {
      // FakeRest has no such collection until the first record is put in it.
      if ((error as Values | undefined)?.code === 1) return { data: [], total: 0 };
      if (errorStatus(error) !== 404 || (params.pagination?.page ?? 1) > 1) throw error;
      throw new HttpError(`The API has no "${trash}" resource to keep deleted records in.`, 404);
    }
  };

  /** Resolves if the record is gone, even when the reply that said so was lost. */
  async function remove(resource: string, record: DataRecord, meta?: Values): Promise<void> {
    try {
      await base.delete(resource, { id: record.id, previousData: record, meta });
    } catch (error) {
      if (await findRecord(base, resource, { id: record.id, meta }).catch(() => true)) throw error;
    }
  }

  async function requireEntry(id: DataRecord['id'], meta?: Values): Promise<DeletedRecord> {
    const entry = await findRecord(base, trash, { id, meta });
    if (!entry) throw new HttpError(`The record "${id}" is no longer in the trash.`, 404);
    return entry as DeletedRecord;
  }

  const methods = withBulkMethods(base, {
    getListDeleted,
    getOneDeleted: async ({ id, meta }) => ({ data: await requireEntry(id, meta) }),

    async softDelete(resource, { id, authorId, meta }) {
      // `previousData` may be a list's partial or outdated copy.
      const record = await findRecord(base, resource, { id, meta });
      const pagination = { page: 1, perPage: RECENT_ENTRIES };
      const { data: recent } = await getListDeleted({ filter: { resource }, pagination, meta });
      const copies = recent.filter((entry) => entry.resource === resource && sameId(entry.data?.id, id));
      if (!record) {
        if (copies[0]) return { data: copies[0] };
        throw new HttpError(`There is no record "${id}" in "${resource}".`, 404);
      }

      // A copy that differs may be another record whose id the server has used again, so it stays.
      let entry = copies.find((copy) => deepEqual(copy.data, record));
      const isNew = !entry;
      if (!entry) {
        const author = authorId === undefined ? {} : { deleted_by: authorId };
        const data = { resource, deleted_at: new Date().toISOString(), ...author, data: record };
        entry = await requireEntry((await base.create(trash, { data, meta })).data.id, meta);
      }
      const takeBack = () => remove(trash, entry, meta).catch(() => {});
      if (!sameId(entry.data?.id, id)) {
        await takeBack();
        throw new Error(`"${trash}" did not keep the "data" field, so the record was not archived.`);
      }
      try {
        await remove(resource, record, meta);
      } catch (error) {
        const isKept =
          isNew && isRefusal(error) && (await findRecord(base, resource, { id, meta }).catch(() => {}));
        if (isKept) await takeBack();
        throw error;
      }
      return { data: entry };
    },

    async restoreOne({ id, meta }) {
      const entry = await requireEntry(id, meta);
      const restored = await reinstater.reinstate(entry, meta);
      try {
        await remove(trash, entry, meta);
      } catch (error) {
        await reinstater.note(entry, restored, meta);
        throw error;
      }
      reinstater.forget(entry);
      const { resource, data } = entry;
      if (sameId(restored.id, data.id)) return { data: entry };
      return { data: entry, meta: { reassigned: [{ resource, previousId: data.id, id: restored.id }] } };
    },

    async hardDelete({ id, meta }) {
      const entry = await findRecord(base, trash, { id, meta });
      if (entry) await remove(trash, entry, meta);
      return { data: id };
    },
  });
  return extendProvider(base, methods);
}
