/** The addresses of a resource's views. They are react-admin's, so bookmarks carry over. */
import type { ResourceDefinition, ViewName } from '../../data/schema/field-definition.js';
import type { Identifier } from '../../data/contract/types.js';
import type { AccessQuery } from '../auth/auth.js';

export interface ResourceRoute {
  view: ViewName;
  id?: string;
  /** The id of the record that a nested resource is seen under. */
  parentId?: string;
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

function matchResource(resource: string, path: string): ResourceRoute | undefined {
  const prefix = segmentsOf(resource);
  const segments = segmentsOf(path);
  if (!prefix.every((name, index) => name === decode(segments[index] ?? ''))) return undefined;
  const [id, word, ...rest] = segments.slice(prefix.length);
  if (id === undefined) return { view: 'list' };
  if (word === undefined) return id === 'create' ? { view: 'create' } : { view: 'edit', id: decode(id) };
  return (word === 'show' || word === 'edit') && !rest.length ? { view: word, id: decode(id) } : undefined;
}

/** `/orders/5/lines/7`. A nested resource keeps its own addresses too. */
function matchNested({ name, parent }: ResourceDefinition, path: string): ResourceRoute | undefined {
  if (!parent) return undefined;
  const segments = segmentsOf(path);
  const rest = segments.splice(segmentsOf(parent).length + 1);
  const { id: parentId } = matchResource(parent, segments.join('/')) ?? {};
  const match = parentId === undefined ? undefined : matchResource(name, rest.join('/'));
  return match && { ...match, parentId };
}

/** Matches a pattern such as `/reports/:year` or `/help/*`, and gives its parameters. */
function matchPath(pattern: string, path: string): Record<string, string> | undefined {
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

export interface PageDefinition {
  path: string;
  label?: string;
  icon?: string;
  /** Its place in the breadcrumb, as a dotted name. */
  location?: string;
  noShell?: boolean;
  noMenu?: boolean;
  isPublic?: boolean;
  access?: AccessQuery;
  element: Element;
}

export type Route = { isPublic?: boolean; access?: AccessQuery } & (
  | ({ kind: 'resource'; resource: string } & ResourceRoute)
  | { kind: 'page'; page: PageDefinition; params: Record<string, string> }
);

export const hasParams = (pattern: string): boolean => /\/[:*]/.test(pattern);

/** A page with a fixed path wins, then one with parameters, then a resource: the longest name that fits. */
export function resolveRoute(
  path: string,
  pages: readonly PageDefinition[],
  resources: readonly ResourceDefinition[],
): Route | undefined {
  for (const page of [...pages].sort((a, b) => Number(hasParams(a.path)) - Number(hasParams(b.path)))) {
    const params = matchPath(page.path, path);
    if (params) return { kind: 'page', page, params, isPublic: page.isPublic, access: page.access };
  }
  // Each menu item asks, so an admin with hundreds of resources must not try them all.
  const first = decode(segmentsOf(path)[0] ?? '');
  const likely = resources.filter(({ name, parent }) => name.includes(first) || parent?.includes(first));
  for (const definition of likely.sort((a, b) => b.name.length - a.name.length)) {
    const { name: resource, views } = definition;
    const match = matchNested(definition, path) ?? matchResource(resource, path);
    const view = match && views[match.view];
    if (view)
      return {
        kind: 'resource',
        resource,
        ...match,
        isPublic: view.isPublic,
        access: { action: match.view, resource },
      };
  }
  return undefined;
}

export const AUTH_PATHS = {
  login: '/login',
  callback: '/auth-callback',
  denied: '/access-denied',
  error: '/authentication-error',
};
