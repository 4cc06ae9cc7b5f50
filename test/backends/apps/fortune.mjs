import { createServer } from 'node:http';
import fortune from 'fortune';
import fortuneHttp from 'fortune-http';
import jsonApi from 'fortune-json-api';

function checkPrice(context, record, update) {
  if ((update ? update.replace : record)?.price < 0)
    throw new fortune.errors.BadRequestError('The price is below zero.');
  return update ?? record;
}

const store = fortune(
  {
    author: { name: String, books: [Array('book'), 'author'] },
    book: { title: String, price: Number, shelf: String, author: ['author', 'books'] },
  },
  { hooks: { book: [checkPrice] } },
);
const { authors, books } = JSON.parse(process.env.SEED);
await store.create('author', authors);
await store.create(
  'book',
  books.map(({ author_id, ...book }) => ({ ...book, author: author_id })),
);

const listener = fortuneHttp(store, { serializers: [[jsonApi]] });
createServer(async (request, response) => {
  if (request.url === '/own') response.end(JSON.stringify((await store.find('book')).payload.records));
  else listener(request, response).catch(() => {});
}).listen(process.env.PORT, '127.0.0.1');
