// The bookshop as an API would describe it.
import { bookshop } from './bookshop.js';

const NAMES = ['books', 'authors', 'categories', 'orders', 'customers', 'reviews'];
const LEFT_OUT = /^(cover|blurb|editions|tag_ids|keywords|phones|position|owner_id|slug)$/;
const each = (make) => Object.fromEntries(NAMES.flatMap(make));

function propertyOf(key, values) {
  const value = values.find((one) => one !== null);
  if (key === 'id') return { type: 'integer', readOnly: true };
  if (key === 'status') return { type: 'string', enum: [...new Set(values)] };
  if (typeof value !== 'string') return { type: values.every(Number.isInteger) ? 'integer' : typeof value };
  const format = /^\d{4}-/.test(value) ? (value.includes('T') ? 'date-time' : 'date') : undefined;
  return { type: 'string', format: key === 'email' ? key : format };
}

export function schemaOf(resource) {
  const rows = bookshop[resource];
  const keys = Object.keys(rows[0]).filter((key) => !LEFT_OUT.test(key));
  const properties = keys.map((key) => [
    key,
    propertyOf(
      key,
      rows.map((row) => row[key]),
    ),
  ]);
  return { type: 'object', required: [keys[1]], properties: Object.fromEntries(properties) };
}

export const postgrestDocument = () => ({
  definitions: each((name) => [[name, schemaOf(name)]]),
  paths: each((name) => [[`/${name}`, { get: {}, post: {}, patch: {}, delete: {} }]]),
});

const body = (schema) => ({ description: 'JSON', content: { 'application/json': { schema } } });

function pathsOf(name) {
  const record = { $ref: `#/components/schemas/${name}` };
  const read = { responses: { 200: body(record) } };
  const write = { requestBody: body(record), ...read };
  const query = (type) => (parameter) => ({ name: parameter, in: 'query', schema: { type } });
  const page = {
    type: 'object',
    properties: { count: { type: 'integer' }, results: { type: 'array', items: record } },
  };
  const parameters = [
    ...['page', 'page_size'].map(query('integer')),
    ...['search', 'ordering'].map(query('string')),
  ];
  const id = { name: 'id', in: 'path', required: true, schema: { type: 'integer' } };
  return [
    [`/${name}`, { get: { parameters, responses: { 200: body(page) } }, post: write }],
    [`/${name}/{id}`, { parameters: [id], get: read, patch: write, delete: read }],
  ];
}

export const SHOPS = [
  { id: 1, name: 'Lisbon' },
  { id: 2, name: 'Utrecht' },
];

/** The same paths for each shop of a chain, as an API with tenants has them. */
function pathsByShop() {
  const shop = { name: 'shop', in: 'path', required: true, schema: { type: 'integer' } };
  const items = { type: 'object', properties: { id: { type: 'integer' }, name: { type: 'string' } } };
  const inShop = ([path, item]) => [
    `/shops/{shop}${path}`,
    { ...item, parameters: [shop, ...(item.parameters ?? [])] },
  ];
  return {
    '/shops': { get: { responses: { 200: body({ type: 'array', items }) } } },
    ...each((name) => pathsOf(name).map(inShop)),
  };
}

export const openApiDocument = (isChain) => ({
  openapi: '3.1.0',
  info: { title: 'Bookshop', version: '1' },
  servers: [{ url: '/api' }],
  paths: isChain ? pathsByShop() : each(pathsOf),
  components: { schemas: each((name) => [[name, schemaOf(name)]]) },
});
