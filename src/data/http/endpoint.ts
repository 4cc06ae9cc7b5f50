/** What the HTTP engine asks of a dialect, and what it lends to it. */
import type {
  AggregateParams,
  AggregateResult,
  DataProvider,
  GetListParams,
  Identifier,
  ProviderTraits,
  Sort,
  Values,
} from '../contract/types.js';
import type { Delivery } from '../contract/delivery.js';
import type { ApiClient, HttpOptions } from './api-client.js';
import type { JsonReply } from './fetch-json.js';

type Traits = 'filterOperators' | 'nullFilters' | 'supportMultiSort' | 'supportSearch' | 'supportSort';

export interface HttpProviderOptions extends HttpOptions, Pick<ProviderTraits, Traits> {
  /** `PUT` sends the whole record, and `PATCH` only the fields that changed. */
  updateMethod?: 'PUT' | 'PATCH';
  /** `false` never sends `If-Match`, for a server that gives ETags and cannot check them. */
  ifMatch?: boolean;
  /** The number of the server's first page. Without it, the server is asked. */
  firstPage?: 0 | 1;
  /** The most rows that the server may be asked for at once. */
  maxPerPage?: number;
  /** What becomes of a parent's rows where the server ignores the filter for them. `filter`, the default, picks them here. */
  ignoredTarget?: 'filter' | 'refuse';
  /** What stands between the parts of a composite key in an address. `/` by default. */
  keySeparator?: string;
}

/** What a call is about. */
export interface Subject {
  resource: string;
  /** The fields that identify its records. */
  key: readonly string[];
}

/** One request for a list. Without `perPage`, the whole list is wanted. */
export interface ListQuery extends Subject {
  filter: Values;
  sorts: Sort[];
  /** In the server's own counting. It is left out to see where the server starts. */
  page?: number;
  perPage?: number;
  offset?: number;
  params: GetListParams;
}

export interface ListRequest {
  query: Values;
  headers?: Record<string, string>;
  /** Makes it a `POST`. */
  body?: Values;
}

/** A page as the server gave it, before anything has been checked. */
export interface ServerPage {
  data: Values[];
  total?: number;
  /** Whether more follows, if the reply says. An object is the query that leads there. */
  next?: boolean | Values;
  /** The reply says that nothing comes before it. */
  isFirst?: boolean;
}

export type Action = 'list' | 'read' | 'create' | 'update' | 'delete';

export interface WriteRequest {
  method: string;
  url: string;
  /** Absent for a call that is none of the nine methods', whose data is sent as it is. */
  action?: Action;
  id?: Identifier;
  data?: Values;
  /** In place of `data`, where that has been encoded already. */
  body?: BodyInit;
  etag?: string;
  delivery?: Delivery;
}

type Awaitable<Value> = Value | Promise<Value>;

export interface Dialect {
  /** Headers for every request. `Content-Type` goes only with a JSON body. */
  headers?(action: Action, resource: string): Record<string, string> | undefined;
  /** The address below the API's own. */
  path?(subject: Subject, action: Action, id?: Identifier, data?: Values): string;
  listRequest(query: ListQuery, api: Endpoint): Awaitable<ListRequest>;
  readList(reply: JsonReply, query: ListQuery): ServerPage;
  /** A request with no paging parameters gives every row. */
  listsWhole?: boolean;
  /** What becomes of a filter that the server does not know: it is `refused`, or `ignored` only if no row has its field. */
  unknownFilters?: 'refused' | 'ignored-if-absent';
  /** The query that `meta` adds to a read. */
  metaQuery?(meta: Values): Values;
  /** The record in the reply to a read or a write, if there is one. */
  readRecord?(json: object, subject: Subject, action: Action): Values | undefined;
  /** `id` is absent for a create. */
  writeRecord?(data: Values, subject: Subject, api: Endpoint, id?: Identifier): Awaitable<Values>;
  /** The key under which a record is sent. */
  envelope?(resource: string, action: Action): string | undefined;
  /** A form names nested values with brackets. */
  nestsForms?: boolean;
  /** Sends a multipart create or PATCH, for a server that cannot take it in one request. */
  upload?(api: Endpoint, subject: Subject, write: WriteRequest, data: Values): Promise<JsonReply>;
  /** Changes a write before it is sent: its method, or how its body is encoded. */
  adjustWrite?(request: { method: string; body?: BodyInit }, subject: Subject, action: Action): void;
  aggregate?(subject: Subject, params: AggregateParams, api: Endpoint): Promise<AggregateResult | undefined>;
}

/** One API, as the engine's parts and a dialect need it. */
export interface Endpoint {
  provider: DataProvider;
  dialect: Dialect;
  options: HttpProviderOptions;
  client: ApiClient;
  /** The latest copies of records that came with a strong ETag, oldest first. */
  versions: Version[];
  /** The address of a path below the API's own. */
  url(path: string, query?: Values): string;
  urlOf(subject: Subject, action: Action, id?: Identifier, data?: Values): string;
  recordIn(reply: JsonReply, subject: Subject, action: Action): Values | undefined;
  remember(name: string, reply: JsonReply, record: Values | undefined): void;
}

export interface Version {
  /** The resource and the id. */
  name: string;
  etag: string;
  record: Values;
}
