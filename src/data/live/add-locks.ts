import { errorStatus, HttpError } from '../contract/errors.js';
import {
  sameId,
  type DataProvider,
  type DataRecord,
  type Identifier,
  type Values,
} from '../contract/types.js';
import type { Connection } from '../providers/source.js';
import { extendProvider } from '../wrappers/extend-provider.js';
import type { Lock, LockMethods } from './types.js';

export interface LockOptions {
  /** The resource that keeps them. `locks` by default. */
  resource?: string;
  /** Milliseconds until a lock that is not taken again runs out. Two minutes by default. */
  lifetime?: number;
}

type Row = Lock & DataRecord;

/** Adds `lock`, `unlock`, `getLock` and `getLocks`, which keep locks as the records of a resource. */
export function addLocks<Provider extends DataProvider>(
  base: Provider,
  { resource: table = 'locks', lifetime = 120_000 }: LockOptions = {},
): Provider & LockMethods {
  /** The locks that this page holds, so that one can be let go in a single request as the page is left. */
  const own = new Map<string, Row>();
  const keyOf = (...parts: Identifier[]) => JSON.stringify(parts.map(String));
  const isLive = ({ expiresAt }: Row) => !(Date.parse(expiresAt ?? '') < Date.now());
  const remove = ({ id }: Row) =>
    base.delete(table, { id }).catch((error: unknown) => {
      if (![404, 410].includes(errorStatus(error)!)) throw error;
    });

  /** Oldest first. The rows are checked, since a server may ignore a filter. */
  async function rowsOf(resource: string, id: Identifier | undefined, meta?: Values): Promise<Row[]> {
    const { data } = await base.getList(table, {
      filter: { resource, ...(id !== undefined && { recordId: String(id) }) },
      sort: { field: 'id', order: 'ASC' },
      pagination: { page: 1, perPage: 500 },
      meta,
    });
    return (data as Row[]).filter(
      (row) => row.resource === resource && (id === undefined || sameId(row.recordId, id)),
    );
  }

  const methods: LockMethods = {
    getLocks: async (resource, params) => ({
      data: (await rowsOf(resource, undefined, params?.meta)).filter(isLive),
    }),
    getLock: async (resource, { id, meta }) => ({ data: (await rowsOf(resource, id, meta)).find(isLive) }),

    async lock(resource, { id, identity, name, meta }) {
      const refusal = (holder: Row) => new HttpError('Someone else holds the lock.', 409, holder);
      const rows = await rowsOf(resource, id, meta);
      const held = rows.find(isLive);
      if (held && !sameId(held.identity, identity)) throw refusal(held);
      const expiresAt = new Date(Date.now() + lifetime).toISOString();
      const createdAt = new Date().toISOString();
      const data = {
        resource,
        recordId: String(id),
        identity: String(identity),
        name: name ?? '',
        createdAt,
        expiresAt,
      };
      const reply = await (held
        ? base.update(table, { id: held.id, data: { ...held, expiresAt }, previousData: held, meta })
        : base.create(table, { data, meta }));
      const mine = reply.data as Row;
      // Of two that were taken at the same moment, everyone takes the first for the lock.
      const first = held ?? (await rowsOf(resource, id, meta)).find(isLive) ?? mine;
      if (!sameId(first.id, mine.id)) await remove(mine);
      if (!sameId(first.identity, identity)) throw refusal(first);
      own.set(keyOf(resource, id, identity), first);
      await Promise.allSettled(rows.filter((row) => !isLive(row)).map(remove));
      return { data: held ? mine : first };
    },

    async unlock(resource, { id, identity, meta }) {
      const key = keyOf(resource, id, identity);
      const known = own.get(key);
      own.delete(key);
      const rows = known
        ? [known]
        : (await rowsOf(resource, id, meta)).filter((row) => sameId(row.identity, identity));
      await Promise.all(rows.map(remove));
      return { data: rows[0] };
    },
  };
  return extendProvider(base, methods);
}

/** Applies the `locks` attribute. A provider that has locks of its own keeps them. */
export function connectLocks(connection: Connection, name: string): Connection {
  const resource = name || 'locks';
  if ('getLock' in connection.provider) return connection;
  return {
    ...connection,
    provider: addLocks(connection.provider, { resource }),
    resources: connection.resources?.filter((one) => one.name !== resource),
  };
}
