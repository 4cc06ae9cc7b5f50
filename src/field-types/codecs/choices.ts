/** Ids: of choices and of records, alone and in lists, bare or inside the object that they name. */
import { sameId, type Values } from '../../data/contract/types.js';
import { stringifyJson } from '../../data/http/exact-json.js';
import { choicesOf } from '../../data/schema/field-definition.js';
import { idOf } from '../../data/values/ids.js';
import { isPlainObject } from '../../data/values/paths.js';
import type { Codec, TypeContext } from '../context.js';
import { itemsOf, listOf } from '../editor.js';

const isInteger = (value: unknown) => /^(0|-?[1-9]\d{0,14})$/.test(String(value));

const find = (id: unknown, context: TypeContext) =>
  context.find?.(id) ?? (choicesOf(context.field).find((one) => sameId(one.id, id)) as Values | undefined);

/** An id as `model` holds its own. An object takes the model's keys from the new record, and nothing from the old. */
function like(id: unknown, model: unknown, context: TypeContext): unknown {
  if (sameId(id, idOf(model))) return model;
  const [own, held] = [find(idOf(model), context)?.id, idOf(model)];
  // Only a column that is known to hold ids in another type than theirs changes the type of a new one.
  const isConverted = own === undefined ? !find(id, context) : typeof own !== typeof held;
  const typed =
    isConverted && isInteger(id) && isInteger(held)
      ? typeof held === 'number'
        ? Number(id)
        : String(id)
      : id;
  if (held === model || isPlainObject(id)) return typed;
  const record = find(id, context) ?? {};
  const shared = Object.keys(model as Values).filter((key) => key === 'id' || key in record);
  return Object.fromEntries(shared.map((key) => [key, key === 'id' ? typed : record[key]]));
}

export const choice: Codec = {
  edited: idOf,
  parse(text, { field }) {
    const choices = choicesOf(field);
    return (
      (choices.find(({ id }) => sameId(id, text)) ?? choices.find(({ name }) => name === text))?.id ?? text
    );
  },
  keep: (value, context) =>
    Array.isArray(value) ? choiceList.keep!(value, context) : like(value, context.previous, context),
  export: (value) => (Array.isArray(value) ? stringifyJson(value.map(idOf)) : (idOf(value) as string)),
};

const isPlainItem = (one: unknown) => typeof one === 'string' && /^[^\s,[]([^,]*[^\s,])?$/.test(one);

export const choiceList: Codec = {
  edited: (value) => itemsOf(value).map(idOf),
  /** Separated by commas, or JSON where that would not read back. */
  format(value, { field }) {
    const isNamed = (one: unknown) =>
      isPlainItem(one) || choicesOf(field).some(({ id }) => id === one && isPlainItem(String(id)));
    return listOf(value).every(isNamed) ? listOf(value).join(', ') : stringifyJson(value);
  },
  parse(text, context) {
    try {
      if (text.startsWith('[')) return JSON.parse(text) as unknown;
    } catch {
      // Text that only looks like JSON is split like any other.
    }
    return itemsOf(text).map((one) => choice.parse!(one as string, context));
  },
  keep(value, context) {
    const { previous } = context;
    if (!Array.isArray(value)) return value;
    if (typeof previous === 'string') return value.join(/,\s*/.exec(previous)?.[0] ?? ',');
    const stored = listOf(previous);
    const byId = new Map(stored.map((one) => [String(idOf(one)), one]));
    const isAlike = stored.length > 0 && stored.every((one) => typeof one === typeof stored[0]);
    return value.map((id) => byId.get(String(idOf(id))) ?? (isAlike ? like(id, stored[0], context) : id));
  },
  export: (value) => stringifyJson(choiceList.edited!(value)),
};

export const tags: Codec = {
  ...choiceList,
  export: (value, context) => choiceList.format!(choiceList.edited!(value), context),
};

/** One choice, or with `multiple` a list of them. */
export const autocomplete: Codec = {
  edited: (value) => (Array.isArray(value) ? tags : choice).edited!(value),
  format: (value, context) => (Array.isArray(value) ? tags.format!(value, context) : String(value)),
  parse: (text, context) => (context.field.multiple ? tags : choice).parse!(text, context),
  keep: choice.keep,
  export: (value, context) => (Array.isArray(value) ? tags : choice).export!(value, context),
};
