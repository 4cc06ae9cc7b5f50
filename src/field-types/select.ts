import { choicesOf } from '../data/schema/field-definition.js';
import { sameId } from '../data/contract/types.js';
import { idOf } from '../data/values/ids.js';
import { plainText } from './plain-text.js';
import type { TypeContext } from './context.js';
import type { FieldType } from './registry.js';

/** A value's label. One that is not among the choices is shown as it is. */
export function choiceLabel(value: unknown, { field, i18n }: TypeContext): string {
  const choice = choicesOf(field).find(({ id }) => sameId(id, idOf(value)));
  return choice
    ? i18n.t(String(choice.name))
    : plainText((value as { name?: unknown } | null)?.name ?? value);
}

export const select: FieldType = {
  filter: 'choice',
  display: (value, context) =>
    [value]
      .flat()
      .map((one) => choiceLabel(one, context))
      .join(', '),
};
