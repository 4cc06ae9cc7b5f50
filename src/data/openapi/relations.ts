/** Infers which properties point to other resources. OpenAPI has no word for that, so names and types decide. */
import { foreignKeyStem, humanize, singular } from '../values/inflection.js';
import { letters, textIn, Unmappable, type SchemaDocument } from './document.js';
import type { FieldContext } from './fields.js';
import { isSameObject, readSchema, type Schema } from './schema.js';
import type { Shape } from './shape.js';

/** `original_author` gives `originalauthor`, then `author`. */
function endings(name: string): string[] {
  const words = humanize(name).split(' ');
  return words.map((_, index) => letters(words.slice(index).join('')));
}

export function relationFinder(
  document: SchemaDocument,
  all: Shape[],
  owner: Shape,
): FieldContext['relationOf'] {
  // Where several collections hold the same kind of record, the one that can do most is its home.
  const size = ({ operations }: Shape) => Object.values(operations).filter(Boolean).length;
  const shapes = [...all].sort((a, b) => size(b) - size(a));
  const idSchema = ({ record, idField }: Shape) => {
    try {
      return readSchema(document, record.properties?.[idField]);
    } catch {
      // That is reported with the resource's own fields.
      return undefined;
    }
  };

  function named(key: string, isList: boolean): Shape | undefined {
    const stem = foreignKeyStem(key);
    if ((stem ?? key) === 'parent') return owner;
    for (const ending of endings(stem ?? key)) {
      const target = shapes.find(
        ({ name, parent }) =>
          !parent &&
          // One value under a plural, as in `total_books`, is a count.
          [singular(name), ...(stem || isList ? [name] : [])].some((form) => letters(form) === ending),
      );
      if (target) return target;
    }
    return undefined;
  }

  function holdsIdOf(key: string, value: Schema, target: Shape): boolean {
    const id = idSchema(target);
    const isKey = foreignKeyStem(key) !== undefined;
    if (value.enum || !/^(integer|string)$/.test(value.type ?? '')) return false;
    // An address, a date or a number within a small range is a value of its own, whatever it is called.
    if (
      /^(email|date|date-time|time|password|binary|ur[il].*)$/.test(String(value.format)) &&
      value.format !== id?.format
    )
      return false;
    if (!isKey && (Number(value.maximum) < 10_000 || Number(value.minimum) <= 0 || value.default != null))
      return false;
    // A client's own `clientId` is a name that it has, not another client.
    if (target === owner && letters(foreignKeyStem(key) ?? '') === letters(singular(owner.name)))
      return false;
    // Such records are looked up by a slug, say, while others point to them by their id.
    if (target.idField !== 'id' && target.record.properties?.id && isKey) return false;
    if (!id?.type) return isKey;
    if (
      value.type !== id.type ||
      (value.type === 'string' && value.format && id.format && value.format !== id.format)
    )
      return false;
    // Text with a length of its own is typed in, like the name of an author.
    return isKey || value.type === 'integer' || (value.format === id.format && value.maxLength === undefined);
  }

  return (key, schema) => {
    const isList = schema.type === 'array';
    const value = isList ? readSchema(document, schema.items) : schema;
    const type = isList ? 'reference-array' : 'reference';
    const stated = textIn(schema['x-reference']);
    if (stated) {
      if (shapes.some(({ name }) => name === stated)) return { type, reference: stated };
      throw new Unmappable(`its x-reference "${stated}" is not a resource`);
    }
    const related = textIn(schema['x-related-type']);
    if (related) {
      const target = shapes.find(({ name }) => letters(singular(name)) === letters(singular(related)));
      return target && { type, reference: target.name };
    }
    if (schema['x-reference'] === false || key === owner.idField) return undefined;
    if (value.properties) {
      const isWritten =
        [owner.create, owner.update].some((body) => body?.schema.properties?.[key]) && !schema.readOnly;
      const target = shapes.find(({ record, parent }) => !parent && isSameObject(record, value));
      if (target && !isList && !isWritten) return { type, reference: target.name, idField: target.idField };
      // It can be chosen only among records that can be listed.
      const isOwn = Object.hasOwn(owner.record.properties ?? {}, key);
      return target?.list && target !== owner && target.idField === 'id' && isOwn
        ? { type, reference: target.name, isEmbedded: true }
        : undefined;
    }
    const target = named(key, isList);
    return target && holdsIdOf(key, value, target) ? { type, reference: target.name } : undefined;
  };
}
