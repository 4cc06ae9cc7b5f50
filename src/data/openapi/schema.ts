/** One level of a JSON Schema in one shape, whichever draft or OpenAPI version wrote it. */
import { isPlainObject } from '../values/paths.js';
import type { Values } from '../contract/types.js';
import { listIn, objectIn, textIn, Unmappable, type SchemaDocument } from './document.js';

/** `$ref`, `allOf` and unions are worked in. `properties` and `items` are still as the document has them. */
export interface Schema extends Values {
  /** Absent when the value may be of several types, or of any. */
  type?: string;
  nullable?: boolean;
  enum?: unknown[];
  /** The names of the values in `enum`, by their text. */
  names?: Values;
  properties?: Values;
  required?: string[];
  /** It is one of several kinds of object, whose own properties are not in `properties`. */
  hasVariants?: boolean;
  /** The objects of the document that it was made from, by which a shared or recursive schema is known. */
  origins: object[];
}

const LOWER_BOUNDS = ['minimum', 'minLength', 'minItems'];
const UPPER_BOUNDS = ['maximum', 'maxLength', 'maxItems'];

/** A value must fit both. Where they disagree on anything but a bound, the second wins. */
function intersect(first: Schema, second: Schema): Schema {
  const both: Schema = { ...first, ...second, origins: [...first.origins, ...second.origins] };
  for (const key of [...LOWER_BOUNDS, ...UPPER_BOUNDS]) {
    const [a, b] = [first[key], second[key]];
    if (typeof a !== 'number' || typeof b !== 'number') continue;
    both[key] = LOWER_BOUNDS.includes(key) ? Math.max(a, b) : Math.min(a, b);
  }
  if (first.enum && second.enum) both.enum = second.enum.filter((value) => first.enum!.includes(value));
  if (first.required && second.required) both.required = [...first.required, ...second.required];
  if (first.properties && second.properties) {
    const merged = Object.entries(second.properties).map(([key, property]) => [
      key,
      Object.hasOwn(first.properties!, key) ? { allOf: [first.properties![key], property] } : property,
    ]);
    both.properties = { ...first.properties, ...Object.fromEntries(merged) };
  }
  return both;
}

/** A value may fit any. Only a null, a set of constants, or a number that may be written as text is understood. */
function unite(all: Schema[]): Schema {
  const options = all.filter(({ type }) => type !== 'null');
  const shared = { origins: options.flatMap(({ origins }) => origins) };
  const nullable = all.some((option) => option.nullable) ? { nullable: true } : {};
  if (options.length && options.every((option) => option.enum)) {
    const named = options.flatMap(({ enum: values, names, title }): [string, unknown][] =>
      values!.length === 1 && title ? [[String(values![0]), title]] : Object.entries(names ?? {}),
    );
    const values = options.flatMap((option) => option.enum!);
    return { ...shared, ...nullable, type: options[0]!.type, enum: values, names: Object.fromEntries(named) };
  }
  if (options.length === 1) return { ...options[0]!, ...nullable };
  const types = [...new Set(options.map(({ type }) => type))].sort().join();
  if (/^(integer,)?number(,string)?$/.test(types)) return { ...shared, ...nullable, type: 'number' };
  // Django REST framework writes an optional email or URL as that format or an empty string.
  const filled = options.filter(({ maxLength }) => maxLength !== 0);
  if (filled.length === 1) return { ...filled[0]!, ...nullable };
  const isScalar = /^(string|integer|boolean)$/.test(types);
  const hasVariants = options.some(({ properties }) => properties);
  return { ...shared, ...nullable, ...(isScalar ? { type: types } : { hasVariants }) };
}

/** The names that generators give to the values of an enum. */
function namesOf(node: Values): Values {
  const listed = listIn(node['x-enumNames'] ?? node.enumNames);
  // drf-spectacular lists them in the description.
  const described = [...(textIn(node.description) ?? '').matchAll(/^\* `(.*)` - (.+)$/gm)];
  return Object.fromEntries([
    ...described.map((match) => match.slice(1)),
    ...listed.map((name, index) => [String(listIn(node.enum)[index]), name]),
  ]) as Values;
}

/** The node's own keywords. */
function ownPart(node: Values): Schema {
  const { $ref, allOf, anyOf, oneOf, type, enum: values, properties, required, names, ...rest } = node;
  const own: Schema = { ...rest, origins: [node] };
  const types = [type].flat().filter((one) => typeof one === 'string');
  const allowed = 'const' in node ? [node.const] : Array.isArray(values) ? values : undefined;
  if (types.length) own.type = types.join() === 'null' ? 'null' : typeAmong(types);
  // .NET also takes a number as text, and says so beside its format.
  if (types.includes('integer') && /^u?int/.test(String(node.format))) own.type = 'integer';
  if (types.includes('null') || allowed?.includes(null)) own.nullable = true;
  if (allowed?.length && allowed.every((value) => value === null)) own.type = 'null';
  else if (allowed) Object.assign(own, { enum: allowed.filter((one) => one !== null), names: namesOf(node) });
  if (isPlainObject(properties)) own.properties = properties;
  if (Array.isArray(required)) own.required = required.map(String);
  return own;
}

const typeAmong = (types: string[]) => unite(types.map((type) => ({ type, origins: [] }))).type;

export function readSchema(document: SchemaDocument, value: unknown, within: object[] = []): Schema {
  const node = objectIn(value);
  if (within.includes(node)) {
    // A base that lists its variants, each of which extends it, adds nothing the second time round.
    if (within.slice(within.indexOf(node)).some((one) => !('$ref' in one))) return { origins: [] };
    throw new Unmappable('its schema is defined as itself');
  }
  const read = (part: unknown) => readSchema(document, part, [...within, node]);
  // A shared schema's title and description are about the type, not about the property that uses it.
  const borrowed = ({ title, description, ...schema }: Schema): Schema => schema as Schema;
  const options = listIn(node.oneOf ?? node.anyOf);
  const schema = [
    ...(typeof node.$ref === 'string' ? [borrowed(read(document.target(node.$ref)))] : []),
    ...listIn(node.allOf).map(read),
    ...(options.length ? [unite(options.map(read))] : []),
    ownPart(node),
  ].reduce(intersect);
  if (schema.properties) schema.type ??= 'object';
  if (schema.items) schema.type ??= 'array';
  if (schema.enum?.every((one) => typeof one === 'string')) schema.type ??= 'string';
  return schema;
}

/** Whether two schemas describe the same kind of object, by being made from the same part of the document. */
export const isSameObject = (a: Schema, b: Schema): boolean =>
  a.origins.some((one) => 'properties' in one && b.origins.includes(one)) &&
  Object.keys(a.properties ?? {}).join() === Object.keys(b.properties ?? {}).join();
