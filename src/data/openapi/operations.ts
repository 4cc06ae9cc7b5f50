/** The operations of a document, and what each takes and gives. */
import { isPlainObject } from '../values/paths.js';
import type { Values } from '../contract/types.js';
import { listIn, objectIn, textIn, Unmappable, type SchemaDocument } from './document.js';
import { readSchema, type Schema } from './schema.js';

const METHODS = ['get', 'post', 'put', 'patch', 'delete'] as const;

export type Method = (typeof METHODS)[number];

export interface Parameter {
  name: string;
  /** `body` is a property of a search that is posted. */
  place: 'query' | 'header' | 'path' | 'body';
  schema: Schema;
  required: boolean;
  /** A list is sent with commas, rather than by repeating the name. */
  isJoined: boolean;
  description?: string;
}

export interface Operation {
  /** Such as `GET /books/`. */
  name: string;
  path: string;
  method: Method;
  node: Values;
  parameters: Parameter[];
}

/** Headers that the client sets itself. */
const OWN_HEADERS = /^(accept|content-type|authorization|if-match|cookie|x-[cx]srf.*)$/i;

/** An object in the query stands for its properties: `page[size]`, or Spring's `pageable`. */
function expand(document: SchemaDocument, parameter: Parameter, style: unknown): Parameter[] {
  const { name, schema, place } = parameter;
  if (!schema.properties || place !== 'query') return [parameter];
  const isDeep = style === 'deepObject' || (style === undefined && /^(page|pagination|filters?)$/.test(name));
  return Object.entries(schema.properties).map(([key, value]) => ({
    ...parameter,
    name: isDeep ? `${name}[${key}]` : key,
    schema: readSchema(document, value),
    required: false,
  }));
}

function parametersOf(document: SchemaDocument, operation: string, given: unknown[]): Parameter[] {
  const byName = new Map<string, Parameter>();
  for (const [index, value] of given.entries()) {
    document.attempt(`The parameter ${textIn(objectIn(value).name) ?? index + 1} of ${operation}`, () => {
      const node = document.follow(value);
      const [name, place] = [textIn(node.name), node.in as Parameter['place']];
      if (!name || !/^(query|header|path)$/.test(place) || (place === 'header' && OWN_HEADERS.test(name)))
        return;
      const schema = { example: node.example, ...readSchema(document, node.schema) };
      const parameter = {
        name,
        place,
        schema,
        required: node.required === true,
        isJoined: node.explode === false,
        description: textIn(node.description),
      };
      for (const one of expand(document, parameter, node.style)) byName.set(`${place} ${one.name}`, one);
    });
  }
  return [...byName.values()];
}

export function operationsOf(document: SchemaDocument): Operation[] {
  return Object.entries(objectIn(document.root.paths)).flatMap(([path, value]) => {
    const item = (path.startsWith('/') && document.attempt(path, () => document.follow(value))) || {};
    return METHODS.filter((method) => isPlainObject(item[method])).flatMap((method) => {
      const name = `${method.toUpperCase()} ${path}`;
      const node = objectIn(item[method]);
      if (listIn(node.servers ?? item.servers).length)
        return document.skip(name, 'it has a server of its own') ?? [];
      const parameters = parametersOf(document, name, [
        ...listIn(item.parameters),
        ...listIn(node.parameters),
      ]);
      return { name, path, method, node, parameters };
    });
  });
}

/** The first of the media types that fits a pattern, the patterns being tried in turn. */
const mediaType = (content: Values, ...patterns: RegExp[]) =>
  patterns.flatMap((pattern) => Object.keys(content).filter((type) => pattern.test(type)))[0];

export interface Reply {
  schema: Schema;
  headers: string[];
  mediaType?: string;
}

/** The first reply that means success. Its schema is empty where the document gives none. */
export function replyOf(document: SchemaDocument, { node }: Operation): Reply {
  const replies = objectIn(node.responses);
  const reply = document.follow(
    replies[Object.keys(replies).find((code) => code.startsWith('2')) ?? 'default'],
  );
  const content = objectIn(reply.content);
  const type = mediaType(content, /^application\/json/, /json|\*\/\*/);
  if (!type && Object.keys(content).length) throw new Unmappable('it does not answer in JSON');
  return {
    schema: readSchema(document, type && objectIn(content[type]).schema),
    headers: Object.keys(objectIn(reply.headers)),
    mediaType: type?.includes('*') ? undefined : type,
  };
}

export interface Body {
  schema: Schema;
  /** What it is sent as, unless it holds files. */
  mediaType: string;
  takesFiles: boolean;
  /** The key that the record stands under. */
  key?: string;
}

export function bodyOf(document: SchemaDocument, { node }: Operation): Body {
  const content = objectIn(document.follow(node.requestBody).content);
  const type = mediaType(
    content,
    /^application\/json($|;)/,
    /(?<!json-patch)\+json|\*\/\*/,
    /x-www-form-urlencoded/,
    /^multipart\/form-data/,
    /json-patch/,
  );
  if (!type) throw new Unmappable('it takes neither JSON nor a form');
  // A JSON Patch describes its steps, not the record.
  const schema = readSchema(document, type.includes('json-patch') ? {} : objectIn(content[type]).schema);
  if (schema.type && schema.type !== 'object') throw new Unmappable('its body is not one record');
  return {
    schema,
    mediaType: type.includes('*') ? 'application/json' : type,
    takesFiles: 'multipart/form-data' in content,
  };
}
