import { choicesOf } from '../data/field-definition.js';
import { sameId } from '../data/types.js';
import { plainText } from './display.js';
import type { FieldType } from './registry.js';

export const select: FieldType = {
  filter: 'choice',
  display(value, { field, i18n }) {
    const choice = choicesOf(field).find(({ id }) => sameId(id, value));
    return choice ? i18n.t(choice.name) : plainText(value);
  },
  parse: (text, { field }) => choicesOf(field).find(({ id }) => sameId(id, text))?.id ?? text,
};
