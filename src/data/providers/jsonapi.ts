import { errorStatus } from '../contract/errors.js';
import type { DataProvider, Values } from '../contract/types.js';
import { isByKey } from '../http/conditions.js';
import { readListReply } from '../http/envelopes.js';
import { JSON_API, ResourceObjects } from '../http/json-api.js';
import { getPath, isPlainObject } from '../values/paths.js';
import { restOptions, restVariant, type RestOptions } from './rest.js';
import type { ApiFormat } from './source.js';

export interface JsonApiOptions extends RestOptions {
  /** By resource, the type that each relationship points to. Others are learnt from the records. */
  relationships?: Record<string, Record<string, string>> | ((resource: string) => Record<string, string>);
}

const DEFAULTS: RestOptions = {
  supportMultiSort: true,
  parameters: {
    page: false,
    perPage: false,
    offset: 'page[offset]',
    limit: 'page[limit]',
    order: false,
    search: false,
    filter: 'filter[{field}]',
    filterMany: 'filter[{field}]',
  },
  envelope: { list: 'data', request: 'data' },
};

/** For JSON:API. A record is flat: its attributes, and the id or ids of each relationship. */
export function jsonApiProvider(
  apiUrl: string,
  { relationships = {}, ...given }: JsonApiOptions = {},
): DataProvider {
  const known = new Map<string, ResourceObjects>();
  const objectsOf = (resource: string) =>
    known.get(resource) ?? known.set(resource, new ResourceObjects()).get(resource)!;
  // The specification leaves paging open. A page that names a number means the other common way.
  const byNumber = given.parameters?.page ? { offset: false as const, limit: false as const } : {};
  const options = restOptions({ ...DEFAULTS, parameters: { ...DEFAULTS.parameters, ...byNumber } }, given);

  return restVariant(apiUrl, options, (rest) => ({
    // `id` is no attribute, and many servers refuse to sort by it.
    listRequest: (query, api) => rest.listRequest(isByKey(query) ? { ...query, sorts: [] } : query, api),
    headers: () => ({ Accept: JSON_API, 'Content-Type': JSON_API }),
    readList(reply, query) {
      const page = readListReply(reply, query, options.envelope);
      return { ...page, data: page.data.map((row) => objectsOf(query.resource).flatten(row)) };
    },
    readRecord(json, { resource }) {
      const { data } = json as Values;
      return isPlainObject(data) ? objectsOf(resource).flatten(data) : undefined;
    },
    async writeRecord(data, { resource }, api, id) {
      const objects = objectsOf(resource);
      // Only a record shows which names are relationships.
      if (!objects.type) {
        await api.provider
          .getList(resource, { pagination: { page: 1, perPage: 10 } })
          .catch((error: unknown) => errorStatus(error) || Promise.reject(error));
      }
      const declared =
        (typeof relationships === 'function' ? relationships(resource) : relationships[resource]) ?? {};
      for (const name of Object.keys(declared))
        if (!objects.attributes.has(name) && !objects.relationships.has(name))
          objects.relationships.set(name, undefined);
      return objects.nest(
        data,
        resource.split('/').pop()!,
        id,
        (name) => declared[name] && (known.get(declared[name])?.type ?? declared[name]),
      );
    },
  }));
}

/** The page's reference fields say which names are relationships, even where no record shows it yet. */
export const jsonApiFormat: ApiFormat = {
  async connect({ api, apiOptions, resource }) {
    const relationships = (name: string) => ({
      ...Object.fromEntries(
        (resource(name)?.fields ?? []).flatMap(({ source, reference }) =>
          source && reference ? [[source, reference]] : [],
        ),
      ),
      ...(getPath(apiOptions, ['relationships', name]) as object),
    });
    return { provider: jsonApiProvider(api!, { ...apiOptions, relationships }) };
  },
};
