/** A document's schemas as types. An object that is given by reference becomes an interface, so it may be recursive. */
import { objectIn, textIn, Unmappable, type SchemaDocument } from '../../data/openapi/document.js';
import { readSchema, type Schema } from '../../data/openapi/schema.js';
import { listOf, literal, mapOf, objectOf, union, type Declaration, type Member } from './declaration.js';

const SCALARS = new Map(
  Object.entries({ string: 'string', integer: 'number', number: 'number', boolean: 'boolean', null: 'null' }),
);

/** The parts of the document that decide an object's fields. */
const partsOf = ({ origins }: Schema) => origins.filter((part) => 'properties' in part || 'required' in part);

export class SchemaTypes {
  readonly #names = new Map<string, string>();
  /** The schemas being written in place. One that is met again inside itself has no name to be known by. */
  #within: unknown[] = [];

  constructor(
    private readonly document: SchemaDocument,
    private readonly declaration: Declaration,
  ) {}

  /** A field that only some variants of the object have is optional. */
  membersOf(schema: Schema): Member[] {
    const own = schema.properties ?? {};
    const variants = schema.hasVariants
      ? schema.origins.map((part) => objectIn(objectIn(part).properties))
      : [];
    return [...new Set([own, ...variants].flatMap(Object.keys))].map((key) => {
      const holders = Object.hasOwn(own, key) ? [own] : variants.filter((one) => Object.hasOwn(one, key));
      const { description, writeOnly } = this.#read(holders[0]![key]);
      return {
        key,
        type: union(holders.map((holder) => this.#typeOf(holder[key]))),
        isOptional: writeOnly === true || !schema.required?.includes(key),
        description: textIn(description),
      };
    });
  }

  #read(node: unknown): Schema {
    try {
      return readSchema(this.document, node);
    } catch (error) {
      if (!(error instanceof Unmappable || error instanceof URIError)) throw error;
      this.declaration.notes.push(`A value is typed as unknown, since ${error.message}.`);
      return { origins: [] };
    }
  }

  #typeOf(node: unknown): string {
    if (this.#within.includes(node)) return 'unknown';
    const schema = this.#read(node);
    this.#within.push(node);
    const type = this.#withoutNull(schema);
    this.#within.pop();
    return union(schema.nullable ? [type, 'null'] : [type]);
  }

  #withoutNull(schema: Schema): string {
    const { type = '', enum: values, properties, additionalProperties, format } = schema;
    if (
      values?.length &&
      values.every((value) => typeof value !== 'object' && !/^(NaN|-?Infinity)$/.test(String(value)))
    )
      return union(values.map(literal));
    if (type === 'array') return listOf(this.#typeOf(schema.items));
    if (type !== 'object') return (format !== 'binary' && SCALARS.get(type)) || 'unknown';
    if (!Object.keys(properties ?? {}).length) return mapOf(this.#typeOf(additionalProperties));
    const reference = this.#referenceTo(schema);
    return reference ? this.#named(reference, schema) : objectOf(this.membersOf(schema));
  }

  /** The `$ref` that leads to this very object, and not only to one that it extends. */
  #referenceTo(schema: Schema): string | undefined {
    return schema.origins
      .map((part) => textIn(objectIn(part).$ref))
      .find(($ref) => $ref && partsOf(this.#read({ $ref })).length === partsOf(schema).length);
  }

  #named(reference: string, schema: Schema): string {
    if (!this.#names.has(reference)) {
      const name = this.declaration.reserve(reference.split(/[/.+]/).pop()!, 'Nested');
      this.#names.set(reference, name);
      const outer = this.#within;
      this.#within = [];
      this.declaration.define(name, objectOf(this.membersOf(schema)));
      this.#within = outer;
    }
    return this.#names.get(reference)!;
  }
}
