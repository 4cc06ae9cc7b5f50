/** Collections that stand under a record, such as `/articles/{slug}/comments`. */
import { HttpError } from '../contract/errors.js';
import { inParallel } from '../contract/in-parallel.js';
import { findRecord } from '../contract/find-record.js';
import { partsOf } from '../contract/keys.js';
import type { DataProvider, DataRecord, Identifier, ListResult, Values } from '../contract/types.js';
import { forEachOf } from '../http/http-writes.js';
import { singular } from '../values/inflection.js';
import { letters, type SchemaDocument } from './document.js';
import { nameOf } from './endpoints.js';
import { bodyOf } from './operations.js';
import { isSameObject } from './schema.js';
import type { Lister, Shape } from './shape.js';

/** How a resource's records are reached from another's. */
export interface Nesting {
  parent: Shape;
  child: Shape;
  /** The field, or else only the filter, that holds the parent's id. */
  target: string;
  list?: Lister;
  label: string;
}

/** The child's own field for its parent, if it has one. */
function targetOf(parent: Shape, child: Shape): string {
  const stem = letters(singular(parent.name));
  const own = Object.keys(child.record.properties ?? {}).find((key) =>
    [`${stem}id`, stem + letters(parent.idField)].includes(letters(key)),
  );
  return own ?? `${singular(parent.name).replaceAll('-', '_')}_id`;
}

/**
 * The resources, and how they nest. A nested collection whose records also stand at the top is no resource of its
 * own: it lends that one its list, and its create if there is no other.
 */
export function nest(document: SchemaDocument, shapes: Shape[]): { resources: Shape[]; nestings: Nesting[] } {
  const tops = shapes.filter(({ parent }) => !parent);
  for (const shape of tops) shape.name = nameOf(shape, tops);
  // In a large API, the collections that can be edited are what the admin is opened for.
  const rank = ({ list, create, update }: Shape) =>
    tops.length > 8 ? [list, create, update].filter(Boolean).length : 0;
  const resources = [...tops].sort((a, b) => rank(b) - rank(a));
  const nestings: Nesting[] = [];
  for (const shape of shapes) {
    if (!shape.parent) continue;
    const parent = tops.find(({ collection }) => collection === shape.parent!.collection);
    const fits = tops.filter(({ record, list }) =>
      [record, list?.row].some((schema) => schema && isSameObject(schema, shape.record)),
    );
    const top =
      fits.find(({ name }) => name === shape.name) ??
      (shape.create || shape.parameter ? undefined : fits.find(({ operations }) => operations.read));
    if (!parent || !(top ?? shape.list)) {
      for (const one of Object.values(shape.operations))
        if (one) document.skip(one.name, 'its records cannot be listed under a parent');
      continue;
    }
    if (top && !top.create && shape.create)
      Object.assign(top, {
        create: shape.create,
        operations: { ...top.operations, create: shape.operations.create },
      });
    const isTaken = shapes.some((other) => other !== shape && other.name === shape.name);
    const child = top ?? { ...shape, name: isTaken ? `${singular(parent.name)}-${shape.name}` : shape.name };
    if (!top) resources.push(child);
    const target = targetOf(parent, child);
    const isRepeat = nestings.some((other) => other.child === child && other.target === target);
    nestings.push({
      parent,
      child,
      target: isRepeat ? `${shape.name}_of` : target,
      list: shape.list,
      label: shape.name,
    });
  }
  // `POST /owners/{id}/pets` with nothing else beside it was taken for an action.
  for (const parent of tops) {
    for (const action of parent.actions) {
      const child = tops.find(
        ({ name, create }) =>
          !create && action.method === 'post' && action.path.replace(/\/$/, '').endsWith(`}/${name}`),
      );
      const create = child && document.attempt(action.name, () => bodyOf(document, action));
      if (!create) continue;
      Object.assign(child, { create, operations: { ...child.operations, create: action } });
      nestings.push({ parent, child, target: targetOf(parent, child), label: child.name });
    }
  }
  return { resources, nestings };
}

/**
 * A resource whose records have an address only under their parent. Its ids hold both: `["how-to",5]`.
 * `under` gives the provider for one parent's collection.
 */
export function nestedProvider(
  { child, parent, target }: Nesting,
  under: (parentId: string) => DataProvider,
): DataProvider {
  const { name } = child;
  const isOwnField = Object.hasOwn(child.record.properties ?? {}, target);
  const parentIn = (values: Values = {}) => {
    if (values[target] != null) return String(values[target]);
    throw new HttpError(`"${name}" stand under one of "${parent.name}", so "${target}" must say which.`, 400);
  };
  const split = (id: Identifier) => {
    const parts = partsOf(id, [target, 'id']);
    if (!parts) throw new HttpError(`There is no "${name}" with the id ${id}.`, 404);
    return parts as [string, Identifier];
  };
  const outer = (parentId: string, row: DataRecord): DataRecord => ({
    [target]: parentId,
    ...row,
    id: JSON.stringify([parentId, row.id]),
  });
  const inner = <Row extends Values | undefined>(row: Row): Row => {
    if (!row) return row;
    const { id, [target]: parentId, ...fields } = row;
    const own = partsOf(id, [target, 'id'])?.[1] ?? id;
    return {
      ...(own !== undefined && { id: own }),
      ...(isOwnField && parentId !== undefined && { [target]: parentId }),
      ...fields,
    } as Row;
  };
  const one =
    (method: 'getOne' | 'update' | 'delete') =>
    async (_: string, params: { id: Identifier; data?: Values; previousData?: DataRecord }) => {
      const [parentId, id] = split(params.id);
      if (params.data?.[target] != null && String(params.data[target]) !== parentId)
        throw new HttpError(`The API cannot move "${name}" to another parent.`, 400);
      const { data } = await under(parentId)[method](name, {
        ...params,
        id,
        data: inner(params.data)!,
        previousData: inner(params.previousData),
      });
      return { data: outer(parentId, { id, ...data }) };
    };
  const provider: DataProvider = {
    async getList(_, { filter: { [target]: given, ...filter } = {}, ...params }): Promise<ListResult> {
      const parentId = parentIn({ [target]: given });
      const reply = await under(parentId).getList(name, { ...params, filter });
      return { ...reply, data: reply.data.map((row) => outer(parentId, row)) };
    },
    getManyReference: (_, { target: key, id, ...params }) =>
      provider.getList(name, { ...params, filter: { ...params.filter, [key]: id } }),
    getOne: one('getOne'),
    getMany: async (_, { ids, ...params }) => ({
      data: (await inParallel(ids, (id) => findRecord(provider, name, { ...params, id }))).filter(
        (row) => row !== undefined,
      ),
    }),
    async create(_, params) {
      const parentId = parentIn(params.data);
      return {
        data: outer(
          parentId,
          (await under(parentId).create(name, { ...params, data: inner(params.data) })).data,
        ),
      };
    },
    update: one('update'),
    delete: one('delete'),
    updateMany: (_, params) => forEachOf(params, (each) => provider.update(name, each)),
    deleteMany: (_, params) => forEachOf(params, (each) => provider.delete(name, each)),
  };
  return provider;
}

/** A resource at the top whose list has another address when it is asked for one parent's records. */
export function withNestedLists(
  top: DataProvider,
  lists: [target: string, under: (parentId: string) => DataProvider][],
): DataProvider {
  const route = (filter: Values = {}) =>
    lists.find(([target]) => filter[target] != null && !Array.isArray(filter[target]));
  const getList: DataProvider['getList'] = (resource, params = {}) => {
    const [target, under] = route(params.filter) ?? [];
    if (!target) return top.getList(resource, params);
    const { [target]: parentId, ...filter } = params.filter!;
    return under!(String(parentId)).getList(resource, { ...params, filter });
  };
  return {
    ...top,
    getList,
    getManyReference(resource, params) {
      const { target, id, ...rest } = params;
      return route({ [target]: id })
        ? getList(resource, { ...rest, filter: { ...rest.filter, [target]: id } })
        : top.getManyReference(resource, params);
    },
  };
}
