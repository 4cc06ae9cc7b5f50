/** Where the rows, the total and the next link stand in the replies that REST APIs commonly give. */
import type { Values } from '../contract/types.js';
import { fillPattern, getPath, isPlainObject } from '../values/paths.js';
import type { ListQuery, ServerPage } from './endpoint.js';
import type { JsonReply } from './fetch-json.js';

/** Dotted paths into the JSON. By default the usual places are tried. */
export interface RestEnvelope {
  /** Where a list's rows are. `{resource}` stands for the resource. */
  list?: string;
  /** Where a list's total is. */
  total?: string;
  /** The header that holds a list's total. */
  totalHeader?: string;
  /** Where a single record is. `{singular}` stands for the resource's singular. */
  record?: string | ((resource: string) => string);
  /** The key under which a record is sent, such as `{singular}`. By default it is the body itself. */
  request?: string | ((resource: string) => string);
}

const LISTS = 'data results items {resource} content records rows member hydra:member value'.split(' ');
const TOTAL_HEADERS = ['X-Total-Count', 'Total-Count', 'X-Total', 'Total', 'Content-Range'];
const TOTALS = [
  ...'total totalElements totalItems totalCount total_count hydra:totalItems @odata.count page.totalElements'.split(
    ' ',
  ),
  ...'total total_count totalCount record_count record-count page.total pagination.total'
    .split(' ')
    .map((path) => `meta.${path}`),
  'pagination.total',
  'count',
  'meta.count',
];
const NEXT_LINKS =
  'next next_page_url links.next _links.next meta.next view.next hydra:view.hydra:next @odata.nextLink'.split(
    ' ',
  );
const PREVIOUS_LINKS = ['previous', 'prev_page_url', 'links.prev'];
const CURSORS = 'next_cursor nextCursor next_page_token nextPageToken meta.next_cursor'.split(' ');

/** Only the query is taken from a link, so a link cannot lead to another server. */
function queryIn(link: string): Values | true {
  const query = new URLSearchParams(/\?([^#]*)/.exec(link)?.[1]);
  return query.size ? Object.fromEntries([...query.keys()].map((name) => [name, query.getAll(name)])) : true;
}

/** `cursor` names the parameter that takes a token which the reply gives in place of a link. */
export function nextIn({ json, headers }: JsonReply, cursor?: string): ServerPage['next'] {
  const header = headers.get('Link') ?? '';
  const paths = cursor ? [...NEXT_LINKS, ...CURSORS] : NEXT_LINKS;
  const given =
    /<([^>]*)>[^,]*;\s*rel="?next\b/.exec(header)?.[1] ??
    paths.map((path) => getPath(json, path)).find((link) => link !== undefined);
  const link = isPlainObject(given) ? given.href : given;
  if (typeof link === 'string' && link)
    return cursor && !link.includes('?') ? { [cursor]: link } : queryIn(link);
  if (link !== undefined) return Boolean(link);
  return /rel="?(first|prev|last)/.test(header) ? false : undefined;
}

/** A HAL resource without its links. One that shows no id has it at the end of its own address. */
export function fromHal(row: Values): Values {
  if (!isPlainObject(row?._links)) return row;
  const { _links: links, ...fields } = row;
  const id = /\/([^/{?#]+)\/?(?:[{?#].*)?$/.exec(String(getPath(links, 'self.href')))?.[1];
  return 'id' in fields || !id ? fields : { id: decodeURIComponent(id), ...fields };
}

export function readListReply(
  reply: JsonReply,
  query: ListQuery,
  envelope: RestEnvelope = {},
  cursor?: string,
): ServerPage {
  const { json, headers } = reply;
  const resource = query.resource.split('/').pop();
  const at = (paths: string[]) => paths.map((path) => getPath(json, fillPattern(path, { resource })));
  const embedded = Object.values(getPath(json, '_embedded') ?? {});
  // HAL leaves `_embedded` out of an empty page.
  const none =
    getPath(json, 'page.totalElements') !== undefined || (getPath(json, '_links') && !embedded.length)
      ? []
      : undefined;
  const rows = [json, ...at(envelope.list ? [envelope.list] : LISTS), ...embedded, none].find(
    Array.isArray,
  ) as Values[] | undefined;
  if (!rows)
    throw new Error(
      `The reply for "${query.resource}" holds no list of records. Set envelope.list to its path.`,
    );

  const next = nextIn(reply, cursor);
  const totals = [
    ...(envelope.totalHeader ? [envelope.totalHeader] : TOTAL_HEADERS).map((name) => [
      name,
      headers.get(name)?.split('/').pop(),
    ]),
    ...(envelope.total ? [envelope.total] : TOTALS).map((path) => [path, at([path])[0]]),
  ];
  // `count` is as often that of the page.
  const countsPage = (name: unknown, value: unknown) =>
    /^(meta\.)?count$/.test(name as string) && value === rows.length;
  const total = totals.find(([name, value]) => /^\d+$/.test(String(value)) && !countsPage(name, value))?.[1];
  return {
    data: rows.map(fromHal),
    total: total === undefined ? undefined : Number(total),
    next,
    isFirst: at(PREVIOUS_LINKS).includes(null) || getPath(json, 'first') === true,
  };
}
