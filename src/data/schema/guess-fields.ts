/** Infers field definitions from sample records. */
import type { FieldDefinition } from './field-definition.js';
import { foreignKeyStem, singular } from '../values/inflection.js';
import { instantOf } from '../values/moments.js';
import { isPlainObject, isSafePath } from '../values/paths.js';
import { isId, type Values } from '../contract/types.js';

const LONG_TEXT = 120;
const MAX_DEPTH = 3;

const TEXT_TYPES: [type: string, shape: RegExp][] = [
  ['date', /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/],
  ['datetime', /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d(:?\d\d)?)?$/],
  ['email', /^[^\s@]+@[^\s@]+\.[^\s@]+$/],
  ['url', /^https?:\/\/\S+$/i],
];

/** A pair of tags that prose has. `a < b` and `<none>` are text. */
const HTML = /<(p|div|h[1-6]|ul|ol|table|blockquote|b|i|u|strong|em|a|span|sub|sup)(\s[^<>]*)?>[^]*<\/\1>/i;

const present = (rows: readonly Values[], key: string) =>
  rows.map((row) => row[key]).filter((value) => value != null && value !== '');

const letters = (name: string) => name.toLowerCase().replace(/[\s_-]/g, '');

function referencedResource(key: string, resources: readonly string[]): string | undefined {
  const stem = foreignKeyStem(key);
  if (!stem) return undefined;
  return resources.find((name) => [name, singular(name)].some((form) => letters(form) === letters(stem)));
}

function guessOptions(
  key: string,
  values: unknown[],
  resources: readonly string[],
): Values & { type: string } {
  const all = (test: (value: unknown) => boolean) => values.length > 0 && values.every(test);
  const reference = referencedResource(key, resources);
  if (reference && (values.length ? all(Array.isArray) : key.endsWith('s'))) {
    if (values.flat().every(isId)) return { type: 'reference-array', reference };
  }
  if (reference && values.every(isId)) return { type: 'reference', reference };
  if (all((value) => typeof value === 'boolean')) return { type: 'boolean' };
  if (all((value) => typeof value === 'number')) {
    // Ids and years are names rather than amounts: 2024, not 2,024.
    const isName = foreignKeyStem(key) !== undefined || /(^|_)(id|year)$/i.test(key);
    return isName ? { type: 'number', noGrouping: true } : { type: 'number' };
  }
  if (all((value) => value instanceof Date)) return { type: 'datetime' };
  const rows = values.flat();
  if (all(Array.isArray) && rows.length && rows.every(isPlainObject)) {
    // Inside a row, a nested object stays whole.
    const keys = [...new Set(rows.flatMap(Object.keys))].filter((name) => isSafePath(name));
    const children = keys.map((source) => ({
      source,
      ...guessOptions(source, present(rows, source), resources),
    }));
    if (children.length && !keys.some((name) => name.includes('.'))) return { type: 'array', children };
  }
  if (values.some((value) => typeof value === 'object')) return { type: 'json' };
  for (const [type, shape] of TEXT_TYPES) {
    if (all((value) => typeof value === 'string' && shape.test(value))) return { type };
  }
  // Postgres, Rails and RFC 1123 have their own ways to write a time.
  if (
    all(
      (value) =>
        /\d:\d\d/.test(String(value)) && instantOf(value) !== undefined && !/[a-z]{4}/i.test(String(value)),
    )
  )
    return { type: 'datetime' };
  const marked = values.filter((value) => HTML.test(String(value)));
  if (marked.length && marked.length * 2 >= values.length) return { type: 'rich-text' };
  const isLong = (text: string) => text.length > LONG_TEXT || text.includes('\n');
  return { type: values.map(String).some(isLong) ? 'textarea' : 'text' };
}

/**
 * Every record counts, so a null or a missing key in the first one does not decide a type. Nested objects
 * give dotted sources. `resources` are the names that an `x_id` or `x_ids` key may point to.
 */
export function guessFields(
  records: readonly Values[],
  resources: readonly string[] = [],
): FieldDefinition[] {
  const walk = (rows: readonly Values[], at: string[]): FieldDefinition[] =>
    [...new Set(rows.flatMap(Object.keys))].filter(isSafePath).flatMap((key) => {
      const values = present(rows, key);
      if (values.length && values.every(isPlainObject) && at.length < MAX_DEPTH) {
        const nested = walk(values, [...at, key]);
        if (nested.length) return nested;
      }
      return { source: [...at, key].join('.'), ...guessOptions(key, values, resources) };
    });
  return walk(records, []).sort((a, b) => Number(b.source === 'id') - Number(a.source === 'id'));
}

/** A pattern for records that are people, whose `title` is a job rather than a name. */
export function guessRepresentation(record: Values | undefined): string | undefined {
  if (!record || 'name' in record) return undefined;
  const find = (name: string) => Object.keys(record).find((key) => letters(key) === name);
  const [first, last] = [find('firstname'), find('lastname')];
  return first && last ? `{${first}} {${last}}` : undefined;
}

const escapeAttribute = (value: unknown) => String(value).replace(/&/g, '&amp;').replace(/"/g, '&quot;');

/** The markup that declares these fields, for pasting into a page. */
export function fieldsToHtml(resource: string, fields: readonly FieldDefinition[]): string {
  const print = ({ type, children, ...options }: FieldDefinition, indent: string): string => {
    const isRelation = type.startsWith('reference');
    const tag = isRelation ? `strato-${type}-field` : 'strato-field';
    const attributes = Object.entries(isRelation || type === 'text' ? options : { ...options, type }).map(
      ([key, value]) => {
        const name = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
        return value === true ? name : `${name}="${escapeAttribute(value)}"`;
      },
    );
    const inner = children
      ? `${children.map((child) => `\n${print(child, `${indent}  `)}`).join('')}\n${indent}`
      : '';
    return `${indent}<${tag} ${attributes.join(' ')}>${inner}</${tag}>`;
  };
  const lines = fields.map((field) => print(field, '  '));
  return [`<strato-resource name="${escapeAttribute(resource)}">`, ...lines, '</strato-resource>'].join('\n');
}
