/** A schema or an OpenAPI document as it was fetched, and what is shared by everything that reads it. */
import { absoluteUrl } from '../http/addresses.js';
import { ApiClient, type HttpOptions } from '../http/api-client.js';
import { isPlainObject } from '../values/paths.js';
import type { Values } from '../contract/types.js';

/** Django REST framework answers in YAML whenever that is named, so only JSON is. */
const ACCEPT = 'application/vnd.oai.openapi+json, application/schema+json, application/json, */*;q=0.5';

/** Documents come from outside, so any member may be absent or of another type than the standard says. */
export const objectIn = (value: unknown): Values => (isPlainObject(value) ? value : {});
export const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
export const textIn = (value: unknown): string | undefined =>
  typeof value === 'string' && value ? value : undefined;

/** A name without its case and separators, so that `perPage`, `per_page` and `_per-page` are one. */
export const letters = (name: string): string => name.toLowerCase().replace(/[\s_.$[\]-]/g, '');

/** Fetches JSON or YAML. The YAML parser loads only for the latter. */
export async function fetchDocument(url: string, options: HttpOptions = {}): Promise<Values> {
  const reply = await new ApiClient(options).request(url, { headers: { Accept: ACCEPT } });
  let parsed = reply.json;
  if (parsed === undefined) {
    const { parse } = await import('yaml');
    try {
      parsed = parse(reply.body, { merge: true, logLevel: 'error', maxAliasCount: 10_000 });
    } catch (error) {
      throw new Error(`${url} is neither JSON nor YAML: ${(error as Error).message}`, { cause: error });
    }
  }
  if (!isPlainObject(parsed)) throw new Error(`${url} does not hold a JSON or YAML object.`);
  return parsed;
}

/** An OpenAPI document, with Swagger 2 put into the words of version 3. The converter loads only for that. */
export async function upgraded(root: Values, url: string): Promise<Values> {
  if (!/^2(\.0)?$/.test(String(root.swagger))) return root;
  const { upgradeFromTwoToThree } = await import('@scalar/openapi-upgrader/2.0-to-3.0');
  // Where Swagger 2 leaves them out, it means the document's own scheme and host, and JSON.
  const usual = {
    schemes: [absoluteUrl(url).protocol.slice(0, -1)],
    consumes: ['application/json'],
    produces: ['application/json'],
  };
  const result = upgradeFromTwoToThree({ ...usual, ...root, swagger: '2.0' }) as Values;
  return root.host ? result : { ...result, servers: [{ url: root.basePath ?? '/' }] };
}

export const fetchOpenApi = async (url: string, options?: HttpOptions): Promise<Values> =>
  upgraded(await fetchDocument(url, options), url);

export class SchemaDocument {
  /** What could not be mapped, by name, each with its first reason. */
  readonly #skipped = new Map<string, string>();

  constructor(readonly root: Values) {}

  /** What a `$ref` points to. Throws for one that leaves the document or leads nowhere. */
  target(ref: string): unknown {
    if (!ref.startsWith('#')) throw new Unmappable(`the remote $ref "${ref}" is not followed`);
    const keys = decodeURIComponent(ref).split('/').slice(1);
    let node: unknown = ref === '#' || keys.length ? this.root : undefined;
    for (const escaped of keys) {
      const key = escaped.replaceAll('~1', '/').replaceAll('~0', '~');
      node = typeof node === 'object' && node && Object.hasOwn(node, key) ? (node as Values)[key] : undefined;
    }
    if (node === undefined) throw new Unmappable(`the $ref "${ref}" leads nowhere`);
    return node;
  }

  /** A path item, parameter, body or response, which may be given by reference. */
  follow(value: unknown, seen: string[] = []): Values {
    const { $ref, ...own } = objectIn(value);
    if (typeof $ref !== 'string') return own;
    if (seen.includes($ref)) throw new Unmappable(`the $ref "${$ref}" refers to itself`);
    return { ...this.follow(this.target($ref), [...seen, $ref]), ...own };
  }

  skip(name: string, reason: string): undefined {
    if (!this.#skipped.has(name)) this.#skipped.set(name, reason);
  }

  /** Reads one part. If that cannot be mapped it is skipped, and the rest of the document is still used. */
  attempt<Part>(name: string, read: () => Part): Part | undefined {
    try {
      return read();
    } catch (error) {
      if (error instanceof Unmappable || error instanceof URIError) return this.skip(name, error.message);
      throw error;
    }
  }

  /** The first few things that were skipped, for a page that has nothing else to show. */
  reasons(): string {
    const lines = [...this.#skipped].map(([name, reason]) => ` ${name}: ${reason}.`);
    return lines.slice(0, 4).join('') + (lines.length > 4 ? ' The console names the rest.' : '');
  }

  /** Names everything that was skipped, in one console message. */
  report(title: string): void {
    const lines = [...this.#skipped].map(([name, reason]) => `\n- ${name}: ${reason}`);
    if (lines.length) console.warn(`Skipped in ${title}:${lines.join('')}`);
  }
}

/** A part of a document that has no counterpart in an admin. */
export class Unmappable extends Error {}
