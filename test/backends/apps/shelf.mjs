// The books behind the Fastify and NestJS apps, neither of which comes with storage.
export const { authors, books } = JSON.parse(process.env.SEED);

export function pageOf({ search = '', shelf, author_id, sort = 'id' }, start, size) {
  const [field, sign] = sort.startsWith('-') ? [sort.slice(1), -1] : [sort, 1];
  const rows = books
    .filter((book) => book.title.toLowerCase().includes(search.toLowerCase()))
    .filter(
      (book) =>
        (shelf ?? book.shelf) === book.shelf && Number(author_id ?? book.author_id) === book.author_id,
    )
    .sort((a, b) => sign * (Number(a[field] > b[field]) - Number(a[field] < b[field])));
  return { items: rows.slice(start, start + size), total: rows.length };
}

export const find = (id) => books.find((book) => book.id === Number(id));
export const isTaken = ({ title }, id) =>
  books.some((book) => book.title === title && book.id !== Number(id));
export const add = (book) => books[books.push({ id: books.at(-1).id + 1, ...book }) - 1];
export const remove = (id) => void books.splice(books.indexOf(find(id)), 1);
