/** Gives each record an `id` made of its own key, and takes that out again before the provider sees it. */
import { deliveries } from '../contract/delivery.js';
import { forEachId } from '../contract/bulk.js';
import { errorStatus, HttpError } from '../contract/errors.js';
import { idOf, partsOf } from '../contract/keys.js';
import { TRAITS_OF, traitsOf } from '../contract/traits.js';
import { sameId, type DataProvider, type Values } from '../contract/types.js';
import type * as Data from '../contract/types.js';
import { extendProvider, PROVIDER_METHODS } from './extend-provider.js';
import { KeyedTable } from './keyed-table.js';

export interface ResourceAddress {
  primaryKey?: readonly string[];
  /** What the provider is asked for in place of the resource's name. */
  apiPath?: string;
}

type Method = (resource: string, params: never) => Promise<unknown>;

/** The nine methods for one resource that has a key of its own. */
function keyedMethods(table: KeyedTable): Record<string, (params: never) => Promise<unknown>> {
  const { base, resource, key } = table;
  /** This wrapper adds no step after the request, so what the provider says of its delivery holds. */
  const sent = <Params extends object>(params: Params, changes: Partial<Params>) => {
    const result = { ...params, ...table.marks, ...changes };
    if (deliveries.has(params)) deliveries.set(result, deliveries.get(params)!);
    return result;
  };
  const previous = ({ previousData }: Data.DeleteParams) =>
    previousData && { previousData: table.stored(previousData) as Data.DataRecord };
  const page = (reply: Data.ListResult) => ({ ...reply, data: table.identify(reply.data) });
  const update = async (params: Data.UpdateParams) => {
    const data = table.stored(params.data);
    const reply = await base.update(
      resource,
      sent(params, { id: await table.addressOf(params), data, ...previous(params) }),
    );
    return { ...reply, data: table.identifyWritten(reply.data, { ...table.filterFor(params.id), ...data }) };
  };
  const remove = async (params: Data.DeleteParams) => {
    const reply = await base.delete(
      resource,
      sent(params, { id: await table.addressOf(params), ...previous(params) }),
    );
    return { ...reply, data: { ...params.previousData, ...reply?.data, id: params.id } };
  };
  const many = async (method: 'updateMany' | 'deleteMany', params: Data.UpdateManyParams) => {
    const { ids, ...rest } = params;
    if (!table.isAddressedByKey)
      return forEachId(ids, (id) => (method === 'updateMany' ? update : remove)({ ...rest, id }));
    return {
      ...(await base[method](resource, sent(params, params.data ? { data: table.stored(params.data) } : {}))),
      data: ids,
    };
  };
  return {
    getList: async (params: Data.GetListParams = {}) =>
      page(await base.getList(resource, table.listParams(params))),
    getManyReference: async (params: Data.GetManyReferenceParams) =>
      page(
        await base.getManyReference(resource, {
          ...table.listParams(params),
          target: params.target === 'id' ? key[0]! : params.target,
        }),
      ),
    getOne: (params: Data.GetOneParams) => table.getOne(params),
    getMany: (params: Data.GetManyParams) => table.getMany(params),
    async create(params: Data.CreateParams) {
      const { id } = params.data;
      // A restored or imported record may bring its key only as an id.
      const data = {
        ...(id != null && partsOf(id, key) && table.filterFor(id as string)),
        ...table.stored(params.data),
      };
      const wanted = idOf(data, key);
      // Such a provider would give a second record the same key, under another id of its own.
      if (
        wanted != null &&
        !table.isAddressedByKey &&
        (await table.findInList(wanted, params).catch(nothingIfAbsent))
      ) {
        const errors = Object.fromEntries(key.map((field) => [field, `${key.join(', ')} is taken.`]));
        throw new HttpError(`"${resource}" already has a record whose ${key.join(', ')} is ${wanted}.`, 409, {
          errors,
        });
      }
      const reply = await base.create(resource, sent(params, { data }));
      return { ...reply, data: table.identifyWritten(reply.data, data) };
    },
    update,
    delete: remove,
    updateMany: (params: Data.UpdateManyParams) => many('updateMany', params),
    deleteMany: (params: Data.UpdateManyParams) => many('deleteMany', params),
    aggregate(params: Data.AggregateParams) {
      const { field, groupBy } = params;
      return [field, groupBy].includes('id')
        ? Promise.resolve(undefined)
        : base.aggregate!(resource, table.listParams(params));
    },
  };
}

const nothingIfAbsent = (error: unknown) =>
  [404, 405].includes(errorStatus(error)!) ? undefined : Promise.reject(error);

/**
 * `addressOf` is asked at each call. `isTrusted` says that the API is known to take these keys in its addresses,
 * as when it has named them itself.
 */
export function withPrimaryKeys<Provider extends DataProvider>(
  base: Provider,
  addressOf: (resource: string) => ResourceAddress | undefined | Promise<ResourceAddress | undefined>,
  isTrusted = false,
): Provider {
  const tables = new Map<string, ReturnType<typeof keyedMethods>>();
  const paths = new Map<string, string>();
  const wrap = (method: string) => async (resource: string, params: Values) => {
    // A wrapper further out has done the work.
    const { primaryKey: key, apiPath } = (params?.primaryKey ? undefined : await addressOf(resource)) ?? {};
    const path = apiPath?.replace(/^\/+|\/+$/g, '') || resource;
    paths.set(resource, path);
    if (!key?.length || sameId(key, 'id'))
      return (base as unknown as Record<string, Method>)[method]!(path, params as never);
    const name = JSON.stringify([path, key]);
    if (!tables.has(name)) tables.set(name, keyedMethods(new KeyedTable(base, path, key, isTrusted)));
    return tables.get(name)![method]!(params as never);
  };
  const methods = [...PROVIDER_METHODS, ...(base.aggregate ? ['aggregate'] : [])];
  return extendProvider(base, {
    ...Object.fromEntries(methods.map((method) => [method, wrap(method)])),
    [TRAITS_OF]: (resource: string) => traitsOf(base, paths.get(resource) ?? resource),
  });
}
