// Answers a sample's requests from the bookshop, in the page, whatever address they name.
import { bookshop } from './bookshop.js';
import { openApiDocument, postgrestDocument, schemaOf, SHOPS } from './describe.js';

const json = (body, headers, status = 200) => Response.json(body, { status, headers });

const PAGING = /^(_?(sort|order|start|end|page|limit)|range|offset|ordering|per_page|page_size|size|select)$/;
const OPERATORS = { eq: '', neq: '_ne', in: '', imatch: '_q', icontains: '_q' };
const suffixOf = (operator) => OPERATORS[operator] ?? `_${operator}`;

/** The filter in a query, in any of the common spellings, as the local provider spells it. */
function filterOf(query, isPostgrest) {
  if (query.has('filter')) return JSON.parse(query.get('filter'));
  const filter = {};
  for (const key of new Set(query.keys())) {
    if (PAGING.test(key)) continue;
    const [, field, lookup] = /^(?:filter\[)?(.+?)(?:__(\w+))?\]?(?:\[\])?$/.exec(key);
    for (const text of query.getAll(key)) {
      const [, operator = lookup, value = text] = (isPostgrest && /^(\w+)\.(.*)$/.exec(text)) || [];
      const name = field === 'search' ? 'q' : field + suffixOf(operator ?? 'eq');
      if (isPostgrest && key === 'and') filter.q = /"(.*?)"/.exec(text)?.[1];
      else if (operator === 'in') filter[name] = value.match(/[^(),"]+/g) ?? [];
      else filter[name] = name in filter ? [filter[name], value].flat() : value;
    }
  }
  return filter;
}

function sortOf(query) {
  const text = query.get('_sort') ?? query.get('ordering') ?? query.get('sort') ?? query.get('order') ?? 'id';
  const direction = query.get('_order') ?? query.get('order') ?? text;
  const isDescending = text.startsWith('-') || /^(.*?[.",])?desc\b/i.test(direction);
  return { field: /\w+/.exec(text)?.[0] ?? 'id', order: isDescending ? 'DESC' : 'ASC' };
}

function rangeOf(query) {
  if (query.has('range')) return JSON.parse(query.get('range')).map((index, isLast) => index + isLast);
  const number = (...names) => Number(names.map((name) => query.get(name)).find(Boolean) ?? 0);
  const size = number('limit', 'per_page', 'page_size', 'size') || 1000;
  const start = number('_start', 'offset') || ((number('page') || 1) - 1) * size;
  return [start, number('_end') || start + size];
}

async function list(provider, resource, query, isPostgrest) {
  const params = { filter: filterOf(query, isPostgrest), sort: sortOf(query) };
  const { data, total } = await provider.getList(resource, params);
  const [start, end] = rangeOf(query);
  const rows = data.slice(start, end);
  return json(query.has('page_size') ? { count: total, next: null, results: rows } : rows, {
    'X-Total-Count': total,
    'Content-Range': `${start}-${start + rows.length - 1}/${total}`,
  });
}

/** What `POST /orders/5/<action>` changes. */
const ACTIONS = { refund: { status: 'refunded' }, ship: { status: 'shipped' }, approve: { approved: true } };

async function rest(provider, request, [resource, inPath, action], query) {
  const isOne = request.headers.get('Accept')?.includes('pgrst.object');
  const id = inPath ?? (isOne ? query.get('id')?.replace('eq.', '') : undefined);
  const body = /^P/.test(request.method) ? await request.json().catch(() => ({})) : undefined;
  // Rails sends a record under its singular.
  const data = body?.[resource.replace(/ies$/, 'y').replace(/(?<=ss)es$|s$/, '')] ?? body;
  if (action && !ACTIONS[action]) return json({ message: `The bookshop cannot ${action}.` }, {}, 404);
  if (!id && !data) return list(provider, resource, query, request.headers.has('Prefer'));
  const method = id ? ({ GET: 'getOne', DELETE: 'delete' }[request.method] ?? 'update') : 'create';
  return json((await provider[method](resource, { id, data: { ...data, ...ACTIONS[action] } })).data);
}

/** A `fetch` that never reaches the network. `files` are texts by address. */
export function standIn(provider, resources, files) {
  const pathOf = (address) => new URL(address, location.origin).pathname;
  const isNamedBy = (attribute, url) =>
    [...document.querySelectorAll(`[${attribute}]`)].some(
      (element) => new URL(element.getAttribute(attribute), location.href).href === url.href,
    );

  return async (...args) => {
    const request = new Request(...args);
    const url = new URL(request.url);
    const file = Object.keys(files).find((name) => url.pathname.endsWith(pathOf(name)));
    if (file) return new Response(files[file], { headers: { 'Content-Type': 'application/json' } });
    if (isNamedBy('openapi', url) || /openapi\.\w+$/.test(url.pathname))
      return json(openApiDocument(url.pathname.startsWith('/shops/')));
    if (isNamedBy('schema', url)) return json(schemaOf('orders'));
    if (request.headers.get('Accept')?.includes('openapi+json')) return json(postgrestDocument());

    const parts = url.pathname.split('/').filter(Boolean).map(decodeURIComponent);
    const names = parts.map((part) => part.replace(/\.json$/, '').replace('order-lines', 'lines'));
    if (names.at(-1) === 'shops') return json(SHOPS);
    if (names.includes('shops') && names.at(-1) === 'orders') url.searchParams.set('owner_id', names.at(-2));
    const index = names.findIndex((name) => resources.includes(name));
    if (index < 0 && /(^|\/)[\w-]+\.json$/.test(url.pathname)) return json(bookshop);
    if (index < 0) {
      console.error(`The bookshop has nothing at ${url.pathname}. It has ${resources.join(', ')}.`);
      return json({ message: 'Not found' }, {}, 404);
    }
    return rest(provider, request, names.slice(index), url.searchParams).catch(({ message, status = 500 }) =>
      json({ message }, {}, status),
    );
  };
}

/** A stream that opens, and on which nothing ever changes. */
export class QuietStream extends EventTarget {
  constructor() {
    super();
    setTimeout(() => this.dispatchEvent(new Event('open')));
  }

  close() {}
}
