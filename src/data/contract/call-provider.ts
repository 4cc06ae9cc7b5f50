/** Calls a provider's method by name and checks the shape of its reply. */
import { features } from '../../loading/features.js';
import { callPage } from './call-page.js';
import type { CreateMany } from './create-many.js';
import { isId, type DataProvider, type ListResult, type Result, type Values } from './types.js';

/** The resource under which deleted records are cached and access to them is checked. */
export const DELETED_RECORDS = 'ra-soft-delete';

/** Methods that take `(params)` rather than `(resource, params)`. */
export const RESOURCELESS_METHODS: ReadonlySet<string> = new Set([
  'getListDeleted',
  'getOneDeleted',
  'restoreOne',
  'restoreMany',
  'hardDelete',
  'hardDeleteMany',
]);

export type ReplyShape = 'page' | 'records' | 'record';

/** What each known method answers with. Other methods may answer anything. */
export const REPLY_SHAPES: Readonly<Record<string, ReplyShape | undefined>> = {
  getList: 'page',
  getManyReference: 'page',
  getListDeleted: 'page',
  getMany: 'records',
  getOne: 'record',
  getOneDeleted: 'record',
  create: 'record',
  update: 'record',
};

/** A mistake in the provider itself. Asking again would not help. */
export class ProviderError extends Error {
  override name = 'ProviderError';
}

/** What a reply lacks to be of this shape, if anything. */
export function unmetExpectation(shape: ReplyShape, reply: unknown): string | undefined {
  const { data, total, pageInfo } = (reply ?? {}) as Partial<ListResult<unknown>>;
  const records = shape === 'record' ? [data] : data;
  if (!data || !Array.isArray(records)) {
    return `{ data } holding ${shape === 'record' ? 'a record' : 'an array of records'}`;
  }
  for (const record of records) {
    const id = (record as Values | undefined)?.id;
    if (!isId(id)) return 'an "id" on every record in "data"';
    // Such a number has been rounded, and may now be the id of another record.
    if (typeof id === 'number' && Math.abs(id) >= 2 ** 53) return `ids above 2^53 as text, but got ${id}`;
  }
  if (shape === 'page' && !Number.isFinite(total) && !pageInfo) return 'a numeric "total" or a "pageInfo"';
  return undefined;
}

/** react-admin's providers count on what it always passes. */
function complete(method: string, params: unknown): unknown {
  if (REPLY_SHAPES[method] !== 'page') return params;
  const {
    filter = {},
    pagination = { page: 1, perPage: 25 },
    sort = { field: 'id', order: 'ASC' },
  } = (params ?? {}) as Values;
  return { ...(params as Values), filter, ...(method !== 'getList' && { pagination, sort }) };
}

export async function callProvider<Reply = Result>(
  provider: DataProvider,
  method: string,
  resource: unknown,
  params?: unknown,
): Promise<Reply> {
  const createMany: CreateMany = async (...args) =>
    (await features.load('create-many')).createManyWith(provider)(...args);
  const defaults: Values = { createMany, callEndpoint: callPage };
  const target = (!(method in provider) && defaults[method]) || (provider as unknown as Values)[method];
  if (typeof target !== 'function') throw new ProviderError(`The data provider has no "${method}" method.`);
  const args = RESOURCELESS_METHODS.has(method) ? [params] : [resource, complete(method, params)];
  const reply: unknown = await Reflect.apply(target, provider, args);
  const shape = REPLY_SHAPES[method];
  const expected = shape && unmetExpectation(shape, reply);
  if (expected) {
    const error = new ProviderError(
      `The data provider's reply to ${method}("${String(resource)}") has the wrong shape: expected ${expected}.`,
    );
    // The record has most likely been made. As when no answer came, it must not be sent again unchecked.
    throw method === 'create' && (reply as Result | undefined)?.data
      ? Object.assign(error, { status: 0 })
      : error;
  }
  return reply as Reply;
}
