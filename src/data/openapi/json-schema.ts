/** Fields from a JSON Schema that stands by itself. */
import type { FieldDefinition } from '../schema/field-definition.js';
import { fetchDocument, objectIn, SchemaDocument } from './document.js';
import { fieldsOf } from './fields.js';
import { readSchema } from './schema.js';

/**
 * A field for each property of an object's schema. `$ref`s are followed within the schema. Whatever cannot be
 * mapped is left out, and named in one console message.
 */
export function fieldsFromJsonSchema(schema: object): FieldDefinition[] {
  const document = new SchemaDocument(objectIn(schema));
  const root = readSchema(document, document.root);
  if (!root.properties) throw new Error('The JSON Schema must describe an object, with "properties".');
  const fields = fieldsOf(root, { document, owner: '' });
  document.report('the JSON Schema');
  // A form has no input for an id unless it is told to, and here the schema tells.
  return fields.map((field) =>
    field.source === 'id' && !field.readonly ? { ...field, editable: true } : field,
  );
}

/** The same for a schema or its URL. */
export async function loadFields(schema: object | string): Promise<FieldDefinition[]> {
  if (typeof schema !== 'string') return fieldsFromJsonSchema(schema);
  if (/^\s*\{/.test(schema)) return fieldsFromJsonSchema(JSON.parse(schema) as object);
  return fieldsFromJsonSchema(await fetchDocument(schema));
}
