import {
  all,
  buttons,
  click,
  control,
  expect,
  fill,
  focused,
  mockProvider,
  mount,
  nameOf,
  press,
  seeText,
  type,
  until,
} from '../../support/admin.js';
import { drag } from '../../support/drag.js';

const node = (id, name, up = null) => ({ id, name, up });
const small = () => [
  node(1, 'Tools'),
  node(2, 'Saws', 1),
  node(3, 'Jigsaws', 2),
  node(4, 'Drills', 1),
  node(5, 'Paint'),
];
const large = () =>
  Array.from({ length: 600 }, (_, index) =>
    node(index + 1, `N${index + 1}`, index < 2 ? null : Math.floor(index / 2)),
  );
const TREE =
  '<strato-list resource="nodes" debounce="0" row-click="event"><strato-tree parent="up"></strato-tree></strato-list>';

function open(nodes = small(), { markup = TREE, traits = {} } = {}) {
  const provider = Object.assign(mockProvider({ nodes }), traits);
  const { admin } = mount(`<strato-admin embedded mutation-mode="optimistic">${markup}</strato-admin>`, {
    dataProvider: provider,
  });
  return {
    admin,
    provider,
    updates: () => provider.callsTo('update').map(({ params }) => [params.id, params.data.up]),
  };
}

const items = () => all('[role=treeitem]');
const item = (name) => until(() => items().find((one) => nameOf(one) === name));
const shows = (wanted) =>
  until(() =>
    expect(
      items()
        .map((one) => '-'.repeat(one.ariaLevel - 1) + nameOf(one))
        .join(' '),
    ).to.equal(wanted),
  );
const expand = async (name) => click(all('.toggle', await item(name))[0]);

describe('<strato-tree>', () => {
  it('follows the keys of the ARIA pattern', async () => {
    const { admin } = open();
    const clicked = [];
    admin.addEventListener('strato-row-click', ({ detail }) => clicked.push(detail.id));
    (await item('Tools')).focus();
    for (const [key, name] of [
      ['ArrowRight', 'Tools'],
      ['ArrowRight', 'Saws'],
      ['ArrowDown', 'Drills'],
      ['ArrowLeft', 'Tools'],
      ['End', 'Paint'],
      ['d', 'Drills'],
      ['Enter', 'Drills'],
      ['Home', 'Tools'],
    ]) {
      await press(key);
      await until(() => nameOf(focused()) === name, `${key} to lead to ${name}`);
    }
    await shows('Tools -Saws -Drills Paint');
    expect(
      items().map((one) => [one.ariaExpanded, one.ariaPosInSet, one.ariaSetSize, one.tabIndex].join()),
    ).to.eql(['true,1,2,0', 'false,1,2,-1', ',2,2,-1', ',2,2,-1']);
    await press('ArrowLeft');
    await shows('Tools Paint');
    expect(clicked).to.eql([4]);
  });

  it('moves by dragging and by its menu, and refuses a record’s own descendants', async () => {
    const { updates } = open();
    await expand('Tools');
    await drag(await item('Tools'), await item('Saws'));
    await seeText('Tools cannot go inside itself.');
    await drag(await item('Saws'), await item('Paint'));
    await shows('Tools -Drills Paint -Saws');
    await drag(await item('Drills'), () => all('.top-level')[0]);
    await shows('Tools Drills Paint -Saws');
    await click('Move', await item('Paint'));
    await until(() => expect(all('[role=menuitem]').map(nameOf)).to.eql(['Tools', 'Drills']));
    await click(all('[role=menuitem]')[1]);
    await shows('Tools Drills -Paint --Saws');
    await until(() =>
      expect(updates()).to.eql([
        [2, 5],
        [4, null],
        [5, 4],
      ]),
    );
  });

  it('shows records with a missing parent or in a cycle, and lets them be mended', async () => {
    const { updates } = open([node(1, 'Lost', 9), node(2, 'Hen', 3), node(3, 'Egg', 2)]);
    await expand('In a cycle Hen');
    await shows('Parent missing Lost In a cycle Hen -Egg');
    await click('Move', await item('In a cycle Hen'));
    await click('Top level');
    await shows('Parent missing Lost Hen -Egg');
    await until(() => expect(updates()).to.eql([[2, null]]));
  });

  it('shows a match under its ancestors', async () => {
    open();
    await fill('Search', 'jig');
    await shows('Tools -Saws --Jigsaws');
  });

  it('reads a large tree a level at a time, and all of it on request', async () => {
    const { provider } = open([...large(), node(700, 'Lost', 999)], {
      traits: { nullFilters: { isNull: { '{field}': null } } },
    });
    await shows('N1 N2');
    await expand('N2');
    await shows('N1 N2 -N5 -N6');
    expect(provider.callsTo('getList').map(({ params }) => params.filter)).to.eql([
      {},
      { up: null },
      { up: 2 },
    ]);
    await drag(await item('N6'), await item('N1'));
    await shows('N1 -N3 -N4 -N6 N2 -N5');
    await click('Read all');
    await item('Parent missing Lost');
  });

  for (const [name, traits] of [
    ['has no filter for an empty parent', {}],
    ['does not understand it', { nullFilters: { isNull: { '{field}': 'none' } } }],
  ] as any) {
    it(`reads it whole where the provider ${name}`, async () => {
      open(large(), { traits });
      await expand('N2');
      await shows('N1 N2 -N5 -N6');
      expect(buttons('Read all')).to.eql([]);
    });
  }
});

describe('<strato-tree-input>', () => {
  const form = (id) => ({
    markup: `<strato-form resource="nodes" record-id="${id}"><strato-tree-input source="up" reference="nodes" parent="up" label="Parent"></strato-tree-input></strato-form>`,
  });

  it('opens at the value, and picks by keyboard', async () => {
    const { updates } = open(small(), form(3));
    await click('Browse');
    await shows('Tools -Saws -Drills Paint');
    await until(() => nameOf(focused()) === 'Saws');
    await press('ArrowDown');
    await until(() => nameOf(focused()) === 'Drills');
    await press('Enter');
    await until(async () => (await control('Parent')).value === 'Drills');
    await click('Save');
    await until(() => expect(updates()).to.eql([[3, 4]]));
  });

  it('refuses the record’s own descendants, however they are picked', async () => {
    const { updates } = open(small(), form(1));
    await click('Browse');
    expect((await item('Tools')).ariaDisabled).to.equal('true');
    await press('Escape');
    await click(await control('Parent'));
    await type('Jigsaws');
    await press('Enter');
    await click('Save');
    await seeText('Tools cannot go inside itself.');
    expect(updates()).to.eql([]);
  });
});
