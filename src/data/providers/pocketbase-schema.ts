/** Resources and fields from PocketBase's collections. */
import type { Values } from '../contract/types.js';
import type { FieldDefinition, ResourceDefinition } from '../schema/field-definition.js';
import { choiceOf, describedResource, textTypeOf } from './described-fields.js';

interface Field {
  name: string;
  type: string;
  required?: boolean;
  hidden?: boolean;
  presentable?: boolean;
  autogeneratePattern?: string;
  min?: number | null;
  max?: number | null;
  maxSelect?: number | null;
  values?: string[];
  mimeTypes?: string[] | null;
  collectionId?: string;
  isMultiple?: boolean;
}

export interface Collection {
  id: string;
  name: string;
  type: 'base' | 'auth' | 'view';
  system?: boolean;
  /** Since 0.23. */
  fields?: Field[];
  /** Before 0.23. It leaves out the fields that every collection has. */
  schema?: (Field & { options?: Partial<Field> })[];
}

const OLD_AUTH_FIELDS: Field[] = [
  { name: 'username', type: 'text' },
  { name: 'email', type: 'email' },
  { name: 'verified', type: 'bool' },
  { name: 'password', type: 'password', required: true, hidden: true },
];

/** A collection's fields in the form that they have had since 0.23. */
export function fieldsIn(collection: Collection | undefined): Field[] {
  const { fields, schema, type } = collection ?? {};
  if (!schema) return (fields ?? []).map((field) => ({ ...field, isMultiple: (field.maxSelect ?? 0) > 1 }));
  return [
    { name: 'id', type: 'text' },
    ...(type === 'auth' ? OLD_AUTH_FIELDS : []),
    ...schema.map(({ options, ...field }) => ({
      ...options,
      ...field,
      isMultiple: options?.maxSelect !== undefined && options.maxSelect !== 1,
    })),
    ...(type === 'view' ? [] : ['created', 'updated'].map((name) => ({ name, type: 'autodate' }))),
  ];
}

function kindOf(field: Field, all: Collection[]): Values {
  const { name, type, min, max, isMultiple, values, mimeTypes, collectionId } = field;
  const target = all.find(({ id, system }) => id === collectionId && !system);
  switch (type) {
    case 'text':
      return {
        type: textTypeOf(name, max || undefined),
        minlength: min || undefined,
        maxlength: max || undefined,
      };
    case 'number':
      return { type, min, max };
    case 'select':
      return { type: isMultiple ? 'checkbox-group' : 'select', choices: values?.map(choiceOf) };
    case 'relation':
      return target
        ? { type: isMultiple ? 'reference-array' : 'reference', reference: target.name }
        : { type: isMultiple ? 'tags' : 'text' };
    case 'file': {
      const isImage = mimeTypes?.length && mimeTypes.every((one) => one.startsWith('image/'));
      return {
        type: isImage ? 'image' : 'file',
        multiple: isMultiple || undefined,
        accept: mimeTypes?.join() || undefined,
      };
    }
    default:
      return {
        type:
          {
            bool: 'boolean',
            editor: 'rich-text',
            date: 'datetime',
            autodate: 'datetime',
            email: type,
            url: type,
          }[type] ?? 'json',
      };
  }
}

function definitionsOf(field: Field, all: Collection[]): FieldDefinition[] {
  const { name: source, type } = field;
  if (type === 'password') {
    const views = { list: false, show: false, edit: { required: undefined } } as const;
    return [source, `${source}Confirm`].map((name) => ({ source: name, type, required: true, views }));
  }
  if (field.hidden) return [];
  if (source === 'id')
    return [{ source, type: 'text', hiddenByDefault: true, readonly: true, views: { create: false } }];
  const isAutomatic = type === 'autodate' ? { readonly: true, views: { create: false as const } } : undefined;
  return [
    {
      source,
      required: (field.required && !field.autogeneratePattern) || undefined,
      ...(kindOf(field, all) as { type: string }),
      ...isAutomatic,
    },
  ];
}

export const resourcesIn = (all: Collection[]): ResourceDefinition[] =>
  all
    .filter(({ system }) => !system)
    .map((collection) => {
      const fields = fieldsIn(collection);
      const isWritten = collection.type !== 'view';
      const resource = describedResource(
        collection.name,
        fields.flatMap((field) => definitionsOf(field, all)),
        { create: isWritten, edit: isWritten, delete: isWritten },
      );
      const shown = fields
        .filter(({ presentable, type }) => presentable && type !== 'relation')
        .map(({ name }) => `{${name}}`);
      return shown.length ? { ...resource, recordRepresentation: shown.join(' ') } : resource;
    })
    // The users come with every installation, and are seldom what an admin is opened for.
    .sort((a, b) => Number(a.name === 'users') - Number(b.name === 'users'));
