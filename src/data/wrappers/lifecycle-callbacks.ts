import type { AggregateParams, DataProvider, DataRecord, Identifier, Values } from '../contract/types.js';
import { deepEqual } from '../values/paths.js';
import { extendProvider, PROVIDER_METHODS } from './extend-provider.js';

type Method = (typeof PROVIDER_METHODS)[number];

/** Gives the value to go on with. Giving nothing keeps the value. `provider` is the one without callbacks. */
export type LifecycleCallback<Value, Provider = DataProvider> = (
  value: Value,
  provider: Provider,
  resource: string,
) => Value | void | Promise<Value | void>;

type Callbacks<Value, Provider> = LifecycleCallback<Value, Provider> | LifecycleCallback<Value, Provider>[];

export type ResourceCallbacks<Provider = DataProvider> = {
  /** A resource's name, or `*` for all. */
  resource: string;
  /** Changes the data of a `create`, `update` or `updateMany`. */
  beforeSave?: Callbacks<Values, Provider>;
  /** Gets each record that a `create`, `update` or `updateMany` saved. */
  afterSave?: Callbacks<DataRecord, Provider>;
  /** Changes each record that a read brought. */
  afterRead?: Callbacks<DataRecord, Provider>;
} & {
  [Name in Method as `before${Capitalize<Name>}`]?: Callbacks<Parameters<DataProvider[Name]>[1], Provider>;
} & {
  [Name in Method as `after${Capitalize<Name>}`]?: Callbacks<
    Awaited<ReturnType<DataProvider[Name]>>,
    Provider
  >;
};

/** Runs callbacks around a provider's nine methods, in the order they are declared. */
export function withLifecycleCallbacks<Provider extends DataProvider>(
  provider: Provider,
  handlers: readonly ResourceCallbacks<Provider>[],
): Provider {
  const callbacksOf = (resource: string, name: string) =>
    handlers
      .filter((handler) => handler.resource === resource || handler.resource === '*')
      .flatMap((handler) => (handler as Values)[name] ?? []) as LifecycleCallback<unknown, Provider>[];
  /** A figure must agree with the list, so it is declined where a callback may change what the list shows. */
  const aggregate = async (resource: string, params: AggregateParams) =>
    ['beforeGetList', 'afterGetList', 'afterRead'].some((name) => callbacksOf(resource, name).length)
      ? undefined
      : provider.aggregate!(resource, params);
  const wrap = (method: Method) => async (resource: string, original: Values) => {
    const named = (name: string) => callbacksOf(resource, name);
    const run = async <Value>(name: string, value: Value) => {
      for (const callback of named(name))
        value = ((await callback(value, provider, resource)) ?? value) as Value;
      return value;
    };
    const suffix = method[0]!.toUpperCase() + method.slice(1);
    const saves = /^(create|update)/.test(method);

    let params = await run(`before${suffix}`, original);
    // A callback that knows only `sort` must still have its way.
    if (params?.sorts && params.sorts === original.sorts && !deepEqual(params.sort, original.sort)) {
      params = { ...params, sorts: [params.sort, ...(params.sorts as Values[]).slice(1)].filter(Boolean) };
    }
    if (saves) params = { ...params, data: await run('beforeSave', params.data) };
    const reply = await run(`after${suffix}`, await provider[method](resource, params as never));

    const last = saves ? 'afterSave' : method.startsWith('get') && 'afterRead';
    // A reply of the wrong shape is passed on, for the caller to name its fault.
    if (!last || !named(last).length || !reply?.data) return reply;
    const each = (records: unknown[]) => Promise.all(records.map((record) => run(last, record)));
    if (method !== 'updateMany') {
      return { ...reply, data: await (Array.isArray(reply.data) ? each(reply.data) : run(last, reply.data)) };
    }
    await each((await provider.getMany(resource, { ids: reply.data as Identifier[] })).data);
    return reply;
  };
  return extendProvider(provider, {
    ...Object.fromEntries(PROVIDER_METHODS.map((method) => [method, wrap(method)])),
    ...(provider.aggregate && { aggregate }),
  });
}
