import type { ListResult } from '../../data/contract/types.js';
import { pathTo } from '../routing/routes.js';
import type { Services } from '../services.js';

type SearchContext = Pick<Services, 'resources' | 'gateway' | 'linkTo'>;

export interface Destination {
  to: string;
  label: string;
  icon?: string;
  resource?: string;
  isRecord?: boolean;
}

const FETCHED = 10;
const SHOWN = 5;

export const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** A few matches from each resource that the user may list. One that fails does not hide the others. */
export async function searchRecords(admin: SearchContext, text: string): Promise<Destination[]> {
  const params = {
    pagination: { page: 1, perPage: FETCHED },
    sort: { field: 'id', order: 'ASC' },
    filter: { q: text },
  };
  const isNamed = ({ label }: Destination) => fold(label).includes(fold(text));
  const namedFirst = (a: Destination, b: Destination) => Number(isNamed(b)) - Number(isNamed(a));
  const searches = admin.resources.all.map(async ({ name: resource }) => {
    if (!admin.linkTo(resource, ['list'])) return [];
    const { data } = await admin.gateway.call<ListResult>('getList', resource, params);
    const view = (['edit', 'show'] as const).find((name) => admin.linkTo(resource, [name]));
    const inList = `${pathTo(resource, 'list')}?filter=${encodeURIComponent(JSON.stringify(params.filter))}`;
    const matches = data.map((record) => ({
      to: view ? pathTo(resource, view, record.id) : inList,
      label: admin.resources.represent(resource, record),
      resource,
      isRecord: true,
    }));
    return matches.sort(namedFirst).slice(0, SHOWN);
  });
  const results = await Promise.allSettled(searches);
  return results.flatMap((result) => (result.status === 'fulfilled' ? result.value : [])).sort(namedFirst);
}
