/** Where a record stands in a list, and which records are beside it. */
import { sameId, type DataRecord, type Identifier } from '../../data/contract/types.js';
import { readAll, type PageReader } from './read-all.js';

export interface Neighbours {
  /** From 0. */
  index: number;
  total?: number;
  previous?: DataRecord;
  next?: DataRecord;
}

/** The most records that are read to find one that is not where it was expected. */
const MOST_SCANNED = 1000;

/** Looks on the page where the record is expected, then from the start. `undefined` if the list does not have it. */
export async function findNeighbours(
  readPage: PageReader,
  id: Identifier,
  { page, perPage }: { page: number; perPage: number },
): Promise<Neighbours | undefined> {
  const placeIn = (rows: DataRecord[]) => rows.findIndex((row) => sameId(row.id, id));
  const { data, total, pageInfo } = await readPage({ page, perPage });
  const at = placeIn(data);
  if (at < 0) {
    const { records, total } = await readAll(readPage, { limit: MOST_SCANNED });
    const index = placeIn(records);
    return index < 0 ? undefined : { index, total, previous: records[index - 1], next: records[index + 1] };
  }
  const index = (page - 1) * perPage + at;
  const hasNext = pageInfo?.hasNextPage ?? index + 1 < (total ?? 0);
  const rowsOf = async (step: number) => (await readPage({ page: page + step, perPage })).data;
  const previous = data[at - 1] ?? (page > 1 ? (await rowsOf(-1)).at(-1) : undefined);
  return { index, total, previous, next: data[at + 1] ?? (hasNext ? (await rowsOf(1))[0] : undefined) };
}
