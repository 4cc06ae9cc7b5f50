/** Where a resource's records are in its requests and replies, and which field identifies them. */
import { singular } from '../inflection.js';
import type { RestEnvelope } from '../providers/rest.js';
import { letters, Unmappable, type SchemaDocument } from './document.js';
import type { Endpoint } from './endpoints.js';
import { bodyOf, replyOf, type Body, type Operation } from './operations.js';
import { readSchema, type Schema } from './schema.js';

export interface Shape extends Endpoint {
  idField: string;
  /** A row of the list. */
  row?: Schema;
  /** A record, from the fullest reply that describes one. */
  record: Schema;
  create?: Body;
  update?: Body;
  envelope: RestEnvelope;
}

type Found = [path: string, schema: Schema];

const LISTS = ['results', 'items', 'data', 'content', 'records', 'rows'];
const TOTAL = /^(total|count|total(count|items|elements|records|results|rows))$/;
const IDS = ['id', 'pk', 'uuid'];

/** The properties of an envelope, then those of the objects in it. */
function placesIn(document: SchemaDocument, envelope: Schema): Found[] {
  const inside = ([path, { properties = {} }]: Found) =>
    Object.entries(properties).map(([key, value]): Found => [
      path ? `${path}.${key}` : key,
      readSchema(document, value),
    ]);
  const first = inside(['', envelope]);
  return [...first, ...first.flatMap(inside)];
}

function readList(document: SchemaDocument, operation: Operation, { name, parameter }: Endpoint) {
  const { schema, headers } = replyOf(document, operation);
  const totalHeader = headers.find((header) => /total(-count)?$/i.test(header));
  // A reply that is not described may be anything. Records at an address of their own make a list likely.
  if (!schema.properties && schema.type !== 'array' && parameter)
    return { row: schema, envelope: { totalHeader } };
  const places = schema.type === 'array' ? [['', schema] as Found] : placesIn(document, schema);
  const keyOf = ([path]: Found) => letters(path.split('.').pop()!);
  const lists = places.filter(([, { type }]) => type === 'array');
  const isRecord = IDS.some((key) => schema.properties?.[key]);
  const list =
    lists.find((one) => ['', ...LISTS, letters(name)].includes(keyOf(one))) ??
    (lists.length === 1 ? lists[0] : undefined);
  const row = list && readSchema(document, list[1].items);
  if (!row || isRecord || (row.type ?? 'object') !== 'object')
    throw new Unmappable('its reply is not a list of records');
  const totals = places.filter((one) => TOTAL.test(keyOf(one)));
  // Beside a total, a count is that of the page.
  const total = totals.find((one) => keyOf(one) !== 'count') ?? totals[0];
  return { row, envelope: { list: list[0] || undefined, total: total?.[0], totalHeader } };
}

/** `{ "data": { … } }` and `{ "book": { … } }` hold the record under a key. */
function unwrap(
  document: SchemaDocument,
  schema: Schema,
  { name }: Endpoint,
): [key: string | undefined, record: Schema] {
  const keys = Object.keys(schema.properties ?? {});
  const key = keys.find((one) => ['data', 'result', letters(singular(name))].includes(letters(one)));
  const isBare = keys.every(
    (one) => one === key || /^(meta|links|status|success|message|code|errors?)$/.test(one),
  );
  const inner = key && isBare ? readSchema(document, schema.properties![key]) : undefined;
  return inner?.properties ? [key, inner] : [undefined, schema];
}

function idFieldOf({ properties }: Schema, { name, parameter }: Endpoint): string {
  if (!properties) return 'id';
  const wanted = letters(parameter ?? 'id');
  const short = wanted.replace(letters(singular(name)), '');
  const keys = Object.keys(properties);
  // A parameter such as `slug` must not be answered with an id.
  const usual = /(id|pk)$/.test(wanted) ? [...IDS, `${letters(singular(name))}id`] : [];
  for (const candidate of [wanted, short, ...usual]) {
    const key = keys.includes(candidate) ? candidate : keys.find((one) => letters(one) === candidate);
    if (key) return key;
  }
  throw new Unmappable(`its records have no "${parameter ?? 'id'}" to identify them`);
}

/** An operation that cannot be mapped is left out of the result's `operations`. */
export function shapeOf(document: SchemaDocument, endpoint: Endpoint): Shape | undefined {
  const operations = { ...endpoint.operations };
  const part = <Part>(role: keyof typeof operations, read: (operation: Operation) => Part) => {
    const operation = operations[role];
    const result = operation && document.attempt(operation.name, () => read(operation));
    if (!result) delete operations[role];
    return result;
  };
  const body = (operation: Operation) => {
    const { schema, takesFiles } = bodyOf(document, operation);
    const [key, record] = unwrap(document, schema, endpoint);
    return { key, schema: record, takesFiles };
  };
  const list = part('list', (operation) => readList(document, operation, endpoint));
  const one = part('read', (operation) => {
    const { schema } = replyOf(document, operation);
    if ((schema.type ?? 'object') !== 'object') throw new Unmappable('its reply is not a record');
    return unwrap(document, schema, endpoint);
  });
  const [create, put, patch] = [part('create', body), part('put', body), part('patch', body)];
  if (!list && !one) {
    for (const { name } of Object.values(operations)) document.skip(name, 'its records cannot be read');
    return undefined;
  }
  const record = one?.[1].properties ? one[1] : (list?.row ?? one![1]);
  // A PATCH body makes everything optional, yet what a whole record needs still cannot be emptied.
  const whole = (put ?? create)?.schema;
  const required = patch?.schema.required ?? whole?.required;
  return {
    ...endpoint,
    operations,
    idField: idFieldOf(record, endpoint),
    row: list?.row,
    record,
    create,
    update: patch ? { ...patch, schema: { ...patch.schema, required } } : put,
    envelope: { ...list?.envelope, record: one?.[0], request: (create ?? patch ?? put)?.key },
  };
}
