/** A document's paths, taken apart and filled in. */
import type { Identifier, Values } from '../contract/types.js';
import { encodeSegment } from '../http/addresses.js';

export const segmentsOf = (path: string): string[] => path.split('/').filter(Boolean);

/** The name in a segment such as `{id}` or `{id}.json`. */
export const parameterIn = (segment: string | undefined): string | undefined =>
  /^\{([^{}]+)\}(\.\w+)?$/.exec(segment ?? '')?.[1];

export const parametersIn = (path: string): string[] =>
  [...path.matchAll(/\{([^{}]+)\}/g)].map((match) => match[1]!);

/** The same text for paths that differ only in the names of their parameters. */
export const outlineOf = (segments: string[]): string =>
  segments.map((segment) => `/${parameterIn(segment) ? '{}' : segment.replace(/\.json$/, '')}`).join('');

export const fillPath = (path: string, valueOf: (name: string) => unknown): string =>
  path.replace(/\{([^{}]+)\}/g, (_, name: string) => encodeSegment(valueOf(name) as Identifier));

export const hasValue = (values: Values, name: string): boolean =>
  Object.hasOwn(values, name) && values[name] != null && values[name] !== '';
