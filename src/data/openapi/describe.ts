/** One resource of a document, as the admin is to show it. */
import type { FieldDefinition, ResourceDefinition } from '../schema/field-definition.js';
import { humanize } from '../values/inflection.js';
import type { FieldContext } from './fields.js';
import { filtersOf, sortsOf } from './listing.js';
import type { Nesting } from './nesting.js';
import type { Mapping } from './request.js';
import { fieldsOfResource, resourceOf } from './resource.js';
import type { Lister, Shape } from './shape.js';

/** What a list's parameters stand for, among a resource's fields. */
export function mappingOf(
  list: Lister,
  resource: ResourceDefinition,
  context: FieldContext,
): Mapping & { filters: FieldDefinition[] } {
  const filters = filtersOf(list.query, resource.fields, context);
  // Without a search, a filter on the record's name lets the user find one in a reference input.
  const byName = filters.find(({ source }) =>
    [resource.recordRepresentation ?? 'name', 'title'].includes(source),
  );
  const search =
    list.query.search?.name ?? byName?.conditions?.find(({ operator }) => operator === 'contains')?.keys[0];
  return { ...list, sorts: sortsOf(list.query, resource.fields, context), filters, search };
}

/** The field for the parent that a record is created under. `source` is the path's name for it. */
function withParentField(fields: FieldDefinition[], source: string, { parent }: Nesting): FieldDefinition[] {
  const own = fields.find((field) => field.source === source);
  const reference = { source, type: 'reference', reference: parent.name };
  const views = {
    ...(own ? own.views : { list: false, show: false, edit: false }),
    create: { readonly: false, required: true },
  } as FieldDefinition['views'];
  return own
    ? fields.map((field) => (field === own ? { ...own, ...reference, views } : field))
    : [{ ...reference, views }, ...fields];
}

/** `parentParameter` names the path parameter that the resource's create takes its parent in, if it takes one. */
export function describe(
  shape: Shape,
  nestings: Nesting[],
  context: FieldContext,
  parentParameter?: string,
): [ResourceDefinition, Mapping?] {
  let fields = fieldsOfResource(shape, context);
  const above = nestings.filter(({ child }) => child === shape);
  if (parentParameter && !shape.parent && above[0]) {
    const createdUnder = above.find(({ parent }) =>
      shape.operations.create!.path.includes(`/${parent.collection.split('/').pop()}/{`),
    );
    fields = withParentField(fields, parentParameter, createdUnder ?? above[0]);
  }
  // The id holds the parent's too, which would only puzzle the user.
  if (shape.parent) fields = fields.filter(({ source }) => source !== 'id');
  const resource = resourceOf(shape, fields);
  const mapping = shape.list && mappingOf(shape.list, resource, context);
  // A filter that the page declares on a field learns the field's parameters from it.
  for (const field of fields) {
    const conditions = mapping?.filters.find(({ source }) => source === field.source)?.conditions;
    if (conditions) field.conditions = conditions;
  }
  const related = nestings
    .filter(({ parent, list }) => parent === shape && list)
    .map(({ child, target, label }): FieldDefinition => ({
      source: '',
      type: 'reference-many',
      reference: child.name,
      target,
      label: humanize(label),
      views: { list: false, create: false },
    }));
  return [
    {
      ...resource,
      fields: [...fields, ...related],
      listing: {
        search: mapping?.search !== undefined,
        sorts: [...(mapping?.sorts.keys() ?? [])],
        filters: mapping?.filters ?? [],
      },
      ...(shape.parent && { parent: above[0]!.parent.name, target: above[0]!.target }),
    },
    mapping,
  ];
}
