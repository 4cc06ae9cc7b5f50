/** Infers field definitions from sample records. */
import type { FieldDefinition } from './field-definition.js';
import { foreignKeyStem, singular } from './inflection.js';
import { isPlainObject, isSafePath } from './paths.js';
import { isId, type Values } from './types.js';

const LONG_TEXT = 120;
const MAX_DEPTH = 3;

const TEXT_TYPES: [type: string, shape: RegExp][] = [
  ['date', /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/],
  ['datetime', /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d(:?\d\d)?)?$/],
  ['email', /^[^\s@]+@[^\s@]+\.[^\s@]+$/],
  ['url', /^https?:\/\/\S+$/i],
];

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
  if (values.some((value) => typeof value === 'object')) return { type: 'json' };
  for (const [type, shape] of TEXT_TYPES) {
    if (all((value) => typeof value === 'string' && shape.test(value))) return { type };
  }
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
      const values = rows.map((row) => row[key]).filter((value) => value != null && value !== '');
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
  const lines = fields.map(({ type, ...options }) => {
    const isRelation = type.startsWith('reference');
    const tag = isRelation ? `strato-${type}-field` : 'strato-field';
    const attributes = Object.entries(isRelation || type === 'text' ? options : { ...options, type }).map(
      ([key, value]) => {
        const name = key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
        return value === true ? name : `${name}="${escapeAttribute(value)}"`;
      },
    );
    return `  <${tag} ${attributes.join(' ')}></${tag}>`;
  });
  return [`<strato-resource name="${escapeAttribute(resource)}">`, ...lines, '</strato-resource>'].join('\n');
}
