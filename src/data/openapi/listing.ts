/** The sorts and filters that a list's parameters stand for. */
import type { FieldDefinition, Listing } from '../schema/field-definition.js';
import { foreignKeyStem, humanize } from '../values/inflection.js';
import { letters } from './document.js';
import { kindOfValue, withoutUndefined, type FieldContext } from './fields.js';
import type { ListQuery } from './list-query.js';
import type { Parameter } from './operations.js';
import { readSchema } from './schema.js';

type Condition = NonNullable<FieldDefinition['conditions']>[number];
type Operator = Exclude<Condition['operator'], 'between'>;

/** How a name says a comparison, with `*` for the field. The most useful first. */
const COMPARISONS: [Operator, string][] = [
  ['contains', '*icontains *contains *like'],
  ['eq', '* *exact *iexact *eq'],
  ['ne', '*ne *neq *not'],
  ['gte', '*gte *ge *min min* *from *after'],
  ['lte', '*lte *le *max max* *to *before'],
  ['gt', '*gt'],
  ['lt', '*lt'],
];

/** Parameters that change the reply's form rather than its rows, or that only a provider has a use for. */
const NOT_A_FILTER =
  /^(format|fields?|select|expand|include|embed|omit|ids|callback|unpaged|exact|populate\w*|brief\w*|fields\[.*|pagination\[.*)$|__in$/;
const UNORDERED = /^(json|array|tags|checkbox-group|autocomplete|reference-array|file|password|rich-text)$/;

/** The fields that can be sorted by, each with the API's name for it. */
export function sortsOf(
  { sort, direction, sortSeparator }: ListQuery,
  fields: FieldDefinition[],
  context: FieldContext,
): Map<string, string> {
  if (!sort) return new Map();
  const listed = (sort.schema.enum ?? readSchema(context.document, sort.schema.items).enum)?.map(String);
  const sortable = fields.filter(({ type, views }) => !UNORDERED.test(type) && views?.list !== false);
  if (!listed)
    return new Map(
      sortable.filter(({ source }) => !source.includes('.')).map(({ source }) => [source, source]),
    );
  const names = listed.filter(
    (name) => !name.startsWith('-') && (direction || sortSeparator || listed.includes(`-${name}`)),
  );
  if (!names.length)
    context.document.skip(
      `The parameter ${sort.name} of ${context.owner}`,
      'it gives no way to sort in both directions',
    );
  const sourceOf = (name: string) =>
    sortable.find(({ source }) => letters(source) === letters(name))?.source ?? name;
  return new Map(names.map((name) => [sourceOf(name), name]));
}

/** The parameters that compare a field, which are taken out of `unused`. */
function conditionsOn({ source, reference }: FieldDefinition, unused: Set<Parameter>): Condition[] {
  const stem = reference && (foreignKeyStem(source) ?? source.replace(/\.[^.]+$/, ''));
  // `catalogBrandId` may be asked for as `brand`.
  const names = [source, ...(stem ? [stem, `${stem}id`, humanize(stem).split(' ').pop()!] : [])].map(letters);
  const keys: Partial<Record<Operator, string>> = {};
  for (const [operator, forms] of COMPARISONS) {
    const wanted = forms.split(' ').flatMap((form) => names.map((name) => form.replace('*', name)));
    const found = wanted.flatMap((name) =>
      [...unused].filter((one) => letters(one.name).replace(/^filter/, '') === name),
    );
    for (const parameter of found) unused.delete(parameter);
    if (found[0]) keys[operator] = found[0].name;
  }
  const { gte, lte } = keys;
  const singles = Object.entries(keys)
    .filter(([operator]) => !(gte && lte && operator.endsWith('te')))
    .map(([operator, key]) => ({ operator, keys: [key] }) as Condition);
  return gte && lte ? [{ operator: 'between', keys: [gte, lte] }, ...singles] : singles;
}

export function filtersOf(
  { others }: ListQuery,
  fields: FieldDefinition[],
  context: FieldContext,
): Listing['filters'] {
  const unused = new Set(others.filter(({ name }) => !NOT_A_FILTER.test(name)));
  // A longer name goes first, so that the parameter `price_min` belongs to a field of that name if there is one.
  const conditions = new Map(
    [...fields]
      .sort((a, b) => b.source.length - a.source.length)
      .map((field) => [field, conditionsOn(field, unused)]),
  );
  const onFields = fields.flatMap((field) => {
    const { source, type, label, reference, choices, options, noGrouping } = field;
    const own = conditions.get(field)!;
    return own.length
      ? withoutUndefined({ source, type, label, reference, choices, options, noGrouping, conditions: own })
      : [];
  });
  const loose = [...unused].flatMap(({ name, schema }) => {
    const filter = context.document.attempt(
      `The parameter ${name} of ${context.owner}`,
      (): FieldDefinition => {
        const value = schema.type === 'array' ? readSchema(context.document, schema.items) : schema;
        const { type, reference, choices } = kindOfValue(
          name,
          { type: 'string', ...value },
          context,
        ) as FieldDefinition;
        // Django REST framework's own generator calls every parameter a string.
        const isFlag = name.endsWith('__isnull');
        return {
          source: name,
          type: isFlag ? 'boolean' : type,
          label: isFlag ? `${humanize(name.replace(/__isnull$/, ''))} = null` : undefined,
          reference,
          choices,
          conditions: [{ operator: 'eq', keys: [name] }],
        };
      },
    );
    if (filter?.type !== 'json') return filter ? withoutUndefined(filter) : [];
    return (
      context.document.skip(`The parameter ${name} of ${context.owner}`, 'it is not a plain value') ?? []
    );
  });
  return [...onFields, ...loose];
}
