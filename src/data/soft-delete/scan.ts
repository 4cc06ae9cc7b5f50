import type { DataRecord, ListResult, Pagination } from '../contract/types.js';

export type PageReader = (pagination: Pagination) => Promise<ListResult>;

const PAGE_SIZE = 500;

/** A list's rows from the first on, until there are no more or `isEnough` says so. */
export async function scan(
  read: PageReader,
  perPage = PAGE_SIZE,
  isEnough: (rows: DataRecord[]) => boolean = () => false,
): Promise<{ rows: DataRecord[]; total?: number; isComplete: boolean }> {
  const found = new Map<string, DataRecord>();
  for (let page = 1; ; page++) {
    const { data, total, pageInfo } = await read({ page, perPage });
    const before = found.size;
    for (const row of data) found.set(String(row.id), row);
    const rows = [...found.values()];
    const hasMore = total === undefined ? pageInfo?.hasNextPage : rows.length < total;
    const isComplete = !hasMore || found.size === before;
    if (isComplete || isEnough(rows)) return { rows, total, isComplete };
    // A server that caps its pages would otherwise have rows skipped between them.
    if (page === 1) perPage = data.length;
  }
}
