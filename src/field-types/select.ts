import { choicesOf } from '../data/field-definition.js';
import { sameId } from '../data/types.js';
import { plainText } from './display.js';
import type { FieldType, TypeContext } from './registry.js';

/** A value's label. One that is not among the choices is shown as it is. */
export function choiceLabel(value: unknown, { field, i18n }: TypeContext): string {
  const choice = choicesOf(field).find(({ id }) => sameId(id, value));
  return choice ? i18n.t(String(choice.name)) : plainText(value);
}

export const select: FieldType = {
  filter: 'choice',
  display: (value, context) =>
    [value]
      .flat()
      .map((one) => choiceLabel(one, context))
      .join(', '),
  parse(text, { field }) {
    const choices = choicesOf(field);
    return (
      (choices.find(({ id }) => sameId(id, text)) ?? choices.find(({ name }) => name === text))?.id ?? text
    );
  },
};
