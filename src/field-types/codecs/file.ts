import { parseTypedJson, stringifyJson } from '../../data/http/exact-json.js';
import { isPlainObject } from '../../data/values/paths.js';
import type { Codec } from '../context.js';
import { listOf } from '../editor.js';
import { describeFile } from '../file-value.js';
import { Unparsed } from '../registry.js';

/** A file that is not uploaded yet keeps its `rawFile`, whatever the stored one looks like. */
function like(value: unknown, model: unknown): unknown {
  if (typeof model === 'string' && isPlainObject(value) && !value.rawFile) return value.src ?? value;
  if (!isPlainObject(model) || typeof value !== 'string') return value;
  return 'url' in model && !('src' in model)
    ? { url: value }
    : { src: value, title: describeFile(value).title };
}

/** In a file, an address stands as it is, and anything with more to it as JSON. */
export const file: Codec = {
  format: (value) =>
    listOf(value)
      .map((one) => describeFile(one).title)
      .join(', '),
  export: (value) => (typeof value === 'string' ? value : stringifyJson(value)),
  parse(text, { field }) {
    if (!/^\s*[[{]/.test(text)) return field.multiple ? text.trim().split(/\s+/) : text;
    try {
      return parseTypedJson(text);
    } catch {
      return new Unparsed(text, 'strato.validation.json');
    }
  },
  keep(value, { previous }) {
    const stored = listOf(previous);
    const keep = (one: unknown) =>
      stored.includes(one)
        ? one
        : (stored.find((old) => describeFile(old).src === one) ?? like(one, stored[0]));
    return Array.isArray(value) ? value.map(keep) : keep(value);
  },
};
