/** A resource's definition: its views from its operations, and its fields from what each of them carries. */
import type { FieldDefinition, ResourceDefinition, ViewName } from '../schema/field-definition.js';
import { guessRepresentation } from '../schema/guess-fields.js';
import { deepEqual } from '../values/paths.js';
import type { Values } from '../contract/types.js';
import { fieldsOf, withoutUndefined, type FieldContext } from './fields.js';
import type { Schema } from './schema.js';
import type { Shape } from './shape.js';

const BULKY = /^(textarea|rich-text|json|array|file)$/;
const MAX_COLUMNS = 8;

type Fields = Map<string, FieldDefinition>;

/** The options that make `field` into `other`, or `undefined` if there are none. */
function difference(field: FieldDefinition, other: FieldDefinition): Values | undefined {
  const keys = Object.keys({ ...field, ...other }).filter((key) =>
    // Validators are functions, which cannot be compared.
    key === 'validate'
      ? Boolean(field.validate) !== Boolean(other.validate)
      : !deepEqual(field[key], other[key]),
  );
  return keys.length ? Object.fromEntries(keys.map((key) => [key, other[key]])) : undefined;
}

export function fieldsOfResource(shape: Shape, context: FieldContext): FieldDefinition[] {
  const { idField } = shape;
  const read = (schema: Schema | undefined, isRequest?: boolean): Fields | undefined => {
    if (!schema?.properties) return undefined;
    const fields = fieldsOf(schema, context).filter(
      (field) => !(isRequest ? field.readonly : field.writeOnly),
    );
    return new Map(fields.map(({ writeOnly, ...field }) => [field.source, field as FieldDefinition]));
  };
  const [inRecord, inRow] = [read(shape.record), read(shape.list?.row)];
  // Where a body is not described, whatever is not marked read-only may be sent.
  const [inCreate, inUpdate] = [shape.create, shape.update].map(
    (body) => body && (read(body.schema, true) ?? read(shape.record, true)),
  );
  const sources = new Set(
    [inRecord, inRow, inCreate, inUpdate].flatMap((fields) => [...(fields?.keys() ?? [])]),
  );
  // The record's `id` stands for the identifying field, so one of the API's own cannot be shown beside it.
  if (idField !== 'id') sources.delete('id');

  // A reference that comes both as an id and as an object is edited by its id.
  for (const [source, { isEmbedded }] of inRecord ?? []) {
    if (isEmbedded && (sources.has(`${source}Id`) || sources.has(`${source}_id`))) sources.delete(source);
  }

  // A record that is only a long text, such as a comment, would have nothing to be known by.
  const rowFields = [...((inRow ?? inRecord)?.values() ?? [])];
  const isNamed = rowFields.some(({ type, source }) => type === 'text' && source !== idField);
  const lead = isNamed ? undefined : rowFields.find(({ type }) => type === 'textarea')?.source;

  let columns = 0;
  return [...sources]
    .sort((a, b) => Number(b === idField) - Number(a === idField))
    .map((source) => {
      const [created, updated] = [inCreate?.get(source), inUpdate?.get(source)];
      const shown = inRecord?.get(source) ?? inRow?.get(source);
      const written = created ?? updated;
      const field: FieldDefinition = written
        ? { label: shown?.label, description: shown?.description, ...written }
        : { ...shown!, readonly: true, required: undefined, defaultValue: undefined };
      const isId = source === idField;
      const isRead = inRecord ? inRecord.has(source) : field.type !== 'password';
      const isListed = inRow ? inRow.has(source) : isRead;
      // A default belongs to a new record, and a secret that is not sent back need not be typed again.
      const edited: FieldDefinition =
        updated && !isId
          ? {
              ...field,
              ...(created && { required: undefined }),
              ...updated,
              defaultValue: undefined,
              ...(!isRead && { required: undefined }),
            }
          : { ...field, readonly: true, required: undefined, defaultValue: undefined };
      const views = withoutUndefined<NonNullable<FieldDefinition['views']>>({
        list: isListed && undefined,
        show: isRead && undefined,
        // An id that the server would give is not asked for.
        create:
          created && (source !== 'id' || created.required)
            ? source === 'id'
              ? { editable: true }
              : undefined
            : false,
        edit: (isRead || updated !== undefined) && difference(field, edited),
      });
      const isHidden = isListed && source !== lead && (BULKY.test(field.type) || ++columns > MAX_COLUMNS);
      return withoutUndefined({ ...field, hiddenByDefault: isHidden || undefined, views });
    });
}

function representationOf({ record, idField }: Shape, fields: FieldDefinition[]): string | undefined {
  const keys = record.properties ?? {};
  if (['name', 'title', 'label'].some((key) => key in keys) && !guessRepresentation(keys)) return undefined;
  const texts = fields.filter(({ type, source }) => /^(text|email)$/.test(type) && source in keys);
  const named = texts.find(({ source }) => /(name|^subject|^email|^slug|^code)$/i.test(source));
  return guessRepresentation(keys) ?? named?.source ?? (idField === 'id' ? undefined : idField);
}

export function resourceOf(shape: Shape, fields: FieldDefinition[]): ResourceDefinition {
  const { name, operations, create, update } = shape;
  const offered: Record<ViewName, unknown> = { list: operations.list, show: true, create, edit: update };
  return withoutUndefined({
    name,
    fields,
    views: Object.fromEntries(
      Object.entries(offered).flatMap(([view, isOffered]) => (isOffered ? [[view, {}]] : [])),
    ),
    noDelete: !operations.delete,
    recordRepresentation: representationOf(shape, fields),
  });
}
