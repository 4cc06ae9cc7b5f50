import type { DataProvider, GetListParams, ListResult, Values } from '../contract/types.js';
import { isByKey } from '../http/conditions.js';
import { queryRecords } from '../local/query-records.js';
import { getPath } from '../values/paths.js';
import { dialectProvider, type DialectOptions, type FullDialect } from './dialect-provider.js';
import { LOCAL_TRAITS } from './traits.js';

const dialect: FullDialect = {
  listsWhole: true,
  listsIds: false,
  listRequest: ({ sorts, key, page, perPage }) => ({
    query: {
      // Its ids are text, in which 10 comes before 2. Unsorted, the rows are in the order that they were made.
      _sort: isByKey({ sorts, key })
        ? undefined
        : sorts.map(({ field, order }) => (order === 'DESC' ? '-' : '') + field).join(),
      _page: page,
      _per_page: perPage,
    },
  }),
  metaQuery: ({ embed }) => ({ _embed: embed }),
  readList({ json }) {
    if (Array.isArray(json)) return { data: json as Values[], total: json.length };
    const { data, items, next } = (json ?? {}) as Values;
    return { data: data as Values[], total: items as number, next: next != null };
  },
};

/**
 * For json-server 1. Its filters differ from one beta to the next, round a decimal, and keep the rows that lack the
 * field. So a filtered list is read whole and filtered here, which is right for a server that is one file.
 */
export function jsonServer1Provider(apiUrl: string, options?: DialectOptions): DataProvider {
  const { provider } = dialectProvider(apiUrl, dialect, {
    ...LOCAL_TRAITS,
    firstPage: 1,
    updateMethod: 'PATCH',
    ...options,
  });
  async function getList(resource: string, params: GetListParams = {}, target?: string): Promise<ListResult> {
    const { filter = {}, pagination, ...rest } = params;
    const sort = params.sort?.field === 'id' && params.sort.order === 'DESC' ? params.sort : undefined;
    if (!Object.keys(filter).length && !sort) return provider.getList(resource, params);
    const { data } = await provider.getList(
      resource,
      sort ? { ...rest, sort: undefined, sorts: undefined } : rest,
    );
    if (target && data.length && data.every((row) => getPath(row, target) === undefined)) {
      throw new Error(`No record of "${resource}" has the field "${target}". Correct its name in target.`);
    }
    return queryRecords(data, { filter, sort, pagination });
  }
  return {
    ...provider,
    getList: (resource, params) => getList(resource, params),
    getManyReference: (resource, { target, id, ...params }) =>
      getList(resource, { ...params, filter: { ...params.filter, [target]: id } }, target),
    getMany: async (resource, { ids, ...params }) =>
      ids.length < 5
        ? provider.getMany(resource, { ids, ...params })
        : {
            data: (await getList(resource, { ...params, filter: { [params.primaryKey?.[0] ?? 'id']: ids } }))
              .data,
          },
  };
}
