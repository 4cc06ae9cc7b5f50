/** Where a resource's records are in its requests and replies, and which field identifies them. */
import type { RestEnvelope } from '../http/envelopes.js';
import { singular } from '../values/inflection.js';
import { letters, Unmappable, type SchemaDocument } from './document.js';
import type { Endpoint, Role } from './endpoints.js';
import { listQueryOf, type ListQuery } from './list-query.js';
import { bodyOf, replyOf, type Body, type Operation } from './operations.js';
import { flatSchema, isResourceObject } from './resource-objects.js';
import { readSchema, type Schema } from './schema.js';
import type { Surroundings } from './surroundings.js';

/** One operation that lists records. */
export interface Lister {
  operation: Operation;
  query: ListQuery;
  row: Schema;
  envelope: RestEnvelope;
  mediaType?: string;
  /** The operation that counts the same records. */
  count?: Operation;
}

export interface Shape extends Endpoint {
  idField: string;
  list?: Lister;
  /** A record, from the fullest reply that describes one. */
  record: Schema;
  /** The key that one record stands under in a reply. */
  recordKey?: string;
  /** The schema of a record as JSON:API sends it, where that is the format. */
  resourceObject?: Schema;
  mediaType?: string;
  create?: Body;
  update?: Body;
  /** The one property that an update changes, where it has an address of its own. */
  updatedPart?: string;
}

type Found = [path: string, schema: Schema];

const LISTS = ['results', 'items', 'data', 'content', 'records', 'rows'];
const TOTAL = /^(total|count|(hydra:)?total(count|items|elements|records|results|rows)|recordcount)$/;
const IDS = ['id', 'pk', 'uuid'];

/** The properties of an envelope, then those of the objects in it, and in those. */
function placesIn(document: SchemaDocument, envelope: Schema): Found[] {
  const inside = ([path, { properties = {} }]: Found) =>
    Object.entries(properties).map(([key, value]): Found => [
      path ? `${path}.${key}` : key,
      readSchema(document, value),
    ]);
  const first = inside(['', envelope]);
  const second = first.flatMap(inside);
  return [...first, ...second, ...second.filter(([path]) => path.startsWith('meta.')).flatMap(inside)];
}

function readList(
  document: SchemaDocument,
  operation: Operation,
  { name, parameter }: Endpoint,
  surroundings: Surroundings,
): Lister {
  const { schema, headers, mediaType } = replyOf(document, operation);
  const totalHeader = headers.find((header) => /total(-count)?$/i.test(header));
  const places = schema.type === 'array' ? [['', schema] as Found] : placesIn(document, schema);
  const keyOf = ([path]: Found) => letters(path.split('.').pop()!);
  const query = listQueryOf(
    document,
    operation,
    surroundings,
    places.some((one) => keyOf(one) === 'totalelements'),
  );
  // A reply that is not described may be anything. Records at an address of their own make a list likely.
  if (!schema.properties && schema.type !== 'array' && parameter)
    return { operation, query, row: schema, envelope: { totalHeader }, mediaType };
  const lists = places.filter(([, { type }]) => type === 'array');
  const isRecord = IDS.some((key) => schema.properties?.[key]);
  const list =
    lists.find(
      (one) =>
        ['', ...LISTS, letters(name), 'hydra:member'].includes(keyOf(one)) || one[0].startsWith('_embedded.'),
    ) ?? (lists.length === 1 ? lists[0] : undefined);
  const row = list && readSchema(document, list[1].items);
  if (!row || isRecord || (row.type ?? 'object') !== 'object')
    throw new Unmappable('its reply is not a list of records');
  const totals = places.filter((one) => TOTAL.test(keyOf(one)) || keyOf(one) === `${letters(name)}count`);
  // Beside a total, a count is that of the page.
  const total = totals.find((one) => keyOf(one) !== 'count') ?? totals[0];
  return {
    operation,
    query,
    row,
    envelope: { list: list[0] || undefined, total: total?.[0], totalHeader },
    mediaType,
  };
}

/** `{ "data": { … } }` and `{ "book": { … } }` hold the record under a key. */
export function unwrap(
  document: SchemaDocument,
  schema: Schema,
  { name }: Pick<Endpoint, 'name'>,
): [key: string | undefined, record: Schema] {
  const keys = Object.keys(schema.properties ?? {});
  const key = keys.find((one) => ['data', 'result', letters(singular(name))].includes(letters(one)));
  const isBare = keys.every(
    (one) => one === key || /^(meta|links|included|jsonapi|status|success|message|code|errors?)$/.test(one),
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
  // Strapi's paths say `{id}`, but take the `documentId`.
  for (const candidate of [
    ...(wanted === 'id' && 'publishedAt' in properties ? ['documentid'] : []),
    wanted,
    short,
    ...usual,
  ]) {
    const key = keys.includes(candidate) ? candidate : keys.find((one) => letters(one) === candidate);
    if (key) return key;
  }
  throw new Unmappable(`its records have no "${parameter ?? 'id'}" to identify them`);
}

/** `PATCH /books/{id}/metadata` edits a book that has a `metadata` and no update of its own. */
function partialUpdate({ actions }: Endpoint, { properties = {} }: Schema): [Operation, string] | undefined {
  const partOf = ({ path }: Operation) => /\}\/([^/{]+)\/?$/.exec(path)?.[1] ?? '';
  const operation = actions.find((one) => one.method === 'patch' && Object.hasOwn(properties, partOf(one)));
  return operation && [operation, partOf(operation)];
}

/** An operation that cannot be mapped is left out of the result's `operations`. */
export function shapeOf(
  document: SchemaDocument,
  endpoint: Endpoint,
  surroundings: Surroundings,
): Shape | undefined {
  const operations = { ...endpoint.operations };
  const part = <Part>(role: Role, read: (operation: Operation) => Part) => {
    const operation = operations[role];
    const result = operation && document.attempt(operation.name, () => read(operation));
    if (!result) delete operations[role];
    return result;
  };
  const body = (operation: Operation): Body => {
    const { schema, ...rest } = bodyOf(document, operation);
    const [key, record] = unwrap(document, schema, endpoint);
    return { ...rest, key, schema: flatSchema(document, record) };
  };
  let list: Lister | undefined;
  for (const operation of endpoint.lists) {
    if (list) document.skip(operation.name, `the list comes from ${list.operation.name}`);
    else list = document.attempt(operation.name, () => readList(document, operation, endpoint, surroundings));
  }
  const one = part('read', (operation) => {
    const { schema, mediaType } = replyOf(document, operation);
    if ((schema.type ?? 'object') !== 'object') throw new Unmappable('its reply is not a record');
    const [key, record] = unwrap(document, schema, endpoint);
    return { key, record, mediaType };
  });
  if (!list && !one) {
    for (const { name } of Object.values(operations)) document.skip(name, 'its records cannot be read');
    return undefined;
  }
  const given = one?.record.properties ? one.record : (list?.row ?? one!.record);
  const record = flatSchema(document, given);
  const isUpdated = operations.put ?? operations.patch;
  const [inPart, updatedPart] = (!isUpdated && partialUpdate(endpoint, record)) || [];
  const posted =
    isUpdated || inPart
      ? undefined
      : endpoint.actions.find(({ path, node }) => /\}\/?$/.test(path) && node.requestBody);
  if (inPart ?? posted) operations[inPart ? 'patch' : 'put'] = inPart ?? posted;
  const [create, put, patch] = [part('create', body), part('put', body), part('patch', body)];
  if (patch && updatedPart)
    patch.schema = { type: 'object', properties: { [updatedPart]: patch.schema }, origins: [] };
  // A PATCH body makes everything optional, yet what a whole record needs still cannot be emptied.
  const required = patch?.schema.required ?? (put ?? create)?.schema.required;
  // A JSON Patch says nothing of the record, so the body of a PUT serves better where there is one.
  if (put && patch?.mediaType.includes('json-patch')) delete operations.patch;
  return {
    ...endpoint,
    operations: { ...operations, list: list?.operation },
    actions: endpoint.actions.filter((action) => action !== operations.put && action !== operations.patch),
    idField: idFieldOf(record, endpoint),
    list: list && { ...list, row: flatSchema(document, list.row), count: operations.count },
    record,
    recordKey: one?.key,
    resourceObject: isResourceObject(given) ? given : undefined,
    mediaType: one?.mediaType ?? list?.mediaType,
    create,
    update: patch && operations.patch ? { ...patch, schema: { ...patch.schema, required } } : put,
    updatedPart: patch && updatedPart,
  };
}
