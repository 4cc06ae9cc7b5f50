/** A record's other operations, such as `POST /orders/{id}/refund`: the buttons for them, and the calls. */
import type { EndpointParams, Result, Values } from '../contract/types.js';
import { sendWrite } from '../http/send-write.js';
import { httpEndpoint } from '../providers/http-provider.js';
import { restDialect } from '../providers/rest.js';
import type { FieldDefinition, ResourceDefinition } from '../schema/field-definition.js';
import { humanize } from '../values/inflection.js';
import { addressOf } from './dialect.js';
import { textIn, Unmappable } from './document.js';
import { fieldsOf, type FieldContext } from './fields.js';
import { bodyOf, type Body, type Operation, type Parameter } from './operations.js';
import type { Server } from './provider.js';
import { encodeAs } from './request.js';
import { unwrap, type Shape } from './shape.js';
import type { Surroundings } from './surroundings.js';

export interface RecordAction {
  button: NonNullable<ResourceDefinition['actions']>[number];
  operation: Operation;
  body?: Body;
  /** The query parameters that the form asks for. */
  asked: Parameter[];
}

const LONGEST_LABEL = 32;

function labelOf({ node, path, method }: Operation): string {
  const summary = textIn(node.summary)?.replace(/\.$/, '');
  if (summary && summary.length <= LONGEST_LABEL) return summary[0]!.toUpperCase() + summary.slice(1);
  const words = /\}\/(.+)$/.exec(path.slice(path.lastIndexOf('}')))?.[1] ?? 'update';
  return humanize(method === 'delete' ? `remove ${words}` : words);
}

export function actionsOf(
  shape: Shape,
  context: FieldContext,
  surroundings: Surroundings,
  used: Set<Operation | undefined>,
): RecordAction[] {
  const { document } = context;
  const read = (operation: Operation): RecordAction => {
    // If its body were left empty, such a call could remove everything.
    if (operation.method === 'delete' && operation.node.requestBody)
      throw new Unmappable('it deletes what its body lists');
    const given = operation.node.requestBody ? bodyOf(document, operation) : undefined;
    const [key, schema] = given ? unwrap(document, given.schema, shape) : [];
    const isConstant = (one: Parameter) =>
      surroundings.isGiven(one) || surroundings.open.has(one.name) || /version/i.test(one.name);
    const asked = operation.parameters.filter((one) => one.place === 'query' && !isConstant(one));
    const query = {
      properties: Object.fromEntries(asked.map(({ name, schema }) => [name, schema])),
      required: asked.filter((one) => one.required).map(({ name }) => name),
      origins: [],
    };
    const fields: FieldDefinition[] = [query, ...(schema ? [schema] : [])]
      .flatMap((one) => fieldsOf(one, { ...context, owner: operation.name }))
      .filter(({ readonly }) => !readonly);
    const [own] = surroundings.ownParameters(operation.path);
    const url = surroundings.split(operation.path)[1].join('/').replace(`{${own}}`, '{id}');
    surroundings.need(operation, asked);
    return {
      button: { label: labelOf(operation), url, httpMethod: operation.method.toUpperCase(), fields },
      operation,
      body: given && { ...given, key },
      asked,
    };
  };
  return shape.actions.flatMap((operation) => {
    if (used.has(operation)) return [];
    if (shape.parent || operation.node.deprecated === true)
      return document.skip(operation.name, shape.parent ? 'its record is nested' : 'it is deprecated') ?? [];
    return document.attempt(operation.name, () => read(operation)) ?? [];
  });
}

/** Makes the call as the document describes it, if the address is that of one of these actions. */
export function callAction(
  actions: RecordAction[],
  surroundings: Surroundings,
  server: Server,
  params: EndpointParams,
): Promise<Result> | undefined {
  const method = params.method?.toUpperCase() ?? 'POST';
  for (const { button, operation, body, asked } of actions) {
    const [before, after] = button.url.split('{id}') as [string, string];
    const id =
      params.url.startsWith(before) && params.url.endsWith(after)
        ? params.url.slice(before.length, params.url.length - after.length)
        : '';
    if (button.httpMethod !== method || !/^[^/?]+$/.test(id)) continue;
    const entries = Object.entries(params.data ?? {});
    const part = (isQuery: boolean): Values =>
      Object.fromEntries(
        entries.filter(
          ([key, value]) =>
            asked.some(({ name }) => name === key) === isQuery && !(isQuery && (value ?? '') === ''),
        ),
      );
    const api = httpEndpoint(
      server.url,
      {
        ...restDialect({}),
        headers: () => ({
          'Content-Type': body?.mediaType ?? 'application/json',
          ...surroundings.valuesFor(operation, asked).headers,
        }),
        envelope: () => body?.key,
        adjustWrite: (request) =>
          typeof request.body === 'string' && (request.body = encodeAs(body!.mediaType, request.body)),
      },
      { files: body?.takesFiles ? 'multipart' : undefined, ...server.options },
      server.client,
    );
    const url = api.url(addressOf(surroundings, operation, [decodeURIComponent(id)], asked), part(true));
    return sendWrite(
      api,
      { resource: '', key: [] },
      { action: 'create', method, url, data: body && part(false) },
    ).then(({ json }) => ({ data: json }));
  }
  return undefined;
}
