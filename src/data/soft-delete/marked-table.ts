/** One resource whose deleted rows stay in it, marked by a field. It takes no filter's effect on trust. */
import { errorStatus } from '../contract/errors.js';
import type {
  DataProvider,
  DataRecord,
  GetListParams,
  ListResult,
  NullFilters,
  Pagination,
  Values,
} from '../contract/types.js';
import { scan } from './scan.js';

export interface InPlaceFields {
  /** `deleted_at` by default. */
  deletedAtFieldName?: string;
  /** `deleted_by` by default. */
  deletedByFieldName?: string;
}

/** The filters that have been seen to work. Without `deleted`, deleted rows are found by reading all. */
interface Strategy {
  live?: Values;
  deleted?: Values;
}

/** `getList` or `getManyReference`, with everything but the filter and the page filled in. */
export type Lister = (extraFilter: Values | undefined, pagination: Pagination) => Promise<ListResult>;

/** What to try on a back end that declares nothing. */
const LIKELY_FILTERS: NullFilters = { isNull: { '{field}': null }, notNull: { '{field}_gte': '0001' } };

export class MarkedTable {
  readonly at: string;
  readonly by: string;
  readonly #candidates: Strategy;
  #strategy?: Promise<Strategy>;
  /** Whether the filters were tried while the resource held a deleted row, without which any filter passes. */
  #isProven = false;

  constructor(
    private readonly provider: DataProvider,
    readonly resource: string,
    fields: InPlaceFields,
    { isNull, notNull }: NullFilters = LIKELY_FILTERS,
  ) {
    this.at = fields.deletedAtFieldName ?? 'deleted_at';
    this.by = fields.deletedByFieldName ?? 'deleted_by';
    const fill = (filter?: Values) =>
      filter &&
      Object.fromEntries(
        Object.entries(filter).map(([key, value]) => [key.replace('{field}', this.at), value]),
      );
    this.#candidates = { live: fill(isNull), deleted: fill(notNull) };
  }

  isDeleted = (row: DataRecord): boolean => Boolean(row[this.at]);

  /** The row without its marks. */
  unmarked = (row: DataRecord): DataRecord => {
    const { [this.at]: _at, [this.by]: _by, ...fields } = row;
    return fields as DataRecord;
  };

  /** Has the filters tried again, now that there is something for them to tell apart. */
  noteDeletion(): void {
    if (!this.#isProven) this.#strategy = undefined;
  }

  async deletedRows(meta?: Values): Promise<DataRecord[]> {
    // Another user may have deleted the first row since the filters were tried.
    this.noteDeletion();
    const { deleted } = await this.#choose(meta);
    const { rows } = await scan((pagination) => this.#listAll(meta)(deleted, pagination));
    return rows.filter(this.isDeleted);
  }

  /** The filter that leaves out every deleted row, if one has been seen to. */
  async liveFilter(meta?: Values): Promise<Values | undefined> {
    // Another user may have deleted the first row since the filters were tried.
    this.noteDeletion();
    const { live, deleted } = await this.#choose(meta);
    return deleted && live;
  }

  /** A full page of live rows, with their total. */
  async livePage(list: Lister, { pagination, meta }: GetListParams): Promise<ListResult> {
    const { live, ...chosen } = await this.#choose(meta);
    let { deleted } = chosen;
    if (live && pagination) {
      const reply = await list(live, pagination);
      if (!reply.data.some(this.isDeleted)) return { ...reply, data: reply.data.map(this.unmarked) };
      if (!this.#isProven) deleted = undefined;
      this.#strategy = Promise.resolve({ deleted });
      this.#isProven = true;
    }

    // The server cannot leave the deleted rows out. They are counted, and the list is read up to the page.
    const { page = 1, perPage = Infinity } = pagination ?? {};
    const start = pagination ? (page - 1) * perPage : 0;
    const marked = await scan((range) => list(deleted, range));
    const gone = marked.rows.filter(this.isDeleted).length;
    if (deleted && !gone && pagination) {
      const reply = await list(undefined, pagination);
      if (!reply.data.some(this.isDeleted)) return { ...reply, data: reply.data.map(this.unmarked) };
    }
    const liveIn = (rows: DataRecord[]) => rows.filter((row) => !this.isDeleted(row));
    const { rows, total, isComplete } = deleted
      ? await scan(
          (range) => list(undefined, range),
          pagination && start + perPage + gone,
          (found) => liveIn(found).length >= start + perPage,
        )
      : marked;
    const kept = liveIn(rows);
    const data = kept.slice(start, start + perPage).map(this.unmarked);
    if (isComplete) return { data, total: kept.length };
    if (total !== undefined) return { data, total: total - Math.max(gone, rows.length - kept.length) };
    return { data, pageInfo: { hasNextPage: true, hasPreviousPage: page > 1 } };
  }

  #listAll(meta?: Values): Lister {
    const sort = { field: 'id', order: 'ASC' } as const;
    return (filter = {}, pagination) =>
      this.provider.getList(this.resource, { filter, pagination, sort, meta });
  }

  #choose(meta?: Values): Promise<Strategy> {
    return (this.#strategy ??= this.#probe(meta).catch((error: unknown) => {
      this.#strategy = undefined;
      throw error;
    }));
  }

  /** The two filters work if they split the rows between them. */
  async #probe(meta?: Values): Promise<Strategy> {
    const { live, deleted } = this.#candidates;
    if (!live || !deleted) return this.#candidates;
    const first = (filter?: Values) => this.#listAll(meta)(filter, { page: 1, perPage: 1 });
    const isAboutFilter = (error: unknown) =>
      !(error instanceof TypeError) && [undefined, 200, 400, 422, 500].includes(errorStatus(error));
    const attempt = (filter: Values) =>
      first(filter).catch((error: unknown) => (isAboutFilter(error) ? undefined : Promise.reject(error)));
    const [all, kept, gone] = await Promise.all([first(), attempt(live), attempt(deleted)]);
    const findsDeleted = gone?.data.some(this.isDeleted) ?? false;
    this.#isProven = findsDeleted;
    const splits = kept && gone && kept.total! + gone.total! === all.total && (findsDeleted || !gone.total);
    return splits ? this.#candidates : { deleted: findsDeleted ? deleted : undefined };
  }
}
