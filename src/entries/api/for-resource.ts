/** An element does not know its resource until it is in a page, so a script names it to get exact types. */
import type { PathOf, RecordOf, ResourceName, ValueAt, ValuesOf } from '../../data/contract/resources.js';
import type { Values } from '../../data/contract/types.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import type { StandardSchema } from '../../state/form/run-validators.js';
import type { ValidationContext, ValidationResult } from '../../state/form/validators.js';

type Awaitable<Value> = Value | Promise<Value>;

/** A validator for an input of a resource. With `Path`, its value is that field's. */
export type ValidatorOf<Name extends ResourceName, Path extends PathOf<Name> = never> = (
  value: [Path] extends [never] ? unknown : ValueAt<Name, Path> | null | undefined,
  values: ValuesOf<Name>,
  context: ValidationContext,
) => Awaitable<ValidationResult>;

/** Errors by field. */
type ErrorsOf<Name extends ResourceName> = { [Key in keyof RecordOf<Name> | 'root']?: unknown };

type OneOrMore<Item> = Item | readonly Item[];

type Saving<Name extends ResourceName, Result> = (
  values: ValuesOf<Name>,
  context: { previousData?: RecordOf<Name> },
) => Awaitable<Result>;

/** The properties that depend on an element's resource. */
export interface Properties<Element, Name extends ResourceName, Path extends PathOf<Name>> {
  resource?: Name;
  source?: [Path] extends [never] ? PathOf<Name> : Path;
  sort?: PathOf<Name>;
  sortBy?: PathOf<Name>;
  groupBy?: PathOf<Name>;
  orderBy?: PathOf<Name>;
  rangeBy?: PathOf<Name>;
  record?: RecordOf<Name>;
  renderer?: (record: RecordOf<Name>, field: FieldDefinition) => unknown;
  rowActions?: (record: RecordOf<Name>) => unknown;
  expand?: (record: RecordOf<Name>) => unknown;
  exporter?: (
    records: RecordOf<Name>[],
    context: { resource: Name; fields: readonly FieldDefinition[] },
  ) => unknown;
  /** It may add what the API wants beside the record's fields. */
  transform?: Saving<Name, ValuesOf<Name> & Values>;
  save?: Saving<Name, ErrorsOf<Name> | void>;
  onSuccess?: (record: RecordOf<Name>) => void;
  validate?: 'source' extends keyof Element
    ? OneOrMore<ValidatorOf<Name, Path> | StandardSchema>
    : StandardSchema | ((values: ValuesOf<Name>) => Awaitable<ErrorsOf<Name> | void>);
}

type Dependent = keyof Properties<unknown, never, never>;

/** A relation sorts and draws another resource's records, the trash its own entries, and a filter names a parameter. */
type Independent<Element> =
  | ('reference' extends keyof Element ? 'sort' | 'sortBy' | 'rowActions' : never)
  | ('details' extends keyof Element ? Exclude<Dependent, 'resource'> : never)
  | ('alwaysOn' extends keyof Element ? 'source' : never);

export type Replaced<Element> = Exclude<Dependent & keyof Element, Independent<Element>>;

/**
 * An element as it is for one resource: `querySelector<ForResource<StratoField, 'tracks'>>('#length')`. For an
 * input, `Path` is its `source`, and types its validators' value.
 */
export type ForResource<Element, Name extends ResourceName, Path extends PathOf<Name> = never> = Omit<
  Element,
  Replaced<Element>
> &
  Pick<Properties<Element, Name, Path>, Replaced<Element>>;
