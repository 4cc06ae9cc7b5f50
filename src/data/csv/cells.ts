/** Turns the cells of one column into values of its field's type. */
import { choicesOf, type FieldDefinition } from '../field-definition.js';
import { readBoolean } from './booleans.js';
import { readMoment, withCentury, type Century, type DateOrder } from './dates.js';
import { DECIMAL, unguardFormula } from './formulas.js';
import { readNumber, type DecimalMark } from './numbers.js';
import { cellText, isQuoted } from './split.js';

/** The answers to what a file can leave open. */
export interface CsvConventions {
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  century?: Century;
}

export type CellProblemCode = 'number' | 'date' | 'boolean' | 'choice' | 'json' | 'encoding' | 'ambiguous';

/** A cell that has no value yet. */
export class Unread {
  constructor(
    readonly code: CellProblemCode,
    readonly question?: keyof CsvConventions,
  ) {}
}

export interface Cell {
  text: string;
  /** It has quotes that the format does not need, in a file that does not quote everything. */
  isExact: boolean;
}

export function toCell(raw: string | undefined, quotesAreMarks: boolean): Cell {
  const text = cellText(raw);
  const isExact = quotesAreMarks && isQuoted(raw ?? '') && !/[",;\t|\r\n]/.test(text);
  // `="007"` is how people keep a spreadsheet from dropping zeros.
  const kept = /^="(\d+)"$/.exec(text)?.[1];
  return { text: kept ?? unguardFormula(text), isExact: isExact || kept !== undefined };
}

export type Kind =
  'text' | 'number' | 'date' | 'datetime' | 'boolean' | 'choice' | 'id' | 'list' | 'json' | 'any';

const KINDS: Record<string, Kind | undefined> = {
  number: 'number',
  currency: 'number',
  percent: 'number',
  slider: 'number',
  'nullable-boolean': 'boolean',
  tags: 'list',
  'checkbox-group': 'list',
  date: 'date',
  datetime: 'datetime',
  boolean: 'boolean',
  select: 'choice',
  reference: 'id',
  'reference-array': 'list',
  json: 'json',
  array: 'json',
  any: 'any',
};

export const kindOf = ({ type, source, multiple, choices }: FieldDefinition): Kind =>
  multiple
    ? 'list'
    : source === 'id' && type === 'any'
      ? 'id'
      : (KINDS[type] ?? (choices ? 'choice' : 'text'));

const PLAIN_NUMBER = /^-?(0|[1-9]\d*)([.,]\d+)?(e[+-]?\d+)?$/;
const NOTHING = /^(|null|n\/?a|#n\/a|\\n|[-–—])$/i;

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return new Unread('json');
  }
}

/** A column without a type takes the one that all its cells have. Zeros in front make a code, not a number. */
export function inferKind(cells: readonly Cell[], delimiter: string): Kind {
  const texts = cells.filter(({ text, isExact }) => text && !isExact).map(({ text }) => text);
  if (!texts.length) return 'text';
  if (texts.every((text) => PLAIN_NUMBER.test(text) && !text.includes(delimiter))) return 'number';
  if (texts.every((text) => /^(true|false)$/i.test(text))) return 'boolean';
  return texts.every((text) => /^[[{]/.test(text) && !(parseJson(text) instanceof Unread)) ? 'json' : 'text';
}

/** The conventions that some cell can only be read by. */
export function evidenceIn<Convention>(
  cells: readonly Cell[],
  conventions: readonly Convention[],
  read: (text: string, convention: Convention) => unknown,
): Convention[] {
  const found = new Set<Convention>();
  for (const { text, isExact } of cells) {
    const possible =
      isExact || !/\d[-.,/]/.test(text) ? [] : conventions.filter((one) => read(text, one) !== undefined);
    if (possible.length === 1) found.add(possible[0]!);
  }
  return [...found];
}

export const DECIMAL_MARKS = ['.', ','] as const;
export const DATE_ORDERS = ['dmy', 'mdy'] as const;

function toNumber(text: string, { decimal }: CsvConventions): unknown {
  const values = (decimal ? [decimal] : DECIMAL_MARKS).map((mark) => readNumber(text, mark));
  const [value, other = value] = values.filter((one) => one !== undefined);
  if (value === undefined) return new Unread('number');
  return value === other ? value : new Unread('ambiguous', 'decimal');
}

function toMoment(
  { text, isExact }: Cell,
  kind: Kind,
  { dateOrder, century }: CsvConventions,
  locale?: string,
): unknown {
  const moments = (dateOrder ? [dateOrder] : DATE_ORDERS).map((order) => readMoment(text, order, locale));
  const [moment, other = moment] = moments.filter((one) => one !== undefined);
  if (!moment) return new Unread('date');
  if (moment.day !== other!.day) return new Unread('ambiguous', 'dateOrder');
  const isShort = moment.day.length === 8;
  if (isShort && !century) return new Unread('ambiguous', 'century');
  const day = isShort ? withCentury(moment.day, century!) : moment.day;
  if (text.startsWith(day) && (isExact || (kind === 'datetime' && text[10] === 'T'))) return text;
  return kind === 'date' ? day : day + moment.time;
}

/** An id is a number only if nothing is lost by making it one. Data frames write the id 7 as `7.0`. */
const toId = (text: string) => (/^(0|[1-9]\d{0,14})(\.0)?$/.test(text) ? Number(text) : text);

function toChoice(value: unknown, field: FieldDefinition): unknown {
  const choices = choicesOf(field);
  const text = String(value).trim().toLowerCase();
  if (!choices.length) return value;
  const choice =
    choices.find(({ id }) => String(id) === String(value)) ??
    choices.find(({ id, name }) => [id, name].some((one) => String(one).toLowerCase() === text));
  return choice ? choice.id : field.allowCreate || field.type === 'tags' ? value : new Unread('choice');
}

function toList(text: string, field: FieldDefinition): unknown {
  const items = text.startsWith('[')
    ? parseJson(text)
    : text
        .split(field.reference && /[;|\n]/.test(text) ? /[;|\n]/ : ',')
        .map((item) => item.trim())
        .filter(Boolean);
  if (!Array.isArray(items)) return items;
  const values = items.map((item) => toChoice(item, field));
  return values.find((value) => value instanceof Unread) ?? values;
}

/** A cell's value, or an `Unread`. An empty cell is `null`. */
export function readCell(
  cell: Cell,
  kind: Kind,
  field: FieldDefinition,
  conventions: CsvConventions,
  locale?: string,
): unknown {
  const { text, isExact } = cell;
  if (isExact && (text === '' || field.type === 'any' || kind === 'id')) return text;
  if (kind === 'text' || !text) return text || null;
  if (kind === 'id') return toId(text);
  if (kind === 'choice') return toChoice(text, field);
  if (kind === 'list') return toList(text, field);
  if (kind === 'json') return isExact && parseJson(text) instanceof Unread ? text : parseJson(text);
  if (NOTHING.test(text.trim())) return null;
  if (kind === 'boolean') return readBoolean(text) ?? new Unread('boolean');
  if (kind === 'number') return isExact && DECIMAL.test(text) ? text : toNumber(text, conventions);
  return toMoment(cell, kind, conventions, locale);
}
