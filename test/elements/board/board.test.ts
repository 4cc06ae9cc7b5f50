import { HttpError } from '../../../src/index.js';
import {
  all,
  button,
  buttons,
  click,
  expect,
  fill,
  focused,
  mockProvider,
  mount,
  nameOf,
  press,
  recordConsole,
  seeText,
  text,
  until,
} from '../../support/admin.js';
import { drag } from '../../support/drag.js';

const deals = (positions = [10, 20, 30, 10]) =>
  [...'ABCD'].map((name, index) => ({
    id: index + 1,
    name,
    stage: index < 3 ? 'new' : 'won',
    amount: index + 1,
    position: positions[index],
    notes: 'kept',
  }));

function board({
  rows = deals(),
  attributes = 'order-by="position" sum="amount"',
  list = '',
  overrides = {},
  admin = 'mutation-mode="optimistic"',
  by = 'stage',
}: any = {}) {
  const provider = mockProvider(
    {
      deals: rows,
      owners: [
        { id: 7, name: 'Sales' },
        { id: 8, name: 'Support' },
      ],
    },
    overrides,
  );
  mount(
    `<strato-admin embedded ${admin}><strato-resource name="deals" no-list>
        <strato-field source="stage" choices='[{"id": "new", "name": "New"}, {"id": "won", "name": "Won"}, {"id": "lost", "name": "Lost"}]'></strato-field>
        <strato-reference-field source="owner" reference="owners"></strato-reference-field></strato-resource>
      <strato-list resource="deals" debounce="0" row-click="event" ${list}><strato-board group-by="${by}" ${attributes}></strato-board></strato-list></strato-admin>`,
    { dataProvider: provider },
  );
  const stored = async () =>
    (await provider.backend.getList('deals', { sort: { field: 'position', order: 'ASC' } })).data;
  return { provider, stored };
}

const shows = (wanted) =>
  until(() =>
    expect(
      all('section')
        .map((column) => text(column))
        .join(' | '),
    ).to.equal(wanted),
  );
const card = (name) => all('li').find((item) => text(item) === name);
const column = (name) => all('section').find((one) => one.ariaLabel === name);
const moveBy = async (name, destination) => {
  await click('Move', card(name));
  await click(destination);
};

describe('<strato-board>', () => {
  it('drags a card between two others with one write, which Undo takes back', async () => {
    const { provider } = board({ admin: 'undo-delay="60000"' });
    await shows('New 3 6 A B C | Won 1 4 D | Lost 0 0');
    await drag(card('D'), card('B'), 0.2);
    await shows('New 4 10 A D B C | Won 0 0 | Lost 0 0');
    await seeText('D moved to New, place 2');
    await click('Undo');
    await shows('New 3 6 A B C | Won 1 4 D | Lost 0 0');
    await drag(card('A'), card('C'), 0.8);
    await shows('New 3 6 B C A | Won 1 4 D | Lost 0 0');
    await all('strato-admin')[0].state.writes.flush();
    expect(provider.callsTo('update').map(({ params }) => params.data)).to.eql([
      { ...deals()[0], position: 1030 },
    ]);
  });

  it('drops on an empty column, and leaves a card where it is on Escape', async () => {
    const { provider } = board();
    await shows('New 3 6 A B C | Won 1 4 D | Lost 0 0');
    await drag(card('A'), column('Lost'), 0.5, () => press('Escape'));
    await drag(card('B'), column('Lost'));
    await shows('New 2 4 A C | Won 1 4 D | Lost 1 2 B');
    await until(() => expect(provider.callsTo('update').map(({ params }) => params.id)).to.eql([2]));
  });

  it('moves by its menu and by keys, and the focus goes with the card', async () => {
    board();
    await shows('New 3 6 A B C | Won 1 4 D | Lost 0 0');
    buttons('Move', card('B'))[0].focus();
    await press('Enter');
    await until(() =>
      expect(all('[role=menuitem]').map(nameOf)).to.eql([
        'Won',
        'Lost',
        'Move up',
        'Move to the top',
        'Move down',
        'Move to the bottom',
      ]),
    );
    await until(() => nameOf(focused()) === 'Won');
    await press('Enter');
    await shows('New 2 4 A C | Won 2 6 B D | Lost 0 0');
    for (const [key, wanted] of [
      ['ArrowDown', 'New 2 4 A C | Won 2 6 D B | Lost 0 0'],
      ['ArrowRight', 'New 2 4 A C | Won 1 4 D | Lost 1 2 B'],
    ]) {
      await until(() => focused() === buttons('Move', card('B'))[0]);
      await press(`Shift+${key}`);
      await shows(wanted);
    }
  });

  it('makes room among dense positions, past the cards that are loaded', async () => {
    const rows = [...'ABCDEFG'].map((name, id) => ({ id, name, stage: 'new', position: id }));
    const { stored } = board({ rows, attributes: 'order-by="position"', list: 'per-page="2"' });
    await shows('New 7 A B Load more | Won 0 | Lost 0');
    await moveBy('B', 'Move up');
    await until(async () => (await stored()).map(({ name }) => name).join('') === 'BACDEFG');
    await shows('New 7 B A Load more | Won 0 | Lost 0');
    await moveBy('B', 'Move to the bottom');
    await until(async () => (await stored()).map(({ name }) => name).join('') === 'ACDEFGB');
    await shows('New 7 A C Load more | Won 0 | Lost 0');
    await click('Load more');
    await seeText('A C D E');
  });

  it('puts a refused move back, with the reason', async () => {
    board({ overrides: { update: () => Promise.reject(new HttpError('That deal is closed', 409)) } });
    await shows('New 3 6 A B C | Won 1 4 D | Lost 0 0');
    await moveBy('A', 'Won');
    await seeText('That deal is closed');
    await shows('New 3 6 A B C | Won 1 4 D | Lost 0 0');
  });

  it('has a column for each referenced record, shows what belongs in none, and follows the search', async () => {
    const rows = deals().map((deal, index) => ({ ...deal, owner: [7, 8, null, 99][index] }));
    const { stored } = board({ rows, by: 'owner', attributes: '' });
    await shows('Sales 1 A | Support 1 B | In no column 2 C D');
    await moveBy('C', 'Support');
    await shows('Sales 1 A | Support 2 B C | In no column 1 D');
    await until(async () => (await stored()).find(({ id }) => id === 3).owner === 8);
    await fill('Search', 'b');
    await shows('Sales 0 | Support 1 B');
  });

  it('offers no move that is not allowed, and refuses positions that are not numbers', async () => {
    const { provider } = board({ rows: deals(['a', 'b', 'c', 'a'] as any) });
    await shows('New 3 6 A B C | Won 1 4 D | Lost 0 0');
    await moveBy('A', 'Move down');
    await seeText('"position" does not hold numbers');
    all('strato-admin')[0].authProvider = {
      checkAuth: async () => {},
      checkError: async () => {},
      canAccess: async ({ record }) => record?.id !== 1,
    };
    await until(() => buttons('Move').length === 3 && !buttons('Move', card('A')).length);
    expect(provider.callsTo('update')).to.eql([]);
  });

  it('says what it needs', async () => {
    const warnings = recordConsole();
    board({ by: 'name' });
    await seeText('"name" has neither');
    await button('Export');
    expect(warnings.join()).to.include('group-by');
  });
});
