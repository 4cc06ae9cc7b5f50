/** The query of a list and the body of a write, in the terms of the document. */
import type { Values } from '../contract/types.js';
import type { ListQuery as Wanted, ListRequest } from '../http/endpoint.js';
import { flattenObject, queryParameters } from '../http/fetch-json.js';
import { partOf } from '../http/files.js';
import { isPlainObject } from '../values/paths.js';
import { parseJson } from '../http/exact-json.js';
import { letters, type SchemaDocument } from './document.js';
import type { ListQuery } from './list-query.js';
import type { Body, Parameter } from './operations.js';
import { readSchema, type Schema } from './schema.js';
import type { Lister, Shape } from './shape.js';

/** A list, with what its parameters stand for. */
export interface Mapping extends Lister {
  /** The API's name for each field that it sorts by. */
  sorts: Map<string, string>;
  /** The parameter that takes the search box's text. */
  search?: string;
}

/** The parameter that filters by a field, or by several values of it. */
export function parameterFor({ others }: ListQuery, field: string, isMany: boolean): Parameter | undefined {
  const declared = (name: string) =>
    others.find((one) => one.name === name) ??
    others.find((one) => letters(one.name).replace(/^filters?(?=.)/, '') === letters(name));
  return isMany
    ? (declared(`${field}in`) ?? declared(`${field}s`) ?? declared(field))
    : (declared(field) ?? declared(`${field}id`));
}

export const takesSeveral = (parameter: Parameter | undefined, field: string): boolean =>
  parameter !== undefined &&
  (parameter.schema.type === 'array' ||
    !letters(parameter.name).endsWith(letters(field)) ||
    parameter.name.startsWith('filter['));

/** A filter, under the name and in the form that the document declares. One that it does not is sent as it is. */
function filterPair(
  field: string,
  value: unknown,
  { query, search }: Mapping,
): [string | undefined, unknown] {
  if (field === 'q') return [search, value];
  const parameter = parameterFor(query, field, Array.isArray(value));
  const isArray = parameter?.schema.type === 'array';
  if (parameter?.place === 'body') return [parameter.name, isArray ? [value].flat() : value];
  const isJoined =
    Array.isArray(value) && (parameter?.isJoined || (takesSeveral(parameter, field) && !isArray));
  return [parameter?.name ?? field, isJoined ? value.join(',') : value];
}

export function listRequest(wanted: Wanted, mapping: Mapping): ListRequest {
  const { query, sorts, operation } = mapping;
  const { page, offset, cursor, size, direction, sortSeparator } = query;
  const pairs = Object.entries(flattenObject(wanted.filter)).map(([key, value]) =>
    filterPair(key, value, mapping),
  );
  pairs.push([page?.name, wanted.page], [offset?.name, wanted.offset]);
  // With a limit but no way to a second page, the list is read whole.
  pairs.push([size?.name, (page ?? offset ?? cursor) ? wanted.perPage : (size?.schema.maximum ?? 10_000)]);
  const known = wanted.sorts.flatMap(({ field, order }) =>
    sorts.has(field) ? { by: sorts.get(field)!, order } : [],
  );
  const values = known.map(({ by, order }) =>
    sortSeparator ? by + sortSeparator + order.toLowerCase() : order === 'DESC' && !direction ? `-${by}` : by,
  );
  if (known[0]) {
    const isList =
      query.sort!.schema.type === 'array' && (query.sort!.place === 'body' || !query.sort!.isJoined);
    pairs.push(
      [query.sort!.name, isList ? values : values.join(',')],
      [direction?.name, direction?.[known[0].order]],
    );
  }
  const inBody = new Set(
    [...query.others, ...query.handled, query.search].flatMap((one) =>
      one?.place === 'body' ? one.name : [],
    ),
  );
  const part = (isBody: boolean) =>
    Object.fromEntries(pairs.filter(([name]) => name && inBody.has(name) === isBody)) as Values;
  return { query: part(false), body: operation.method === 'post' ? part(true) : undefined };
}

const propertyOf = (document: SchemaDocument, schema: Schema | undefined, key: string) =>
  document.attempt(key, () => readSchema(document, schema?.properties?.[key]));

/**
 * Leaves out what the document says cannot be written, since a strict API refuses it. A key that the document
 * does not mention stays, or a PUT would erase it.
 */
export function writable(
  document: SchemaDocument,
  record: Schema | undefined,
  body: Schema | undefined,
  data: Values,
): Values {
  const { properties, additionalProperties } = body ?? ({} as Partial<Schema>);
  const isWritable = (key: string) => {
    if (!properties) return true;
    if (Object.hasOwn(properties, key)) return !propertyOf(document, body, key)?.readOnly;
    return additionalProperties !== false && key !== 'id' && !Object.hasOwn(record?.properties ?? {}, key);
  };
  return Object.fromEntries(Object.entries(data).filter(([key]) => isWritable(key)));
}

/** The part of a record that an update at an address of its own takes. */
export function writablePart(
  document: SchemaDocument,
  { record, update, updatedPart }: Shape,
  data: Values,
): Values {
  const [shown, taken] = [record, update!.schema].map((schema) => propertyOf(document, schema, updatedPart!));
  return writable(document, shown, taken, (data[updatedPart!] ?? {}) as Values);
}

/** A key that must be present but may be null has no value until the user gives it one. */
export const requiredNulls = (document: SchemaDocument, body: Body | undefined): Values =>
  Object.fromEntries(
    (body?.schema.required ?? [])
      .filter((key) => propertyOf(document, body?.schema, key)?.nullable)
      .map((key) => [key, null]),
  );

/** A body that was written as JSON, in the media type that the operation takes. */
export function encodeAs(mediaType: string, json: string): BodyInit {
  if (!/form|json-patch/.test(mediaType)) return json;
  const entries = Object.entries(parseJson(json) as Values);
  if (mediaType.includes('json-patch')) {
    return JSON.stringify(
      entries.map(([key, value]) => ({
        op: 'add',
        path: `/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`,
        value,
      })),
    );
  }
  const texts = entries.map(
    ([key, value]) =>
      [key, [value].flat().map((one) => (isPlainObject(one) ? JSON.stringify(one) : one))] as const,
  );
  if (!mediaType.startsWith('multipart'))
    return new URLSearchParams(queryParameters(Object.fromEntries(texts)));
  const form = new FormData();
  for (const [key, values] of texts) for (const one of values) form.append(key, partOf(one));
  return form;
}
