/** The dialect of one collection, set up from what the document says of it. */
import { HttpError } from '../contract/errors.js';
import type { Values } from '../contract/types.js';
import { djangoUpload } from '../http/django-upload.js';
import type { Action } from '../http/endpoint.js';
import { fromHal, readListReply } from '../http/envelopes.js';
import { queryParameters } from '../http/fetch-json.js';
import type { FullDialect } from '../providers/dialect-provider.js';
import { getPath, isPlainObject } from '../values/paths.js';
import type { SchemaDocument } from './document.js';
import type { Operation, Parameter } from './operations.js';
import { fillPath, hasValue } from './paths.js';
import {
  encodeAs,
  listRequest,
  parameterFor,
  takesSeveral,
  writable,
  writablePart,
  type Mapping,
} from './request.js';
import { resourceObjectsOf } from './resource-objects.js';
import type { Shape } from './shape.js';
import type { Surroundings } from './surroundings.js';

export interface Collection {
  document: SchemaDocument;
  surroundings: Surroundings;
  shape: Shape;
  mapping?: Mapping;
  /** The id of the record that the collection stands under. */
  parentId?: unknown;
}

/** An operation's address below the server's, with the required parameters. `values` fill the path's own, in order. */
export function addressOf(
  surroundings: Surroundings,
  operation: Operation,
  values: unknown[],
  handled?: Parameter[],
): string {
  const { path, query } = surroundings.valuesFor(operation, handled);
  const own = surroundings.ownParameters(operation.path);
  const search = queryParameters(query);
  return (
    fillPath(operation.path, (name) => (own.includes(name) ? values[own.indexOf(name)] : path[name])) +
    (search && `?${search}`)
  );
}

export function dialectOf(collection: Collection): FullDialect {
  const { document, surroundings, shape, mapping, parentId } = collection;
  const { name, operations, idField, updatedPart } = shape;
  const objects = shape.resourceObject && resourceObjectsOf(document, shape.resourceObject);
  const flatten = (row: Values) => (objects ? objects.flatten(row) : fromHal(row));
  const bodyFor = (action: Action) =>
    action === 'create' ? shape.create : action === 'update' ? shape.update : undefined;
  const operationFor = (action: Action) => {
    const operation =
      action === 'list'
        ? mapping?.operation
        : action === 'update'
          ? (operations.patch ?? operations.put)
          : operations[action];
    if (!operation) throw new HttpError(`The API has no operation to ${action} "${name}".`, 405);
    return operation;
  };
  const { page, offset, cursor, size } = mapping?.query ?? {};
  const isPaged = Boolean(page ?? offset ?? cursor);

  return {
    listsWhole: !isPaged,
    listsIds: mapping !== undefined && takesSeveral(parameterFor(mapping.query, idField, true), idField),
    keyOf: () => [idField],
    searches: () => mapping?.search !== undefined,
    upload:
      operations.patch && shape.update?.mediaType === 'application/json' && shape.update.takesFiles
        ? djangoUpload
        : undefined,
    headers: (action) => ({
      ...(shape.mediaType && { Accept: shape.mediaType }),
      'Content-Type': bodyFor(action)?.mediaType ?? 'application/json',
      ...surroundings.valuesFor(operationFor(action), mapping?.query.handled).headers,
    }),
    path(_, action, id, data = {}) {
      const operation = operationFor(action);
      const own = surroundings.ownParameters(operation.path);
      const given = [...(parentId === undefined ? [] : [parentId]), ...(id === undefined ? [] : [id])];
      // A create under a parent, for a collection that also stands at the top, takes that parent from the record.
      const missing = own.length > given.length && action === 'create' && !hasValue(data, own[0]!);
      if (missing)
        throw new HttpError(`"${own[0]}" is needed.`, 422, {
          errors: { [own[0]!]: 'ra.validation.required' },
        });
      return addressOf(
        surroundings,
        operation,
        own.length > given.length ? [data[own[0]!], ...given] : given.slice(given.length - own.length),
        mapping?.query.handled,
      );
    },
    listRequest: (query) => listRequest(query, mapping ?? (operationFor('list') as never)),
    metaQuery: (meta) => (isPlainObject(meta.query) ? meta.query : {}),
    readList(reply, query) {
      const found = readListReply(reply, query, mapping!.envelope, cursor?.name);
      const data = found.data.map(flatten);
      const isWhole = !isPaged && found.total === undefined && found.next === undefined;
      if (isWhole && data.length === Number(size?.schema.maximum))
        throw new Error(`The API gives at most ${data.length} "${name}", and has no way to the rest.`);
      return { ...found, data, ...(isWhole && { total: data.length }) };
    },
    readRecord(json, _, action) {
      const inner =
        idField in json
          ? json
          : [shape.recordKey, bodyFor(action)?.key, 'data']
              .map((key) => key && getPath(json, key))
              .find(isPlainObject);
      return action === 'update' && updatedPart ? undefined : flatten((inner ?? json) as Values);
    },
    writeRecord(data, _subject, _api, id) {
      if (id !== undefined && updatedPart) return writablePart(document, shape, data);
      const action = id === undefined ? 'create' : 'update';
      const body = bodyFor(action)?.schema;
      const inPath = surroundings.ownParameters(operationFor(action).path);
      const own = Object.entries(data).filter(
        ([key]) => !inPath.includes(key) || body?.properties?.[key] || !body?.properties,
      );
      const record = writable(document, shape.record, body, Object.fromEntries(own));
      if (objects) return objects.nest(record, name, id, (key) => key);
      // An update on the collection has only its body to name the record.
      return id === undefined || inPath.length > Number(parentId !== undefined)
        ? record
        : { [idField]: id, ...record };
    },
    envelope: (_, action) => bodyFor(action)?.key,
    adjustWrite(request, _, action) {
      request.method = operationFor(action).method.toUpperCase();
      if (typeof request.body === 'string')
        request.body = encodeAs(bodyFor(action)?.mediaType ?? '', request.body);
    },
  };
}
