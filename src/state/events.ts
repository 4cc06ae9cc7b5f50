import type { DataRecord, Identifier, Values } from '../data/types.js';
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

/** Each event's `detail`. */
export interface StratoEventDetails {
  'strato-before-save': WriteDetail & { data: Values };
  'strato-before-delete': WriteDetail;
  'strato-before-navigate': { from: string; to: string };
  'strato-row-click': { resource: string; id: Identifier; record: DataRecord };
  'strato-saved': WriteDetail;
  'strato-deleted': WriteDetail;
  'strato-restored': WriteDetail;
  'strato-undone': WriteDetail;
  'strato-error': Partial<WriteDetail> & { error: unknown };
  'strato-navigate': { from: string; to: string; replace: boolean };
  'strato-list-change': ListParams & { resource: string };
  'strato-selection-change': { resource: string; ids: Identifier[] };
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
