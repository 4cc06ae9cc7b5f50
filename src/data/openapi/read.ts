/** From an OpenAPI 3 document to resources and a provider for them. */
import { HttpError } from '../contract/errors.js';
import { TRAITS_OF } from '../contract/traits.js';
import type { DataProvider, EndpointParams, ProviderTraits, Values } from '../contract/types.js';
import { absoluteUrl } from '../http/addresses.js';
import { ApiClient, type HttpOptions } from '../http/api-client.js';
import { restProvider } from '../providers/rest.js';
import { DJANGO_TRAITS } from '../providers/traits.js';
import type { ResourceDefinition } from '../schema/field-definition.js';
import { PROVIDER_METHODS } from '../wrappers/extend-provider.js';
import { actionsOf, callAction, type RecordAction } from './actions.js';
import { describe, mappingOf } from './describe.js';
import { SchemaDocument } from './document.js';
import { withEmbeddedReferences } from './embedded-references.js';
import { endpointsOf } from './endpoints.js';
import { nest, nestedProvider, withNestedLists } from './nesting.js';
import { operationsOf } from './operations.js';
import { collectionProvider, type Server } from './provider.js';
import { relationFinder } from './relations.js';
import type { Mapping } from './request.js';
import type { AuthOptions } from './security.js';
import { serverOf } from './server.js';
import { shapeOf } from './shape.js';
import { Surroundings } from './surroundings.js';

export interface OpenApiOptions extends HttpOptions {
  /** The address that the document's paths are added to, in place of its `servers`. */
  api?: string;
  /** Values for the path's tenant segments and for required parameters. */
  params?: Values;
  /** The number of the first page, for lists whose parameter does not say. Without it, the server is asked. */
  firstPage?: 0 | 1;
  /** For the sign-in that `<strato-admin openapi>` makes from `securitySchemes`. */
  auth?: AuthOptions;
}

/** Makes each value once. */
function memo<Value>(make: (key: string) => Value): (key: string) => Value {
  const made = new Map<string, Value>();
  return (key) => made.get(key) ?? made.set(key, make(key)).get(key)!;
}

/** `url` is where the document came from, which relative servers are resolved against. `chosen` are the user's values for `params`. */
export function readOpenApi(
  root: Values,
  url: string,
  { api, params = {}, auth, ...options }: OpenApiOptions = {},
  chosen: Values = {},
) {
  if (!/^3(\.|$)/.test(String(root.openapi)))
    throw new Error(`${url} is not an OpenAPI document. Swagger 2, or OpenAPI 3.0 or 3.1, is needed.`);
  const document = new SchemaDocument(root);
  const address = serverOf(document, absoluteUrl(url), api, options);
  const server: Server = { ...address, client: new ApiClient(address.options) };
  const operations = operationsOf(document).filter(({ path }) => path !== absoluteUrl(url).pathname);
  const surroundings = new Surroundings(operations, params, chosen);
  const all = endpointsOf(document, operations, surroundings).flatMap(
    (endpoint) =>
      document.attempt(endpoint.collection, () => shapeOf(document, endpoint, surroundings)) ?? [],
  );
  const { resources: shapes, nestings } = nest(document, all);
  const used = new Set(shapes.map((shape) => shape.operations.create));
  for (const shape of shapes)
    for (const one of Object.values(shape.operations))
      if (one) surroundings.need(one, shape.list?.query.handled);

  const resources: ResourceDefinition[] = [];
  const entries = new Map<
    string,
    { provider: DataProvider; traits: ProviderTraits; actions: RecordAction[] }
  >();
  for (const shape of shapes) {
    document.attempt(shape.collection, () => {
      const context = { document, owner: shape.name, relationOf: relationFinder(document, shapes, shape) };
      const [parentParameter] = surroundings.ownParameters(shape.operations.create?.path ?? '');
      const [resource, mapping] = describe(shape, nestings, context, parentParameter);
      const actions = actionsOf(shape, context, surroundings, used);
      const under = (list?: Mapping) =>
        memo((parentId) =>
          collectionProvider({ document, surroundings, shape, mapping: list, parentId }, server),
        );
      const above = nestings.filter(({ child, list }) => child === shape && list);
      const own = shape.parent
        ? nestedProvider(above[0]!, under(mapping))
        : withNestedLists(
            collectionProvider({ document, surroundings, shape, mapping }, server),
            above.map(({ target, list }) => [target, under(mappingOf(list!, resource, context))]),
          );
      const { others = [], sort, direction } = mapping?.query ?? {};
      const traits: ProviderTraits = {
        supportPartialUpdate: Boolean(shape.operations.patch) && !shape.updatedPart,
        supportMultiSort: !direction && (sort?.schema.type === 'array' || sort?.name === 'ordering'),
        guardsUpdate: own.guardsUpdate,
        nullFilters: others.some(({ name }) => name.endsWith('__isnull'))
          ? DJANGO_TRAITS.nullFilters
          : undefined,
      };
      const read = async (name: string, id: string | number) => (await provider.getOne(name, { id })).data;
      entries.set(shape.name, {
        provider: withEmbeddedReferences(own, resource.fields, read),
        traits,
        actions,
      });
      resources.push(
        actions.length ? { ...resource, actions: actions.map(({ button }) => button) } : resource,
      );
    });
  }
  document.report(url);
  if (!resources.length)
    throw new Error(
      `${url} describes no resource: no path gives a list of records, or one by its id.${document.reasons()}`,
    );

  const route = (method: (typeof PROVIDER_METHODS)[number]) => async (resource: string, params: never) => {
    const entry = entries.get(resource);
    if (entry) return entry.provider[method](resource, params);
    throw new HttpError(
      `${url} describes no resource "${resource}". It has: ${[...entries.keys()].join(', ')}.`,
      400,
    );
  };
  const provider = {
    ...Object.fromEntries(PROVIDER_METHODS.map((method) => [method, route(method)])),
    supportAbortSignal: true,
    nullFilters: [...entries.values()].find(({ traits }) => traits.nullFilters)?.traits.nullFilters,
    [TRAITS_OF]: (resource: string) => entries.get(resource)?.traits ?? {},
    callEndpoint: async (resource: string, call: EndpointParams) =>
      callAction(entries.get(resource)?.actions ?? [], surroundings, server, call) ??
      restProvider(server.url, server.options).callEndpoint!(resource, call),
  } as unknown as DataProvider;
  return { provider, resources, document, operations, surroundings, server };
}
