// The shop's records: a wholesaler of homeware. Everything is made up, and follows from the seed and the day.
import { picture } from './pictures.mjs';

const DAY = 86_400_000;

const CATEGORIES = [
  ['Table', null],
  ['Bowls', 1],
  ['Mugs', 1],
  ['Plates', 1],
  ['Light', null],
  ['Candles', 5],
  ['Lamps', 5],
  ['Living', null],
  ['Cushions', 8],
  ['Planters', 8],
  ['Vases', 8],
];

// The French names are model-translated.
const KINDS = [
  ['Bowl', 'Bol', 2, 14],
  ['Mug', 'Tasse', 3, 9],
  ['Plate', 'Assiette', 4, 12],
  ['Candle', 'Bougie', 6, 8],
  ['Lamp', 'Lampe', 7, 58],
  ['Cushion', 'Coussin', 9, 24],
  ['Planter', 'Cache-pot', 10, 19],
  ['Vase', 'Vase', 11, 31],
];
const COLORS = [
  ['Clay', 'argile', '#b9613c'],
  ['Moss', 'mousse', '#5f7a52'],
  ['Slate', 'ardoise', '#4f6076'],
  ['Ochre', 'ocre', '#c6962f'],
  ['Plum', 'prune', '#7b4a68'],
];

const ADJECTIVES = 'Amber,Blue,Copper,Crooked,Little,Northern,Quiet,Salted,Tall,Velvet'.split(',');
const NOUNS = 'Acorn,Anchor,Fern,Heron,Kettle,Lantern,Orchard,Pebble,Thistle'.split(',');
const TRADES = {
  Café: 'hospitality',
  Hotel: 'hospitality',
  Interiors: 'design',
  Studio: 'design',
  Gifts: 'retail',
  Market: 'retail',
};
const CITIES = 'Amsterdam,Berlin,Bilbao,Copenhagen,Dublin,Ghent,Lisbon,Lyon,Milan,Vienna'.split(',');
const COMMENTS = [
  ['Two of the twelve arrived cracked.', 'The colour is nothing like the picture.'],
  ['The finish is uneven from piece to piece.', 'It took three weeks to come.'],
  ['Fine for the price, though smaller than we expected.', 'Sells slowly, but nobody has brought one back.'],
  ['Well packed, and it stands up to daily use.', 'Our guests keep asking where to buy it.'],
  ['Sold out in a weekend. We have ordered more.', 'The best in our range, and it came a day early.'],
];
const NOTES = [
  'Deliver before ten, at the side door.',
  'Asked for samples of the spring range.',
  'Wants one invoice a month.',
];

export function shopData(now = Date.now(), seed = 7) {
  // The minimal standard generator of Park and Miller.
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const below = (limit) => Math.floor(random() * limit);
  const pick = (list) => list[below(list.length)];
  const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const numbered = (rows) => rows.map((row, index) => ({ id: index + 1, ...row }));
  const cents = (amount) => Math.round(amount * 100) / 100;
  const midnight = now - (now % DAY);
  const daysAgo = (days) => new Date(midnight - days * DAY + (32 + below(36)) * 900_000).toISOString();

  const categories = numbered(CATEGORIES.map(([name, parent_id]) => ({ name, parent_id })));
  const products = numbered(
    many(40, (index) => {
      const [[kind, sorte, category_id, price], [shade, teinte, color]] = [
        KINDS[index % 8],
        COLORS[index % 5],
      ];
      return {
        name: { en: `${shade} ${kind.toLowerCase()}`, fr: `${sorte} ${teinte}` },
        category_id,
        price: price + below(6) + 0.5,
        stock: below(8) ? below(240) : 0,
        color,
        picture: picture(kind, color),
        description: `A **${kind.toLowerCase()}** in ${shade.toLowerCase()}, made in small batches.\n\n- Packed in sixes\n- Ships in two days`,
      };
    }),
  );
  const customers = numbered(
    many(90, (index) => {
      const trade = pick(Object.keys(TRADES));
      const name = `${ADJECTIVES[index % 10]} ${NOUNS[index % 9]} ${trade}`;
      return {
        name,
        email: `orders@${name
          .normalize('NFD')
          .toLowerCase()
          .replace(/[^a-z]/g, '')}.example`,
        city: pick(CITIES),
        segment: TRADES[trade],
        last_seen: daysAgo(Math.floor(random() ** 2 * 90)),
        orders: 0,
        spent: 0,
      };
    }),
  );

  const lines = [];
  const ages = many(480, () => Math.floor(random() ** 1.3 * 300)).sort((a, b) => b - a);
  const orders = numbered(
    ages.map((age, index) => {
      const customer = customers[below(72)];
      const own = many(1 + below(4), () => {
        const [{ id, price }, quantity] = [pick(products), 6 * (1 + below(4))];
        return {
          order_id: index + 1,
          product_id: id,
          quantity,
          unit_price: price,
          amount: cents(price * quantity),
        };
      });
      const total = cents(own.reduce((sum, { amount }) => sum + amount, 0));
      lines.push(...own);
      Object.assign(customer, { orders: customer.orders + 1, spent: cents(customer.spent + total) });
      return {
        reference: `KL-${1001 + index}`,
        customer_id: customer.id,
        placed_at: daysAgo(age),
        deliver_on: daysAgo(age - 4 - below(10)).slice(0, 10),
        status:
          age < 9 ? pick(['pending', 'pending', 'paid', 'shipped']) : below(14) ? 'shipped' : 'refunded',
        total,
        position: 1000 * (480 - index),
      };
    }),
  );
  const invoices = numbered(
    orders
      .filter(({ status }) => status !== 'pending')
      .map(({ id, customer_id, placed_at, total }) => {
        const net = cents(total / 1.2);
        return {
          number: `INV-${5000 + id}`,
          order_id: id,
          customer_id,
          date: placed_at.slice(0, 10),
          net,
          tax: cents(total - net),
          total,
        };
      }),
  );
  const reviews = numbered(
    many(140, (index) => {
      const [{ order_id, product_id }, rating] = [pick(lines), pick([1, 2, 3, 3, 4, 4, 4, 5, 5, 5])];
      return {
        customer_id: orders[order_id - 1].customer_id,
        product_id,
        date: daysAgo(139 - index).slice(0, 10),
        rating,
        comment: pick(COMMENTS[rating - 1]),
        status: index > 124 && below(4) ? 'pending' : below(7) ? 'accepted' : 'rejected',
      };
    }),
  );
  const notes = numbered(
    many(60, () => ({ customer_id: 1 + below(72), text: pick(NOTES), author: 'Front desk' })),
  );
  const tables = {
    orders,
    lines: numbered(lines),
    invoices,
    customers,
    notes,
    products,
    categories,
    reviews,
  };
  return { ...tables, revisions: [], locks: [] };
}
