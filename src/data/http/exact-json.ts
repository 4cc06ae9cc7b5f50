/**
 * JSON whose numbers go back as they came. One that a double cannot hold is read as its digits in text, which
 * survives any cache, copy or comparison. How each was written (`1.10`, `1e3`) is kept beside the data.
 */
import { ExactNumber, exactNumber, fitsDouble } from '../values/exact-number.js';
import { deepEqual, isPlainObject } from '../values/paths.js';
import type { Values } from '../contract/types.js';

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i;
/** A string or a number, with the colon that makes it a key. */
const TOKEN = /(?:"([^"\\]*(?:\\.[^"\\]*)*)"|(-?\d[\d.e+-]*))(\s*:)?/gi;
const MAY_BE_ODD = /(?:^|[:,[])\s*(?:-0|-?[\d.]{16}|-?\d+(?:\.\d*0\b|\.0{6}|[\d.]*e))/i;
/** No text from elsewhere starts with this. */
const MARK = `${Math.random()}#`;
/** How many records' spellings a conversation keeps. */
const REMEMBERED = 20_000;

/** By object or array, its numbers that `JSON.stringify` would write differently. One with any inside has an entry. */
const spellings = new WeakMap<object, Map<string, string>>();

const read = (text: string) => (fitsDouble(text) ? Number(text) : text);

/** `valueOf` gives the value of each number that `JSON.stringify` would not write back as it stands. */
export function parseJson(text: string, valueOf: (digits: string) => unknown = read): unknown {
  const marked = MAY_BE_ODD.test(text)
    ? text.replace(TOKEN, (token, _quoted, number?: string, colon?: string) =>
        number && !colon && (String(read(number)) !== number || !fitsDouble(number)) && NUMBER.test(number)
          ? `"${MARK}${number}"`
          : token,
      )
    : text;
  if (marked === text) return JSON.parse(text);
  return JSON.parse(marked, function (this: object, key, value: unknown) {
    const digits = typeof value === 'string' && value.startsWith(MARK) && value.slice(MARK.length);
    if (!digits && !spellings.has(value as object)) return value;
    const own = spellings.get(this) ?? new Map<string, string>();
    spellings.set(this, own);
    if (!digits) return value;
    own.set(key, digits);
    return valueOf(digits);
  });
}

/** Reads JSON that the user has typed. */
export const parseTypedJson = (text: string): unknown => parseJson(text, exactNumber);

export interface JsonOptions {
  /** The value as it was read. What has not changed since is written as it was there. */
  source?: unknown;
  indent?: number;
  /** Whether these digits, which `source` does not have, stand for a number. */
  isNumber?(digits: string, key: string): boolean;
}

/** The key at which `source` has what `holder` has at `key`. In a list, it may have moved. */
function keyIn(source: unknown, holder: Values, key: string): string {
  const item = holder[key] as Values | undefined;
  if (!Array.isArray(source) || !spellings.has(source) || deepEqual(source[+key], item)) return key;
  // The most alike is the one with the same id, else with the most values in common.
  const likeness = (one?: Values) =>
    deepEqual(one, item) || (item?.id != null && one?.id === item.id)
      ? Infinity
      : Object.keys(isPlainObject(item) ? item : {}).filter((name) => deepEqual(one?.[name], item![name]))
          .length;
  const scores = source.map(likeness);
  const best = scores.reduce((most, score) => Math.max(most, score), 0);
  return (scores[+key] ?? 0) === best ? key : String(scores.indexOf(best));
}

/** `JSON.stringify`, with the numbers as they were read or typed. */
export function stringifyJson(value: unknown, { source, indent, isNumber }: JsonOptions = {}): string {
  const sources = new Map<unknown, unknown>();
  const names = new Map<unknown, string>();
  const replace = function (this: Values, key: string, one: unknown) {
    const own = this[key];
    if (own instanceof ExactNumber) return MARK + own.text;
    const from = (sources.size ? sources.get(this) : { '': source }) as Values;
    const at = keyIn(from, this, key);
    const name = Array.isArray(this) ? names.get(this)! : key;
    if (typeof one === 'object') return (sources.set(one, from?.[at]), names.set(one, name), one);
    // An object that was read and never copied knows its own.
    const spelling = spellings.get(this)?.get(key) ?? spellings.get(from)?.get(at);
    if (spelling && read(spelling) === one) return MARK + spelling;
    if (typeof one !== 'string' || !NUMBER.test(one) || from?.[at] === one) return one;
    // What was a number on the wire stays one, although the record held it as text.
    const isBare = (spelling && !fitsDouble(spelling)) || (!fitsDouble(one) && isNumber?.(one, name));
    return isBare ? MARK + one : one;
  };
  return JSON.stringify(value, replace, indent)?.replace(new RegExp(`"${MARK}(.*?)"`, 'g'), '$1');
}

/** One conversation with a server. It remembers how the numbers of each record were written. */
export class ExactJson {
  /** The inexact digits that came as numbers, and the keys that held them. */
  readonly #numbers = new Set<string>();
  /** The keys with their digits that came as text, as `id_str` does beside `id`. */
  readonly #texts = new Set<string>();
  readonly #records = new Map<string, Values>();

  readonly parse = (text: string): unknown => {
    let key = '';
    for (const [, quoted, bare, colon] of /[\d.]{16}/.test(text) ? text.matchAll(TOKEN) : []) {
      const digits = quoted ?? bare!;
      if (colon) key = digits;
      else if (digits.length < 16 || !NUMBER.test(digits) || fitsDouble(digits)) continue;
      else if (bare) this.#numbers.add(digits).add(key);
      else this.#texts.add(`${key} ${digits}`);
    }
    return parseJson(text);
  };

  /** Keeps a record, as `parse` gave it, under a name for `stringify`. A list's row adds to the whole record. */
  remember(name: string, record: Values): void {
    const known = this.#records.get(name);
    if (!known && !spellings.has(record)) return;
    const whole = { ...known, ...record };
    const kept = [...(spellings.get(known!) ?? [])].filter(([key]) => !(key in record));
    spellings.set(whole, new Map([...kept, ...(spellings.get(record) ?? [])]));
    this.#records.delete(name);
    this.#records.set(name, whole);
    if (this.#records.size > REMEMBERED) this.#records.delete(this.#records.keys().next().value!);
  }

  /**
   * `name` is that of the remembered record which `value` updates; `envelope` is the key that it stands under.
   * An id that is copied to a foreign key stays a number. The same digits typed in a note or a search are text.
   */
  readonly stringify = (value: unknown, name?: string, envelope?: string): string => {
    const record = this.#records.get(name!);
    return stringifyJson(value, {
      source: envelope ? { [envelope]: record } : record,
      isNumber: (digits, key) =>
        (this.#numbers.has(key) || (this.#numbers.has(digits) && /ids?$/i.test(key))) &&
        !this.#texts.has(`${key} ${digits}`),
    });
  };

  /** A body that someone else has written with `JSON.stringify`, with the numbers of the remembered record. */
  respell(body: string, name: string): string {
    try {
      return this.#records.has(name) ? this.stringify(parseTypedJson(body), name) : body;
    } catch {
      // It is not JSON.
      return body;
    }
  }
}
