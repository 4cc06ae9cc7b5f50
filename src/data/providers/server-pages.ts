/** Pages of the size that was asked for, from a server that may keep to a size of its own. */
import { errorStatus } from '../errors.js';
import type { DataProvider, ListResult, Pagination } from '../types.js';

function isAsAsked({ data, total, pageInfo }: ListResult, { page, perPage }: Pagination): boolean {
  if (total === undefined) return true;
  const left = total - (page - 1) * perPage;
  const endsRight = pageInfo?.hasNextPage === undefined || pageInfo.hasNextPage === left > perPage;
  return endsRight && data.length === Math.max(0, Math.min(perPage, left));
}

export function withWholePages(getPage: DataProvider['getList']): DataProvider['getList'] {
  /** The page size that the server has been seen to impose, by resource. */
  const sizes = new Map<string, number>();

  return async (resource, params) => {
    const { pagination } = params;
    const read = (page: number, perPage: number) =>
      getPage(resource, { ...params, pagination: { page, perPage } });
    const readOrEmpty = (page: number, perPage: number) =>
      // Django answers 404 for a page past the end.
      read(page, perPage).catch((error) =>
        page > 1 && errorStatus(error) === 404 ? undefined : Promise.reject(error),
      );
    const { page = 1, perPage = 1000 } = pagination ?? {};

    let first: ListResult | undefined;
    if (!sizes.has(resource)) {
      const reply = await readOrEmpty(page, perPage);
      const isWhole = pagination || reply?.data.length === reply?.total;
      if (reply && isWhole && isAsAsked(reply, { page, perPage })) return reply;
      first = page === 1 ? reply! : await read(1, perPage);
      const { data, total = 0 } = first;
      if (data.length && data.length < total && data.length !== perPage) sizes.set(resource, data.length);
    }

    const size = sizes.get(resource) ?? Math.max(first!.data.length, 1);
    const start = (page - 1) * perPage;
    const end = pagination ? start + perPage : Infinity;
    const from = Math.floor(start / size) + 1;
    const rows = [];
    let last = first;
    for (let number = from; (number - 1) * size < Math.min(end, last?.total ?? Infinity); number++) {
      const reply = (number === 1 && first) || (await readOrEmpty(number, size));
      last = reply ?? last;
      if (!reply?.data.length) break;
      rows.push(...reply.data);
    }
    const skipped = (from - 1) * size;
    return { data: rows.slice(start - skipped, end - skipped), total: (last ?? (await read(1, size))).total };
  };
}
