/** Numbered pages of any size, from lists that do not offer them. */
import { HttpError } from '../errors.js';
import type { HttpClient, JsonReply } from '../http/fetch-json.js';
import { getPath } from '../paths.js';
import type { DataRecord, GetListParams, ListResult } from '../types.js';
import { textIn } from './document.js';
import type { ListQuery } from './list-query.js';

const NEXT = [
  'next',
  'links.next',
  'next_cursor',
  'nextCursor',
  'next_page_token',
  'nextPageToken',
  'meta.next_cursor',
];

/** A client that answers `?cursor=3` with the third page, by taking each page's cursor from the one before. */
function withCursors(client: HttpClient, name: string): HttpClient {
  /** By query, the cursors of the pages after the first. */
  const known = new Map<string, string[]>();
  const cursorIn = ({ json }: JsonReply, url: URL) => {
    const next = NEXT.map((path) => textIn(getPath(json, path))).find(Boolean);
    // Only the cursor is taken from a link, so a link cannot lead to another server.
    return next?.includes('?') ? new URL(next, url).searchParams.get(name) : next;
  };
  return async (address, options) => {
    const url = new URL(address);
    const wanted = Number(url.searchParams.get(name));
    if (!wanted) return client(address, options);
    url.searchParams.delete(name);
    const cursors = known.get(url.href) ?? [];
    known.set(url.href, cursors);
    for (let page = Math.min(wanted, cursors.length + 1); ; page++) {
      if (page > 1) url.searchParams.set(name, cursors[page - 2]!);
      const reply = await client(url.href, options);
      const next = cursorIn(reply, url);
      if (next) cursors[page - 1] = next;
      if (page === wanted) return { ...reply, json: { ...(reply.json as object), next: next ?? null } };
      if (!next) throw new HttpError(`There is no page ${wanted}.`, 404);
    }
  };
}

/** A client that states the total of a list that comes whole, so that the provider cuts it into pages. */
const withLength =
  (client: HttpClient, listPath: string | undefined): HttpClient =>
  async (url, options) => {
    const reply = await client(url, options);
    const rows = [reply.json, listPath && getPath(reply.json, listPath)].find(Array.isArray);
    const headers = new Headers(reply.headers);
    if (rows) headers.set('X-Total-Count', String(rows.length));
    return { ...reply, headers };
  };

/** Where the server picks the size and gives bare rows, a short page is no sign of the end: only an empty one is. */
const withOpenEnd =
  (client: HttpClient): HttpClient =>
  async (url, options) => {
    const reply = await client(url, options);
    const { json } = reply;
    return Array.isArray(json) ? { ...reply, json: { results: json, next: json.length > 0 } } : reply;
  };

/** The client for a list's requests, which makes up for what its paging lacks. */
export function pagedClient(
  client: HttpClient,
  { page, offset, cursor, size }: ListQuery,
  listPath?: string,
): HttpClient {
  if (cursor) return withCursors(client, cursor.name);
  if (!page && !offset) return withLength(client, listPath);
  return size ? client : withOpenEnd(client);
}

type Read = (params: GetListParams) => Promise<ListResult>;

/** Reads a page, or the whole list, in parts of exactly `size` rows, for an API that refuses or ignores another size. */
export async function readInParts(read: Read, params: GetListParams, size: number): Promise<ListResult> {
  const { page = 1, perPage = Infinity } = params.pagination ?? {};
  const start = page > 1 ? (page - 1) * perPage : 0;
  const skipped = start - (start % size);
  const rows: DataRecord[] = [];
  for (let part = skipped / size + 1; ; part++) {
    const { data, total, pageInfo } = await read({ ...params, pagination: { page: part, perPage: size } });
    // A server that ignores the paging that it declares would otherwise be asked for ever.
    const isRepeat = data.length > 0 && rows[0]?.id === data[0]!.id;
    if (!isRepeat) rows.push(...data);
    const end = skipped + rows.length;
    const hasMore =
      data.length > 0 && !isRepeat && (total === undefined ? pageInfo?.hasNextPage : end < total);
    if (hasMore && end < start + perPage) continue;
    const wanted = rows.slice(start - skipped, start - skipped + perPage);
    if (total !== undefined || (!hasMore && rows.length)) return { data: wanted, total: total ?? end };
    return { data: wanted, pageInfo: { hasNextPage: Boolean(hasMore), hasPreviousPage: page > 1 } };
  }
}
