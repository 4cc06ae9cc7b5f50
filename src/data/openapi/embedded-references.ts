/** References that the API writes as whole objects, such as a pet's `type`. The admin sees their ids. */
import type { DataProvider, DataRecord, Identifier, Values } from '../contract/types.js';
import type { FieldDefinition } from '../schema/field-definition.js';
import { isPlainObject } from '../values/paths.js';
import { PROVIDER_METHODS } from '../wrappers/extend-provider.js';

/** `read` gives a record of another resource, for a reference that the user has just chosen. */
export function withEmbeddedReferences(
  base: DataProvider,
  fields: FieldDefinition[],
  read: (resource: string, id: Identifier) => Promise<Values>,
): DataProvider {
  const embedded = fields.filter(({ isEmbedded, source }) => isEmbedded && !source.includes('.'));
  if (!embedded.length) return base;
  /** The objects as they came, so that an untouched one goes back as it was. */
  const seen = new Map<string, Values>();
  const each = (value: unknown, change: (one: unknown) => unknown) =>
    Array.isArray(value) ? value.map(change) : change(value);

  const toIds = (row: DataRecord) => {
    const changes = embedded
      .filter(({ source }) => row?.[source] != null)
      .map(({ source }) => {
        const idIn = (one: unknown) =>
          isPlainObject(one) && one.id != null
            ? (seen.set(`${row.id} ${source} ${one.id}`, one), one.id)
            : one;
        return [source, each(row[source], idIn)];
      });
    return isPlainObject(row) ? { ...row, ...Object.fromEntries(changes) } : row;
  };
  const toObjects = async (row: Values, id: unknown) => {
    const result = { ...row };
    for (const { source, reference } of embedded) {
      const objectOf = (one: unknown) =>
        one == null || isPlainObject(one)
          ? one
          : (seen.get(`${id} ${source} ${one}`) ?? read(reference!, one as Identifier));
      const objects = each(row[source], objectOf);
      if (source in row) result[source] = await (Array.isArray(objects) ? Promise.all(objects) : objects);
    }
    return result;
  };
  const wrap =
    (method: (typeof PROVIDER_METHODS)[number]) =>
    async (resource: string, params: Values = {}) => {
      const sent = { ...params };
      for (const key of ['data', 'previousData'])
        if (params[key]) sent[key] = await toObjects(params[key] as Values, params.id);
      const reply = await base[method](resource, sent as never);
      return { ...reply, data: each(reply.data, toIds as never) };
    };
  return { ...base, ...Object.fromEntries(PROVIDER_METHODS.map((method) => [method, wrap(method)])) };
}
