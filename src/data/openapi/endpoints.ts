/** Groups operations into resources: a collection such as `/books/`, and its records at `/books/{id}/`. */
import type { SchemaDocument } from './document.js';
import type { Method, Operation } from './operations.js';

export interface Endpoint {
  name: string;
  /** Without a final slash. */
  collection: string;
  /** The name of the path parameter that picks a record. */
  parameter?: string;
  operations: Partial<Record<Role, Operation>>;
}

type Role = 'list' | 'create' | 'read' | 'put' | 'patch' | 'delete';

const ON_COLLECTION: Partial<Record<Method, Role>> = { get: 'list', post: 'create' };
const ON_RECORD: Partial<Record<Method, Role>> = {
  get: 'read',
  put: 'put',
  patch: 'patch',
  delete: 'delete',
};

const PATH = /^((?:\/[^/{}?#]+)+)(?:\/\{([^/{}]+)\})?\/?$/;

export function endpointsOf(document: SchemaDocument, operations: Operation[]): Endpoint[] {
  const found = new Map<string, Endpoint>();
  for (const operation of operations) {
    const [, collection, parameter] = PATH.exec(operation.path) ?? [];
    const role = collection && (parameter ? ON_RECORD : ON_COLLECTION)[operation.method];
    if (!role) {
      document.skip(
        operation.name,
        'it is not a list, create, read, update or delete of a top-level resource',
      );
      continue;
    }
    const endpoint = found.get(collection) ?? { name: '', collection, operations: {} };
    found.set(collection, endpoint);
    if (endpoint.operations[role]) {
      document.skip(operation.name, `it repeats ${endpoint.operations[role].name}`);
    } else {
      endpoint.parameter ??= parameter;
      endpoint.operations[role] = operation;
    }
  }

  const endpoints = [...found.values()].filter(({ collection, parameter, operations: own }) => {
    const parent = found.get(collection.replace(/\/[^/]+$/, ''));
    const reason =
      parent?.parameter && !parameter
        ? `it is an action of ${parent.collection}`
        : !own.list && !own.read && 'its records cannot be read';
    if (reason) for (const { name } of Object.values(own)) document.skip(name, reason);
    return !reason;
  });
  return endpoints.map((endpoint) => ({ ...endpoint, name: nameOf(endpoint, endpoints) }));
}

/** The last segment, with as many before it as tell it from the others: `books`, or `v1-books` beside `v2-books`. */
function nameOf(endpoint: Endpoint, all: Endpoint[]): string {
  const tail = ({ collection }: Endpoint, count: number) =>
    collection.split('/').slice(1).slice(-count).join('-');
  const depth = endpoint.collection.split('/').length - 1;
  let count = 1;
  while (
    count < depth &&
    all.some((other) => other !== endpoint && tail(other, count) === tail(endpoint, count))
  )
    count++;
  return tail(endpoint, count);
}
