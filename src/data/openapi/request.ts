/** The query of a list and the body of a write, in the terms of the document. */
import type { GetListParams, Values } from '../types.js';
import { letters, type SchemaDocument } from './document.js';
import type { ListQuery } from './list-query.js';
import type { Body } from './operations.js';
import { readSchema } from './schema.js';
import type { Shape } from './shape.js';

export interface Mapping {
  shape: Shape;
  query: ListQuery;
  /** The API's name for each field that it sorts by. */
  sorts: Map<string, string>;
  /** The parameter that takes the search box's text. */
  search?: string;
}

/** A filter, under the name and in the form that the document declares. One that it does not is sent as it is. */
function filterPair(key: string, value: unknown, { query, shape }: Mapping): [string, unknown] | undefined {
  const field = key.replace(/\[\]$/, '');
  const declared = (name: string) =>
    query.others.find((one) => one.name === name) ??
    query.others.find((one) => letters(one.name) === letters(name));
  if (!Array.isArray(value)) return [(declared(field) ?? declared(`${field}id`))?.name ?? field, value];
  const list = declared(`${field}in`) ?? declared(`${field}s`);
  const parameter = list ?? declared(field);
  const isArray = parameter?.schema.type === 'array';
  // Records that are wanted by id are fetched one by one where the list cannot pick them.
  if (!list && !isArray && field === shape.idField) return undefined;
  return [parameter?.name ?? field, parameter?.isJoined || (list && !isArray) ? value.join(',') : value];
}

export function queryFor(filters: Values, { pagination, sort }: GetListParams, mapping: Mapping): Values {
  const { query, sorts, shape } = mapping;
  const { page, offset, cursor, size, direction } = query;
  const pairs = Object.entries(filters).map(([key, value]) => filterPair(key, value, mapping));
  if (pagination) {
    const first = page?.schema.minimum === 0 || page?.schema.default === 0 ? 0 : 1;
    if (page) pairs.push([page.name, pagination.page - 1 + first]);
    if (offset) pairs.push([offset.name, (pagination.page - 1) * pagination.perPage]);
    if (cursor) pairs.push([cursor.name, pagination.page]);
    // With a limit but no way to a second page, the list is read whole.
    if (size)
      pairs.push([
        size.name,
        (page ?? offset ?? cursor) ? pagination.perPage : (size.schema.maximum ?? 10_000),
      ]);
  }
  const by = sort && sorts.get(sort.field === 'id' ? shape.idField : sort.field);
  if (by) {
    pairs.push([query.sort!.name, sort.order === 'DESC' && !direction ? `-${by}` : by]);
    if (direction) pairs.push([direction.name, direction[sort.order]]);
  }
  return Object.fromEntries(pairs.filter((pair) => pair !== undefined));
}

const propertyOf = (document: SchemaDocument, body: Body | undefined, key: string) =>
  document.attempt(key, () => readSchema(document, body?.schema.properties?.[key]));

/**
 * Leaves out what the document says cannot be written, since a strict API refuses it. A key that the document
 * does not mention stays, or a PUT would erase it.
 */
export function writable(
  document: SchemaDocument,
  shape: Shape,
  body: Body | undefined,
  data: Values,
): Values {
  const { properties, additionalProperties } = body?.schema ?? ({} as Partial<Body['schema']>);
  const isWritable = (key: string) => {
    if (key === 'id' && shape.idField !== 'id') return false;
    if (!properties) return true;
    if (Object.hasOwn(properties, key)) return !propertyOf(document, body, key)?.readOnly;
    return (
      additionalProperties !== false && key !== 'id' && !Object.hasOwn(shape.record.properties ?? {}, key)
    );
  };
  return Object.fromEntries(Object.entries(data).filter(([key]) => isWritable(key)));
}

/** A key that must be present but may be null has no value until the user gives it one. */
export const requiredNulls = (document: SchemaDocument, body: Body | undefined): Values =>
  Object.fromEntries(
    (body?.schema.required ?? [])
      .filter((key) => propertyOf(document, body, key)?.nullable)
      .map((key) => [key, null]),
  );
