// A REST API of books that logs each write it makes, and that can be told to fail the next one.
import { text } from 'node:stream/consumers';

export type Fault = 401 | 409 | 422 | 500 | 'login-page' | 'dropped-reply' | 'dropped-request';

export function faultyApi(count = 3) {
  const api = {
    rows: Array.from({ length: count }, (_, index): any => ({
      id: index + 1,
      title: `Volume ${index + 1}`,
      price: 10,
    })),
    /** `{ method, id, data }` for each write that changed the rows. */
    made: [],
    /** The `If-Match` of each write that arrived. */
    conditions: [],
    fault: undefined as Fault | undefined,
    /** Writes wait for this promise before they are made. */
    gate: undefined as Promise<unknown> | undefined,
    hasEtags: false,
    isSignedIn: true,
    listener,
  };
  const versions = new Map();
  const etagOf = (id) => `"${id}-${versions.get(id) ?? 0}"`;

  async function listener(request, response) {
    const { method } = request;
    const id = Number(request.url.split('?')[0].split('/')[3]);
    const send = (status, body, headers = {}) =>
      response
        .writeHead(status, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store', ...headers })
        .end(JSON.stringify(body));
    const sendRow = (row) => send(200, row, api.hasEtags && { ETag: etagOf(row.id) });
    // A connection that is cut before any byte of the reply makes the browser repeat the request by itself.
    const drop = () => response.writeHead(200, { 'Content-Length': 99 }).write('{', () => response.destroy());
    const find = () => api.rows.find((row) => row.id === id);
    if (!api.isSignedIn) return send(401, { message: 'Signed out' });
    if (method === 'GET') {
      if (id) return find() ? sendRow(find()) : send(404, {});
      const query = new URL(request.url, 'http://127.0.0.1').searchParams;
      const [first, last] = JSON.parse(query.get('range') ?? '[0,999]');
      const rows = query.get('sort')?.includes('DESC') ? [...api.rows].reverse() : api.rows;
      return send(200, rows.slice(first, last + 1), { 'Content-Range': `books 0-0/${rows.length}` });
    }

    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    const { fault } = api;
    api.fault = undefined;
    api.conditions.push(request.headers['if-match']);
    await api.gate;
    if (fault === 401) api.isSignedIn = false;
    if (fault === 422) return send(422, { errors: { title: 'Already taken' } });
    if (typeof fault === 'number') return send(fault, { message: `Refused with ${fault}` });
    if (fault === 'login-page') return response.writeHead(303, { Location: '/sign-in' }).end();
    if (fault === 'dropped-request') return drop();
    if (request.headers['if-match'] && request.headers['if-match'] !== etagOf(id)) return send(412, {});

    const data = JSON.parse(body || '{}');
    const row = { ...data, id: id || Math.max(0, ...api.rows.map((one) => one.id)) + 1 };
    api.rows = [...api.rows.filter((one) => one.id !== id), ...(method === 'DELETE' ? [] : [row])].sort(
      (a, b) => a.id - b.id,
    );
    versions.set(id, (versions.get(id) ?? 0) + 1);
    api.made.push({ method, id: row.id, data });
    return fault === 'dropped-reply' ? drop() : sendRow(row);
  }
  return api;
}

/** Retries until `check` gives something truthy. */
export async function eventually(check, what = String(check), timeout = 30_000) {
  for (
    const end = Date.now() + timeout;
    Date.now() < end;
    await new Promise((resolve) => setTimeout(resolve, 25))
  ) {
    const result = await check();
    if (result) return result;
  }
  throw new Error(`Timed out waiting for: ${what}`);
}

/** The drafts and journal entries that a page's origin has stored. */
export const storedIn = (page): Promise<any[]> =>
  page.evaluate(`(async () => {
    if (!(await indexedDB.databases()).some(({ name }) => name === 'strato-admin.unsaved')) return [];
    const result = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('strato-admin.unsaved'));
    const items = await result(database.transaction('items').objectStore('items').getAll());
    database.close();
    return items;
  })()`);
