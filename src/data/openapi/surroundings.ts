/** The values that requests need besides a record's own: a tenant in the path, a version in the query. */
import { HttpError } from '../contract/errors.js';
import type { Values } from '../contract/types.js';
import { letters } from './document.js';
import type { Operation, Parameter } from './operations.js';
import { hasValue, outlineOf, parameterIn, parametersIn, segmentsOf } from './paths.js';

const TENANT =
  /^(tenant|realm|org|organi[sz]ation|workspace|account|company|team|project|site|store|shop)(id|name|slug|key)?$/;
const NO_COLLECTION = /^(api|rest|admin|v\d[\w.]*)$/i;

export interface Tenant {
  name: string;
  /** The operation that lists its values. */
  list?: Operation;
}

/** By the outline of the path up to it, each parameter that says whose data is meant rather than which record. */
function tenantsOf(operations: Operation[], given: Values): Map<string, Tenant> {
  const paths = operations.map((operation) => ({ operation, segments: segmentsOf(operation.path) }));
  const reads = new Map(
    paths
      .filter(({ operation }) => operation.method === 'get')
      .map(({ operation, segments }) => [outlineOf(segments), operation]),
  );
  const outlines = paths.map(({ segments }) => outlineOf(segments));
  const tenants = new Map<string, Tenant>();
  for (const { segments } of paths) {
    for (const [index, segment] of segments.slice(0, -1).entries()) {
      const name = parameterIn(segment);
      if (!name) continue;
      const [above, own] = [outlineOf(segments.slice(0, index)), outlineOf(segments.slice(0, index + 1))];
      if (tenants.has(own)) continue;
      const list = reads.get(above);
      const below = outlines.filter((outline) => outline.startsWith(`${own}/`));
      const isNameless = !index || NO_COLLECTION.test(segments[index - 1]!) || tenants.has(above);
      const holdsMost = below.length >= 0.5 * outlines.length && below.some((outline) => reads.has(outline));
      const others = outlines.filter((outline) => outline !== above && outline !== own);
      const isOverAll = TENANT.test(letters(name)) && below.length >= 0.8 * others.length;
      // Without a list of its own it could never be reached as a parent.
      const isUnreachable =
        !list &&
        !outlines.some(
          (outline) =>
            /^\/(search|list|query|findBy\w+)$/.test(outline.slice(above.length)) &&
            outline.startsWith(above),
        );
      if (!(
        hasValue(given, name) ||
        isNameless ||
        isOverAll ||
        (isUnreachable && (holdsMost || TENANT.test(letters(name))))
      ))
        break;
      tenants.set(own, { name, list });
    }
  }
  return tenants;
}

/** What the document itself offers for a required parameter. */
function offered({ name, schema }: Parameter): unknown {
  const only = schema.enum?.length === 1 ? schema.enum[0] : undefined;
  return schema.default ?? only ?? (/version/i.test(name) ? schema.example : undefined);
}

export class Surroundings {
  /** What has to be chosen because the page has not given it, by name. */
  readonly open = new Map<string, Tenant & { parameter?: Parameter }>();
  readonly #tenants: Map<string, Tenant>;
  readonly #values: Values;

  /** `given` is the page's, and `chosen` the user's. */
  constructor(
    operations: Operation[],
    private readonly given: Values,
    chosen: Values,
  ) {
    this.#tenants = tenantsOf(operations, given);
    this.#values = { ...chosen, ...given };
  }

  /** The path's segments after its tenants, and the outline of those before. */
  split(path: string): [prefix: string, rest: string[]] {
    const segments = segmentsOf(path);
    const count = segments.reduce(
      (last, _, index) => (this.#tenants.has(outlineOf(segments.slice(0, index + 1))) ? index + 1 : last),
      0,
    );
    return [outlineOf(segments.slice(0, count)), segments.slice(count)];
  }

  /** The path's own parameters, in order. */
  ownParameters(path: string): string[] {
    return parametersIn(this.split(path)[1].join('/'));
  }

  isGiven({ name }: Parameter): boolean {
    return hasValue(this.given, name);
  }

  /** Notes what an operation that is in use needs. `handled` are the parameters that its caller fills. */
  need(operation: Operation, handled: readonly Parameter[] = []): void {
    for (const tenant of this.#tenantsIn(operation.path))
      if (!hasValue(this.given, tenant.name)) this.open.set(tenant.name, tenant);
    for (const parameter of this.#required(operation, handled)) {
      if (!this.isGiven(parameter) && offered(parameter) === undefined)
        this.open.set(parameter.name, { name: parameter.name, parameter });
    }
  }

  /** The values of the path's tenants, and of the required query and header parameters. */
  valuesFor(operation: Operation, handled: readonly Parameter[] = []) {
    const names = parametersIn(operation.path);
    const path: Values = Object.fromEntries(
      this.#tenantsIn(operation.path).map(({ name }, index) => [names[index], this.#valueOf(name)]),
    );
    const [query, headers]: [Values, Record<string, string>] = [{}, {}];
    for (const parameter of operation.parameters) {
      const { name, place } = parameter;
      if (
        !this.#required(operation, handled).includes(parameter) &&
        (place === 'path' || !this.isGiven(parameter))
      )
        continue;
      const value = this.#valueOf(name, offered(parameter));
      if (place === 'header') headers[name] = String(value);
      else query[name] = value;
    }
    return { path, query, headers };
  }

  #required({ parameters }: Operation, handled: readonly Parameter[]): Parameter[] {
    return parameters.filter((one) => one.required && one.place !== 'path' && !handled.includes(one));
  }

  #tenantsIn(path: string): Tenant[] {
    const segments = segmentsOf(path);
    return segments.flatMap((_, index) => this.#tenants.get(outlineOf(segments.slice(0, index + 1))) ?? []);
  }

  #valueOf(name: string, fallback?: unknown): unknown {
    const value = hasValue(this.#values, name) ? this.#values[name] : fallback;
    if (value === undefined)
      throw new HttpError(
        `The API needs a value for "${name}". Choose it in the header, or give it in api-params.`,
        428,
      );
    return value;
  }
}
