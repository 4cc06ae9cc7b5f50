import { HttpError } from '../../../src/index.js';
import {
  inRows,
  all,
  buttons,
  click,
  control,
  deferred,
  expect,
  fill,
  find,
  focused,
  mount,
  mountForm,
  mountHtml,
  press,
  seeText,
  text,
  until,
} from '../form/support.js';

const people = Array.from({ length: 60 }, (_, index) => ({
  id: index + 1,
  name: `Person ${index + 1}`,
  team: index % 2,
}));
const options = () => all('[role=option]').map((one) => text(one));
const writes = (provider) =>
  provider.calls
    .filter(({ method }) => !method.startsWith('get'))
    .map(({ method, resource, params }) => [method, resource, params.id ?? params.data]);

describe('<strato-reference-input>', () => {
  const OWNER = (more = '') =>
    `<strato-reference-input source="owner_id" reference="people" ${more}></strato-reference-input><strato-input source="note"></strato-input>`;

  it('asks for choices only when opened, loads more on scroll and searches on the server', async () => {
    const { provider, save } = await mountForm(
      OWNER(`filter='{"team": 1}' sort="id" order="DESC"`),
      {},
      { tables: { people } },
    );
    expect(provider.callsTo('getList')).to.eql([]);
    await click(await control('Owner'));
    await until(() => options().length === 25);
    expect(options()[0]).to.equal('Person 60');
    (await find('#listbox')).scrollTop = 9999;
    await until(() => options().length === 30);
    await fill('Owner', '44');
    await until(() => expect(options()).to.eql(['Person 44']));
    expect(provider.callsTo('getList').at(-1).params.filter).to.eql({ team: 1, q: '44' });
    const active = focused().getRootNode().getElementById(focused().getAttribute('aria-activedescendant'));
    expect(text(active)).to.equal('Person 44');
    await press('Enter');
    expect((await save()).owner_id).to.equal(44);
  });

  it('labels a value that is not on the first page, and keeps it while the label is slow', async () => {
    const slow = deferred();
    const { save } = await mountForm(
      OWNER(),
      { owner_id: 900 },
      { tables: { people }, overrides: { getMany: () => slow.promise } },
    );
    expect((await control('Owner')).value).to.equal('#900');
    await fill('Note', 'x');
    expect((await save()).owner_id).to.equal(900);
    slow.resolve({ data: [{ id: 900, name: 'Far away' }] });
    await until(async () => (await control('Owner')).value === 'Far away');
  });

  it('selects a label that arrives under the caret, so that typing searches', async () => {
    const slow = deferred();
    await mountForm(
      OWNER(),
      { owner_id: 900 },
      { tables: { people }, overrides: { getMany: () => slow.promise } },
    );
    (await control('Owner')).focus();
    slow.resolve({ data: [{ id: 900, name: 'Far away' }] });
    await until(() => focused().value === 'Far away');
    await press('7');
    expect(focused().value).to.equal('7');
  });

  it('marks a value whose record is gone, and keeps it', async () => {
    const { save } = await mountForm(OWNER(), { owner_id: 900 }, { tables: { people } });
    await until(async () => (await control('Owner')).value === '#900 (not available)');
    await fill('Note', 'x');
    expect((await save()).owner_id).to.equal(900);
  });

  it('creates the missing record in a dialog', async () => {
    const { save, provider } = await mountForm(OWNER('allow-create'), {}, { tables: { people } });
    await fill('Owner', 'Ishmael');
    await click('Create Ishmael');
    const dialog = await find('dialog');
    await until(() => focused().value === 'Ishmael' && focused().name === 'name');
    await press('Enter');
    await until(() => !dialog.isConnected);
    expect(writes(provider)).to.eql([['create', 'people', { name: 'Ishmael' }]]);
    expect((await save()).owner_id).to.equal(61);
    expect((await control('Owner')).value).to.equal('Ishmael');
  });

  it('neither searches nor picks while an input method composes', async () => {
    const { provider, input } = await mountForm(OWNER(), {}, { tables: { people } });
    const box = await control('Owner');
    box.focus();
    await press('ArrowDown');
    await find('.active');
    box.value = 'とう';
    box.dispatchEvent(new InputEvent('input', { isComposing: true }));
    for (const composing of [{ isComposing: true }, { keyCode: 229 }])
      box.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', ...composing }));
    input('owner_id').requestUpdate();
    await input('owner_id').updateComplete;
    expect([box.value, input('owner_id').value]).to.eql(['とう', null]);
    box.value = '東';
    box.dispatchEvent(new CompositionEvent('compositionend'));
    await until(() =>
      expect(provider.callsTo('getList').map(({ params }) => params.filter.q)).to.eql([undefined, '東']),
    );
  });
});

describe('a combobox', () => {
  it('keeps the types of ids, and tells "007" from 7', async () => {
    const choices = JSON.stringify([4, 5, '007', 7].map((id) => ({ id, name: `Agent ${id}` })));
    const { save } = await mountForm(
      `<strato-input source="ids" type="autocomplete" multiple choices='${choices}'></strato-input>`,
      { ids: [4, '5'] },
    );
    await click(await control('Ids'));
    await click('Agent 007');
    await until(() =>
      expect(all('[aria-selected=true]').map((one) => text(one))).to.eql(['Agent 4', 'Agent 5', 'Agent 007']),
    );
    await press('Escape');
    expect((await save()).ids).to.eql([4, '5', '007']);
  });

  it('creates a choice', async () => {
    const { input, save } = await mountForm(
      `<strato-input source="kind" type="autocomplete" choices='["a"]'></strato-input>`,
    );
    input('kind').onCreate = async (name) => ({ id: 9, name });
    await fill('Kind', 'New');
    await click('Create New');
    expect((await save()).kind).to.equal(9);
    expect((await control('Kind')).value).to.equal('New');
  });

  it('shows its list above any clipping, and Escape closes only the list', async () => {
    const root =
      mountHtml(`<dialog><div style="overflow: hidden; contain: paint; transform: scale(1); height: 70px">
      <strato-input source="letter" type="autocomplete" choices='["a", "b", "c", "d"]'></strato-input></div></dialog>`);
    const dialog = root.querySelector('dialog');
    dialog.showModal();
    await click(await control('Letter'));
    await click('d');
    expect((root.querySelector('strato-input') as any).value).to.equal('d');
    await press('ArrowDown');
    await until(() => options().length === 4);
    await press('Escape');
    await until(() => !options().length);
    expect(dialog.open).to.equal(true);
    await press('Escape');
    await until(() => !dialog.open);
  });
});

describe('<strato-reference-many-input>', () => {
  const LINES = `<strato-input source="note"></strato-input>
    <strato-reference-many-input reference="lines" target="thing_id"><strato-input source="item" required></strato-input></strato-reference-many-input>`;
  const tables = () => ({
    lines: [
      { id: 1, thing_id: 1, item: 'a' },
      { id: 2, thing_id: 1, item: 'b' },
      { id: 3, thing_id: 1, item: 'c' },
      { id: 4, thing_id: 2, item: 'x' },
    ],
  });
  const items = () => inRows('input').map(({ value }) => value);
  const add = async (item) => {
    const count = items().length;
    await click('Add');
    await until(() => items().length > count && focused() === inRows('input').at(-1));
    await fill(focused(), item);
  };
  const edit = async () => {
    await until(() => expect(items()).to.eql(['a', 'b', 'c']));
    await click('Remove');
    await until(() => items().length === 2);
    await fill(inRows('input')[0], 'B');
    await add('d');
  };
  /** Refuses the row with this item, once. */
  const refusing = (item) => {
    let hasRefused = false;
    return {
      create(resource, params, backend) {
        if (hasRefused || params.data.item !== item) return backend.create(resource, params);
        hasRefused = true;
        throw new HttpError('Sold out', 409);
      },
    };
  };

  it('writes only the rows that changed, after their parent', async () => {
    const { provider, save, form } = await mountForm(LINES, {}, { tables: tables() });
    await edit();
    expect(await save()).to.eql({ id: 1 });
    expect(writes(provider)).to.eql([
      ['update', 'things', 1],
      ['delete', 'lines', 1],
      ['update', 'lines', 2],
      ['create', 'lines', { item: 'd', thing_id: 1 }],
    ]);
    await until(() => inRows('input:enabled').length === 3);
    expect([items(), form.dirty]).to.eql([['B', 'c', 'd'], false]);
    await fill(inRows('input')[2], 'D');
    await save();
    expect(writes(provider).slice(4)).to.eql([
      ['update', 'things', 1],
      ['update', 'lines', 5],
    ]);
  });

  it('sends nothing after Undo, and shows the rows again', async () => {
    const { provider } = await mountForm(LINES, {}, { tables: tables(), mode: 'undoable' });
    await edit();
    await click('Save');
    await click('Undo');
    await until(() => expect(items()).to.eql(['a', 'b', 'c']));
    expect(writes(provider)).to.eql([]);
  });

  it('says what was saved when a create partly fails, and saving again duplicates nothing', async () => {
    const { provider, form } = await mountForm(LINES, {}, { create: true, overrides: refusing('q') });
    await add('p');
    await add('q');
    await click('Save');
    await seeText('Saved: Thing #2, Lines (1). Not saved: Lines (1). Sold out');
    await until(() => !form.store.saving && inRows('input:enabled').length === 2);
    await click('Save');
    await until(() => !items().length);
    const list = async (resource) => (await provider.backend.getList(resource, {})).data;
    expect(await list('lines')).to.eql([
      { id: 1, thing_id: 2, item: 'p' },
      { id: 2, thing_id: 2, item: 'q' },
    ]);
    expect(await list('things')).to.have.length(2);
  });

  it('offers to send the rest when an optimistic write partly fails', async () => {
    const { provider } = await mountForm(
      LINES,
      {},
      { tables: tables(), mode: 'optimistic', overrides: refusing('d') },
    );
    await edit();
    await click('Save');
    await seeText('Saved: Thing #1, Lines (2). Not saved: Lines (1).');
    await until(() => expect(items()).to.eql(['B', 'c']));
    await click('Send again');
    await until(() => expect(items()).to.eql(['B', 'c', 'd']));
    expect(writes(provider)).to.have.length(5);
  });

  it('never carries the rows of one record over to the next, even while hidden', async () => {
    const markup = `<strato-input source="open" type="boolean"></strato-input>${LINES.replace('target=', 'show-when="open" target=')}`;
    const { form, provider, save } = await mountForm(
      markup,
      {},
      { tables: { ...tables(), things: [{ id: 1, open: true }, { id: 2 }] } },
    );
    await until(() => items().length === 3);
    await click('Open');
    form.recordId = 2;
    await until(() => form.values.id === 2);
    await click('Open');
    await until(() => expect(items()).to.eql(['x']));
    await add('y');
    await save();
    expect(writes(provider).slice(1)).to.eql([['create', 'lines', { item: 'y', thing_id: 2 }]]);
  });

  it('offers only what the user may do to the rows', async () => {
    const { admin } = await mountForm(LINES, {}, { tables: tables() });
    await until(() => buttons('Remove').length === 3);
    admin.authProvider = {
      checkAuth: async () => {},
      checkError: async () => {},
      canAccess: async ({ action }) => action !== 'delete',
    };
    await until(() => items().length === 3 && buttons('Add').length && !buttons('Remove').length);
  });

  it('cannot be edited when its rows fail to load, and loads them on request', async () => {
    const overrides = { getManyReference: () => Promise.reject(new HttpError('Down', 500)) };
    await mountForm(LINES, {}, { tables: tables(), overrides });
    await seeText('The server could not be reached');
    expect(buttons('Add')[0].disabled).to.equal(true);
    delete overrides.getManyReference;
    await click('Try again');
    await until(() => items().length === 3);
  });

  it('is generated, from the referenced resource’s fields, for a field that is editable', async () => {
    mount(
      `<strato-admin>
        <strato-resource name="authors"><strato-field source="name"></strato-field>
          <strato-reference-many-field reference="books" target="author_id" editable></strato-reference-many-field></strato-resource>
        <strato-resource name="books"><strato-field source="title"></strato-field><strato-field source="author_id"></strato-field></strato-resource>
      </strato-admin>`,
      { at: '/authors/1' },
    );
    await until(() => expect(items()).to.eql(['Emma', 'Persuasion']));
  });
});

describe('<strato-reference-many-to-many-input>', () => {
  const CREW =
    '<strato-reference-many-to-many-input reference="people" through="crews"></strato-reference-many-to-many-input>';

  it('reads every join row from a server that caps its pages, and writes only those that change', async () => {
    const crews = people.slice(0, 55).map(({ id }) => ({ id: id + 100, thing_id: 1, person_id: id }));
    const getManyReference = (resource, { pagination: { page, perPage }, ...params }, backend) =>
      backend.getManyReference(resource, { ...params, pagination: { page, perPage: Math.min(perPage, 20) } });
    const { provider, save } = await mountForm(
      CREW,
      {},
      { tables: { people, crews }, overrides: { getManyReference } },
    );
    await seeText('5 more');
    await click('Remove Person 55');
    await fill('People', '60');
    await click('Person 60');
    await save();
    expect(writes(provider).slice(1)).to.eql([
      ['delete', 'crews', 155],
      ['create', 'crews', { person_id: 60, thing_id: 1 }],
    ]);
  });

  it('links to a record that is being created', async () => {
    const { provider, save } = await mountForm(CREW, {}, { tables: { people }, create: true });
    await fill('People', '60');
    await click('Person 60');
    expect(await save()).to.eql({});
    expect(writes(provider)[1]).to.eql(['create', 'crews', { person_id: 60, thing_id: 2 }]);
  });
});
