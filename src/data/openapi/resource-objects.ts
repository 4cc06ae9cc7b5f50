/** The schemas of JSON:API and HAL, as the flat records that the provider makes of them. */
import type { Values } from '../contract/types.js';
import { ResourceObjects } from '../http/json-api.js';
import type { SchemaDocument } from './document.js';
import { readSchema, type Schema } from './schema.js';

export const isResourceObject = ({ properties = {} }: Schema): boolean =>
  'attributes' in properties &&
  'type' in properties &&
  Object.keys(properties).every((key) => /^(id|lid|type|attributes|relationships|links|meta)$/.test(key));

function typeIn(document: SchemaDocument, object: Schema): string | undefined {
  const type = readSchema(document, object.properties?.type);
  return (type.enum?.[0] ?? type.default ?? type.example) as string | undefined;
}

function relationshipsIn(document: SchemaDocument, object: Schema) {
  return Object.entries(readSchema(document, object.properties?.relationships).properties ?? {}).map(
    ([name, value]) => {
      const data = readSchema(document, readSchema(document, value).properties?.data);
      const isMany = data.type === 'array';
      return { name, isMany, type: typeIn(document, isMany ? readSchema(document, data.items) : data) };
    },
  );
}

export function flatSchema(document: SchemaDocument, schema: Schema): Schema {
  const { _links: links, ...properties } = schema.properties ?? {};
  // A HAL resource that shows no id has it in its own address.
  if (links) return { ...schema, properties: { id: { type: 'string', readOnly: true }, ...properties } };
  if (!isResourceObject(schema)) return schema;
  const attributes = readSchema(document, properties.attributes);
  const related = relationshipsIn(document, schema).map(({ name, isMany, type }) => {
    const id = { type: 'string' };
    return [name, { ...(isMany ? { type: 'array', items: id } : id), 'x-related-type': type ?? name }];
  });
  return {
    ...attributes,
    type: 'object',
    properties: {
      id: { type: 'string', readOnly: true },
      ...attributes.properties,
      ...(Object.fromEntries(related) as Values),
    },
    required: [
      ...(attributes.required ?? []),
      ...(readSchema(document, properties.relationships).required ?? []),
    ],
  };
}

/** What the document says of a resource's types, which a write has to name before any record has been read. */
export function resourceObjectsOf(document: SchemaDocument, object: Schema): ResourceObjects {
  const objects = new ResourceObjects();
  objects.type = typeIn(document, object);
  for (const { name, type } of relationshipsIn(document, object)) objects.relationships.set(name, type);
  return objects;
}
