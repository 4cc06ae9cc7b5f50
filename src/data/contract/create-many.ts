import { features } from '../../loading/features.js';
import { BulkError, type BulkFailure } from './bulk.js';
import type { CreateManyParams, DataProvider, DataRecord, Result } from './types.js';

export type CreateMany = (resource: string, params: CreateManyParams) => Promise<Result<DataRecord[]>>;

/** The default `createMany`: one `create` for each row. A row without an id fails under its position, from 1. */
export const createManyWith =
  (provider: DataProvider): CreateMany =>
  async (resource, { data: rows, ...params }) => {
    const created: DataRecord[] = [];
    const failures: BulkFailure[] = [];
    for (const [index, data] of rows.entries()) {
      try {
        created.push((await provider.create(resource, { ...params, data })).data);
      } catch (error) {
        failures.push({ id: (data as Partial<DataRecord>).id ?? index + 1, error });
      }
    }
    if (!failures.length) return { data: created };
    throw new BulkError(
      created.map(({ id }) => id),
      failures,
    );
  };

features.provide('create-many', { createManyWith });
