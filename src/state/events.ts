import type { DeletedRecordOf } from '../data/contract/calls.js';
import type { IfDeclared, RecordOf, ResourceName, ValuesOf } from '../data/contract/resources.js';
import type { DataRecord, Identifier, Values } from '../data/contract/types.js';
import type { ListParams } from './list/list-params.js';

export interface WriteDetail {
  /** The provider's method, such as `update` or `deleteMany`. */
  method: string;
  resource: string;
  /** The records concerned. Empty for a record that is not created yet. */
  ids: Identifier[];
  /** The one record's id, when there is exactly one. */
  id?: Identifier;
  /** Before the write: what will be sent. After it: what the provider answered. */
  data?: unknown;
}

/** The `resource` of a list of deleted records, and of a write to one. */
type Trash = 'ra-soft-delete';

type Written<Name, Method, Data> = WriteDetail & { resource: Name; method: Method; data: Data };

/** One resource's details. In a union of these, a test of `resource` picks the resource, and one of `method` the data. */
interface DetailsOf<Name extends ResourceName> {
  saving:
    | Written<Name, 'create' | 'update' | 'updateMany', ValuesOf<Name>>
    | Written<Name, 'createMany', ValuesOf<Name>[]>;
  saved:
    Written<Name, 'create' | 'update', RecordOf<Name>> | Written<Name, 'createMany' | 'updateMany', unknown>;
  row: { resource: Name; id: Identifier; record: RecordOf<Name> };
}

type Declared<Kind extends keyof DetailsOf<never>, Name = ResourceName> = Name extends ResourceName
  ? DetailsOf<Name>[Kind]
  : never;

type OfResource<Detail> = IfDeclared<Detail & { resource: ResourceName | Trash }, Detail>;

/** Each event's `detail`. */
export interface StratoEventDetails {
  'strato-before-save': IfDeclared<Declared<'saving'>, WriteDetail & { data: Values }>;
  'strato-before-delete': OfResource<WriteDetail>;
  'strato-before-navigate': { from: string; to: string };
  'strato-row-click': IfDeclared<
    Declared<'row'> | { resource: Trash; id: Identifier; record: DeletedRecordOf<ResourceName> },
    { resource: string; id: Identifier; record: DataRecord }
  >;
  'strato-saved': IfDeclared<Declared<'saved'>, WriteDetail>;
  'strato-deleted': OfResource<WriteDetail>;
  'strato-restored': WriteDetail;
  'strato-undone': WriteDetail;
  'strato-error': Partial<WriteDetail> & { error: unknown };
  'strato-navigate': { from: string; to: string; replace: boolean };
  'strato-list-change': OfResource<ListParams & { resource: string }>;
  'strato-selection-change': OfResource<{ resource: string; ids: Identifier[] }>;
  'strato-locale-change': { locale: string };
  'strato-preference-change': { path: string; value: unknown };
}

export type StratoEventType = keyof StratoEventDetails;

/** Bubbles and is composed. `strato-before-*` and `strato-row-click` can be cancelled. */
export class StratoEvent<Type extends StratoEventType = StratoEventType> extends Event {
  declare readonly type: Type;

  constructor(
    type: Type,
    readonly detail: StratoEventDetails[Type],
  ) {
    super(type, { bubbles: true, composed: true, cancelable: /-before-|-click$/.test(type) });
  }
}

export type StratoEventMap = { [Type in StratoEventType]: StratoEvent<Type> };

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merged into the platform's map
  interface GlobalEventHandlersEventMap extends StratoEventMap {}
}

/** Returns `false` if a listener cancelled the event. */
export const emit = <Type extends StratoEventType>(
  target: EventTarget,
  type: Type,
  detail: StratoEventDetails[Type],
): boolean => target.dispatchEvent(new StratoEvent(type, detail));
