/** The records of an OpenAPI document, as its provider gives them to the admin. */
import type { Values } from '../../data/contract/types.js';
import { endpointsOf } from '../../data/openapi/endpoints.js';
import { nest, type Nesting } from '../../data/openapi/nesting.js';
import { readOpenApi } from '../../data/openapi/read.js';
import { shapeOf, type Shape } from '../../data/openapi/shape.js';
import type { ResourceDefinition } from '../../data/schema/field-definition.js';
import { Declaration, ID, listOf, union, type Member } from './declaration.js';
import { SchemaTypes } from './schema-types.js';

/** A record may come from the list or from its own address, so a field is sure only if both promise it. */
function readMembers(types: SchemaTypes, { record, list }: Shape): Map<string, Member> {
  const replies = [record, list?.row]
    .map((schema) => (schema ? types.membersOf(schema) : []))
    .filter(({ length }) => length);
  const members = new Map<string, Member>();
  for (const member of replies.flat()) {
    const all = replies.map((reply) => reply.find(({ key }) => key === member.key));
    const type = union(all.flatMap((one) => one?.type ?? []));
    const isOptional = all.some((one) => !one || one.isOptional);
    if (!members.has(member.key)) members.set(member.key, { ...member, type, isOptional });
  }
  return members;
}

function recordOf(
  types: SchemaTypes,
  shape: Shape,
  { fields }: ResourceDefinition,
  above: Nesting[],
): Member[] | undefined {
  const members = readMembers(types, shape);
  if (!members.size) return undefined;
  const add = (member: Member) => members.has(member.key) || members.set(member.key, member);

  // The provider gives the id of a reference that the API writes as an object.
  for (const { source, type, isEmbedded } of fields) {
    const member = isEmbedded ? members.get(source) : undefined;
    if (!member) continue;
    const ids = type === 'reference' ? ID : listOf(ID);
    member.type = member.type.endsWith(' | null') ? `${ids} | null` : ids;
  }
  // What is only sent, such as a password or the parent's id, is still the source of an input.
  for (const body of [shape.create, shape.update])
    for (const member of body ? types.membersOf(body.schema) : []) add({ ...member, isOptional: true });
  for (const { target } of above) add({ key: target, type: ID, isOptional: !shape.parent });
  for (const { source } of fields)
    if (/^[^.]+$/.test(source)) add({ key: source, type: ID, isOptional: true });

  // A nested record's id holds its parent's too.
  const key = shape.parent ? 'string' : members.get(shape.idField)?.type.replaceAll(' | null', '');
  members.delete('id');
  return [{ key: 'id', type: key === 'string' || key === 'number' ? key : ID }, ...members.values()];
}

export function declarationOfOpenApi(root: Values, url: string, params?: Values): Declaration {
  // Nothing is sent, so the document need not name a server.
  const { document, operations, surroundings, resources } = readOpenApi(root, url, {
    api: 'http://api.invalid/',
    params,
  });
  const shapes = endpointsOf(document, operations, surroundings).flatMap(
    (endpoint) =>
      document.attempt(endpoint.collection, () => shapeOf(document, endpoint, surroundings)) ?? [],
  );
  const { resources: named, nestings } = nest(document, shapes);
  const declaration = new Declaration();
  const types = new SchemaTypes(document, declaration);
  declaration.addResources(
    resources.map((resource) => [resource.name, resource]),
    (resource) => {
      const shape = named.find(({ name }) => name === resource.name)!;
      return recordOf(
        types,
        shape,
        resource,
        nestings.filter(({ child }) => child === shape),
      );
    },
  );
  return declaration;
}
