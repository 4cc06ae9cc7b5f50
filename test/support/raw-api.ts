// A REST API that keeps each record as the very text that it was sent. It never reads a number, so it rounds none.
import { text } from 'node:stream/consumers';

/** Each member of a JSON object as it is written, by key. */
export function membersOf(json: string): Record<string, string> {
  const members = {};
  let [depth, key, start] = [0, undefined, 0];
  for (const { 0: token, index } of json.matchAll(/"(?:[^"\\]|\\.)*"|[{}[\],:]/g)) {
    if (depth === 1 && token === ':') start = index + 1;
    else if (depth === 1 && token[0] === '"') key ??= JSON.parse(token);
    else if (depth === 1 && ',}'.includes(token) && key !== undefined) {
      members[key] = json.slice(start, index);
      key = undefined;
    }
    depth += '{['.includes(token) ? 1 : '}]'.includes(token) ? -1 : 0;
  }
  return members;
}

export const textOf = (members: Record<string, string>) =>
  `{${Object.entries(members).map(([key, value]) => `${JSON.stringify(key)}:${value}`)}}`;

/** A record's text with some members replaced. */
export const changed = (json: string, members: Record<string, string>) =>
  textOf({ ...membersOf(json), ...members });

/** A book with the values that an editor is most likely to alter in passing. */
export const awkwardBook = (id: number) =>
  `{"id":${id},"title":"Volume ${id}","shelf":"A","rate":0.12345678901234567891,"serial":9007199254740993,` +
  `"price":19.90,"mass":1e3,"zero":-0.0,"on":1,"day":"2024-03-01T10:30:00.123456Z","none":null,"blank":"","tags":[],` +
  `"owner":{"id":2,"name":"Sales","share":0.50},"cover":{"src":"/cover.png","title":"Cover"},` +
  `"lines":[{"text":"one","qty":1.50,"photo":"/1.png"},{"text":"two","qty":9007199254740995,"photo":"/2.png"}],` +
  `"notes":"Left out\\nof lists"}`;

/** `fault` strikes the next write whose body holds `fault.at`. A 504 and a dropped reply come after the write is made. */
export function rawApi(tables: Record<string, string[]>) {
  const api = {
    tables,
    /** `{ method, path, body }` for each write that was made. */
    made: [],
    /** The method and path of each request. */
    requests: [] as string[],
    fault: undefined as
      { kind: number | 'dropped-reply' | 'unmade-504'; at?: string; headers?: object } | undefined,
    /** Milliseconds that a write takes. */
    latency: 0,
    underWay: 0,
    /** The status of each read of one record, in place of the record. */
    readStatus: undefined as number | undefined,
    isSignedIn: true,
    listener,
  };
  const idOf = (row) => membersOf(row).id;

  async function listener(request, response) {
    const { method } = request;
    const { pathname: path, searchParams: query } = new URL(request.url, 'http://127.0.0.1');
    const [, , name, id] = path.split('/');
    const rows = (tables[name] ??= []);
    const headers = {
      'Content-Type': 'application/json',
      'Cache-Control': 'no-store',
      'Access-Control-Allow-Origin': '*',
      'Access-Control-Allow-Methods': '*',
      'Access-Control-Allow-Headers': '*',
      'Access-Control-Expose-Headers': '*',
    };
    const send = (status, body = '{}', more = {}) =>
      response.writeHead(status, { ...headers, ...more }).end(body);
    const place = () => rows.findIndex((row) => idOf(row) === id);
    if (method === 'OPTIONS') return send(200);
    api.requests.push(`${method} ${path}`);
    if (!api.isSignedIn) return send(401);
    if (method === 'GET' && id)
      return api.readStatus || place() < 0 ? send(api.readStatus ?? 404) : send(200, rows[place()]);
    if (method === 'GET') {
      const filter = Object.entries(JSON.parse(query.get('filter') ?? '{}'));
      const found = rows
        .map(membersOf)
        .filter((row) => filter.every(([key, value]) => [value].flat().map(String).includes(row[key])));
      if (query.get('sort')?.includes('DESC')) found.reverse();
      const [first, last] = JSON.parse(query.get('range') ?? '[0,999]');
      const page = found.slice(first, last + 1).map(({ notes: _notes, ...row }) => textOf(row));
      return send(200, `[${page}]`, {
        'Content-Range': `${name} ${first}-${first + page.length - 1}/${found.length}`,
      });
    }

    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    const { kind, headers: said } = (body.includes(api.fault?.at ?? '') && api.fault) || {};
    if (kind) api.fault = undefined;
    api.underWay++;
    await new Promise((resolve) => setTimeout(resolve, api.latency));
    api.underWay--;
    if (kind === 401) api.isSignedIn = false;
    if (kind === 422) return send(422, '{"errors":{"title":"Already taken"}}');
    if (kind === 'unmade-504') return send(504);
    if (typeof kind === 'number' && kind !== 504)
      return send(kind, `{"message":"Refused with ${kind}"}`, said);
    if (id && place() < 0) return send(404);

    const newId = String(Math.max(0, ...rows.map((row) => Number(idOf(row)))) + 1);
    const row = method === 'POST' ? changed(body, { id: newId }) : body || '{}';
    if (method === 'POST') rows.push(row);
    else rows.splice(place(), 1, ...(method === 'DELETE' ? [] : [row]));
    api.made.push({ method, path, body });
    // A connection that is cut before any byte of the reply makes the browser repeat the request by itself.
    if (kind === 'dropped-reply')
      response.writeHead(200, { 'Content-Length': 99 }).write('{', () => response.destroy());
    else send(kind ?? 200, kind ? '{}' : row);
  }
  return api;
}
