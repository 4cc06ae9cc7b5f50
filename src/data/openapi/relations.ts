/** Infers which properties point to other resources. OpenAPI has no word for that, so names and types decide. */
import { foreignKeyStem, humanize, singular } from '../inflection.js';
import { letters, textIn, Unmappable, type SchemaDocument } from './document.js';
import type { FieldContext } from './fields.js';
import { readSchema, type Schema } from './schema.js';
import type { Shape } from './shape.js';

/** `original_author` gives `originalauthor`, then `author`. */
function endings(name: string): string[] {
  const words = humanize(name).split(' ');
  return words.map((_, index) => letters(words.slice(index).join('')));
}

export function relationFinder(
  document: SchemaDocument,
  shapes: Shape[],
  owner: Shape,
): FieldContext['relationOf'] {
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
      const target = shapes.find(({ name }) =>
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
    // Such records are looked up by a slug, say, while others point to them by their id.
    if (target.idField !== 'id' && target.record.properties?.id && isKey) return false;
    if (!id?.type) return isKey;
    if (value.type !== id.type) return false;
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
    if (schema['x-reference'] === false || key === owner.idField) return undefined;
    if (value.properties) {
      const isWritten =
        [owner.create, owner.update].some((body) => body?.schema.properties?.[key]) && !schema.readOnly;
      const target = shapes.find(({ record }) => record.properties === value.properties);
      return target && !isList && !isWritten
        ? { type, reference: target.name, idField: target.idField }
        : undefined;
    }
    const target = named(key, isList);
    return target && holdsIdOf(key, value, target) ? { type, reference: target.name } : undefined;
  };
}
