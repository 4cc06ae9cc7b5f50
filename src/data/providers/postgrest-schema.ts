/** Resources and fields from the description at PostgREST's root, which marks primary and foreign keys. */
import type { Values } from '../contract/types.js';
import type { FieldDefinition, ResourceDefinition } from '../schema/field-definition.js';
import { choiceOf, describedResource, textTypeOf } from './described-fields.js';

export interface Table {
  key?: string[];
  /** The columns that hold text, and those that hold arrays. */
  texts: string[];
  lists: string[];
  /** Absent where nothing tells its rows apart. */
  resource?: ResourceDefinition;
}

interface Column {
  type?: string;
  format?: string;
  description?: string;
  default?: unknown;
  maxLength?: number;
  enum?: string[];
}

interface Definition {
  properties?: Record<string, Column>;
  required?: string[];
}

const TEXT = /^(text|character( varying)?|(\w+\.)?citext)$/;

function keyOf({ properties = {} }: Definition = {}): string[] | undefined {
  const marked = Object.keys(properties).filter((name) => properties[name]!.description?.includes('<pk/>'));
  return marked.length ? marked : 'id' in properties ? ['id'] : undefined;
}

function kindOf(
  source: string,
  { type, format = '', enum: values, maxLength }: Column,
  isRequired: boolean,
): Values {
  if (values) return { type: 'select', choices: values.map(choiceOf) };
  if (type === 'integer' || type === 'number')
    return { type: 'number', noGrouping: /(^|_)(id|no|year)$/i.test(source) || undefined };
  if (type === 'boolean') return { type: isRequired ? 'boolean' : 'nullable-boolean' };
  if (type === 'array') return { type: TEXT.test(format.replace('[]', '')) ? 'tags' : 'json' };
  if (/^(date|time(stamp)? with)/.test(format))
    return { type: format === 'date' ? 'date' : format.startsWith('timestamp') ? 'datetime' : 'time' };
  return type === 'string' ? { type: textTypeOf(source, maxLength), maxlength: maxLength } : { type: 'json' };
}

export function tablesIn(document: unknown): Map<string, Table> {
  const { definitions, paths = {} } = (document ?? {}) as {
    definitions?: Record<string, Definition>;
    paths?: Record<string, Values>;
  };
  if (!definitions && !('/' in paths))
    throw new Error('The reply is not the description that PostgREST gives at its root.');
  const entries = Object.entries(definitions ?? {})
    .filter(([name]) => paths[`/${name}`])
    .sort(([a], [b]) => a.localeCompare(b));
  const keyless = entries.filter(([, definition]) => !keyOf(definition)).map(([name]) => name);
  if (keyless.length)
    console.warn(
      `These have no primary key, so they are left out: ${keyless.join(', ')}. Declare one as <strato-resource name="…" primary-key="…">.`,
    );

  const tableOf = (name: string, definition: Definition): Table => {
    const columns = Object.entries(definition.properties ?? {});
    const key = keyOf(definition);
    const fields = columns.map(([source, column]): FieldDefinition => {
      const [, table, to] = /<fk table='(.+?)' column='(.+?)'\/>/.exec(column.description ?? '') ?? [];
      const isRequired = definition.required?.includes(source) === true;
      const isLink = table && paths[`/${table}`] && keyOf(definitions![table])?.join() === to;
      const isKey = key?.includes(source) === true;
      // The description does not say whether a number is given out by a sequence, so it may be left empty.
      const mayBeSerial = isKey && key!.length === 1 && column.type === 'integer' && !isLink;
      const kind = isLink ? { type: 'reference', reference: table } : kindOf(source, column, isRequired);
      const hasDefault = column.default !== undefined;
      return {
        ...(kind as { type: string }),
        source,
        description: column.description?.replace(/\s*Note:\n[^]*$/, '') || undefined,
        required: (isRequired && !hasDefault && !mayBeSerial && column.type !== 'boolean') || undefined,
        // A default in text may be SQL, such as now().
        defaultValue:
          typeof column.default !== 'string' || column.enum?.includes(column.default)
            ? column.default
            : undefined,
        views: isKey
          ? {
              create: hasDefault
                ? false
                : { editable: true, ...(mayBeSerial && { description: 'strato.api.id_optional' }) },
              edit: { readonly: true },
            }
          : undefined,
      };
    });
    const { post, patch, delete: remove } = paths[`/${name}`]!;
    return {
      key,
      texts: columns.filter(([, { format = '' }]) => TEXT.test(format)).map(([source]) => source),
      lists: columns.filter(([, { type }]) => type === 'array').map(([source]) => source),
      resource:
        key &&
        describedResource(
          name,
          fields,
          { create: Boolean(post), edit: Boolean(patch), delete: Boolean(remove) },
          key,
        ),
    };
  };
  return new Map(entries.map(([name, definition]) => [name, tableOf(name, definition)]));
}
