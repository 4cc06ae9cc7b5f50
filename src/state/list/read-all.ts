import { getPath } from '../../data/values/paths.js';
import type { DataRecord, ListResult, Pagination, Sort } from '../../data/contract/types.js';

export interface ReadAllOptions {
  signal?: AbortSignal;
  /** The most records to read. */
  limit?: number;
  onProgress?(count: number, total: number | undefined): void;
}

/** Reads a page of one list. Given `sort`, it reads in that order instead of its own, which `sorts` tells. */
export interface PageReader {
  (pagination: Pagination, signal?: AbortSignal, sort?: Sort): Promise<ListResult>;
  sorts?: readonly Sort[];
}

export interface AllRecords {
  records: DataRecord[];
  /** How many match, if the provider says. */
  total?: number;
  /** `false` if the limit or the server kept some back. */
  isComplete: boolean;
}

const PAGE_SIZE = 1000;

const BY_ID: Sort = { field: 'id', order: 'ASC' };

/** `hasRepeats` shows that rows moved between the pages while they were read, so that others were passed over. */
async function readPages(
  readPage: PageReader,
  { signal, limit = Infinity, onProgress }: ReadAllOptions,
  sort?: Sort,
): Promise<AllRecords & { hasRepeats: boolean }> {
  const found = new Map<string, DataRecord>();
  let received = 0;
  let perPage = Math.min(PAGE_SIZE, limit);
  for (let page = 1; ; page++) {
    const { data, total, pageInfo } = await readPage({ page, perPage }, signal, sort);
    signal?.throwIfAborted();
    const before = found.size;
    for (const record of data) found.set(String(record.id), record);
    onProgress?.(Math.min(found.size, limit), total);
    received += data.length;
    const hasMore = pageInfo?.hasNextPage ?? received < (total ?? 0);
    if (!hasMore || found.size === before || found.size >= limit) {
      const records = [...found.values()].slice(0, limit);
      const hasRepeats = received > found.size;
      return { records, total, hasRepeats, isComplete: !hasMore && records.length >= (total ?? received) };
    }
    // A server that caps its pages would skip records if later offsets were counted in the size we asked for.
    if (page === 1) perPage = data.length;
  }
}

/** `all` in the order that `model` shows. A row that it lacks ties with one that it has, and goes beside that. */
function inOrderOf(model: DataRecord[], all: DataRecord[], sorts: readonly Sort[] = []): DataRecord[] {
  const keyOf = (record: DataRecord) => JSON.stringify(sorts.map(({ field }) => getPath(record, field)));
  const byId = new Map(model.map(({ id }, index) => [String(id), index]));
  const byKey = new Map(model.map((record, index) => [keyOf(record), index]));
  return all
    .map((record) => ({
      record,
      rank: byId.get(String(record.id)) ?? byKey.get(keyOf(record)) ?? model.length,
    }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ record }) => record);
}

/**
 * Reads page after page, each record once. A server may order ties anew for each page, so a list whose pages
 * overlap is read again by id. Rejects with the signal's reason when it is aborted.
 */
export async function readAll(readPage: PageReader, options: ReadAllOptions = {}): Promise<AllRecords> {
  const { hasRepeats, ...first } = await readPages(readPage, options);
  if (!hasRepeats || first.isComplete || first.records.length === options.limit) return first;
  const { records, total, isComplete } = await readPages(readPage, { ...options, limit: undefined }, BY_ID);
  const kept = inOrderOf(first.records, records, readPage.sorts).slice(0, options.limit);
  return { records: kept, total, isComplete: isComplete && kept.length === records.length };
}
