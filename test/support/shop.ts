// A small shop, for the tests of what composes a back office.
import { mockProvider, mount } from './admin.js';

export const daysAgo = (days, hour = 12) => {
  const date = new Date();
  date.setHours(hour, 0, 0, 0);
  date.setDate(date.getDate() - days);
  return date.toISOString();
};

export const shop = () => ({
  customers: [
    { id: 1, name: 'Acme' },
    { id: 2, name: 'Bolt & Co' },
  ],
  orders: [
    { id: 1, name: 'A', customer_id: 1, status: 'open', total: 10, paid: 0, at: daysAgo(0, 23) },
    { id: 2, name: 'B', customer_id: 2, status: 'paid', total: 20.1, paid: 1, at: daysAgo(0, 0) },
    { id: 3, name: 'C', customer_id: 1, status: 'paid', total: 20.1, paid: 1, at: daysAgo(1, 23) },
    { id: 4, name: 'D', customer_id: 1, status: 'paid', total: 40, paid: 1, at: daysAgo(400) },
  ],
  lines: [
    { id: 1, order_id: 1, name: 'Nut' },
    { id: 2, order_id: 2, name: 'Screw' },
  ],
});

export const ORDER_FIELDS = `<strato-field source="name" required minlength="3"></strato-field>
  <strato-reference-field source="customer_id" reference="customers" label="Buyer"></strato-reference-field>
  <strato-field source="status" type="badge" choices='[{"id": "open", "name": "Open"}, {"id": "paid", "name": "Paid"}]'></strato-field>
  <strato-field source="total" type="currency" currency="USD"></strato-field>
  <strato-field source="at" type="datetime"></strato-field>`;

/** `views` go into the orders resource, and `more` into the admin. The provider has `aggregate` only if it is given. */
export function mountShop(
  views,
  {
    at = '/orders',
    more = '',
    attributes = '',
    overrides = {},
    tables = shop(),
    traits = {},
    ...rest
  }: any = {},
) {
  const provider = mockProvider(tables, overrides);
  if (!overrides.aggregate) delete provider.aggregate;
  return mount(
    `<strato-admin ${attributes}><strato-resource name="orders">${ORDER_FIELDS}${views}</strato-resource>
      <strato-resource name="customers"></strato-resource>${more}</strato-admin>`,
    {
      at,
      dataProvider: Object.assign(provider, { filterOperators: { gte: '_gte', lte: '_lte' }, ...traits }),
      ...rest,
    },
  );
}
