import { sendMouse } from '@web/test-runner-commands';
import {
  all,
  button,
  click,
  expect,
  find,
  pause,
  recordConsole,
  rows,
  seeText,
  text,
  until,
} from '../../support/admin.js';
import { mountShop, shop } from '../../support/shop.js';

const open = (content, options = {}) =>
  mountShop('', { at: '/', more: `<strato-page path="/">${content}</strato-page>`, ...options });
const shows = (selector, wanted) => until(() => expect(all(selector).map((one) => text(one))).to.eql(wanted));
const names = () => rows().map(([name]) => name);

describe('a figure', () => {
  it('counts with one row, and otherwise pages through the records, in the field’s format', async () => {
    const { provider } = open(`<strato-count resource="orders" filter='{"status": "paid"}'></strato-count>
      <strato-count resource="orders" aggregate="sum" source="total"></strato-count>
      <strato-count resource="orders" aggregate="avg" source="total" filter='{"status": "none"}'></strato-count>`);
    await shows('strato-count', ['3', '$90.20', '—']);
    expect(provider.callsTo('getList').map(({ params }) => params.pagination.perPage)).to.eql([
      1, 1000, 1000,
    ]);
  });

  it('shares its pages with another that reads the same records', async () => {
    const getList = (resource, params, backend) => pause(50).then(() => backend.getList(resource, params));
    const { provider } = open(
      ['min', 'max']
        .map((one) => `<strato-count resource="orders" aggregate="${one}" source="total"></strato-count>`)
        .join(''),
      { overrides: { getList } },
    );
    await shows('strato-count', ['$10.00', '$40.00']);
    expect(provider.calls.length).to.equal(1);
  });

  it('uses the provider’s aggregate, and pages where that declines', async () => {
    const aggregate = (_, { operation }) =>
      operation === 'sum' ? { data: [{ key: null, value: '7.50' }] } : undefined;
    const figure = (operation) =>
      `<strato-count resource="orders" aggregate="${operation}" source="total"></strato-count>`;
    const { provider } = open(figure('sum') + figure('max'), { overrides: { aggregate } });
    await shows('strato-count', ['$7.50', '$40.00']);
    expect(provider.callsTo('aggregate')[0].params).to.eql({ filter: {}, operation: 'sum', field: 'total' });
  });

  it('says when it is partial, and reads a server that caps its pages to the end', async () => {
    const getList = (resource, params, backend) =>
      backend.getList(resource, { ...params, pagination: { ...params.pagination, perPage: 1 } });
    const stat = (more) =>
      `<strato-stat resource="orders" aggregate="sum" source="total" ${more}></strato-stat>`;
    open(stat('limit="2"') + stat(''), { overrides: { getList } });
    await shows('strato-stat', ['Total $30.10 Partial: from the first 2 records', 'Total $90.20']);
  });

  it('covers whole days of the user’s, links to its records, and follows a write', async () => {
    const { admin } = open(
      '<strato-stat label="New" resource="orders" range="today" range-by="at"></strato-stat>',
    );
    await shows('strato-stat', ['New 2 Today']);
    await admin.mutate('delete', 'orders', { id: 2 });
    await shows('strato-stat', ['New 1 Today']);
    await click('New');
    await until(() => expect(names()).to.eql(['A']));
  });

  it('compares with dates that are stored as numbers', async () => {
    const tables = shop();
    for (const order of tables.orders) order.at = (Date.parse(order.at) / 1000) as any;
    open('<strato-count resource="orders" range="last-2-days" range-by="at"></strato-count>', { tables });
    await shows('strato-count', ['3']);
  });

  it('shows no number when it cannot be right, and says why', async () => {
    const warnings = recordConsole();
    open(
      `<strato-count resource="orders" range="today" range-by="at"></strato-count>
       <strato-count resource="orders" aggregate="median" source="total"></strato-count>
       <strato-stat resource="orders" aggregate="sum" source="name"></strato-stat>`,
      { traits: { filterOperators: undefined } },
    );
    await shows('strato-count', ['?', '?']);
    await seeText('"name" holds "A", which is no number.');
    expect(warnings.join()).to.include('filterOperators').and.include('aggregate="median" is unknown');
  });

  it('is absent, and asks nothing, for a user who may not list', async () => {
    const { provider } = open(
      '<strato-stat resource="orders"></strato-stat><strato-count resource="customers"></strato-count>',
      {
        attributes: `allow='[{"resource": "customers", "action": "*"}]'`,
      },
    );
    await shows('strato-count', ['2']);
    expect(provider.calls.map(({ resource }) => resource)).to.eql(['customers']);
  });

  it('follows the filter of the list that it is in', async () => {
    mountShop(
      '<strato-list><strato-count slot="aside" aggregate="sum" source="total"></strato-count></strato-list>',
      { at: '/orders?filter={"status":"open"}' },
    );
    await shows('strato-count', ['$10.00']);
  });
});

describe('a chart', () => {
  const numbers = (wanted) =>
    until(() => expect(all('strato-chart tbody tr, tbody tr').map((row) => text(row))).to.eql(wanted));
  const isPainted = (canvas) =>
    canvas.width > 0 &&
    canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);

  for (const type of ['bar', 'line', 'area', 'doughnut']) {
    it(`draws a ${type}, with its numbers as a table`, async () => {
      open(
        `<strato-chart type="${type}" resource="orders" group-by="customer_id" aggregate="sum" source="total"></strato-chart>`,
      );
      await numbers(['Acme $70.10', 'Bolt & Co $20.10']);
      await until(() => all('canvas').some(isPainted));
    });
  }

  it('has every period of its range, and each leads to its records', async () => {
    open('<strato-chart resource="orders" group-by="at" period="day" range="last-3-days"></strato-chart>');
    await until(() => expect(all('tbody td').map((cell) => text(cell))).to.eql(['0', '1', '2']));
    all('tbody a')[2].click();
    await until(() => expect(names()).to.eql(['A', 'B']));
  });

  it('opens the list of the bar that is clicked', async () => {
    open('<strato-chart resource="orders" group-by="status"></strato-chart>');
    await numbers(['Open 1', 'Paid 3']);
    await until(() => all('canvas').some(isPainted));
    const { x, y, width, height } = (await find('canvas')).getBoundingClientRect();
    await sendMouse({ type: 'click', position: [Math.round(x + width * 0.75), Math.round(y + height / 2)] });
    await button('Export');
    await until(() => expect(names()).to.eql(['B', 'C', 'D']));
  });

  it('names the records that an undeclared key points to', async () => {
    open('<strato-chart resource="lines" group-by="order_id"></strato-chart>');
    await numbers(['A 1', 'B 1']);
  });

  it('accounts for the groups that it leaves out', async () => {
    open(
      '<strato-chart resource="orders" group-by="name" top="1" aggregate="sum" source="total"></strato-chart>',
    );
    await numbers(['D $40.00', 'Others $50.20']);
    (await find('strato-chart')).aggregate = 'max';
    await seeText('The highest 1 of 4');
  });
});
