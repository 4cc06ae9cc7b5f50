import { feathers } from '@feathersjs/feathers';
import { bodyParser, cors, errorHandler, koa, rest } from '@feathersjs/koa';
import { MemoryService } from '@feathersjs/memory';
import { Ajv, getValidator, hooks, querySyntax } from '@feathersjs/schema';

const app = koa(feathers());
app.use(cors()).use(errorHandler()).use(bodyParser()).configure(rest());

const [text, number] = [{ type: 'string' }, { type: 'number' }];
const PROPERTIES = {
  authors: { name: text },
  books: { title: text, price: { ...number, minimum: 0 }, shelf: text, author_id: number },
};
const objectOf = (properties) => ({ type: 'object', additionalProperties: false, properties });

// As the generator sets a service up: pages of at most 50, and schemas for the data and the query.
for (const [name, rows] of Object.entries(JSON.parse(process.env.SEED))) {
  const store = Object.fromEntries(rows.map((row) => [row.id, row]));
  app.use(name, new MemoryService({ store, startId: 100, paginate: { default: 10, max: 50 } }));
  const data = hooks.validateData(getValidator(objectOf(PROPERTIES[name]), new Ajv()));
  const query = getValidator(
    objectOf(querySyntax({ id: number, ...PROPERTIES[name] })),
    new Ajv({ coerceTypes: true }),
  );
  app.service(name).hooks({ before: { find: [hooks.validateQuery(query)], create: [data], patch: [data] } });
}
app.use('own', { find: () => app.service('books').find({ paginate: false, query: {} }) });
await app.listen(process.env.PORT, '127.0.0.1');
