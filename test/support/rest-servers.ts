// Request listeners that speak a style of REST API over records in memory.
import { text } from 'node:stream/consumers';
import { memoryProvider } from '../../src/data/providers/memory.js';

const sortOf = (ordering?: string) =>
  ordering && { field: ordering.replace('-', ''), order: ordering.startsWith('-') ? 'DESC' : 'ASC' };

/** `list(query)` gives `{ filter, sort, start, size, answer(rows, total) }`, and `answer` gives `[body, headers]`. */
export const STYLES = {
  simpleRest: {
    list({ filter, sort, range = '[0, 9999]' }) {
      const [[start, last], [field, order]] = [JSON.parse(range), JSON.parse(sort ?? '[]')];
      const answer = (rows, total) => [rows, { 'Content-Range': `items ${start}-${last}/${total}` }];
      return { filter: JSON.parse(filter), sort: { field, order }, start, size: last - start + 1, answer };
    },
  },

  /** As Django REST framework: it knows no id filter, and ignores the parameters that it does not know. */
  django: (paging: 'fixed' | 'sized' | 'offset' | 'none') => ({
    list(query) {
      const size = {
        fixed: 7,
        sized: Number(query.page_size),
        offset: Math.min(query.limit, 20),
        none: 9999,
      }[paging];
      const start =
        paging === 'none' ? 0 : paging === 'offset' ? Number(query.offset) : (query.page - 1) * size;
      const filter = { q: query.search, author_id: query.author_id, title_q: query.title__icontains };
      for (const operator of ['gt', 'gte', 'lt', 'lte'])
        filter[`price_${operator}`] = query[`price__${operator}`];
      const answer = (results, count) => {
        if (start && !results.length && paging !== 'offset') throw { status: 404, message: 'Invalid page.' };
        return [paging === 'none' ? results : { count, next: start + size < count ? 'more' : null, results }];
      };
      return { filter, sort: sortOf(query.ordering), start, size, answer };
    },
  }),
};

/** Serves `/api/<resource>[/<id>]`. `store` is the provider behind it, and `load(tables)` replaces its data. */
export function restServer(style, tables = {}) {
  async function answer(request) {
    const { store } = listener;
    const { pathname, searchParams } = new URL(request.url, 'http://127.0.0.1');
    const [resource, id] = pathname.split('/').slice(2).map(decodeURIComponent);
    const data = /^P/.test(request.method) && JSON.parse(await text(request));
    if (request.method === 'POST') return [(await store.create(resource, { data })).data];
    if (!id) {
      const { start, size, answer, ...params } = style.list(Object.fromEntries(searchParams));
      const { data: rows, total } = await store.getList(resource, params);
      return answer(rows.slice(start, start + size), total);
    }
    const { data: record } = await store.getOne(resource, { id });
    if (request.method === 'GET') return [record];
    if (request.method === 'DELETE') return store.delete(resource, { id }).then(() => []);
    const erased = request.method === 'PUT' ? Object.keys(record).map((key) => [key, undefined]) : [];
    return [(await store.update(resource, { id, data: { ...Object.fromEntries(erased), ...data } })).data];
  }
  async function listener(request, response) {
    try {
      const [body, headers] = await answer(request);
      response
        .writeHead(body ? 200 : 204, { 'Content-Type': 'application/json', ...headers })
        .end(JSON.stringify(body));
    } catch ({ status = 500, message }) {
      response.writeHead(status).end(JSON.stringify({ detail: message }));
    }
  }
  listener.store = memoryProvider(tables) as any;
  listener.load = (next) => void (listener.store = memoryProvider(next));
  return listener;
}
