// Fastify, whose plugin writes Swagger 2 by default. Its pages count from 0, and its document does not say so.
import swagger from '@fastify/swagger';
import fastify from 'fastify';
import { add, authors, books, find, isTaken, pageOf, remove } from './shelf.mjs';

const app = fastify();
await app.register(swagger, { swagger: { info: { title: 'Library', version: '1' } } });

const [integer, string] = [{ type: 'integer' }, { type: 'string' }];
const object = (properties, required) => ({ type: 'object', properties, ...(required && { required }) });
const listOf = (items) => ({ type: 'array', items });
const FIELDS = { title: string, price: integer, shelf: string, author_id: integer };
const BOOK = object({ id: integer, ...FIELDS });
const params = object({ id: integer });
const querystring = object({
  page: integer,
  size: integer,
  search: string,
  sort: string,
  shelf: string,
  author_id: integer,
});
const taken = (reply) =>
  reply
    .code(422)
    .type('application/problem+json')
    .send({ title: 'Not valid', errors: [{ detail: 'The title is taken.', pointer: '#/title' }] });

app.get('/own', { schema: { hide: true } }, () => books);
app.get('/swagger.json', { schema: { hide: true } }, () => app.swagger());
app.get(
  '/authors',
  { schema: { response: { 200: listOf(object({ id: integer, name: string })) } } },
  () => authors,
);
app.get(
  '/books',
  { schema: { querystring, response: { 200: object({ items: listOf(BOOK), total: integer }) } } },
  ({ query }) => {
    const { page = 0, size = 20 } = query;
    return pageOf(query, page * size, size);
  },
);
app.get(
  '/books/:id',
  { schema: { params, response: { 200: BOOK } } },
  ({ params }, reply) => find(params.id) ?? reply.callNotFound(),
);
app.post(
  '/books',
  { schema: { body: object(FIELDS, ['title']), response: { 201: { type: 'null' } } } },
  ({ body }, reply) =>
    isTaken(body)
      ? taken(reply)
      : reply
          .code(201)
          .header('Location', `/books/${add(body).id}?fresh=1`)
          .send(),
);
app.patch(
  '/books/:id',
  { schema: { params, body: object(FIELDS), response: { 200: BOOK } } },
  ({ params, body }, reply) =>
    isTaken(body, params.id) ? taken(reply) : Object.assign(find(params.id), body),
);
app.delete('/books/:id', { schema: { params } }, ({ params }, reply) =>
  reply.code(204).send(remove(params.id)),
);
await app.listen({ port: Number(process.env.PORT), host: '127.0.0.1' });
