/** Reads a list. A plain page that is as it was asked for is passed on; anything else goes to `careful-list.ts`. */
import { errorStatus } from '../contract/errors.js';
import { ID_KEY } from '../contract/keys.js';
import type { GetListParams, ListResult } from '../contract/types.js';
import { askPage, isAsAsked, type Habits } from './ask-page.js';
import type { Endpoint } from './endpoint.js';

export function listReader(api: () => Endpoint) {
  const known = new Map<string, Habits>();

  /** `target` names the filter that picks a parent's rows. */
  return async (resource: string, params: GetListParams = {}, target?: string): Promise<ListResult> => {
    const { options, dialect } = api();
    const { filter = {}, sort, pagination, primaryKey: key = ID_KEY } = params;
    const habits: Habits = known.get(resource) ?? { firstPage: options.firstPage, firstRows: new Map() };
    known.set(resource, habits);
    const list = { api: api(), resource, key, habits };
    const fits = pagination ? pagination.perPage <= (options.maxPerPage ?? Infinity) : dialect.listsWhole;
    const asked = fits && !habits.isIrregular ? askPage(list, params) : undefined;
    // The careful reader hears of a refusal, and may know another way to ask.
    const reply = asked?.catch((error: unknown) =>
      [400, 404, 416, 422].includes(errorStatus(error)!) ? undefined : Promise.reject(error),
    );
    const isPlain =
      habits.firstPage !== undefined && !Object.keys(filter).length && (sort?.field ?? key[0]) === key[0];
    const page = isPlain && (await reply);
    if (page && page.total !== undefined && isAsAsked(list, params, page))
      return { data: page.data, total: page.total } as ListResult;
    const [{ readCarefully }] = await Promise.all([import('./careful-list.js'), reply]);
    return readCarefully(list, params, asked, target);
  };
}
