/**
 * The one way between a stored value and its text. Inputs, cells, filters, export and import all come through
 * here, so they cannot disagree.
 */
import type { Values } from '../../data/contract/types.js';
import { stringifyJson } from '../../data/http/exact-json.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { ExactNumber } from '../../data/values/exact-number.js';
import type { Codec, TypeContext } from '../context.js';
import { fieldTypes, Unparsed } from '../registry.js';
import { boolean } from './boolean.js';
import { autocomplete, choice, choiceList, tags } from './choices.js';
import { file } from './file.js';
import { date, datetime, time } from './moments.js';
import { currency, number, percent } from './numbers.js';
import { color, json, text } from './text.js';

/** They are apart from the types' displays, so that a list does not load them and an import need not wait. */
const BUILT_IN: Record<string, Codec> = {
  array: json,
  autocomplete,
  avatar: file,
  badge: choice,
  boolean,
  'checkbox-group': tags,
  color,
  currency,
  date,
  datetime,
  file,
  image: file,
  json,
  'nullable-boolean': boolean,
  number,
  password: { export: () => '' },
  percent,
  radio: choice,
  rating: number,
  reference: { ...choice, parse: undefined },
  'reference-array': choiceList,
  select: choice,
  slider: number,
  status: choice,
  tags,
  time,
};

/** A page's own type that can read its text back is exported as that text, since an import will parse it. */
export function codecOf({ type, translatable }: Pick<FieldDefinition, 'type'> & Values): Codec {
  if (translatable) return json;
  const own = fieldTypes.own(type);
  if (own) return own.parse ? { ...own, export: own.export ?? own.format } : own;
  return Object.hasOwn(BUILT_IN, type) ? BUILT_IN[type]! : text;
}

const isBlank = (value: unknown) => value == null || value === '';

/** The part of a stored value that its editor works on, such as the id in `{ id, name }`. */
export function editedPart(value: unknown, { field }: TypeContext): unknown {
  const { edited } = codecOf(field);
  return edited && !isBlank(value) && !(value instanceof Unparsed) ? edited(value) : value;
}

/** The text that an input shows. */
export function toText(value: unknown, context: TypeContext): string {
  if (value instanceof Unparsed) return value.text;
  if (isBlank(value)) return '';
  const part = editedPart(value, context);
  const { format } = codecOf(context.field);
  if (format) return format(part, context);
  return typeof part === 'object' && !(part instanceof ExactNumber) ? stringifyJson(part) : String(part);
}

/** What typed text stands for: `null` if it is blank, or an `Unparsed`. */
export function fromText(typed: string, context: TypeContext): unknown {
  const { parse, keepsSpaces } = codecOf(context.field);
  if (!(parse && !keepsSpaces ? typed.trim() : typed)) return null;
  return parse ? parse(typed, context) : typed;
}

/** A changed value in the form of `previous`, with those of its parts that the editor does not show. */
export function inStoredForm(value: unknown, context: TypeContext): unknown {
  const { keep } = codecOf(context.field);
  const isPlain = !keep || isBlank(value) || isBlank(context.previous) || value instanceof Unparsed;
  return isPlain ? value : keep(value, context);
}

/** The value for a cell of an exported file. */
export function toCell(value: unknown, context: TypeContext): unknown {
  const { export: write } = codecOf(context.field);
  return write && (!isBlank(value) || (value === '' && write === json.export))
    ? write(value, context)
    : value;
}
