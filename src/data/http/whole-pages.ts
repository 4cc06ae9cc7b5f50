/** The rows that were asked for, from a server that may page in its own way. */
import type { GetListParams, ListResult, Values } from '../contract/types.js';
import { isAsAsked, type Habits, type List } from './ask-page.js';
import type { ServerPage } from './endpoint.js';
import { findFirstPage, hasStatus, Pages, repeatsError, survey, type Way } from './paging-survey.js';

/** A server's page, and the positions in the list that it covers. */
interface Stretch extends ServerPage {
  from: number;
  to: number;
}

interface Learnt {
  /** By the page size that is wanted. */
  ways: Map<number, Way>;
  /** By query, where each next link leads. */
  links: Map<string, { from: number; query: ServerPage['next'] }[]>;
}

const learnt = new WeakMap<Habits, Learnt>();

/** The sizes to ask for, in turn, where a server refuses a larger one. */
const SIZES = [1000, 100, 50, 25, 10];

async function* byNumber(pages: Pages, size: number, start: number): AsyncGenerator<Stretch> {
  for (let number = Math.floor(start / size) + 1; ; number++) {
    const page = await pages.at(number, size);
    if (page.data.length > size)
      throw new Error(
        `The API's pages of "${pages.list.resource}" differ in size. Set maxPerPage in api-options.`,
      );
    const saysNothing = page.next === undefined && page.total === undefined;
    const next = saysNothing && page.data.length < size ? false : page.next;
    yield { ...page, next, from: (number - 1) * size, to: number * size };
  }
}

async function* byLinks(
  pages: Pages,
  size: number,
  start: number,
  { links }: Learnt,
): AsyncGenerator<Stretch> {
  const { filter, sort, sorts, meta } = pages.params;
  const name = JSON.stringify([size, filter, sorts ?? sort, meta]);
  const steps = links.get(name) ?? [{ from: 0, query: undefined }];
  links.set(name, steps);
  for (let index = steps.filter(({ from }) => from <= start).length - 1; steps[index]; index++) {
    const { from, query } = steps[index]!;
    const page = await (query ? pages.follow(query, size) : pages.at(1, size));
    const to = from + page.data.length;
    steps.length = index + 1;
    if (typeof page.next === 'object') steps.push({ from: to, query: page.next });
    yield { ...page, next: typeof page.next === 'object', from, to };
  }
}

async function* alone(page: ServerPage): AsyncGenerator<Stretch> {
  yield { ...page, next: false, from: 0, to: page.data.length };
}

/** The rows from `start` up to `end`. It reads on until it knows whether more follow. */
async function gather(
  pages: Pages,
  stretches: AsyncGenerator<Stretch>,
  start: number,
  end: number,
): Promise<ListResult> {
  const rows: Values[] = [];
  let [total, previous]: [number?, Stretch?] = [];
  let reached = start;
  const result = (rest: Partial<ListResult>) => ({ data: rows, ...rest }) as ListResult;
  for await (const stretch of stretches) {
    const { data, next, from, to } = stretch;
    total = stretch.total ?? total;
    if (previous && data.length && pages.areSame(previous, stretch)) {
      if (next || reached < (total ?? 0)) throw repeatsError(pages.list);
      break;
    }
    if (!data.length) {
      if (previous || !from) reached = Math.min(reached, from);
      else {
        // The page lies past the end. The first one may know where that is.
        total ??= (await pages.at(1, to - from)).total;
        if (total === undefined) return result({ pageInfo: { hasNextPage: false, hasPreviousPage: true } });
        reached = Math.min(total, from);
      }
      break;
    }
    previous = stretch;
    rows.push(...data.slice(Math.max(0, start - from), Math.max(0, end - from)));
    reached = from + data.length;
    // Such a total counts something else, such as the page.
    if (reached > (total ?? Infinity)) total = undefined;
    const hasMore = total === undefined ? next : to < total;
    if (hasMore === false && !next && reached >= (total ?? 0)) break;
    if (reached > end || (hasMore && reached >= end)) {
      return result(
        total === undefined ? { pageInfo: { hasNextPage: true, hasPreviousPage: start > 0 } } : { total },
      );
    }
    if (hasMore === false && !next) break;
  }
  if (reached >= (total ?? 0)) return result({ total: reached });
  const { resource } = pages.list;
  console.warn(
    `The API counts ${total} "${resource}", but its pages end after ${reached}. Check envelope.total and parameters in api-options.`,
  );
  return result({
    total: reached,
    meta: { warning: { message: 'strato.api.total_disagrees', messageArgs: { total, count: reached } } },
  });
}

/** The largest size up to `wanted` that the server does not refuse. */
async function acceptedSize(pages: Pages, page: number, wanted: number): Promise<number> {
  let refusal: unknown;
  for (const size of [wanted, ...SIZES.filter((one) => one < wanted)]) {
    try {
      await pages.at(size === wanted ? page : 1, size);
      return size;
    } catch (error) {
      if (hasStatus(error, 404) && pages.list.habits.firstPage === undefined) return size;
      refusal ??= error;
      // A refusal of a usual size is about something else.
      if (!hasStatus(error, 400, 422) || wanted <= 25) break;
    }
  }
  throw refusal;
}

/** `asked` is the reply to `params` as they are, if that request has been made. */
export async function readWholePage(
  list: List,
  params: GetListParams,
  asked?: Promise<ServerPage>,
): Promise<ListResult> {
  const { habits, api } = list;
  const { pagination } = params;
  const known = learnt.get(habits) ?? { ways: new Map<number, Way>(), links: new Map() };
  learnt.set(habits, known);
  const { page = 1, perPage = SIZES[0]! } = pagination ?? {};
  const start = (page - 1) * perPage;
  const end = pagination ? start + perPage : Infinity;
  const pages = new Pages(list, params, asked);
  const unpaged = !pagination && (await asked);
  if (unpaged && isAsAsked(list, params, unpaged)) return gather(pages, alone(unpaged), start, end);

  let size = Math.min(perPage, api.options.maxPerPage ?? Infinity);
  let way: Way | ServerPage | undefined = known.ways.get(perPage);
  if (!way && size < perPage && habits.firstPage !== undefined) way = size;
  if (!way) {
    const number = size === perPage ? page : 1;
    size = await acceptedSize(pages, number, size);
    await findFirstPage(pages, size);
    const reply = await pages.at(size === perPage ? page : 1, size);
    const isWhole = reply.total === reply.data.length && reply.total > 0 && !reply.next;
    const isRight = pagination && size === perPage && isAsAsked(list, params, reply);
    way = isWhole ? reply : isRight ? size : await survey(pages, size);
    if (typeof way !== 'object' && !isRight) known.ways.set(perPage, way);
    if (typeof way !== 'object' && way !== perPage) habits.isIrregular = true;
  }

  if (typeof way === 'object') return gather(pages, alone(way), start, end);
  if (way === 'links') {
    const result = await gather(pages, byLinks(pages, size, start, known), start, end);
    return { pageInfo: { hasNextPage: end < result.total!, hasPreviousPage: page > 1 }, ...result };
  }
  if (way === 'size')
    return gather(pages, alone(await pages.at(1, Math.min(end, 1_000_000) + 1)), start, end);
  return gather(pages, byNumber(pages, way, start), start, end);
}
