import type { RecordRenderer } from '../contract/resources.js';
import type { DataRecord, FilterOperator, Values } from '../contract/types.js';

export interface Choice {
  id: unknown;
  name: string;
  disabled?: boolean;
}

/**
 * A field as plain data. Elements, the guesser and schema readers produce it; tables, detail views and
 * forms consume it. It holds every property of the element that it came from, so a field type reads its
 * own options (`currency`, `reference`) from here.
 */
export interface FieldDefinition {
  /** The name of a field type. */
  type: string;
  /** The value's path in the record. */
  source: string;
  label?: string;
  description?: string;
  emptyText?: string;
  /** The field to sort by, when it is not `source`. */
  sortBy?: string;
  noSort?: boolean;
  required?: boolean;
  readonly?: boolean;
  choices?: readonly (Choice | string | number)[];
  /** The resource that a relation points to. */
  reference?: string;
  /** The action that `canAccess` must allow on the resource for this field to show. */
  access?: string;
  /** Draws the value. Text stays text; a node or a Lit template is inserted. */
  renderer?: RecordRenderer<[field: FieldDefinition]>;
  /** How the field differs in a generated view: options that replace its own, or `false` to leave it out. */
  views?: Partial<Record<ViewName, Values | false>>;
  /** For a filter whose API names its parameters: each comparison on offer, with its keys in `filter`. */
  conditions?: { operator: FilterOperator | 'eq' | 'between'; keys: string[] }[];
  children?: FieldDefinition[];
  /** The element that declared the field, if one did. */
  element?: HTMLElement;
  [option: string]: unknown;
}

export type ViewName = 'list' | 'show' | 'create' | 'edit';

/** A field's name, a pattern such as `{first} {last}`, or a function. */
export type RecordRepresentation = string | ((record: DataRecord) => string);

export interface ViewDefinition {
  heading?: string;
  include?: readonly string[];
  exclude?: readonly string[];
  /** It needs no sign-in. */
  isPublic?: boolean;
}

/** What a resource's list can be asked, where the API says so. A list offers nothing else by itself. */
export interface Listing {
  search: boolean;
  /** The fields that it can be sorted by. */
  sorts: readonly string[];
  filters: FieldDefinition[];
}

export interface ResourceDefinition {
  name: string;
  label?: string;
  icon?: string;
  recordRepresentation?: RecordRepresentation;
  fields: FieldDefinition[];
  /** The views that the resource has. */
  views: Partial<Record<ViewName, ViewDefinition>>;
  noDelete?: boolean;
  /** The fields that identify a record, where the page names them. */
  primaryKey?: readonly string[];
  /** What the provider is asked for in place of the name. */
  apiPath?: string;
  listing?: Listing;
  /** The resource that it is nested in, and its field that holds that record's id. */
  parent?: string;
  target?: string;
  /** The API's other operations on a record. `url` may hold the record's values, and `fields` make a form. */
  actions?: { label: string; url: string; httpMethod: string; fields: FieldDefinition[] }[];
  /** On a resource that a source describes: its fields, given those that the page declares for it. */
  merge?(declared: FieldDefinition[]): FieldDefinition[];
}

/** Choices in their one shape: a bare value is its own label. */
export function choicesOf(field: Pick<FieldDefinition, 'choices'>): Choice[] {
  return (field.choices ?? []).map((choice) =>
    typeof choice === 'object' ? choice : { id: choice, name: String(choice) },
  );
}

/** The definition without the keys that only make sense on the element that declared it. */
export function optionsOf(field: FieldDefinition): Values {
  const { children: _children, element: _element, ...options } = field;
  return options;
}
