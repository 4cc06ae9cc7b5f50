// The records that every sample works on. The books and their authors are real and in the public domain; the
// shop's side is made up. Dates are counted from today, so that a dashboard or a calendar is never empty.

const numbered = (rows) => rows.map((row, index) => ({ id: index + 1, ...row }));
const table = (keys, rows) =>
  numbered(rows.map((row) => Object.fromEntries(keys.split(' ').map((key, index) => [key, row[index]]))));
const times = (count, make) => numbered(Array.from({ length: count }, (_, index) => make(index)));
const cents = (amount) => Math.round(amount * 100) / 100;

function moment(days, hour = 10) {
  const date = new Date();
  date.setDate(date.getDate() + days);
  date.setHours(hour, 0, 0, 0);
  return date.toISOString();
}

const authors = table('name country born died', [
  ['Jane Austen', 'England', 1775, 1817],
  ['Jules Verne', 'France', 1828, 1905],
  ['Mary Shelley', 'England', 1797, 1851],
  ['Leo Tolstoy', 'Russia', 1828, 1910],
  ['Natsume Sōseki', 'Japan', 1867, 1916],
  ['Machado de Assis', 'Brazil', 1839, 1908],
  ['Charles Darwin', 'England', 1809, 1882],
  ['H. G. Wells', 'England', 1866, 1946],
]);

const categories = table('name parent_id', [
  ['Fiction', null],
  ['Novels', 1],
  ['Adventure', 1],
  ['Science fiction', 1],
  ['Non-fiction', null],
  ['Science', 5],
  ['Travel', 5],
]);

const COLOURS = ['#3856d6', '#0f766e', '#9f1239', '#a16207', '#6d28d9', '#334155'];

function cover(title, index) {
  const initial = title.replace(/^(The|On the) /, '')[0];
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="320" height="200"><rect width="320" height="200" fill="${COLOURS[index % 6]}"/><g fill="none" stroke="#fff" opacity=".5"><circle cx="160" cy="100" r="56"/><circle cx="160" cy="100" r="62"/></g><text x="160" y="122" text-anchor="middle" font-family="Georgia,serif" font-size="64" fill="#fff">${initial}</text></svg>`;
  return `data:image/svg+xml,${encodeURIComponent(svg)}`;
}

const books = table('title author_id category_id year price description', [
  ['Pride and Prejudice', 1, 2, 1813, 12.5, 'Five sisters, an entailed estate and two first impressions.'],
  ['Frankenstein', 3, 4, 1818, 9.9, 'A student gives life to a creature, and abandons it.'],
  ['The Time Machine', 8, 4, 1895, 7.5, 'An inventor visits the year 802,701.'],
  ['Anna Karenina', 4, 2, 1878, 18, 'An affair in the city, and a marriage in the country.'],
  ['Kokoro', 5, 2, 1914, 11, 'A student learns what his mentor has kept to himself.'],
  ['Dom Casmurro', 6, 2, 1899, 13.4, 'A jealous man tells his own side of the story.'],
  ['Emma', 1, 2, 1815, 10.5, 'A matchmaker misreads everyone, herself included.'],
  ['The Mysterious Island', 2, 3, 1875, 14, 'Five castaways build a colony from nothing.'],
  ['On the Origin of Species', 7, 6, 1859, 21, 'The case for evolution by natural selection.'],
  ['Persuasion', 1, 2, 1817, 8.9, 'A broken engagement gets a second chance.'],
  ['The War of the Worlds', 8, 4, 1898, 9.5, 'Martians land in Surrey.'],
  ['War and Peace', 4, 2, 1869, 24, 'Five families live through the wars with Napoleon.'],
  ['Botchan', 5, 2, 1906, 8.5, 'A blunt young teacher is posted to the provinces.'],
  ['The Voyage of the Beagle', 7, 7, 1839, 16.5, 'A naturalist’s journal of five years around the world.'],
  ['Five Weeks in a Balloon', 2, 3, 1863, 10, 'Three travellers cross Africa by air.'],
  ['The Last Man', 3, 4, 1826, 12, 'A plague empties the world of the late 21st century.'],
]).map((book, index) => ({
  ...book,
  tag_ids: [1 + (index % 2), 3 + (index % 3)],
  stock: (index * 17 + 24) % 43,
  released: moment(-40 * index - 12).slice(0, 10),
  rating: [5, 4, 4, 5, 3][index % 5],
  status: index % 4 === 2 ? 'draft' : 'published',
  featured: index % 3 === 0,
  slug: book.title.toLowerCase().replaceAll(' ', '-'),
  cover: cover(book.title, index),
  blurb: { en: `First published in ${book.year}.`, fr: `Paru en ${book.year}.` },
  keywords: ['classic', categories[book.category_id - 1].name.toLowerCase()],
  editions: [
    { format: 'Paperback', price: book.price },
    { format: 'Hardback', price: book.price * 2 },
  ],
}));

const customers = table('name city country', [
  ['Harbour Library', 'Lisbon', 'Portugal'],
  ['Canal Book Club', 'Utrecht', 'Netherlands'],
  ['Hillside School', 'Bergen', 'Norway'],
  ['Old Town Café', 'Kraków', 'Poland'],
  ['Riverside College', 'Lyon', 'France'],
  ['Station Kiosk', 'Porto', 'Portugal'],
]).map((customer, index) => ({
  ...customer,
  email: `${customer.name.split(' ')[0].toLowerCase()}@example.com`,
  newsletter: index % 2 === 0,
  phones: [`+44 20 7946 010${index}`],
}));

const lines = times(72, (index) => {
  const book = books[(index * 7) % books.length];
  const place = { order_id: 1 + Math.floor(index / 2), line_no: 1 + (index % 2) };
  return { ...place, book_id: book.id, quantity: 1 + ((index * 3) % 7), price: book.price };
});

const orders = times(36, (index) => {
  const status =
    index < 9
      ? ['paid', 'open', 'paid', 'shipped', 'open'][index % 5]
      : ['refunded', 'shipped', 'shipped', 'paid', 'shipped', 'shipped', 'shipped', 'shipped'][index % 8];
  const own = lines.filter((line) => line.order_id === index + 1);
  const days = -Math.floor(index + index ** 2 / 12);
  return {
    reference: `B-${1036 - index}`,
    customer_id: 1 + ((index + Math.floor(index / 7)) % customers.length),
    status,
    total: cents(own.reduce((sum, line) => sum + line.quantity * line.price, 0)),
    placed_at: moment(days, 8 + (index % 9)),
    paid: status !== 'open',
    paid_on: status === 'open' ? null : moment(days).slice(0, 10),
    approved: index > 2,
    position: (index + 1) * 1000,
    owner_id: 1 + (index % 2),
    note: index % 3 ? '' : 'Leave at the front desk.',
  };
});

const COMMENTS = ['A handsome edition.', 'The print is small.', 'Our readers loved it.', 'Arrived early.'];

const reviews = times(14, (index) => ({
  book_id: 1 + (index % 5),
  customer_id: 1 + (index % customers.length),
  rating: [5, 3, 5, 4][index % 4],
  comment: COMMENTS[index % 4],
  status: ['pending', 'accepted', 'accepted', 'pending', 'rejected'][index % 5],
  date: moment(-2 * index).slice(0, 10),
}));

const events = table('title day hour room_id', [
  ['Austen evening', 0, 17, 1],
  ['Story hour', 1, 10, 2],
  ['Book club', 2, 14, 1],
  ['Science night', -2, 16, 3],
  ['Poetry lunch', -6, 12, 2],
  ['Book swap', 7, 11, 3],
  ['Translators’ talk', 12, 15, 1],
  ['Stocktaking', -11, 9, 3],
]).map(({ day, hour, ...event }) => ({
  ...event,
  starts_at: moment(day, hour),
  ends_at: moment(day, hour + 2),
}));

const deleted = table('title author_id price', [
  ['Lady Susan', 1, 6.5],
  ['The Invisible Man', 8, 8],
  ['Mathilda', 3, 7],
]).map((book) => ({
  id: book.id,
  resource: 'books',
  deleted_at: moment(-book.id),
  deleted_by: 1,
  data: { ...books[0], ...book, id: 100 + book.id, description: '', slug: `archived-${book.id}` },
}));

const revisions = table('resource previousData data', [
  ['books', { price: 11 }, { price: 12.5 }],
  ['books', { status: 'draft', stock: 0 }, { status: 'published', stock: 24 }],
  ['orders', { status: 'open' }, { status: 'paid' }],
]).map((revision) => ({
  ...revision,
  recordId: '1',
  action: 'update',
  date: moment(-revision.id),
  authorId: 1,
  authorName: 'Front desk',
}));

export const bookshop = {
  books,
  authors,
  categories,
  tags: table('name', [['Staff pick'], ['Book club'], ['Gift'], ['School'], ['Illustrated']]),
  customers,
  addresses: customers.map(({ id, city }) => ({
    id,
    customer_id: id,
    street: `${id * 7} Market Square`,
    city,
  })),
  orders,
  lines,
  reviews,
  events,
  rooms: table('name', [['Reading room'], ['Garden'], ['Cellar']]),
  readings: table('book_id event_id minutes', [
    [1, 1, 40],
    [7, 1, 20],
    [1, 3, 30],
    [9, 4, 45],
    [8, 2, 25],
  ]),
};

/** The resources that the trash, the history and the locks are kept in. */
export const ledgers = { deleted_records: deleted, revisions, locks: [] };
