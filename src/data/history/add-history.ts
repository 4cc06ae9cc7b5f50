import { circumstances } from '../contract/delivery.js';
import { BulkError } from '../contract/bulk.js';
import { errorText } from '../contract/errors.js';
import {
  sameId,
  type DataProvider,
  type DataRecord,
  type Identifier,
  type Result,
  type Values,
} from '../contract/types.js';
import { holdsFile } from '../http/files.js';
import type { Connection } from '../providers/source.js';
import type { DeletedRecord } from '../soft-delete/types.js';
import { deepEqual, isPlainObject } from '../values/paths.js';
import { extendProvider } from '../wrappers/extend-provider.js';
import type { HistoryMethods, NewRevision, Revision } from './types.js';

export interface HistoryOptions {
  /** The resource that keeps the revisions. `revisions` by default. */
  resource?: string;
  /** The names of more fields that must never be copied, beside those that the admin knows to be sensitive. */
  exclude?: readonly string[];
}

type Change = NewRevision & { resource: string };
type Params = {
  id?: Identifier;
  ids?: Identifier[];
  data?: Values;
  previousData?: DataRecord;
  meta?: Values;
};

const PAGE = 500;

const holdsSecret = (key: string, value: unknown, secrets: readonly string[]): boolean =>
  secrets.includes(key) ||
  secrets.includes('*') ||
  /passw(or)?d/i.test(key) ||
  ((Array.isArray(value) || isPlainObject(value)) &&
    Object.entries(value).some(([name, one]) => holdsSecret(name, one, secrets)));

/** The fields that differ. One that holds a secret or a file is left out whole, so a restore cannot write half of it. */
function changeOf(before: Values | undefined, after: Values, secrets: readonly string[]) {
  const isKept = (key: string) =>
    key !== 'id' &&
    !deepEqual(before?.[key], after[key]) &&
    ![before?.[key], after[key]].some((value) => holdsFile(value) || holdsSecret(key, value, secrets));
  const keys = Object.keys(after).filter(isKept);
  const pick = (from: Values) => Object.fromEntries(keys.map((key) => [key, from[key] ?? null]));
  return { data: pick(after), previousData: before ? pick(before) : {} };
}

/** Records each write as a revision in a resource, and adds `getRevisions`, `addRevision` and `deleteRevisions`. */
export function addHistory<Provider extends DataProvider>(
  base: Provider,
  { resource: table = 'revisions', exclude = [] }: HistoryOptions = {},
): Provider & HistoryMethods {
  const methods: HistoryMethods = {
    async getRevisions(resource, { recordId, pagination = { page: 1, perPage: PAGE } }) {
      const filter = {
        ...(resource !== '*' && { resource }),
        ...(recordId != null && { recordId: String(recordId) }),
      };
      const reply = await base.getList(table, { filter, pagination, sort: { field: 'date', order: 'DESC' } });
      // A server that ignores the filter would show other records' changes, and offer to restore them here.
      if (reply.data.some((row) => Object.entries(filter).some(([key, value]) => !sameId(row[key], value))))
        throw new Error(`The API does not filter "${table}" by "resource" and "recordId".`);
      return reply as Result<Revision[]>;
    },
    async addRevision(resource, { recordId, ...revision }) {
      const data = { resource, recordId: String(recordId), date: nextDate(), action: 'update', ...revision };
      return (await base.create(table, { data })) as Result<Revision>;
    },
    async deleteRevisions(resource, { recordId }) {
      const deleted: Identifier[] = [];
      for (;;) {
        const { data } = await methods.getRevisions(resource, { recordId });
        const ids = data.map(({ id }) => id).filter((id) => !deleted.includes(id));
        if (!ids.length) return { data: deleted };
        await base.deleteMany(table, { ids });
        deleted.push(...ids);
      }
    },
  };

  let last = 0;
  /** Revisions are ordered by date, so no two from this page share one. */
  const nextDate = () => new Date((last = Math.max(last + 1, Date.now()))).toISOString();

  /** A revision that cannot be stored does not undo its write. The reply then has a warning. */
  async function record<Reply extends Partial<Result>>(
    reply: Reply,
    params: Params,
    changes: Change[],
  ): Promise<Reply> {
    const { id: authorId = null, fullName: authorName = '' } = circumstances.get(params)?.author ?? {};
    try {
      for (const { resource, ...change } of changes)
        if (resource !== table) await methods.addRevision(resource, { ...change, authorId, authorName });
      return reply;
    } catch (error) {
      console.error(`A revision could not be added to "${table}": ${errorText(error)}`);
      return { ...reply, meta: { ...reply?.meta, warning: { message: 'strato.history.not_recorded' } } };
    }
  }

  const call = (method: string, ...args: unknown[]) =>
    (base as unknown as Record<string, (...args: unknown[]) => Promise<Result>>)[method]!(...args);
  const secretsOf = (params: Params) => [...exclude, ...(circumstances.get(params)?.secrets ?? [])];
  const bare = (resource: string, recordId: Identifier, action: Revision['action']): Change => ({
    resource,
    recordId,
    action,
    data: {},
    previousData: {},
  });

  /** A bulk write that fails in part has still changed the rest. */
  async function forIds(
    method: string,
    resource: string,
    params: Params,
    change: (id: Identifier) => Change,
  ) {
    try {
      const reply = await call(method, resource, params);
      return await record(reply, params, (params.ids ?? [params.id!]).map(change));
    } catch (error) {
      if (error instanceof BulkError) await record({}, params, error.succeeded.map(change));
      throw error;
    }
  }

  const updating = (method: string) => async (resource: string, params: Params) => {
    const { id, ids = [id!], data = {}, previousData, meta } = params;
    const rows = previousData
      ? [previousData]
      : (await base.getMany(resource, { ids, meta }).catch(() => undefined))?.data;
    return forIds(method, resource, params, (recordId) => {
      const before = previousData ?? rows?.find((row) => sameId(row.id, recordId));
      return { ...bare(resource, recordId, 'update'), ...changeOf(before, data, secretsOf(params)) };
    });
  };
  const deleting = (method: string) => (resource: string, params: Params) =>
    forIds(method, resource, params, (id) => bare(resource, id, 'delete'));
  const restoring = (method: string) => async (params: Params) => {
    const reply = await call(method, params);
    const entries = [reply?.data].flat() as (Partial<DeletedRecord> | undefined)[];
    const changes = entries.flatMap((one) =>
      one?.resource && one.data ? bare(one.resource, one.data.id, 'create') : [],
    );
    return record(reply, params, changes);
  };
  const writes = {
    async create(resource: string, params: Params) {
      const reply = await call('create', resource, params);
      const change = changeOf(undefined, params.data ?? {}, secretsOf(params));
      return record(reply, params, [
        { ...bare(resource, (reply.data as DataRecord).id, 'create'), ...change },
      ]);
    },
    update: updating('update'),
    updateMany: updating('updateMany'),
    delete: deleting('delete'),
    deleteMany: deleting('deleteMany'),
    ...('softDelete' in base && {
      softDelete: deleting('softDelete'),
      softDeleteMany: deleting('softDeleteMany'),
      restoreOne: restoring('restoreOne'),
      restoreMany: restoring('restoreMany'),
    }),
  };
  return extendProvider(base, { ...methods, ...writes }) as Provider & HistoryMethods;
}

/** Applies the `history` attribute. A provider that has a history of its own keeps it. */
export function connectHistory(connection: Connection, name: string): Connection {
  const resource = name || 'revisions';
  if ('getRevisions' in connection.provider) return connection;
  return {
    ...connection,
    provider: addHistory(connection.provider, { resource }),
    resources: connection.resources?.filter((one) => one.name !== resource),
  };
}
