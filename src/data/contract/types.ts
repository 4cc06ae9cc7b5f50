/** The data provider contract. It is react-admin's, so its providers fit unchanged. */

/** An id is opaque: compare it with `sameId`, and send it back in the type it came in. */
export type Identifier = string | number;

export type Values = Record<string, unknown>;

export interface DataRecord extends Values {
  id: Identifier;
}

export type SortOrder = 'ASC' | 'DESC';

export interface Sort {
  field: string;
  order: SortOrder;
}

export interface Pagination {
  page: number;
  perPage: number;
}

export interface PageInfo {
  hasNextPage?: boolean;
  hasPreviousPage?: boolean;
}

export interface CallParams {
  /** Passed to the provider as it is. */
  meta?: Values;
  /** The fields that identify a record, in place of `id`. Present only when the provider sets `supportPrimaryKey`. */
  primaryKey?: readonly string[];
}

export interface ReadParams extends CallParams {
  /** Present only when the provider sets `supportAbortSignal`. */
  signal?: AbortSignal;
}

export interface GetListParams extends ReadParams {
  pagination?: Pagination;
  sort?: Sort;
  /** Every sort, `sort` first. Present only when the provider sets `supportMultiSort`. */
  sorts?: Sort[];
  filter?: Values;
}

export interface GetOneParams extends ReadParams {
  id: Identifier;
}

export interface GetManyParams extends ReadParams {
  ids: Identifier[];
}

export interface GetManyReferenceParams extends ReadParams {
  target: string;
  id: Identifier;
  pagination: Pagination;
  sort: Sort;
  sorts?: Sort[];
  filter: Values;
}

export interface CreateParams extends CallParams {
  data: Values;
}

export interface CreateManyParams extends CallParams {
  data: Values[];
}

export interface UpdateParams extends CallParams {
  id: Identifier;
  data: Values;
  previousData?: DataRecord;
}

export interface UpdateManyParams extends CallParams {
  ids: Identifier[];
  data: Values;
}

export interface DeleteParams extends CallParams {
  id: Identifier;
  previousData?: DataRecord;
}

export interface DeleteManyParams extends CallParams {
  ids: Identifier[];
}

export interface Result<Data = unknown> {
  data: Data;
  meta?: Values;
}

/** A page of records, with `total` or `pageInfo`. */
export interface ListResult<Row = DataRecord> extends Result<Row[]> {
  total?: number;
  pageInfo?: PageInfo;
}

export type AggregateOperation = 'count' | 'sum' | 'avg' | 'min' | 'max';

export type AggregatePeriod = 'day' | 'week' | 'month' | 'quarter' | 'year';

export interface AggregateParams extends ReadParams {
  filter?: Values;
  /** `count` by default. */
  operation?: AggregateOperation;
  /** The field that is summed or compared. */
  field?: string;
  /** Without it there is one group, whose key is `null`. */
  groupBy?: string;
  /** Groups the dates in `groupBy` by this span. A key is its first day, and a week starts on Monday. */
  period?: AggregatePeriod;
  /** The IANA zone in which a period starts. */
  timeZone?: string;
}

export interface AggregateGroup {
  key: unknown;
  value: number | null;
}

export type AggregateResult = Result<AggregateGroup[]>;

/** A call to an address of the API that is none of the nine methods'. */
export interface EndpointParams extends CallParams {
  /** A relative path is taken from the API's address. */
  url: string;
  /** `POST` by default. */
  method?: string;
  /** The body, or the query of a `GET`. */
  data?: Values;
}

export type FilterOperator = 'ne' | 'gt' | 'gte' | 'lt' | 'lte' | 'contains';

/** The filters that ask for rows where a field is null, or is not. `{field}` in a key stands for its name. */
export interface NullFilters {
  isNull?: Values;
  notNull?: Values;
}

/** What a provider may declare about itself. */
export interface ProviderTraits {
  /** When exactly `true`, reads get `params.signal`. */
  supportAbortSignal?: boolean;
  /** When exactly `true`, a list can be sorted by several fields, and reads get `params.sorts`. */
  supportMultiSort?: boolean;
  /** `false` says that the back end has no search, so a list offers none. */
  supportSearch?: boolean;
  /** `false` says that the back end cannot sort, so a list offers no sorting. */
  supportSort?: boolean;
  /** When exactly `true`, `update` writes only the fields that differ from `previousData`. */
  supportPartialUpdate?: boolean;
  /** When exactly `true`, calls on a resource that has a `primary-key` get `params.primaryKey`. */
  supportPrimaryKey?: boolean;
  /** The comparisons that filters may offer, each with the suffix that asks for it: `{ gte: '_gte' }`. */
  filterOperators?: Partial<Record<FilterOperator, string>>;
  /** How soft delete in place tells live rows from deleted ones. */
  nullFilters?: NullFilters;
  /** Whether an update of this copy would be refused if the record has changed since, as with `If-Match`. */
  guardsUpdate?(resource: string, copy: DataRecord): boolean;
}

/** Something that a provider has to tell the user when it is opened. */
export interface ProviderNotice {
  /** A message key. */
  message: string;
  messageArgs?: Record<string, string | number>;
  /** A button. The admin refreshes when `run` has finished. */
  action?: { label: string; run(): Promise<void> };
  /** Called when the user closes the notice. */
  onClose?(): void;
}

export interface DataProvider extends ProviderTraits {
  getList(resource: string, params: GetListParams): Promise<ListResult>;
  getOne(resource: string, params: GetOneParams): Promise<Result<DataRecord>>;
  getMany(resource: string, params: GetManyParams): Promise<Result<DataRecord[]>>;
  getManyReference(resource: string, params: GetManyReferenceParams): Promise<ListResult>;
  create(resource: string, params: CreateParams): Promise<Result<DataRecord>>;
  update(resource: string, params: UpdateParams): Promise<Result<DataRecord>>;
  updateMany(resource: string, params: UpdateManyParams): Promise<Partial<Result<Identifier[]>>>;
  delete(resource: string, params: DeleteParams): Promise<Partial<Result<DataRecord>>>;
  deleteMany(resource: string, params: DeleteManyParams): Promise<Partial<Result<Identifier[]>>>;
  /** Figures over all matching records. `undefined` declines, and the admin then reads the records and adds up. */
  aggregate?(resource: string, params: AggregateParams): Promise<AggregateResult | undefined>;
  /** Calls an address with the provider's headers, CSRF token and reading of errors. `data` is the reply's JSON. */
  callEndpoint?(resource: string, params: EndpointParams): Promise<Result>;
}

export const isId = (value: unknown): value is Identifier =>
  typeof value === 'number' || (typeof value === 'string' && value !== '');

export const sameId = (a: unknown, b: unknown): boolean => a != null && b != null && String(a) === String(b);
