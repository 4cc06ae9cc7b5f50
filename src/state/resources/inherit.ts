/** What a field or an input in a view takes from the resource's field of the same source. */
import type { FieldDefinition } from '../../data/schema/field-definition.js';

const RULES = /^(required|m(in|ax)(length|Items|Size)?|pattern|unique|validate|accept)$/;

/** These say where and when the resource's own views show the field, not what its value is. */
const PLACEMENT =
  /^(element|views|access|showWhen|readonly|disabled|defaultValue|hiddenByDefault|editable|width|renderer|summary|(no)?[iI]nherit)$/;

/** What still holds of a value that is shown as another type. */
const OF_ANY_TYPE = /^(source|label|choices|currency|sensitive|translatable)$/;

export interface Inheritance {
  /** The type that the element states. */
  type?: string;
  hasRules?: boolean;
  /** It is the child of another field. Children of its own could then go on without end. */
  isNested?: boolean;
}

export function inheritFrom(
  field: FieldDefinition,
  { type, hasRules, isNested }: Inheritance,
): FieldDefinition {
  const isSameType = !type || type === field.type;
  // A slider's ends are its scale.
  const isScale = (key: string) =>
    isSameType && /^(slider|rating)$/.test(field.type) && /^m(in|ax)$/.test(key);
  const isTaken = (key: string) =>
    RULES.test(key)
      ? hasRules || isScale(key)
      : isSameType
        ? !PLACEMENT.test(key) && !(isNested && key === 'children')
        : OF_ANY_TYPE.test(key);
  const taken = Object.entries(field).filter(([key]) => isTaken(key));
  return { ...Object.fromEntries(taken), ...(!type && !hasRules && { isLenient: true }) } as FieldDefinition;
}
