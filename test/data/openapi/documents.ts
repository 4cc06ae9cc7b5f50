// Small OpenAPI 3.1 documents, and the pieces to write more.
export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const listOf = (items) => ({ type: 'array', items });
export const object = (properties, required?) => ({ type: 'object', properties, required });
export const query = (name, schema: any = { type: 'string' }, more = {}) => ({
  name,
  in: 'query',
  schema,
  ...more,
});

const json = (schema) => ({ content: { 'application/json': { schema } } });
export const gives = (schema, parameters?) => ({ parameters, responses: { 200: json(schema) } });
export const takes = (schema) => ({ requestBody: json(schema), responses: { 204: {} } });

export const ID = { type: 'integer', readOnly: true };
export const TEXT = { type: 'string' };

export const documentOf = (paths, schemas = {}, more = {}) => ({
  openapi: '3.1.0',
  info: { title: 'Test', version: '1' },
  paths,
  components: { schemas },
  ...more,
});

/** Every operation on one resource. */
export const crud = (path, schema, parameters?) => ({
  [path]: { get: gives(listOf(schema), parameters), post: takes(schema) },
  [`${path}/{id}`]: { get: gives(schema), patch: takes(schema), delete: { responses: { 204: {} } } },
});
