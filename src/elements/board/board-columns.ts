import { QueryController } from '../../controllers/query-controller.js';
import { QueryPool } from '../../controllers/query-pool.js';
import { ScopeController, type Host } from '../../controllers/scope.js';
import { isId, sameId, type DataRecord } from '../../data/contract/types.js';
import { choicesOf, type FieldDefinition } from '../../data/schema/field-definition.js';
import { idOf } from '../../data/values/ids.js';
import { getPath } from '../../data/values/paths.js';
import { FIGURE_LIMIT } from '../../state/figures/read-figures.js';
import { recordsQuery, type RecordsParams } from '../../state/list/records-query.js';

export interface Group {
  /** The value as text. The column of the records that have no other has an empty one. */
  key: string;
  value?: unknown;
  label: string;
  tone?: string;
  /** The referenced record that it stands for. */
  record?: DataRecord;
}

export interface BoardColumn extends Group {
  /** All that are known, which is one more than are shown while `hasMore`. `undefined` until they have come. */
  records?: DataRecord[];
  shown: DataRecord[];
  count?: number;
  hasMore: boolean;
}

export interface BoardOptions {
  field: FieldDefinition;
  orderBy?: string;
  perPage: number;
}

const MOST_COLUMNS = 100;

const BY_ID = { field: 'id', order: 'ASC' } as const;

/** An empty position is `NaN`. */
export const positionOf = (record: DataRecord, orderBy: string): number =>
  Number(String(getPath(record, orderBy) ?? '') || NaN);

/** Reads each column of a board by itself, and files every record under the value that it has after pending writes. */
export class BoardColumns {
  readonly #scope: ScopeController;
  readonly #referenced: QueryController<DataRecord[]>;
  readonly #pages: QueryPool<DataRecord[]>;
  readonly #all: QueryController<DataRecord[]>;
  readonly #strays: QueryController<DataRecord[]>;
  readonly #limits = new Map<string, number>();
  #groups?: Group[];
  #known = new Map<string, DataRecord>();
  #hasStrays = false;

  constructor(
    private readonly host: Host & { isUpdatePending: boolean },
    private readonly options: () => BoardOptions | undefined,
  ) {
    const scope = (this.#scope = ScopeController.of(host));
    const query = (limit: number, group?: Group) =>
      recordsQuery(scope.admin!.gateway, this.#resource, this.#paramsOf(group), limit);
    this.#referenced = new QueryController(host, () => {
      const { reference } = options()?.field ?? {};
      return (
        reference && recordsQuery(scope.admin!.gateway, reference, { filter: {}, sort: BY_ID }, MOST_COLUMNS)
      );
    });
    this.#pages = new QueryPool(host, () =>
      ((this.#groups = this.#readGroups()) ?? []).map((group) => [
        group.key,
        query(this.#limitOf(group) + 1, group),
      ]),
    );
    this.#all = new QueryController(host, () => options() && query(1));
    this.#strays = new QueryController(host, () => this.#findsStrays() && query(FIGURE_LIMIT));
  }

  get error(): unknown {
    return this.#queries.find(({ error }) => error)?.error;
  }

  retry(): void {
    for (const query of this.#queries) if (query.error) void query.refetch();
  }

  /** Each step doubles the column, so reading it again from its start stays linear. */
  showMore(group: Group): void {
    this.#limits.set(group.key, this.#limitOf(group) * 2);
    this.host.requestUpdate();
  }

  isGrowing({ key }: Group): boolean {
    return this.host.isUpdatePending || this.#pages.get(key)?.isFetching === true;
  }

  /** Every record of a column that the list's own filter allows, whatever the user's, with pending writes. */
  async readWhole(group: Group): Promise<DataRecord[]> {
    const { admin, list } = this.#scope.value;
    const filter = {
      ...list!.options.filter,
      ...list!.options.shared,
      [this.options()!.field.source]: group.value,
    };
    const { data } = (await recordsQuery(
      admin!.gateway,
      this.#resource,
      { ...this.#paramsOf(group), filter },
      Infinity,
    ).read!(new AbortController().signal)) as { data: DataRecord[] };
    const records = new Map([...data.map((record) => [String(record.id), record] as const), ...this.#known]);
    return this.#ordered([...records.values()].filter((record) => this.#keyOf(record) === group.key));
  }

  /** `undefined` until the columns are known. */
  read(): BoardColumn[] | undefined {
    const groups = this.#groups;
    if (!groups) return undefined;
    const loaded = [this.#strays, ...this.#pages.all].flatMap(({ data = [] }, index) =>
      index ? data : data.filter((record) => !groups.some(({ key }) => key === this.#keyOf(record))),
    );
    // A card that has moved may leave one reply before it is in the other.
    const isSettling = this.#pages.all.some(
      ({ isFetching, isPlaceholderData }) => isFetching && !isPlaceholderData,
    );
    const { writes } = this.#scope.admin!;
    const kept = isSettling && !writes.pending.length ? this.#known : [];
    this.#known = new Map([...kept, ...loaded.map((record) => [String(record.id), record] as const)]);
    const filed = new Map<string, DataRecord[]>(groups.map(({ key }) => [key, []]));
    const strays: DataRecord[] = [];
    for (const record of this.#known.values()) (filed.get(this.#keyOf(record)) ?? strays).push(record);
    const column = (
      group: Group,
      records: DataRecord[] | undefined,
      unread: number | undefined,
    ): BoardColumn => {
      const shown =
        records?.slice(
          0,
          unread === 0 && records.length <= this.#limitOf(group) + 1 ? undefined : this.#limitOf(group),
        ) ?? [];
      const count = records && unread !== undefined ? records.length + unread : undefined;
      return { ...group, records, shown, count, hasMore: records !== undefined && shown.length !== count };
    };
    const columns = groups.map((group) => {
      const { data, total } = this.#pages.get(group.key)!;
      return column(
        group,
        data && this.#ordered(filed.get(group.key)!),
        data && total !== undefined ? Math.max(total - data.length, 0) : undefined,
      );
    });
    const other = { key: '', label: this.#scope.admin!.t('strato.board.other') };
    return strays.length ? [...columns, column(other, strays, 0)] : columns;
  }

  get #queries(): QueryController<DataRecord[]>[] {
    return [this.#referenced, this.#all, this.#strays, ...this.#pages.all];
  }

  get #resource(): string {
    return this.#scope.value.list!.content.resource;
  }

  #limitOf({ key }: Group): number {
    return this.#limits.get(key) ?? this.options()!.perPage;
  }

  #keyOf(record: DataRecord): string {
    const { source, type } = this.options()!.field;
    const value = idOf(getPath(record, source));
    return type.endsWith('boolean') && value != null ? String(Boolean(value)) : String(value ?? '');
  }

  #paramsOf(group?: Group): RecordsParams {
    const { field, orderBy } = this.options()!;
    const { matching, params } = this.#scope.value.list!;
    return {
      ...matching,
      filter: { ...matching!.filter, ...(group && { [field.source]: group.value }) },
      sort: orderBy ? { field: orderBy, order: 'ASC' } : { field: params.sort, order: params.order },
    };
  }

  #ordered(records: DataRecord[]): DataRecord[] {
    const { orderBy } = this.options()!;
    const place = (record: DataRecord) =>
      [positionOf(record, orderBy!)].find(Number.isFinite) ?? Number.MAX_VALUE;
    return orderBy ? records.sort((a, b) => place(a) - place(b)) : records;
  }

  /** The columns' counts fall short of the list's, so some records have a value that is no column's. */
  #findsStrays(): boolean {
    const queries = [this.#all, ...this.#pages.all];
    if (this.#groups && queries.every(({ data, isFetching }) => data && !isFetching)) {
      const [all, ...parts] = queries.map(({ total }) => total ?? NaN);
      // Without totals it can only be found out by looking.
      this.#hasStrays = !(all! <= parts.reduce((sum, part) => sum + part, 0));
    }
    return this.#groups !== undefined && this.#hasStrays;
  }

  #readGroups(): Group[] | undefined {
    const { field } = this.options() ?? {};
    if (!field) return undefined;
    const { resources, i18n } = this.#scope.admin!;
    const choices = field.type.endsWith('boolean')
      ? [false, true].map((id) => ({ id, name: `ra.boolean.${id}` }))
      : choicesOf(field);
    const groups = field.reference
      ? this.#referenced.data?.map((record) => ({
          key: String(record.id),
          value: record.id,
          label: resources.represent(field.reference, record),
          record,
        }))
      : choices.map((choice) => ({
          key: String(choice.id),
          value: choice.id,
          label: i18n.t(String(choice.name ?? choice.id)),
          tone: (choice as { tone?: string }).tone,
        }));
    // A filter on the same field picks among the columns.
    const wanted = this.#scope.value.list!.matching!.filter[field.source];
    return groups?.filter(
      ({ key }) => isId(key) && (wanted === undefined || [wanted].flat().some((one) => sameId(one, key))),
    );
  }
}
