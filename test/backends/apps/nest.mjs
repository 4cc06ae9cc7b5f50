// NestJS with its Swagger module. The decorators are applied by hand, so that it needs no compiler.
import 'reflect-metadata';
import {
  BadRequestException,
  Body,
  Controller,
  Delete,
  Get,
  Module,
  NotFoundException,
  Param,
  Patch,
  Post,
  Query,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import {
  ApiBody,
  ApiOkResponse,
  ApiParam,
  ApiProperty,
  ApiQuery,
  DocumentBuilder,
  PartialType,
  SwaggerModule,
} from '@nestjs/swagger';
import { add, authors, books, find, isTaken, pageOf, remove } from './shelf.mjs';

function model(name, properties, base = class {}) {
  const { [name]: type } = { [name]: class extends base {} };
  for (const [key, options] of Object.entries(properties)) ApiProperty(options)(type.prototype, key);
  return type;
}

const optional = (type) => ({ type, required: false });
const Author = model('Author', { id: { type: 'integer' }, name: { type: String } });
const NewBook = model('NewBook', {
  title: { type: String },
  price: optional('integer'),
  shelf: optional(String),
  author_id: optional('integer'),
});
const Book = model('Book', { id: { type: 'integer' } }, NewBook);
const BookPage = model('BookPage', { items: { type: [Book] }, total: { type: 'integer' } });

class Library {}
function route(name, decorators, parameters, handle) {
  Library.prototype[name] = handle;
  for (const [index, decorate] of parameters.entries()) decorate(Library.prototype, name, index);
  Reflect.decorate(
    decorators,
    Library.prototype,
    name,
    Object.getOwnPropertyDescriptor(Library.prototype, name),
  );
}
function checked(book, id) {
  if (isTaken(book, id)) throw new BadRequestException(['title must be unique']);
  return book;
}

const gives = (type) => ApiOkResponse({ type });
const id = ApiParam({ name: 'id', type: 'integer' });
const query = Object.entries({
  page: 'integer',
  limit: 'integer',
  search: String,
  sort: String,
  shelf: String,
  author_id: 'integer',
}).map(([name, type]) => ApiQuery({ name, ...optional(type) }));
route('own', [Get('own')], [], () => books);
route('authors', [Get('authors'), gives([Author])], [], () => authors);
route('list', [Get('books'), ...query, gives(BookPage)], [Query()], ({ page = 1, limit = 10, ...rest }) =>
  pageOf(rest, (page - 1) * limit, Number(limit)),
);
route(
  'read',
  [Get('books/:id'), id, gives(Book)],
  [Param('id')],
  (key) => find(key) ?? Promise.reject(new NotFoundException()),
);
route('create', [Post('books'), ApiBody({ type: NewBook }), gives(Book)], [Body()], (book) =>
  add(checked(book)),
);
route(
  'update',
  [Patch('books/:id'), id, ApiBody({ type: model('BookChange', {}, PartialType(NewBook)) }), gives(Book)],
  [Param('id'), Body()],
  (key, book) => Object.assign(find(key), checked(book, key)),
);
route('remove', [Delete('books/:id'), id], [Param('id')], remove);
Controller()(Library);

class App {}
Module({ controllers: [Library] })(App);
const app = await NestFactory.create(App, { logger: ['error'] });
SwaggerModule.setup(
  'api',
  app,
  SwaggerModule.createDocument(app, new DocumentBuilder().setTitle('Library').build()),
);
await app.listen(process.env.PORT, '127.0.0.1');
