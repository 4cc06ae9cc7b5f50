import { partsOf } from '../contract/keys.js';
import type { Identifier } from '../contract/types.js';

export const absoluteUrl = (url: string): URL => new URL(url, globalThis.document?.baseURI);

export function encodeSegment(value: Identifier): string {
  // Encoded or not, a browser resolves these to the collection or to its parent.
  if (/^\.{0,2}$/.test(String(value ?? ''))) throw new Error(`The id "${value}" cannot be part of a URL.`);
  return encodeURIComponent(value);
}

export const encodeId = (id: Identifier, key: readonly string[], separator = '/'): string =>
  (partsOf(id, key) ?? [id]).map(encodeSegment).join(separator);
