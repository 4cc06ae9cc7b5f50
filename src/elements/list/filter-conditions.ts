import type { FieldDefinition } from '../../data/field-definition.js';
import { fieldTypes } from '../../field-types/registry.js';
import type { AdminState } from '../../state/admin-state.js';
import { conditionsOf, type Condition, type FilterKind, type Operator } from '../../state/list/filters.js';
import type { ListStore } from '../../state/list/list-store.js';

export const OPERATOR_LABELS: Record<Operator, string> = {
  eq: 'strato.filter.eq',
  ne: 'strato.filter.ne',
  gt: 'strato.filter.gt',
  gte: 'strato.filter.gte',
  lt: 'strato.filter.lt',
  lte: 'strato.filter.lte',
  between: 'strato.filter.between',
  contains: 'strato.filter.contains',
};

/** A filter of a list, ready to draw. */
export interface ListFilter {
  label: string;
  kind: FilterKind;
  alwaysOn: boolean;
  /** Edits and displays one of its values. It has none of the field's validators. */
  input: FieldDefinition;
  conditions: Condition[];
}

const YES_OR_NO = [true, false].map((id) => ({ id, name: id ? 'ra.boolean.true' : 'ra.boolean.false' }));

function inputOf(filter: FieldDefinition, kind: FilterKind): FieldDefinition {
  const { source, type, reference, choices, currency, options, noGrouping } = filter;
  if (reference) return { source, type: 'reference', reference, link: 'none' };
  if (type.endsWith('boolean')) return { source, type: 'select', choices: YES_OR_NO };
  if (choices) return { source, type: 'select', choices };
  return kind === 'text'
    ? { source, type: 'text' }
    : { source, type: type === 'slider' ? 'number' : type, currency, options, noGrouping };
}

/** The declared filters, completed from the fields; or else one for each field that can be filtered by. */
export function filtersOf(
  admin: AdminState,
  list: ListStore,
  declared?: readonly FieldDefinition[],
): ListFilter[] {
  const { resource } = list.content;
  const known = [...list.columns.offered, ...(admin.resources.get(resource)?.fields ?? [])];
  const fieldAt = (source: string) => known.find((field) => field.source === source);
  const filters =
    declared?.map((filter) => {
      const field = fieldAt(filter.source);
      return { ...field, ...filter, type: filter.type || (field?.type ?? 'text') };
    }) ??
    known.filter(
      (field) =>
        field.source &&
        fieldAt(field.source) === field &&
        fieldTypes.get(field.type).filter !== 'none' &&
        !Object.hasOwn(list.options.filter ?? {}, field.source),
    );
  return filters
    .filter(({ access }) => !access || admin.can(access, resource))
    .map((filter) => {
      const { filter: given = 'text' } = fieldTypes.get(filter.type);
      const kind = filter.choices || filter.reference ? 'choice' : given === 'none' ? 'text' : given;
      const conditions = conditionsOf(filter, kind, admin.gateway.provider?.filterOperators);
      return {
        label: admin.resources.fieldLabel(resource, filter) || filter.source,
        kind,
        alwaysOn: (filter as FieldDefinition).alwaysOn === true,
        input: inputOf(filter, kind),
        // "Is not yes" would only be a clumsy "is no".
        conditions: filter.type.endsWith('boolean') ? conditions.slice(0, 1) : conditions,
      };
    });
}
