/** Turns an app location into the steps of a breadcrumb. */
import { humanize } from '../../data/values/inflection.js';
import { fillPattern } from '../../data/values/paths.js';
import type { DataRecord, Values } from '../../data/contract/types.js';
import type { Services } from '../services.js';
import type { Place } from './app-location.js';

type TrailContext = Pick<Services, 'resources' | 'pages' | 't' | 'linkTo' | 'pageLabel'>;

export type CrumbText = string | ((context: { record: DataRecord; params: Values }) => string | undefined);

export interface CrumbDefinition {
  label?: CrumbText;
  to?: CrumbText;
}

export interface Crumb {
  label: string;
  to?: string;
}

export interface TrailOptions {
  /** The author's steps, by their dotted path. */
  items: ReadonlyMap<string, CrumbDefinition>;
  /** The resources that get automatic steps. All by default. */
  resources?: readonly string[];
  hasDashboard: boolean;
  /** The record that a nested resource is seen under. */
  parent?: { resource: string; record: DataRecord };
}

const RESOURCE_VIEW = /^(.+)\.(list|show|create|edit)$/;

export function trailOf(
  admin: TrailContext,
  { name, title, params = {}, record: loaded }: Place,
  options: TrailOptions,
): Crumb[] {
  if (name === undefined) return [];
  const { items, resources: automatic, hasDashboard } = options;
  const record = { ...params, ...loaded } as DataRecord;
  const [, resource, view] = RESOURCE_VIEW.exec(name) ?? [];
  const isAutomatic = (of: string) => !automatic || automatic.includes(of);

  const byDefault = (path: string): Crumb | undefined => {
    if (path === resource || admin.resources.get(path)) {
      return isAutomatic(path)
        ? { label: admin.resources.label(path), to: admin.linkTo(path, ['list']) }
        : undefined;
    }
    if (resource && path === name) {
      if (view === 'list' || !isAutomatic(resource)) return undefined;
      if (view === 'create') return { label: admin.t('ra.action.create') };
      return {
        label:
          record.id === undefined
            ? admin.t(`ra.action.${view}`)
            : admin.resources.represent(resource, record),
      };
    }
    if (path === name && title) return { label: title };
    const page = admin.pages.all.find(
      (one) => (one.location ?? one.path.slice(1).replaceAll('/', '.')) === path,
    );
    return page
      ? { label: admin.pageLabel(page), to: page.path }
      : { label: admin.t(humanize(path.split('.').pop()!)) };
  };

  // A pattern or function that speaks of the record has to wait for it.
  const resolve = (text: CrumbText | undefined, fill: (pattern: string) => string) => {
    const isEarly = !loaded && params.id !== undefined && resource !== undefined;
    if (typeof text === 'function') return isEarly ? undefined : text({ record, params });
    return text === undefined || (isEarly && /\{(?!id\})/.test(text)) ? undefined : fill(text);
  };

  const parts = name ? name.split('.') : [];
  const paths = parts.map((_, index) => parts.slice(0, index + 1).join('.'));
  const root = admin.pages.all.find(({ path }) => path === '/');
  const own = paths.flatMap((path): Crumb[] => {
    const item = items.get(path);
    const fallback = byDefault(path);
    const label = resolve(item?.label, (pattern) => admin.t(pattern, record)) ?? fallback?.label;
    const to =
      resolve(item?.to, (pattern) => fillPattern(pattern, record, encodeURIComponent)) ?? fallback?.to;
    return label ? [{ label, to }] : [];
  });
  const { parent } = options;
  const above = parent && [
    { label: admin.resources.label(parent.resource), to: admin.linkTo(parent.resource, ['list']) },
    {
      label: admin.resources.represent(parent.resource, parent.record),
      to: admin.linkTo(parent.resource, ['edit', 'show'], parent.record),
    },
  ];
  const steps = [...(above ?? []), ...own];
  const isRoot = root !== undefined && (root.location ?? '') === name;
  const dashboard = { label: root ? admin.pageLabel(root) : admin.t('ra.page.dashboard'), to: '/' };
  return isRoot || !name ? [dashboard] : hasDashboard ? [dashboard, ...steps] : steps;
}
