/** Field definitions from the properties of a schema. */
import type { Choice, FieldDefinition } from '../schema/field-definition.js';
import { foreignKeyStem, humanize } from '../values/inflection.js';
import { isSafePath } from '../values/paths.js';
import type { Values } from '../contract/types.js';
import { textIn, Unmappable, type SchemaDocument } from './document.js';
import { decimalPlaces, listLimits, numberLimits, textLimits, wholePattern } from './limits.js';
import { readSchema, type Schema } from './schema.js';

/** A field's type and the options that come with it. */
export type Kind = Values & { type: string };

export interface FieldContext {
  document: SchemaDocument;
  /** Put before a field's name in messages. */
  owner: string;
  /** The relation that a property stands for, if it does. */
  relationOf?(key: string, schema: Schema): Kind | undefined;
}

interface Place {
  /** The path from the record, or from the row of an array. */
  path: string[];
  /** The schemas around it. One that comes again is a cycle. */
  within: Schema[];
  /** Everything around it is required, so its own `required` holds whatever else is filled in. */
  isCertain: boolean;
  isReadonly: boolean;
}

/** Objects nested deeper are edited as JSON. This also bounds the fields of schemas that all refer to each other. */
const MAX_DEPTH = 3;
const MAX_CHECKBOXES = 8;

const FORMATS = new Map([
  ['date', 'date'],
  ['date-time', 'datetime'],
  ['time', 'time'],
  ['email', 'email'],
  ['idn-email', 'email'],
  ['uri', 'url'],
  ['url', 'url'],
  ['password', 'password'],
  ['binary', 'file'],
  ['textarea', 'textarea'],
  ['html', 'rich-text'],
]);

const LONG_TEXT = /(^|_)(description|summary|notes?|body|content|text|comments?|bio(graphy)?|message)$/i;

export const withoutUndefined = <Options extends Values>(options: Options): Options =>
  Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Options;

function choicesIn({ enum: values = [], names = {} }: Schema): Choice[] {
  const offered = values.filter((value) => value !== '');
  // Short codes such as `en` read better as they are.
  const areWords = offered.every((value) => typeof value === 'string' && /^[a-z][a-z_ -]{2,}$/.test(value));
  return offered.map((id) => ({
    id,
    name: textIn(names[String(id)]) ?? (areWords ? humanize(String(id)) : String(id)),
  }));
}

/** FastAPI titles every property after its key, which says nothing and would hide the key's translation. */
function labelOf(key: string, title: string | undefined): string | undefined {
  const automatic = key.toLowerCase().replace(/_/g, ' ').trim();
  return title === automatic.replace(/(?<![a-z])[a-z]/g, (first) => first.toUpperCase()) ? undefined : title;
}

function textKind(key: string, schema: Schema, name: string, { document }: FieldContext): Kind {
  const { format, contentMediaType: media, pattern, maxLength = Infinity } = schema;
  if (format === 'decimal') {
    const places = decimalPlaces(schema);
    const options = places === undefined ? undefined : { minimumFractionDigits: places };
    return { type: 'number', ...numberLimits(schema), options, parse: String };
  }
  const isLong = Number(maxLength) > 255 && !pattern && !format && LONG_TEXT.test(key);
  const type =
    FORMATS.get(String(format)) ??
    (media === 'text/html' ? 'rich-text' : media === 'application/octet-stream' ? 'file' : undefined) ??
    (/(^|_)password$/i.test(key) ? 'password' : isLong ? 'textarea' : 'text');
  if (/^(date|datetime|time|file)$/.test(type)) return { type };
  // Generators add their own validator's pattern to a format, in their own dialect. The type checks that.
  const hasPattern = typeof pattern === 'string' && type !== 'url' && type !== 'email';
  // Django takes "" for any blank text. Pydantic 1, known by its titles, checks "" too and never says nullable.
  const refusesEmpty =
    schema.minLength || (format && type === 'text') || (schema.title && (pattern ?? format));
  const isNullWhenEmpty = schema.nullable || refusesEmpty;
  return {
    type,
    ...textLimits(schema),
    pattern: hasPattern ? document.attempt(`The pattern of ${name}`, () => wholePattern(pattern)) : undefined,
    emptyValue: isNullWhenEmpty ? undefined : '',
  };
}

function listKind(key: string, schema: Schema, place: Place, context: FieldContext): Kind {
  const item = readSchema(context.document, schema.items);
  if (item.enum) {
    const choices = choicesIn(item);
    return choices.length > MAX_CHECKBOXES
      ? { type: 'autocomplete', multiple: true, choices }
      : { type: 'checkbox-group', choices };
  }
  if (item.type === 'string' && item.format === 'binary') return { type: 'file', multiple: true };
  if (item.type === 'string' && !item.format && !item.pattern) return { type: 'tags' };
  const row = { path: [], within: place.within, isCertain: true, isReadonly: false };
  const inRow = { ...context, owner: `${nameAt(place.path, context)}[]` };
  if (canEnter(item, place)) return { type: 'array', children: propertyFields(item, row, inRow) };
  const kind = item.type === 'array' ? { type: 'json' } : kindOf(key, item, row, inRow);
  return kind.type === 'json'
    ? kind
    : { type: 'array', children: [withoutUndefined({ ...kind, source: '' })] };
}

function kindOf(key: string, schema: Schema, place: Place, context: FieldContext): Kind {
  if (schema.enum?.length && schema.type !== 'boolean') {
    return { type: 'select', choices: choicesIn(schema), emptyValue: schema.enum.find((one) => one === '') };
  }
  switch (schema.type) {
    case 'string':
      return textKind(key, schema, nameAt(place.path, context), context);
    case 'integer':
    case 'number': {
      // Ids and years are names rather than amounts: 2024, not 2,024.
      const isName = foreignKeyStem(key) !== undefined || /(^|_)(id|year)$/i.test(key);
      return { type: 'number', noGrouping: isName || undefined, ...numberLimits(schema) };
    }
    case 'boolean':
      return { type: schema.nullable ? 'nullable-boolean' : 'boolean' };
    case 'array':
      return { ...listKind(key, schema, place, context), ...listLimits(schema) };
    default:
      return { type: 'json' };
  }
}

const nameAt = (path: string[], { owner }: FieldContext) => [owner, ...path].filter(Boolean).join('.');

function canEnter({ properties = {}, origins }: Schema, { within }: Place): boolean {
  const isCycle = within.some((outer) =>
    outer.origins.some((one) => 'properties' in one && origins.includes(one)),
  );
  return Object.keys(properties).length > 0 && within.length < MAX_DEPTH && !isCycle;
}

function fieldsOfProperty(
  key: string,
  parent: Schema,
  around: Place,
  context: FieldContext,
): FieldDefinition[] {
  if (!isSafePath(key) || !key) throw new Unmappable('its name is not allowed');
  if (key.includes('.')) throw new Unmappable('a dot in its name would be read as a path');
  if (parent.properties![key] === false) return [];
  const schema = readSchema(context.document, parent.properties![key]);
  const isRequired = Boolean(parent.required?.includes(key)) && !schema.nullable;
  const place = {
    path: [...around.path, key],
    within: around.within,
    isCertain: around.isCertain && isRequired,
    isReadonly: around.isReadonly || schema.readOnly === true,
  };
  const relation = context.relationOf?.(key, schema);
  if (!relation && canEnter(schema, place)) return propertyFields(schema, place, context);

  const { idField, ...kind } = relation ?? kindOf(key, schema, place, context);
  const isList = schema.type === 'array';
  // An empty list and an unticked box are values too.
  const needsValue = place.isCertain && !place.isReadonly && schema.default === undefined;
  const field = {
    source: [...place.path, ...(idField ? [idField] : [])].join('.'),
    label: labelOf(key, textIn(schema.title)) ?? (idField ? humanize(place.path.join('.')) : undefined),
    description: textIn(schema.description)?.replace(/\s*^\* `.*` - .+$/gm, '') || undefined,
    required: (needsValue && !isList && kind.type !== 'boolean') || undefined,
    readonly: place.isReadonly || undefined,
    defaultValue: place.isReadonly ? undefined : (schema.default ?? (needsValue && isList ? [] : undefined)),
    writeOnly: schema.writeOnly === true || undefined,
    ...kind,
  };
  return [withoutUndefined(field)];
}

function propertyFields(schema: Schema, place: Place, context: FieldContext): FieldDefinition[] {
  if (schema.hasVariants)
    context.document.skip(
      `The variants of ${nameAt(place.path, context) || 'the object'}`,
      'only the properties outside oneOf and anyOf become fields',
    );
  const inside = { ...place, within: [...place.within, schema] };
  return Object.keys(schema.properties ?? {}).flatMap(
    (key) =>
      context.document.attempt(nameAt([...place.path, key], context), () =>
        fieldsOfProperty(key, schema, inside, context),
      ) ?? [],
  );
}

const TOP: Place = { path: [], within: [], isCertain: true, isReadonly: false };

/** A field for each property. Nested objects give dotted sources. */
export const fieldsOf = (schema: Schema, context: FieldContext): FieldDefinition[] =>
  propertyFields(schema, TOP, context);

/** The type for one value that is not part of a record, such as a query parameter. */
export const kindOfValue = (key: string, schema: Schema, context: FieldContext): Kind =>
  withoutUndefined(
    context.relationOf?.(key, schema) ?? kindOf(key, schema, { ...TOP, path: [key] }, context),
  );
