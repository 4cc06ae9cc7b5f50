import type { DataRecord, ListResult, Pagination } from '../../data/types.js';

export interface ReadAllOptions {
  signal?: AbortSignal;
  /** The most records to read. */
  limit?: number;
  onProgress?(count: number, total: number | undefined): void;
}

export interface AllRecords {
  records: DataRecord[];
  /** How many match, if the provider says. */
  total?: number;
  /** `false` if the limit or the server kept some back. */
  isComplete: boolean;
}

const PAGE_SIZE = 1000;

/** Reads page after page, each record once. Rejects with the signal's reason when it is aborted. */
export async function readAll(
  readPage: (pagination: Pagination, signal?: AbortSignal) => Promise<ListResult>,
  { signal, limit = Infinity, onProgress }: ReadAllOptions = {},
): Promise<AllRecords> {
  const found = new Map<string, DataRecord>();
  let perPage = Math.min(PAGE_SIZE, limit);
  for (let page = 1; ; page++) {
    const { data, total, pageInfo } = await readPage({ page, perPage }, signal);
    signal?.throwIfAborted();
    const before = found.size;
    for (const record of data) found.set(String(record.id), record);
    onProgress?.(Math.min(found.size, limit), total);
    const hasMore = pageInfo?.hasNextPage ?? found.size < (total ?? 0);
    if (!hasMore || found.size === before || found.size >= limit) {
      const records = [...found.values()].slice(0, limit);
      return { records, total, isComplete: !hasMore && records.length >= (total ?? found.size) };
    }
    // A server that caps its pages would skip records if later offsets were counted in the size we asked for.
    if (page === 1) perPage = data.length;
  }
}
