/** From an OpenAPI 3.0 or 3.1 document to resources and a provider for them. */
import { HttpError } from '../errors.js';
import type { ResourceDefinition } from '../field-definition.js';
import type { HttpOptions } from '../http/api-client.js';
import { DJANGO_TRAITS } from '../providers/traits.js';
import type { DataProvider, Values } from '../types.js';
import { PROVIDER_METHODS } from '../wrappers/extend-provider.js';
import { absoluteUrl, SchemaDocument } from './document.js';
import { endpointsOf } from './endpoints.js';
import { listQueryOf } from './list-query.js';
import { filtersOf, sortsOf } from './listing.js';
import { operationsOf, queryParametersOf } from './operations.js';
import { resourceProvider } from './provider.js';
import { relationFinder } from './relations.js';
import type { Mapping } from './request.js';
import { fieldsOfResource, resourceOf } from './resource.js';
import { serverOf } from './server.js';
import { shapeOf, type Shape } from './shape.js';

export interface OpenApiOptions extends HttpOptions {
  /** The address that the document's paths are added to, in place of its `servers`. */
  api?: string;
}

function describe(document: SchemaDocument, shape: Shape, all: Shape[]): [ResourceDefinition, Mapping] {
  const context = { document, owner: shape.name, relationOf: relationFinder(document, all, shape) };
  const { list } = shape.operations;
  const fields = fieldsOfResource(shape, context);
  const query = listQueryOf(list ? queryParametersOf(document, list) : []);
  const resource = resourceOf(shape, fields);
  const sorts = sortsOf(query, fields, context);
  const filters = filtersOf(query, fields, context);
  // Without a search, a filter on the record's name lets the user find one in a reference input.
  const byName = filters.find(({ source }) =>
    [resource.recordRepresentation ?? 'name', 'title'].includes(source),
  );
  const search =
    query.search?.name ?? byName?.conditions?.find(({ operator }) => operator === 'contains')?.keys[0];
  // A filter that the page declares on a field learns the field's parameters from it.
  for (const field of fields) {
    const conditions = filters.find(({ source }) => source === field.source)?.conditions;
    if (conditions) field.conditions = conditions;
  }
  const listing = { search: search !== undefined, sorts: [...sorts.keys()], filters };
  return [
    { ...resource, listing },
    { shape, query, sorts, search },
  ];
}

function shapesOf(document: SchemaDocument, documentUrl: URL): Shape[] {
  const operations = operationsOf(document).filter(({ path }) => path !== documentUrl.pathname);
  return endpointsOf(document, operations).flatMap((endpoint) => {
    const { list, ...others } = endpoint.operations;
    const canList = list && document.attempt(list.name, () => listQueryOf(queryParametersOf(document, list)));
    return (
      document.attempt(endpoint.collection, () =>
        shapeOf(document, canList ? endpoint : { ...endpoint, operations: others }),
      ) ?? []
    );
  });
}

/** `url` is where the document came from, which relative servers are resolved against. */
export function readOpenApi(root: Values, url: string, { api, ...options }: OpenApiOptions = {}) {
  if (!/^3(\.|$)/.test(String(root.openapi))) {
    const found = root.swagger ? `Swagger ${String(root.swagger)}` : 'not an OpenAPI document';
    throw new Error(`${url} is ${found}. OpenAPI 3.0 or 3.1 is needed.`);
  }
  const document = new SchemaDocument(root);
  const server = serverOf(document, absoluteUrl(url), api, options);
  const shapes = shapesOf(document, absoluteUrl(url));
  const described = shapes.flatMap((shape) => {
    const result = document.attempt(shape.collection, () => describe(document, shape, shapes));
    return result ? [result] : [];
  });
  document.report(url);
  if (!described.length) {
    throw new Error(`${url} describes no resource: no path gives a list of records, or one by its id.`);
  }

  const providers = new Map(
    described.map(([{ name }, mapping]) => [
      name,
      resourceProvider(document, server.url, mapping, server.options),
    ]),
  );
  const route = (method: (typeof PROVIDER_METHODS)[number]) => async (resource: string, params: never) => {
    const provider = providers.get(resource);
    if (provider) return provider[method](resource, params);
    throw new HttpError(
      `${url} describes no resource "${resource}". It has: ${[...providers.keys()].join(', ')}.`,
      400,
    );
  };
  const asksForNull = described.some(([, { query }]) =>
    query.others.some(({ name }) => name.endsWith('__isnull')),
  );
  const provider = {
    ...Object.fromEntries(PROVIDER_METHODS.map((method) => [method, route(method)])),
    supportAbortSignal: true,
    nullFilters: asksForNull ? DJANGO_TRAITS.nullFilters : undefined,
  } as DataProvider;
  return { provider, resources: described.map(([resource]) => resource) };
}
