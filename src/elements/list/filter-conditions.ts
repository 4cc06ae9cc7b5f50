import { traitsOf } from '../../data/contract/traits.js';
import type { FieldDefinition, Listing } from '../../data/schema/field-definition.js';
import { languagesOf } from '../../data/schema/translatable.js';
import { dayOf, momentOf } from '../../data/values/moments.js';
import { wallOf, zoneOf } from '../../data/values/time-zones.js';
import { dayBound, minuteBound } from '../../data/values/write-moment.js';
import { sampleOf } from '../../state/list/day-range.js';
import '../../field-types/dates.js';
import { fieldTypes } from '../../field-types/registry.js';
import {
  conditionsOf,
  isActive,
  type Condition,
  type FilterKind,
  type Operator,
} from '../../state/list/filters.js';
import type { ListStore } from '../../state/list/list-store.js';
import type { Services } from '../../state/services.js';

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
  /** The value to send under one of a condition's keys, for what the user has entered. */
  toFilter(value: unknown, condition: Condition, key: string): unknown;
  /** The value to show for one that was sent. */
  fromFilter(value: unknown): unknown;
}

const YES_OR_NO = [true, false].map((id) => ({ id, name: id ? 'ra.boolean.true' : 'ra.boolean.false' }));

function inputOf(filter: FieldDefinition, kind: FilterKind): FieldDefinition {
  const { source, type, reference, choices, currency, options, noGrouping } = filter;
  if (reference) return { source, type: 'reference', reference, link: 'none' };
  if (type.endsWith('boolean')) return { source, type: 'select', choices: YES_OR_NO };
  if (choices) return { source, type: 'select', choices };
  return kind === 'text'
    ? { source, type: 'text' }
    : { source, type: /^(slider|rating)$/.test(type) ? 'number' : type, currency, options, noGrouping };
}

const warned = new WeakMap<Listing, Set<string>>();

/** Where an API's document lists its parameters, a filter by any other would do nothing. */
function isListed({ source }: FieldDefinition, resource: string, listing?: Listing): boolean {
  if (!listing) return true;
  const keys = listing.filters.flatMap((one) => [
    one.source,
    ...(one.conditions ?? []).flatMap(({ keys }) => keys),
  ]);
  const names = [...new Set([...(listing.search ? ['q'] : []), ...keys])];
  if (names.includes(source)) return true;
  if (!warned.get(listing)?.has(source)) {
    warned.set(listing, (warned.get(listing) ?? new Set<string>()).add(source));
    console.warn(
      `<strato-filter source="${source}"> is left out: the API's document lists no such parameter for "${resource}". It has: ${names.join(', ') || 'none'}.`,
    );
  }
  return false;
}

type Admin = Pick<Services, 'can' | 'gateway' | 'i18n' | 'resources'>;

/** `stored` is the field whose values it filters, which may have another type: a `date` can filter a `datetime`. */
function prepare(
  admin: Admin,
  list: ListStore,
  declared: FieldDefinition,
  stored: FieldDefinition,
): ListFilter {
  const { resource } = list.content;
  const languages = languagesOf(declared);
  const language = languages.find((one) => admin.i18n.locale.startsWith(one)) ?? languages[0];
  const filter = language ? { ...declared, source: `${declared.source}.${language}` } : declared;
  const { source, type } = filter;
  const { filter: given = 'text' } = fieldTypes.get(type);
  const kind = filter.choices || filter.reference ? 'choice' : given === 'none' ? 'text' : given;
  const suffixes = traitsOf(admin.gateway.provider, resource).filterOperators;
  const all = conditionsOf(filter, kind, suffixes);
  // A source such as `placed_at_lte` names its comparison itself.
  const [own, suffix = ''] =
    Object.entries(suffixes ?? {}).find(([, end]) => end && source.endsWith(end)) ?? [];
  const isMoment = kind === 'range' && /^date(time)?$/.test(type);
  const sample = isMoment ? sampleOf(list, source.slice(0, source.length - suffix.length)) : undefined;
  const bounds = { isInstant: stored.type === 'datetime', sample, timeZone: zoneOf(stored) };
  // No timestamp equals a day.
  const isInexact = type === 'date' && momentOf(sample)?.clock && all.some(({ keys }) => keys[1]);
  const conditions = all.filter(
    (one) => !isInexact || !/^(eq|ne)$/.test(one.operator) || isActive(one, list.params.filter),
  );
  return {
    label: admin.resources.fieldLabel(resource, declared) || source,
    kind,
    alwaysOn: filter.alwaysOn === true,
    input: inputOf(filter, kind),
    // "Is not yes" would only be a clumsy "is no".
    conditions: type.endsWith('boolean') ? all.slice(0, 1) : conditions,
    toFilter(value, { operator: chosen, keys }, key) {
      const operator = own ?? chosen;
      if (kind === 'text' && typeof value === 'string') return value.trim();
      if (!isMoment || operator === 'eq' || operator === 'ne' || !momentOf(value)) return value;
      // An upper limit takes in all of the day or the minute that it names.
      const end = operator === 'lte' || operator === 'gt' || key === keys[1] ? 'last' : 'first';
      return type === 'date' ? dayBound(dayOf(value)!, end, bounds) : minuteBound(value, end, bounds);
    },
    // A day of an instant is the user's, whichever day its text spells.
    fromFilter: (value) =>
      type === 'date' && bounds.isInstant ? (wallOf(value, bounds.timeZone)?.day ?? value) : value,
  };
}

/** The declared filters, completed from the fields; or else one for each field that can be filtered by. */
export function filtersOf(
  admin: Admin,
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
    .filter((filter) => !declared || isListed(filter, resource, admin.resources.get(resource)?.listing))
    .map((filter) => prepare(admin, list, filter, fieldAt(filter.source) ?? filter));
}
