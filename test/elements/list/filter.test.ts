import {
  all,
  buttons,
  click,
  control,
  expect,
  fill,
  find,
  press,
  recordConsole,
  seeText,
  text,
  until,
} from '../../support/admin.js';
import { choose, embedded, firstCell, lastList, NAME, SIZE, stock } from './fixtures.js';

const COLUMNS = `${NAME}${SIZE}<strato-reference-field source="kind_id" reference="kinds"></strato-reference-field>
  <strato-field source="sold" type="boolean"></strato-field>`;

const sent = (provider, filter) => until(() => expect(lastList(provider).filter).to.deep.equal(filter));

async function add(name: string) {
  await firstCell('Item 1');
  await click('Add filter');
  await click(name, await find('[role=dialog]'));
}

describe('filters', () => {
  it('follow from the fields: a range for a number, shown as a chip that can be edited and removed', async () => {
    const { provider } = embedded('debounce="60000"', COLUMNS);
    await add('Size');
    await fill('Size: From', '7');
    await fill('Size: To', '8');
    await press('Enter');
    await sent(provider, { size_gte: 7, size_lte: 8 });
    await click('Size 7 – 8');
    choose(await control('Operator for Size'), 'is not');
    await sent(provider, { size_ne: 7 });
    await press('Escape');
    await seeText('Size is not 7');
    await click('Remove this filter: Size');
    await sent(provider, {});
  });

  it('pick a reference by name', async () => {
    const { provider } = embedded('', COLUMNS);
    await add('Kind');
    await fill('Kind', 'Ev');
    await click(await until(() => all('[role=option]').find((option) => text(option) === 'Even')));
    await sent(provider, { kind_id: 2 });
    await seeText('Kind is Even');
  });

  it('keep false as a value', async () => {
    const { provider } = embedded('', COLUMNS);
    await add('Sold');
    choose(await control('Sold'), 'No');
    await sent(provider, { sold: false });
    await seeText('Sold is No');
  });

  it('offer only equality where the provider declares no operators', async () => {
    const warnings = recordConsole();
    const dataProvider = Object.assign(stock(), { filterOperators: undefined });
    embedded('debounce="0"', `${COLUMNS}<strato-filter source="size" operator="gte"></strato-filter>`, {
      dataProvider,
    });
    await add('Size');
    await fill('Size', '3');
    await sent(dataProvider, { size: 3 });
    expect(warnings.join()).to.include('filterOperators');
  });

  it('can be always on, and never send text that is no value', async () => {
    const { provider, list } = embedded(
      'debounce="0"',
      `${COLUMNS}<strato-filter source="size" operator="gte" always-on></strato-filter>`,
    );
    await fill('Size', 'x');
    await seeText('Must be a number');
    expect([lastList(provider).filter, buttons('Add filter')]).to.deep.equal([{}, []]);
    await fill('Size', '9');
    await sent(provider, { size_gte: 9 });
    list.store.setFilter({});
    await until(async () => (await control('Size')).value === '');
  });

  it('can be saved under a name, used on a later visit, and removed', async () => {
    const first = embedded('', COLUMNS);
    await firstCell('Item 1');
    first.list.store.setParams({ filter: { size: 4 }, order: 'DESC' });
    await click('Saved queries');
    await fill('Query name', 'Fours');
    await press('Enter');
    await seeText('Fours');
    first.admin.remove();

    embedded('', COLUMNS);
    await firstCell('Item 1');
    await click('Saved queries');
    await click('Fours');
    await firstCell('Item 25');
    await click('Saved queries');
    await click('Remove query "Fours"');
    await until(() => !buttons('Fours').length);
  });
});
