/** The addresses of a resource's views. They are react-admin's, so bookmarks carry over. */
import type { ViewName } from '../data/field-definition.js';
import type { Identifier } from '../data/types.js';

export interface ResourceRoute {
  view: ViewName;
  id?: string;
}

const encodeName = (resource: string) => resource.split('/').map(encodeURIComponent).join('/');

/** The id `create` is spelled with an escape, so that it is not taken for the route word. */
const encodeId = (id: Identifier) => (id === 'create' ? '%63reate' : encodeURIComponent(id));

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

const segmentsOf = (path: string) => path.split('/').filter(Boolean);

export function pathTo(resource: string, view: ViewName, id?: Identifier): string {
  const base = `/${encodeName(resource)}`;
  if (view === 'create') return `${base}/create`;
  if (view === 'list' || id === undefined) return base;
  return `${base}/${encodeId(id)}${view === 'show' ? '/show' : ''}`;
}

export function matchResource(resource: string, path: string): ResourceRoute | undefined {
  const prefix = segmentsOf(resource);
  const segments = segmentsOf(path);
  if (!prefix.every((name, index) => name === decode(segments[index] ?? ''))) return undefined;
  const [id, word, ...rest] = segments.slice(prefix.length);
  if (id === undefined) return { view: 'list' };
  if (word === undefined) return id === 'create' ? { view: 'create' } : { view: 'edit', id: decode(id) };
  return (word === 'show' || word === 'edit') && !rest.length ? { view: word, id: decode(id) } : undefined;
}

/** Matches a pattern such as `/reports/:year` or `/help/*`, and gives its parameters. */
export function matchPath(pattern: string, path: string): Record<string, string> | undefined {
  const wanted = segmentsOf(pattern);
  const segments = segmentsOf(path).map(decode);
  const params: Record<string, string> = {};
  for (const [index, part] of wanted.entries()) {
    if (part === '*') return { ...params, '*': segments.slice(index).join('/') };
    const segment = segments[index];
    if (segment === undefined) return undefined;
    if (part.startsWith(':')) params[part.slice(1)] = segment;
    else if (part !== segment) return undefined;
  }
  return wanted.length === segments.length ? params : undefined;
}
