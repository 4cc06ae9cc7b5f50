import { createManyWith, type CreateMany } from '../contract/create-many.js';
import { forEachId, type BulkError } from '../contract/bulk.js';
import type { DataProvider, Identifier, Result } from '../contract/types.js';
import type { SoftDeleteMethods } from './types.js';

export type SingleMethods = Omit<SoftDeleteMethods, `${string}Many`>;

async function collect<Data>(ids: Identifier[], call: (id: Identifier) => Promise<Result<Data>>) {
  const replies: Result<Data>[] = [];
  const meta = () => {
    const reassigned = replies.flatMap((reply) => reply.meta?.reassigned ?? []);
    return reassigned.length ? { meta: { reassigned } } : {};
  };
  try {
    await forEachId(ids, async (id) => replies.push(await call(id)));
  } catch (error) {
    throw Object.assign(error as BulkError, meta());
  }
  return { data: replies.map(({ data }) => data), ...meta() };
}

/** Each record is moved by itself, so that one failure leaves no other half done. */
export function withBulkMethods(base: DataProvider, one: SingleMethods): SoftDeleteMethods {
  return {
    ...one,
    softDeleteMany: (resource, { ids, ...params }) =>
      collect(ids, (id) => one.softDelete(resource, { ...params, id })),
    restoreMany: ({ ids, ...params }) => collect(ids, (id) => one.restoreOne({ ...params, id })),
    hardDeleteMany: ({ ids, ...params }) => collect(ids, (id) => one.hardDelete({ ...params, id })),
    createMany: 'createMany' in base ? (base.createMany as CreateMany).bind(base) : createManyWith(base),
  };
}
