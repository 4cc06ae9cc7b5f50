import { parseTypedJson, stringifyJson } from '../../data/http/exact-json.js';
import { ExactNumber, exactNumber } from '../../data/values/exact-number.js';
import { isPlainObject } from '../../data/values/paths.js';
import type { Codec } from '../context.js';
import { Unparsed } from '../registry.js';

function parseJson(typed: string): unknown {
  try {
    return parseTypedJson(typed);
  } catch {
    return new Unparsed(typed, 'strato.validation.json');
  }
}

/** A text area knows only `\n`. The lines around the change keep their own ends, and new ones take the first's. */
function withLineEnds(typed: string, stored: string): string {
  const split = (one: string): string[] => one.match(/\r\n|[^]/g) ?? [];
  const [now, before] = [split(typed), split(stored)];
  const isSame = (a = '', b = '') => a === b.replace(/\r\n?/, '\n');
  const most = Math.min(now.length, before.length);
  let [head, tail] = [0, 0];
  while (head < most && isSame(now[head], before[head])) head++;
  while (head + tail < most && isSame(now.at(-1 - tail), before.at(-1 - tail))) tail++;
  const changed = now.slice(head, now.length - tail).join('');
  const end = /\r\n?|\n/.exec(stored)![0];
  return (
    before.slice(0, head).join('') +
    changed.replace(/\r?\n/g, end) +
    before.slice(before.length - tail).join('')
  );
}

/** Text is the default type, so it meets every kind of value. Each stays its kind for as long as the text allows. */
export const text: Codec = {
  keepsSpaces: true,
  format: (value) =>
    typeof value === 'object' && !(value instanceof ExactNumber)
      ? stringifyJson(value)
      : String(value).replace(/\r\n?/g, '\n'),
  parse(typed, { previous }) {
    if (typeof previous === 'string' && previous.includes('\r')) return withLineEnds(typed, previous);
    const isNumber = typeof previous === 'number' || previous instanceof ExactNumber;
    if (isNumber && /^(0|-?[1-9]\d*|-?(0|[1-9]\d*)\.\d+)$/.test(typed)) return exactNumber(typed);
    if (typeof previous === 'boolean' && /^(true|false)$/.test(typed)) return typed === 'true';
    return isPlainObject(previous) || Array.isArray(previous) ? parseJson(typed) : typed;
  },
};

export const json: Codec = {
  format: (value) => stringifyJson(value, { indent: 2 }),
  parse: parseJson,
  export: (value) => stringifyJson(value),
};

/** Any CSS colour. A column that leaves out the `#`, or writes capitals, goes on doing so. */
export const color: Codec = {
  parse(typed) {
    const value = typed.trim();
    const isHex = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value);
    if (isHex) return value.replace(/^#?/, '#');
    return !/var\(/i.test(value) && globalThis.CSS?.supports('color', value)
      ? value
      : new Unparsed(typed, 'strato.validation.color');
  },
  keep(value, { previous }) {
    const [, hash, digits] = /^(#?)([\da-f]{3,8})$/i.exec(String(previous)) ?? [];
    if (!digits || !String(value).startsWith('#')) return value;
    const hex = hash + String(value).slice(1);
    return /[A-F]/.test(digits) ? hex.toUpperCase() : hex;
  },
};
