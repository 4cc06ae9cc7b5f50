/** A list whose reply is checked against what was asked. What the server passed over is done here, or refused. */
import type { HttpError } from '../contract/errors.js';
import type { GetListParams, ListResult, Values } from '../contract/types.js';
import { queryRecords } from '../local/query-records.js';
import { getPath } from '../values/paths.js';
import type { Habits, List } from './ask-page.js';
import type { ServerPage } from './endpoint.js';
import { flattenObject } from './fetch-json.js';
import { withFieldErrors } from './field-errors.js';
import { ignoredFilters, ignoresSort, localFilter, type Read } from './ignored.js';
import { hasStatus } from './paging-survey.js';
import { readWholePage } from './whole-pages.js';

/** The longest list that is read whole, to be filtered or sorted here. */
export const LOCAL_LIMIT = 1000;

const told = new WeakMap<Habits, Set<string>>();
/** The lists that refuse to be sorted by their key, which a list asks for only because it starts so. */
const unsorted = new WeakSet<Habits>();

function warnOnce({ habits }: List, text: string): void {
  const said = told.get(habits) ?? new Set();
  told.set(habits, said);
  if (!said.has(text)) console.warn(text);
  said.add(text);
}

async function readPage(list: List, params: GetListParams, asked?: Promise<ServerPage>): Promise<ListResult> {
  const { sort, sorts, ...rest } = params;
  const isDefault = sort?.field === list.key[0] && sort?.order === 'ASC';
  if (isDefault && unsorted.has(list.habits)) return readWholePage(list, rest);
  try {
    return await readWholePage(list, params, asked);
  } catch (error) {
    if (!isDefault || !hasStatus(error, 400, 422)) throw error;
    const page = await readWholePage(list, rest).catch(() => Promise.reject(error));
    unsorted.add(list.habits);
    list.habits.isIrregular = true;
    return page;
  }
}

/** The first rows of a list, up to the limit, and whether they are all. */
export async function readLocally(read: Read, params: GetListParams) {
  const { data, total, pageInfo } = await read({ ...params, pagination: { page: 1, perPage: LOCAL_LIMIT } });
  return { rows: data, isWhole: total === undefined ? !pageInfo?.hasNextPage : total <= data.length };
}

export async function readCarefully(
  list: List,
  params: GetListParams,
  asked?: Promise<ServerPage>,
  target?: string,
): Promise<ListResult> {
  const { resource } = list;
  const read: Read = (other) => readPage(list, other);
  const page = await readPage(list, params, asked).catch((error: unknown) => {
    throw hasStatus(error, 400, 422)
      ? withFieldErrors(error as HttpError, list.api.options.readErrors)
      : error;
  });
  const [ignored, isUnsorted] = await Promise.all([
    ignoredFilters(list, params, page, read, target),
    ignoresSort(list, params, page, read),
  ]);
  if (!ignored.length && !isUnsorted) return page;

  const refusal = (key: string) =>
    `The API ignored ${key === 'q' ? 'the search' : `the "${key}" filter`} on "${resource}". Enable it on the server, or correct its name.`;
  // Another parent's rows, shown as this one's, could be edited or deleted by mistake.
  const isHeld = page.data.some((row) => getPath(row, target ?? '') !== undefined);
  if (ignored.some(({ key }) => key === target) && (!isHeld || list.api.options.ignoredTarget === 'refuse')) {
    warnOnce(list, `${refusal(target!)} It comes from target="${target}".`);
    throw new Error(refusal(target!));
  }
  const filter = flattenObject(params.filter ?? {});
  for (const { key } of ignored) {
    delete filter[key];
    warnOnce(
      list,
      `${refusal(key)} See parameters.${key === 'q' ? 'search' : 'filter'} and filterOperators in api-options. Up to ${LOCAL_LIMIT} rows are filtered in the browser.`,
    );
  }
  const field = params.sort?.field;
  if (isUnsorted)
    warnOnce(
      list,
      `The API ignored the sort by "${field}" on "${resource}". See parameters.sort in api-options. Up to ${LOCAL_LIMIT} rows are sorted in the browser.`,
    );

  const { rows, isWhole } =
    (page.total ?? 0) > LOCAL_LIMIT
      ? { rows: [], isWhole: false }
      : await readLocally(read, { ...params, filter });
  // A link stands for an id that cannot be told from here.
  const holdsLinks = (path: string) => rows.some((row) => /^https?:\/\//.test(String(getPath(row, path))));
  const refused = ignored.find(({ field, operator }) => !isWhole || (operator === 'eq' && holdsLinks(field)));
  if (refused) throw new Error(refusal(refused.key));
  if (!isWhole)
    return { ...page, meta: { warning: { message: 'strato.api.not_sorted', messageArgs: { field } } } };
  return queryRecords(rows, {
    ...(isUnsorted && { sort: params.sort, sorts: params.sorts }),
    filter: Object.assign({}, ...ignored.map(localFilter)) as Values,
    pagination: params.pagination,
  });
}
