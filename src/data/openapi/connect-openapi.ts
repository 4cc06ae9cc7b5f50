import type { Connection, DataSource } from '../connect.js';
import type { FieldDefinition, ResourceDefinition } from '../field-definition.js';
import { fetchDocument } from './document.js';
import type { OpenApiProvider } from './open-api-provider.js';
import { readOpenApi, type OpenApiOptions } from './read.js';

/** The fields in which soft delete keeps its marks, and which it leaves out of every record. */
const MARK = /^deleted_(at|by)(_|$)/;

function withoutMarks({ fields, listing, ...resource }: ResourceDefinition): ResourceDefinition {
  const unmarked = (all: typeof fields) => all.filter(({ source }) => !MARK.test(source));
  return {
    ...resource,
    fields: unmarked(fields),
    listing: listing && { ...listing, filters: unmarked(listing.filters) },
  };
}

/** A declared field takes what it does not state from the described field of the same source. */
function withMerge(resource: ResourceDefinition): ResourceDefinition {
  const complete = (field: FieldDefinition): FieldDefinition => {
    const known = resource.fields.find(({ source }) => source === field.source);
    // An element without a type yields `text` all the same.
    const hasType = field.type !== 'text' || (field.element as { type?: string } | undefined)?.type;
    return known ? { ...known, ...field, type: (hasType ? field : known).type } : field;
  };
  return { ...resource, merge: (declared) => (declared.length ? declared.map(complete) : resource.fields) };
}

export async function loadProvider(url: string, options?: OpenApiOptions): Promise<OpenApiProvider> {
  const { provider, resources } = readOpenApi(await fetchDocument(url, options), url, options);
  return { ...provider, getResources: async () => resources };
}

/** Applies the `openapi` attribute. A provider that the page has set stays, and the document only describes. */
export async function connectOpenApi({
  openapi,
  api,
  provider,
  softDelete,
}: DataSource): Promise<Connection> {
  const isOurs = provider && 'getResources' in provider;
  const reader = isOurs
    ? (provider as OpenApiProvider)
    : await loadProvider(openapi!, { api: api ?? undefined });
  const resources = await reader.getResources();
  return {
    provider: provider ?? reader,
    resources: (softDelete === 'in-place' ? resources.map(withoutMarks) : resources).map(withMerge),
  };
}
