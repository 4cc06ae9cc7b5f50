/** Finds out how a server really pages, when a reply is not the page that was asked for. */
import { errorStatus } from '../contract/errors.js';
import { idOf } from '../contract/keys.js';
import type { GetListParams } from '../contract/types.js';
import { askPage, markOf, type List } from './ask-page.js';
import type { ServerPage } from './endpoint.js';

/** By pages of a size that it keeps to; by its next links; or, where only the size counts, by one long page. */
export type Way = number | 'links' | 'size';

export const hasStatus = (error: unknown, ...statuses: number[]): boolean =>
  statuses.includes(errorStatus(error)!);

/** The server's pages of one query. Each is asked for once. */
export class Pages {
  readonly #asked = new Map<string, Promise<ServerPage>>();

  constructor(
    readonly list: List,
    readonly params: GetListParams,
    asked?: Promise<ServerPage>,
  ) {
    const { page, perPage } = params.pagination ?? {};
    if (asked) this.#asked.set(`${page} ${perPage}`, asked);
  }

  async at(page: number, perPage: number): Promise<ServerPage> {
    const name = `${page} ${perPage}`;
    if (!this.#asked.has(name))
      this.#asked.set(name, askPage(this.list, { ...this.params, pagination: { page, perPage } }));
    // Django answers 404 for a page past the end, and PostgREST 416.
    return this.#asked
      .get(name)!
      .catch((error: unknown) =>
        page > 1 && hasStatus(error, 404, 416) ? { data: [] } : Promise.reject(error),
      );
  }

  /** The page that a next link leads to, or with `null` the one that the server starts on. */
  follow(query: ServerPage['next'] | null, perPage: number): Promise<ServerPage> {
    return askPage(
      this.list,
      { ...this.params, pagination: { page: 1, perPage } },
      query as Record<string, unknown> | null,
    ).catch((error: unknown) => (query && hasStatus(error, 404, 416) ? { data: [] } : Promise.reject(error)));
  }

  areSame(a: ServerPage, b: ServerPage): boolean {
    return markOf(this.list, a) === markOf(this.list, b);
  }

  countFrom(firstPage: number): void {
    this.list.habits.firstPage = firstPage;
    this.list.habits.firstRows.clear();
    this.#asked.clear();
  }
}

export const repeatsError = ({ resource }: List): Error =>
  new Error(
    `The API gives the same rows of "${resource}" for every page, so the rest cannot be reached. Name its paging parameters in api-options: {"parameters": {"page": "…", "perPage": "…"}}.`,
  );

const orNothing = (error: unknown): ServerPage | Promise<never> =>
  hasStatus(error, 400, 404, 422, 500) ? { data: [] } : Promise.reject(error);

/** Whether page 0 is the list's end, as when a server slices with a negative index. */
async function isTail(pages: Pages, zero: ServerPage, one: ServerPage, size: number): Promise<boolean> {
  const [first, second] = [zero, one].map(({ data }) => data.map((row) => idOf(row, pages.list.key))) as [
    number[],
    number[],
  ];
  if (!second.length) return false;
  if (one.total !== undefined) {
    const { data } = await pages.at(Math.ceil(one.total / second.length), size);
    return data.some((row) => first.includes(idOf(row, pages.list.key) as number));
  }
  const rises = (ids: number[]) => ids.every((id, index) => !index || id > ids[index - 1]!);
  return second.length > 1 && rises(first) && rises(second) && first[0]! >= second[0]!;
}

/** A server that counts from 0 gives its second page for `page=1`. What it gives for no number at all tells. */
export async function findFirstPage(pages: Pages, size: number): Promise<void> {
  const { list, params } = pages;
  if (list.habits.firstPage !== undefined) return;
  const one = await pages
    .at(1, size)
    .catch((error: unknown) => (hasStatus(error, 404) ? undefined : Promise.reject(error)));
  if (one?.isFirst) return void (list.habits.firstPage = 1);
  if (one && one.total === one.data.length) return;
  const start = await pages.follow(null, size).catch(one ? orNothing : undefined);
  if (!start.data.length) return one ? undefined : pages.countFrom(0);
  if (!one || !pages.areSame(start, one)) {
    const fromZero = { ...list, habits: { ...list.habits, firstPage: 0 } };
    const zero = await askPage(fromZero, { ...params, pagination: { page: 1, perPage: size } }).catch(
      orNothing,
    );
    if (pages.areSame(zero, start) && !(one && (await isTail(pages, zero, one, size))))
      return pages.countFrom(0);
  }
  // A list of one page is the same for any number, on a server that keeps to its last page.
  else if (!one.next && one.data.length >= (one.total ?? 0)) return;
  list.habits.firstPage = 1;
}

/** The way to the list's further pages, or its one page if that is all. */
export async function survey(pages: Pages, size: number): Promise<Way | ServerPage> {
  const { list } = pages;
  const one = await pages.at(1, size);
  const { total, next } = one;
  const count = one.data.length;
  const saysEnd = !next && (total === undefined ? next === false : total <= count);
  if (!count || saysEnd) return one;

  const two = await pages.at(2, count).catch(orNothing);
  const repeats = pages.areSame(one, two);
  if (two.data.length && !repeats) return count;
  if (repeats && list.habits.firstPage === 0) {
    // One that counts from 1 may take 0 for 1.
    const three = await pages.at(3, count);
    if (three.data.length && !pages.areSame(one, three)) {
      pages.countFrom(1);
      return survey(pages, size);
    }
  }
  if (typeof next === 'object') {
    const linked = await pages.follow(next, size);
    if (linked.data.length && !pages.areSame(one, linked)) return 'links';
  }
  if (!repeats) return one;
  const longer = await pages.at(1, Math.max(total ?? 0, count + 1)).catch(orNothing);
  if (longer.data.length > count) return 'size';
  if (next || count < (total ?? 0)) throw repeatsError(list);
  return one;
}
