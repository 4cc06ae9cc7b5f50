import { HttpError } from '../../src/data/contract/errors.js';
import { addHistory } from '../../src/data/history/add-history.js';
import { addLocks } from '../../src/data/live/add-locks.js';
import {
  all,
  buttons,
  click,
  control,
  expect,
  fill,
  find,
  library,
  mockProvider,
  mount,
  pause,
  recordConsole,
  rows,
  seeText,
  text,
  until,
} from '../support/admin.js';

const LIST = '<strato-list resource="books"><strato-field source="title"></strato-field></strato-list>';
const INPUTS =
  '<strato-input source="title"></strato-input><strato-input source="price" type="number"></strato-input>';
const rowsIn = async ({ backend }, name) => (await backend.getList(name, {})).data;
const valueIs = (name, value, root?) =>
  until(async () => (await control(name, root)).value === value, `${name} to be ${value}`);

describe('a provider with subscribe', () => {
  function live() {
    const topics = new Map();
    const provider = Object.assign(mockProvider(), {
      subscribe: async (topic, callback) => void topics.set(topic, callback),
      unsubscribe: async (topic, callback) => void (topics.get(topic) === callback && topics.delete(topic)),
    });
    const change = async (id, data, topic = 'resource/books') => {
      await provider.backend.update('books', { id, data });
      topics.get(topic)({ type: 'updated', payload: { ids: [id] } });
    };
    return { topics, provider, change };
  }

  it('has a list follow a burst of changes with one read, keeps its selection, and is let go with the admin', async () => {
    const { topics, provider, change } = live();
    const { admin } = mount(`<strato-admin embedded>${LIST}</strato-admin>`, { dataProvider: provider });
    await click('Select this row');
    await until(() => topics.has('resource/books'));
    const reads = provider.callsTo('getList').length;
    for (let count = 1; count <= 20; count++) await change(2, { title: `Typee ${count}` });
    await seeText('Typee 20');
    expect([provider.callsTo('getList').length - reads, buttons('Select this row')[0].checked]).to.eql([
      1,
      true,
    ]);
    admin.remove();
    await until(() => topics.size === 0);
  });

  it("has a form follow its record's topic, beside what is being typed", async () => {
    const { topics, provider, change } = live();
    mount(
      `<strato-admin embedded><strato-form resource="books" record-id="1">${INPUTS}</strato-form></strato-admin>`,
      { dataProvider: provider },
    );
    await valueIs('Title', 'Emma');
    await fill('Title', 'Typed');
    await until(() => topics.has('resource/books/1'));
    await change(1, { price: 3 }, 'resource/books/1');
    await valueIs('Price', '3');
    await valueIs('Title', 'Typed');
  });
});

describe('addLocks', () => {
  const params = (identity, id = 1) => ({ id, identity });

  it('gives a lock to one of two who ask at the same moment', async () => {
    const base = mockProvider({ locks: [] });
    const results = await Promise.allSettled(
      ['a', 'b'].map((who) => addLocks(base).lock('books', params(who))),
    );
    expect([results.map(({ status }) => status), (await rowsIn(base, 'locks')).length]).to.eql([
      ['fulfilled', 'rejected'],
      1,
    ]);
  });

  it('lets a lock run out, and tells records apart on a server that ignores filters', async () => {
    const getList = (resource, { filter: _filter, ...rest }, backend) => backend.getList(resource, rest);
    const base = mockProvider({ locks: [] }, { getList });
    await addLocks(base, { lifetime: -1 }).lock('books', params('a'));
    const locks = addLocks(base);
    await locks.lock('books', params('b'));
    await locks.lock('books', params('c', 2));
    expect((await locks.getLocks('books')).data.map(({ identity }) => identity)).to.eql(['b', 'c']);
  });
});

describe('<strato-edit lock>', () => {
  const editAs = (id, fullName, dataProvider, more = 'locks') =>
    mount(
      `<strato-admin embedded ${more} mutation-mode="pessimistic" user='${JSON.stringify({ id, fullName })}'>
      <strato-edit lock resource="books" record-id="1">${INPUTS}</strato-edit></strato-admin>`,
      { dataProvider },
    ).admin;

  it('says who is editing, stops the save until it is taken over, and lets go on leaving', async () => {
    const provider = mockProvider({ ...library(), locks: [] });
    const first = editAs(1, 'Front desk', provider);
    await until(async () => (await rowsIn(provider, 'locks')).length === 1);
    const second = editAs(2, 'Manager', provider);
    await seeText('Front desk is editing this record.', second);
    await fill('Title', 'Typee', second);
    await click('Save', second);
    await pause(100);
    expect(provider.callsTo('update')).to.eql([]);
    await click('Take over', second);
    await until(() => !text(second).includes('is editing'));
    await click('Save', second);
    await until(async () => (await rowsIn(provider, 'books'))[0].title === 'Typee');
    // The first does not take the new holder's lock with it.
    first.remove();
    await pause(100);
    expect((await rowsIn(provider, 'locks')).map(({ name }) => name)).to.eql(['Manager']);
    second.remove();
    await until(async () => !(await rowsIn(provider, 'locks')).length);
  });

  it('names the methods that the provider lacks', async () => {
    const warnings = recordConsole();
    editAs(1, 'Front desk', mockProvider(), '');
    await until(() => warnings.some((one) => one.includes('"getLock"')));
  });
});

describe('<strato-history>', () => {
  const open = (
    inputs = INPUTS,
    { at = '/books/1', dataProvider = mockProvider({ ...library(), revisions: [] }) } = {},
  ) =>
    mount(
      `<strato-admin history undo-delay="60000" user='{"id": 1, "fullName": "Manager"}'>
        <strato-resource name="books">
          <strato-field source="title"></strato-field><strato-field source="price" type="currency" currency="USD"></strato-field>
          <strato-field source="code" sensitive></strato-field>
          <strato-edit redirect="none">${inputs}<strato-history slot="aside"></strato-history></strato-edit>
        </strato-resource>
        <strato-page path="/activity"><strato-history per-page="2"></strato-history></strato-page>
      </strato-admin>`,
      { at, dataProvider },
    );
  async function save(admin, values) {
    for (const [name, value] of Object.entries<string>(values)) await fill(name, value);
    await click('Save');
    await until(() => admin.state.writes.pending.length > 0);
    await admin.state.writes.flush();
  }
  const changes = () => all('[part=revision] dl').map((one) => text(one));

  it("shows each change in its field's display, and restores a version as an edit that can be undone", async () => {
    const { admin, provider } = open();
    await seeText('No changes have been recorded yet.');
    await save(admin, { Title: 'Typee' });
    await save(admin, { Price: '12' });
    await until(() =>
      expect(changes()).to.eql(['Price Before $9.50 After $12.00', 'Title Before Emma After Typee']),
    );
    expect(text(await find('[part=revision]'))).to.include('Changed Manager');
    await until(() => buttons('Restore this version').length === 2);
    await click(buttons('Restore this version')[1]);
    await valueIs('Title', 'Emma');
    await click('Undo');
    await valueIs('Title', 'Typee');
    await click('Restore this version');
    await admin.state.writes.flush();
    expect((await rowsIn(provider, 'books'))[0]).to.eql({ ...library().books[0], title: 'Typee' });
  });

  it('never copies a value that the resource, the form or its name marks as secret', async () => {
    const secret = ['code', 'password']
      .map((source) => `<strato-input source="${source}"></strato-input>`)
      .join('');
    const { admin, provider } = open(
      `${INPUTS}${secret}<strato-input source="card.pin" label="Pin" sensitive></strato-input>`,
    );
    await valueIs('Title', 'Emma');
    await save(admin, { Title: 'Typee', Code: 'SECRET', Password: 'SECRET', Pin: 'SECRET' });
    const [{ data, previousData }] = await rowsIn(provider, 'revisions');
    expect([data, previousData]).to.eql([{ title: 'Typee' }, { title: 'Emma' }]);
  });

  it('is the log of the whole admin without a record, a page at a time', async () => {
    const { admin } = open(INPUTS, { at: '/activity' });
    await seeText('No changes');
    await admin.mutate('create', 'books', { data: { title: 'Typee' } });
    await admin.mutate('updateMany', 'books', { ids: [1], data: { price: 1 } });
    await admin.mutate('delete', 'books', { id: 2 });
    await admin.refresh();
    await seeText('Deleted Book #2');
    await seeText('Changed Book Emma');
    expect([changes(), buttons('Restore this version')]).to.eql([['Price Before $9.50 After $1.00'], []]);
    await click('Show older changes');
    await seeText('Created Book Typee');
  });

  it("compares the whole snapshots of a provider's own revisions", async () => {
    const revision = (id, title) => ({
      id,
      date: `2024-01-0${id}`,
      message: `<b>No. ${id}</b>`,
      data: { ...library().books[0], title },
    });
    open(INPUTS, {
      dataProvider: mockProvider(library(), {
        getRevisions: async () => ({ data: [revision(1, 'Draft'), revision(2, 'Emma')] }),
      }),
    });
    await seeText('<b>No. 2</b>');
    await until(() => expect(changes()[0]).to.equal('Title Before Draft After Emma'));
  });

  it('says so when a revision cannot be stored, or the server ignores the filter', async () => {
    recordConsole('error');
    const base = mockProvider(
      { ...library(), revisions: [{ id: 1, resource: 'books', recordId: '2' }] },
      {
        create: () => Promise.reject(new HttpError('No', 403)),
        getList: (resource, _params, backend) => backend.getList(resource, {}),
      },
    );
    const { admin } = open(INPUTS, { dataProvider: addHistory(base) });
    await seeText('does not filter "revisions"');
    await save(admin, { Title: 'Typee' });
    await seeText('could not be added to the history');
    expect([(await rowsIn(base, 'books'))[0].title, rows()]).to.eql(['Typee', []]);
  });
});
