import { errorStatus } from './errors.js';
import type { DataProvider, DataRecord, GetOneParams } from './types.js';

/** The record, or `undefined` if it surely does not exist. Rejects when that cannot be told. */
export async function findRecord(
  provider: Pick<DataProvider, 'getOne' | 'getList'>,
  resource: string,
  params: GetOneParams,
): Promise<DataRecord | undefined> {
  try {
    return (await provider.getOne(resource, params)).data ?? undefined;
  } catch (error) {
    const status = errorStatus(error);
    if (status === 404 || status === 410) return undefined;
    if (status !== undefined && status !== 200) throw error;
    // In-memory and GraphQL providers report a missing record like any other fault, so a list has to confirm it.
    const { data } = await provider
      .getList(resource, {
        filter: { id: params.id },
        pagination: { page: 1, perPage: 1 },
        sort: { field: 'id', order: 'ASC' },
        meta: params.meta,
      })
      .catch(() => Promise.reject(error));
    if (data.length) throw error;
    return undefined;
  }
}
