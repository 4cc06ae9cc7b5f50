/** Between JSON:API's resource objects and flat records, in which a relationship is an id or a list of ids. */
import type { Identifier, Values } from '../contract/types.js';
import { isPlainObject } from '../values/paths.js';

export const JSON_API = 'application/vnd.api+json';

interface Linkage {
  type: string;
  id: Identifier;
}

/** What has been seen of one resource. A write has to name types that a flat record no longer shows. */
export class ResourceObjects {
  type?: string;
  /** By relationship, the type that it points to, where one has been seen. */
  readonly relationships = new Map<string, string | undefined>();
  readonly attributes = new Set<string>();
  /** By relationship and id, for those that point to several types. */
  readonly #types = new Map<string, string>();

  flatten(object: Values): Values {
    const { id, type, attributes, relationships } = object;
    const record: Values = { id, ...(attributes as Values) };
    if (typeof type === 'string') this.type = type;
    for (const name of Object.keys(attributes ?? {})) this.attributes.add(name);
    for (const [name, relationship] of Object.entries((relationships ?? {}) as Record<string, Values>)) {
      const data = relationship?.data as Linkage | Linkage[] | null | undefined;
      const linked = [data ?? []].flat();
      for (const one of linked) this.#types.set(`${name} ${one.id}`, one.type);
      this.relationships.set(name, linked[0]?.type ?? this.relationships.get(name));
      // Without `data` the server has given only a link, and the value is not known.
      if (data !== undefined)
        record[name] = Array.isArray(data) ? data.map((one) => one.id) : (data?.id ?? null);
    }
    return record;
  }

  /** `typeOf` gives the type for a relationship whose own has not been seen. */
  nest(
    { id: ownId, ...fields }: Values,
    type: string,
    id: Identifier | undefined,
    typeOf: (name: string) => string | undefined,
  ): Values {
    const [attributes, relationships]: [Values, Values] = [{}, {}];
    for (const [name, value] of Object.entries(fields)) {
      const link = (one: unknown) => {
        const linked = String(isPlainObject(one) ? one.id : one);
        const kind = this.#types.get(`${name} ${linked}`) ?? this.relationships.get(name) ?? typeOf(name);
        if (!kind)
          throw new Error(`The type that "${name}" points to is not known. Declare it as a reference field.`);
        return { type: kind, id: linked };
      };
      if (!this.relationships.has(name)) attributes[name] = value;
      else
        relationships[name] = {
          data: Array.isArray(value) ? value.map(link) : value == null || value === '' ? null : link(value),
        };
    }
    const known = id ?? ownId;
    return {
      type: this.type ?? type,
      ...(known != null && { id: String(known) }),
      attributes,
      ...(Object.keys(relationships).length > 0 && { relationships }),
    };
  }
}
