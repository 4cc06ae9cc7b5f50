/** One request for a page, and whether its reply is what was asked for. */
import { idOf } from '../contract/keys.js';
import type { GetListParams, Values } from '../contract/types.js';
import type { Endpoint, ListQuery, ServerPage, Subject } from './endpoint.js';

/** What a resource's list has been seen to do. */
export interface Habits {
  /** The number of its first page, once that is known. */
  firstPage?: number;
  /** A page cannot be had by asking for it as it is. */
  isIrregular?: boolean;
  /** By query, the mark of its first page, where that was full. */
  firstRows: Map<string, string>;
}

export interface List extends Subject {
  api: Endpoint;
  habits: Habits;
}

/** `more` is laid over the dialect's query. `null` leaves the page's number out. */
export async function askPage(list: List, params: GetListParams, more?: Values | null): Promise<ServerPage> {
  const { api, resource, key, habits } = list;
  const { dialect, client } = api;
  const { filter = {}, sort, sorts = sort ? [sort] : [], pagination, meta, signal } = params;
  const query: ListQuery = { resource, key, filter, sorts, params, perPage: pagination?.perPage };
  if (pagination && more === undefined) {
    query.page = pagination.page - 1 + (habits.firstPage ?? 1);
    query.offset = (pagination.page - 1) * pagination.perPage;
  }
  const request = await dialect.listRequest(query, api);
  const url = api.url(dialect.path?.(list, 'list', undefined, filter) ?? resource, {
    ...request.query,
    ...(meta && dialect.metaQuery?.(meta)),
    ...more,
  });
  const reply = await client.request(url, {
    signal,
    headers: { ...dialect.headers?.('list', resource), ...request.headers },
    ...(request.body && { method: 'POST', body: client.json.stringify(request.body) }),
  });
  const page = dialect.readList(reply, query);
  if (!Array.isArray(page.data)) throw new Error(`The reply for "${resource}" holds no list of records.`);
  for (const row of page.data) client.json.remember(`${resource}/${idOf(row, key)}`, row);
  return page;
}

/** Tells one page's rows from another's. */
export const markOf = ({ key }: Subject, { data }: ServerPage): string =>
  JSON.stringify([data.length, ...[data[0], data.at(-1)].map((row) => idOf(row, key) ?? row)]);

/** A later page is trusted only beside a first one that was full and held other rows. */
export function isAsAsked(list: List, params: GetListParams, reply: ServerPage): boolean {
  const { data, total, next } = reply;
  if (!params.pagination) return data.length === total && !next;
  const { page, perPage } = params.pagination;
  const left = total === undefined ? (next ? Infinity : data.length) : total - (page - 1) * perPage;
  const endsRight = next === undefined ? total !== undefined : Boolean(next) === left > perPage;
  if (!endsRight || data.length !== Math.max(0, Math.min(perPage, left))) return false;
  const query = JSON.stringify([perPage, params.filter, params.sorts ?? params.sort]);
  const [first, mark] = [list.habits.firstRows.get(query), markOf(list, reply)];
  if (page === 1 && data.length === perPage) list.habits.firstRows.set(query, mark);
  return page === 1 || (first !== undefined && first !== mark);
}
