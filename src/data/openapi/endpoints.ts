/** Groups operations into resources: a collection such as `/books/`, and its records at `/books/{id}/`. */
import type { SchemaDocument } from './document.js';
import type { Method, Operation } from './operations.js';
import { outlineOf, parameterIn } from './paths.js';
import type { Surroundings } from './surroundings.js';

export interface Endpoint {
  name: string;
  /** Its path without a final slash, and with `{}` for each parameter. */
  collection: string;
  /** The name of the path parameter that picks a record. */
  parameter?: string;
  /** For a collection under a record, that record's collection. */
  parent?: Endpoint;
  operations: Partial<Record<Role, Operation>>;
  /** The operations that may give its list, the best first. */
  lists: Operation[];
  /** Other operations on one of its records. */
  actions: Operation[];
}

export type Role = 'list' | 'count' | 'create' | 'read' | 'put' | 'patch' | 'delete';

const ON_COLLECTION: Partial<Record<Method, Role>> = { get: 'list', post: 'create' };
const ON_RECORD: Partial<Record<Method, Role>> = {
  get: 'read',
  put: 'put',
  patch: 'patch',
  delete: 'delete',
};

/** A last segment that says what is done to a collection, as in `/pets/findByStatus` and `/books/search`. */
const VERBS: [RegExp, Method[], Role][] = [
  [/^_?(search|list|query|filter|find|all|get-?all|page|find-?by.+)$/i, ['get', 'post'], 'list'],
  [/^count$/, ['get'], 'count'],
  [/^(create|add|new)$/, ['post'], 'create'],
];

export function endpointsOf(
  document: SchemaDocument,
  operations: Operation[],
  surroundings: Surroundings,
): Endpoint[] {
  const found = new Map<string, Endpoint>();
  const at = (collection: string) => {
    if (!found.has(collection))
      found.set(collection, { name: '', collection, operations: {}, lists: [], actions: [] });
    return found.get(collection)!;
  };
  const parts = operations.map((operation) => {
    const [prefix, rest] = surroundings.split(operation.path);
    return { operation, rest, outline: (count = rest.length) => prefix + outlineOf(rest.slice(0, count)) };
  });
  const outlines = new Set(parts.map(({ outline }) => outline()));
  const isListed = new Set(
    parts.filter(({ operation }) => operation.method === 'get').map(({ outline }) => outline()),
  );
  const later: (() => void)[] = [];

  for (const { operation, rest, outline } of parts) {
    const { method, name } = operation;
    const skip = (reason: string) => document.skip(name, reason);
    const places = rest.flatMap((segment, index) => (parameterIn(segment) ? [index] : []));
    const parameter = parameterIn(rest.at(-1));
    const isOdd =
      !rest.length || places[0] === 0 || rest.some((one) => one.includes('{') && !parameterIn(one));
    if (isOdd || places.length > (parameter ? 2 : 1) || (parameter && parameterIn(rest.at(-2)))) {
      skip('its path is not that of a collection or a record, at the top or under one parent');
      continue;
    }
    const hasRecords = outlines.has(`${outline()}/{}`);
    const verb =
      !parameter &&
      !hasRecords &&
      rest.length > 1 &&
      !parameterIn(rest.at(-2)) &&
      VERBS.find(([word, methods]) => word.test(rest.at(-1)!) && methods.includes(method))?.[2];
    const collection = outline(parameter || verb ? -1 : undefined);
    const parentPlace = places.length > (parameter ? 1 : 0) ? places[0] : undefined;
    const owner = parentPlace === undefined ? undefined : at(outline(parentPlace));
    const role = verb || (parameter ? ON_RECORD : ON_COLLECTION)[method];
    if (owner) owner.parameter ??= parameterIn(rest[parentPlace!]);
    if (
      owner &&
      !parameter &&
      method !== 'get' &&
      !verb &&
      !(role === 'create' && (hasRecords || isListed.has(collection)))
    ) {
      owner.actions.push(operation);
      continue;
    }
    if (owner && rest.length - parentPlace! > (parameter || verb ? 3 : 2)) {
      skip('it lies too deep under its parent');
      continue;
    }
    const endpoint = Object.assign(at(collection), { parent: owner });
    const own = endpoint.operations;
    // Its own paths name its parameter better than those below it.
    if (parameter && (method === 'get' || !endpoint.parameter)) endpoint.parameter = parameter;
    if (role === 'list') endpoint.lists.push(operation);
    else if (role && own[role]) skip(`it repeats ${own[role].name}`);
    else if (role) own[role] = operation;
    else if (parameter) endpoint.actions.push(operation);
    // Some APIs take an update on the collection, with the id in the body.
    else if (method === 'delete') skip('it deletes a whole collection');
    else
      later.push(() =>
        own.put || own.patch || !endpoint.parameter
          ? skip('it changes a whole collection')
          : (own[ON_RECORD[method]!] = operation),
      );
  }
  for (const finish of later) finish();

  const endpoints = [...found.values()].filter((endpoint) => {
    const { collection, parameter, operations: own, lists, actions } = endpoint;
    const rank = ({ node, path, parameters }: Operation) =>
      4 * Number(node.deprecated === true) +
      2 *
        Number(
          /find-?by/i.test(path) &&
            !parameters.some(({ schema }) => schema.enum ?? (schema.items as { enum?: unknown })?.enum),
        ) +
      Number(VERBS[0]![0].test(path.split('/').pop()!));
    lists.sort((a, b) => rank(a) - rank(b));
    const above = found.get(collection.replace(/\/[^/]+$/, ''));
    const reason =
      above?.parameter && !parameter
        ? `it is another view of ${above.collection}`
        : !lists.length && !own.read && 'its records cannot be read';
    if (reason)
      for (const { name } of [...Object.values(own), ...lists, ...actions]) document.skip(name, reason);
    return !reason;
  });
  for (const endpoint of endpoints) endpoint.name = endpoint.collection.split('/').pop()!;
  return endpoints;
}

/** The last segment, with as many before it as tell it from the others: `books`, or `v1-books` beside `v2-books`. */
export function nameOf(endpoint: Endpoint, all: Endpoint[]): string {
  const words = ({ collection }: Endpoint) => collection.split('/').filter((word) => word && word !== '{}');
  const tail = (one: Endpoint, count: number) => words(one).slice(-count).join('-');
  let count = 1;
  while (
    count < words(endpoint).length &&
    all.some((other) => other !== endpoint && tail(other, count) === tail(endpoint, count))
  )
    count++;
  return tail(endpoint, count);
}
