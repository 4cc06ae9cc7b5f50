/** Turns the cells of one column into values of its field's type. */
import { choicesOf, type FieldDefinition } from '../schema/field-definition.js';
import { parseTypedJson } from '../http/exact-json.js';
import { dayOf, instantOf, momentOf } from '../values/moments.js';
import { readBoolean } from './booleans.js';
import {
  DATE_ORDERS,
  readMoment,
  startsWithYear,
  withCentury,
  type Century,
  type DateOrder,
} from './dates.js';
import { DECIMAL, unguardFormula } from './formulas.js';
import { DECIMAL_MARKS, readNumber, type DecimalMark } from './numbers.js';
import { cellText, isQuoted, type CellType } from './split.js';

/** The answers to what a file can leave open. */
export interface CsvConventions {
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  century?: Century;
}

export type CellProblemCode =
  | 'number'
  | 'date'
  | 'boolean'
  | 'choice'
  | 'json'
  | 'encoding'
  | 'ambiguous'
  | 'order'
  | 'mark'
  | 'formula'
  | 'rounded';

/** A cell that has no value yet. */
export class Unread {
  constructor(
    readonly code: CellProblemCode,
    readonly question?: keyof CsvConventions,
    /** The line that it disagrees with. */
    readonly otherLine?: number,
  ) {}
}

export interface Cell {
  text: string;
  /** The file says that this is text: by quotes in a file of ours, or as a workbook's cell. */
  isExact: boolean;
  isOurs: boolean;
  type?: CellType;
}

export function toCell(raw: string | undefined, isOurs = false, type?: CellType): Cell {
  const text = cellText(raw);
  const isExact = type
    ? type === 'text' && !(isOurs && /^[[{]/.test(text))
    : isOurs && isQuoted(raw ?? '') && !/[",;\t|\r\n]/.test(text);
  // `="007"` is how people keep a spreadsheet from dropping zeros.
  const kept = isOurs || type ? undefined : /^="(\d+)"$/.exec(text)?.[1];
  return { text: kept ?? unguardFormula(text), isExact: isExact || kept !== undefined, isOurs, type };
}

export type Kind =
  'text' | 'number' | 'date' | 'datetime' | 'boolean' | 'choice' | 'id' | 'list' | 'json' | 'any';

const KINDS: Record<string, Kind | undefined> = {
  number: 'number',
  currency: 'number',
  percent: 'number',
  slider: 'number',
  rating: 'number',
  file: 'text',
  image: 'text',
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

/** `readAs: 'text'` leaves the cells to the caller. */
export function kindOf({ type, source, multiple, choices, readAs }: FieldDefinition): Kind {
  const kind = (readAs as Kind | undefined) ?? (Object.hasOwn(KINDS, type) ? KINDS[type] : undefined);
  if (multiple && kind !== 'text') return 'list';
  return source === 'id' && type === 'any' ? 'id' : (kind ?? (choices ? 'choice' : 'text'));
}

const NOTHING = /^(|null|none|na[nt]?|n\/a|#n\/a|\\n|[-–—])$/i;
/** How a spreadsheet saves a long code that it has taken for a number. */
const ROUNDED = /^\d[.,]\d+E\+(1[1-9]|[2-9]\d)$/;

export function parseJson(text: string): unknown {
  try {
    return parseTypedJson(text);
  } catch {
    return new Unread('json');
  }
}

function toNumber(text: string, { decimal }: CsvConventions): unknown {
  const values = (decimal ? [decimal] : DECIMAL_MARKS).map((mark) => readNumber(text, mark));
  const [value, other = value] = values.filter((one) => one !== undefined);
  if (value === undefined) return new Unread('number');
  return value === other ? value : new Unread('ambiguous', 'decimal');
}

function toMoment(
  { text, isExact, isOurs }: Cell,
  kind: Kind,
  { dateOrder, century }: CsvConventions,
  locale?: string,
): unknown {
  // A file of ours holds the stored value, in whichever form the server has it.
  if (isOurs && momentOf(text)) return isExact || !/^-?[\d.]+$/.test(text) ? text : Number(text);
  const orders = dateOrder || startsWithYear(text) ? [dateOrder ?? 'dmy'] : DATE_ORDERS;
  const moments = orders.map((order) => readMoment(text, order, locale));
  const [moment, other = moment] = moments.filter((one) => one !== undefined);
  const written = !moment && /\d:\d\d|^\d{13}$/.test(text) && instantOf(text);
  if (written) return kind === 'date' ? dayOf(text) : written.toJSON();
  if (!moment) return new Unread('date');
  if (moment.day !== other!.day) return new Unread('ambiguous', 'dateOrder');
  const isShort = moment.day.length === 8;
  if (isShort && !century) return new Unread('ambiguous', 'century');
  const day = isShort ? withCentury(moment.day, century!) : moment.day;
  if (text.startsWith(day) && kind === 'datetime' && text[10] === 'T') return text;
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
  const { text, isExact, isOurs, type } = cell;
  if (type === 'error' && text !== '#N/A') return new Unread('formula');
  if (type === 'error') return null;
  const isCode = kind === 'text' || kind === 'id';
  if (!isOurs && isCode && (type === 'number' ? /^\d{16,}$/ : ROUNDED).test(text))
    return new Unread('rounded');
  if (isExact && !text) return kind === 'list' ? [] : text;
  const isMarked = isExact && (isOurs || !type);
  if (isMarked && (kind === 'id' || field.type === 'any')) return text;
  if (kind === 'text' || !text) return text || null;
  if (kind === 'id') return toId(text);
  if (kind === 'choice') return toChoice(text, field);
  if (kind === 'list') return toList(text, field);
  if (kind === 'json') return isMarked && parseJson(text) instanceof Unread ? text : parseJson(text);
  if (NOTHING.test(text.trim())) return null;
  if (kind === 'boolean')
    return isOurs && /^[01]$/.test(text)
      ? isExact
        ? text
        : Number(text)
      : (readBoolean(text) ?? new Unread('boolean'));
  if (kind !== 'number') return toMoment(cell, kind, conventions, locale);
  if (field.keepsZeros && /^0\d+$/.test(text)) return text;
  if (isOurs && isExact && DECIMAL.test(text)) return text;
  return toNumber(text, type === 'number' ? { decimal: '.' } : conventions);
}
