/** Resources and fields from the collections, fields and relations of Directus. */
import type { Values } from '../contract/types.js';
import type { FieldDefinition, ResourceDefinition } from '../schema/field-definition.js';
import { describedResource, textTypeOf } from './described-fields.js';

interface Field {
  collection: string;
  field: string;
  type: string;
  /** Absent for a field that is no column. */
  schema?: {
    is_primary_key?: boolean;
    has_auto_increment?: boolean;
    is_nullable?: boolean;
    default_value?: unknown;
    max_length?: number | null;
  } | null;
  meta?: {
    interface?: string;
    special?: string[] | null;
    hidden?: boolean;
    readonly?: boolean;
    required?: boolean;
    sort?: number;
    note?: string;
    options?: { choices?: { text: string; value: unknown }[] } | null;
  } | null;
}

export interface Schema {
  collections: {
    collection: string;
    schema?: object | null;
    meta?: { hidden?: boolean; singleton?: boolean; display_template?: string } | null;
  }[];
  fields: Field[];
  relations: { collection: string; field: string; related_collection?: string }[];
}

const TYPES: Record<string, string | undefined> = {
  ...Object.fromEntries(['integer', 'bigInteger', 'float', 'decimal'].map((type) => [type, 'number'])),
  boolean: 'boolean',
  date: 'date',
  time: 'time',
  dateTime: 'datetime',
  timestamp: 'datetime',
  csv: 'tags',
  hash: 'password',
  uuid: 'text',
};

const INTERFACES: Record<string, string | undefined> = {
  'input-rich-text-html': 'rich-text',
  'input-rich-text-md': 'textarea',
  'input-multiline': 'textarea',
  tags: 'tags',
};

export const keyIn = ({ fields }: Schema, name: string): string[] | undefined =>
  fields
    .filter(({ collection, schema }) => collection === name && schema?.is_primary_key)
    .map(({ field }) => field);

function kindOf({ field, type, schema, meta }: Field): Values {
  const choices = meta?.options?.choices?.map(({ text, value }) => ({
    id: value,
    name: text.replace(/^\$t:/, ''),
  }));
  if (choices) return { type: /^(json|csv)$/.test(type) ? 'checkbox-group' : 'select', choices };
  const isText = type === 'string' || type === 'text';
  const maxlength = (isText && schema?.max_length) || undefined;
  return {
    type:
      INTERFACES[meta?.interface ?? ''] ?? TYPES[type] ?? (isText ? textTypeOf(field, maxlength) : 'json'),
    maxlength,
    noGrouping: schema?.is_primary_key || undefined,
  };
}

export function resourcesIn(all: Schema): ResourceDefinition[] {
  const tables = all.collections.filter(
    ({ collection, schema, meta }) => schema && !meta?.singleton && !collection.startsWith('directus_'),
  );
  const definitionOf = (field: Field): FieldDefinition => {
    const { field: source, schema, meta } = field;
    const target = all.relations.find(
      (one) => one.collection === field.collection && one.field === source,
    )?.related_collection;
    const kind = tables.some(({ collection }) => collection === target)
      ? { type: 'reference', reference: target }
      : kindOf(field);
    const isAutomatic =
      schema!.has_auto_increment ||
      meta?.readonly ||
      meta?.special?.some((one) => /^(uuid|(date|user)-(created|updated))$/.test(one));
    const isNeeded = meta?.required || (schema!.is_nullable === false && schema!.default_value == null);
    return {
      ...(kind as { type: string }),
      source,
      description: meta?.note,
      readonly: isAutomatic || undefined,
      required: (isNeeded && !isAutomatic && kind.type !== 'boolean') || undefined,
      hiddenByDefault: meta?.hidden && !schema!.is_primary_key,
      views: isAutomatic
        ? { create: false }
        : schema!.is_primary_key
          ? { create: { editable: true }, edit: { readonly: true } }
          : undefined,
    };
  };
  return tables.map(({ collection: name, meta }) => {
    const own = all.fields
      .filter(({ collection, schema }) => collection === name && schema)
      .sort((a, b) => (a.meta?.sort ?? 0) - (b.meta?.sort ?? 0));
    const resource = describedResource(name, own.map(definitionOf), undefined, keyIn(all, name));
    const pattern = meta?.display_template?.replace(/\{\{\s*(.+?)\s*\}\}/g, '{$1}');
    return pattern && !/\{[^}]*\./.test(pattern) ? { ...resource, recordRepresentation: pattern } : resource;
  });
}
