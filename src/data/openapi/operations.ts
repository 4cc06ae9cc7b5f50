/** The operations of a document, and what each takes and gives. */
import { isPlainObject } from '../paths.js';
import type { Values } from '../types.js';
import { listIn, objectIn, textIn, Unmappable, type SchemaDocument } from './document.js';
import { readSchema, type Schema } from './schema.js';

const METHODS = ['get', 'post', 'put', 'patch', 'delete'] as const;

export type Method = (typeof METHODS)[number];

export interface Operation {
  /** Such as `GET /books/`. */
  name: string;
  path: string;
  method: Method;
  node: Values;
  /** Those of its path, then its own. */
  parameters: unknown[];
}

export interface Parameter {
  name: string;
  schema: Schema;
  required: boolean;
  /** A list is sent with commas, rather than by repeating the name. */
  isJoined: boolean;
}

export function operationsOf(document: SchemaDocument): Operation[] {
  return Object.entries(objectIn(document.root.paths)).flatMap(([path, value]) => {
    const item = (path.startsWith('/') && document.attempt(path, () => document.follow(value))) || {};
    return METHODS.filter((method) => isPlainObject(item[method])).flatMap((method) => {
      const name = `${method.toUpperCase()} ${path}`;
      const node = objectIn(item[method]);
      if (listIn(node.servers ?? item.servers).length)
        return document.skip(name, 'it has a server of its own') ?? [];
      return {
        name,
        path,
        method,
        node,
        parameters: [...listIn(item.parameters), ...listIn(node.parameters)],
      };
    });
  });
}

export function queryParametersOf(document: SchemaDocument, operation: Operation): Parameter[] {
  const byName = new Map<string, Parameter>();
  for (const [index, value] of operation.parameters.entries()) {
    document.attempt(
      `The parameter ${textIn(objectIn(value).name) ?? index + 1} of ${operation.name}`,
      () => {
        const node = document.follow(value);
        const name = textIn(node.name);
        if (!name || node.in !== 'query') return;
        const schema = readSchema(document, node.schema);
        byName.set(name, {
          name,
          schema,
          required: node.required === true,
          isJoined: node.explode === false,
        });
      },
    );
  }
  return [...byName.values()];
}

const mediaType = (content: Values, pattern: RegExp) =>
  Object.keys(content).find((type) => pattern.test(type));

/** The first reply that means success. Its schema is empty where the document gives none. */
export function replyOf(
  document: SchemaDocument,
  { node }: Operation,
): { schema: Schema; headers: string[] } {
  const replies = objectIn(node.responses);
  const reply = document.follow(
    replies[Object.keys(replies).find((code) => code.startsWith('2')) ?? 'default'],
  );
  const content = objectIn(reply.content);
  const type = mediaType(content, /json|\*\/\*/);
  if (!type && Object.keys(content).length) throw new Unmappable('it does not answer in JSON');
  return {
    schema: readSchema(document, type && objectIn(content[type]).schema),
    headers: Object.keys(objectIn(reply.headers)),
  };
}

export interface Body {
  schema: Schema;
  takesFiles: boolean;
}

export function bodyOf(document: SchemaDocument, { node }: Operation): Body {
  const content = objectIn(document.follow(node.requestBody).content);
  const type = mediaType(content, /^(application\/json|\*\/\*)/);
  if (!type) throw new Unmappable('it takes no application/json body');
  const schema = readSchema(document, objectIn(content[type]).schema);
  if (schema.type && schema.type !== 'object') throw new Unmappable('its body is not one record');
  return { schema, takesFiles: 'multipart/form-data' in content };
}
