import { HttpError } from '../../../src/data/contract/errors.js';
import {
  all,
  buttons,
  click,
  deferred,
  expect,
  find,
  library,
  mockProvider,
  mount,
  recordConsole,
  recordEvents,
  rows,
  seeText,
  text,
  until,
} from '../../support/admin.js';

const list = (content = '', attributes = '') => `<strato-admin embedded undo-delay="60000" ${attributes}>
  <strato-list resource="books"><strato-field source="title"></strato-field><strato-field source="price" type="number"></strato-field>${content}</strato-list>
</strato-admin>`;
const DELETE = '<strato-delete-button></strato-delete-button>';
const DISCOUNT = `<strato-update-button label="Discount" data='{"price": 1}'></strato-update-button>`;
const inBulk = (button) => button.replace('button', 'button slot="bulk-actions"');

const see = (titles: string[]) => until(() => expect(rows().map(([title]) => title)).to.deep.equal(titles));
const prices = () => rows().map(([, price]) => price);
const inRow = (index, name) => until(() => buttons(name)[index]).then((button) => click(button));
const confirm = async () => click('Confirm', await find('dialog[open]'));
const ticked = () => buttons('Select this row').map(({ checked }) => checked);
const ALL = ['Emma', 'Moby-Dick', 'Persuasion'];

describe('mutation modes', () => {
  const held = (gate) =>
    mockProvider(library(), {
      delete: (resource, params, backend) => gate.promise.then(() => backend.delete(resource, params)),
    });

  it('pessimistic: asks, sends, and changes the list only when the provider has answered', async () => {
    const gate = deferred();
    const { provider } = mount(list(DELETE, 'mutation-mode="pessimistic"'), { dataProvider: held(gate) });
    await inRow(0, 'Delete');
    await confirm();
    await until(() => provider.callsTo('delete').length === 1);
    await see(ALL);
    expect(text()).not.to.contain('Emma deleted');
    gate.resolve();
    await see(ALL.slice(1));
    await seeText('Emma deleted');
  });

  it('optimistic: asks, changes the list at once, and rolls back with the reason as plain text', async () => {
    const gate = deferred();
    mount(list(DELETE, 'mutation-mode="optimistic"'), { dataProvider: held(gate) });
    await inRow(0, 'Delete');
    await confirm();
    await see(ALL.slice(1));
    expect(buttons('Undo')).to.have.length(0);
    gate.reject(new Error('Can\'t use {"a":1} or <b>x</b>'));
    await seeText('Can\'t use {"a":1} or <b>x</b>');
    await see(ALL);
  });

  it('undoable: does not ask, and sends when the delay has passed', async () => {
    const { admin, provider } = mount(list(DELETE), { undoDelay: 50 });
    const deleted = recordEvents(admin, 'strato-deleted');
    await inRow(0, 'Delete');
    await until(() => deleted.length === 1);
    expect(provider.callsTo('delete').map(({ params }) => params.id)).to.deep.equal([1]);
  });

  it('sends nothing when the confirmation or the event is cancelled', async () => {
    const { admin, provider } = mount(list(DELETE.replace('button', 'button mutation-mode="optimistic"')));
    await inRow(0, 'Delete');
    await click('Cancel');
    admin.addEventListener('strato-before-delete', (event) => event.preventDefault());
    expect(await admin.mutate('delete', 'books', { id: 1 })).to.deep.equal({ cancelled: true });
    expect(provider.callsTo('delete')).to.have.length(0);
  });

  it('undoes only the second of three edits, and a refresh shows no old value', async () => {
    const { admin, provider } = mount(list());
    await see(ALL);
    const edit = async (id, changes) => {
      const { data: previousData } = await admin.query('getOne', 'books', { id });
      const params = { id, previousData, data: { ...previousData, ...changes } };
      void admin.mutate('update', 'books', params, {
        mutationMode: 'undoable',
        successMessage: `Saved ${Object.values(changes)}`,
      });
    };
    await edit(1, { title: 'One' });
    await edit(2, { title: 'Two' });
    await edit(1, { price: 3 });
    await seeText('Saved 3');
    await inRow(1, 'Undo');
    await admin.refresh();
    await see(['One', 'Moby-Dick', 'Persuasion']);
    await admin.state.writes.flush();
    const sent = provider.callsTo('update').map(({ params: { data } }) => [data.id, data.title, data.price]);
    expect(sent).to.deep.equal([
      [1, 'One', 9.5],
      [1, 'One', 3],
    ]);
  });
});

describe('a bulk delete in which the server refuses one record', () => {
  const remove = async (backend, id) => {
    if (id === 2) throw new HttpError('It has orders', 409);
    await backend.delete('books', { id });
    return id;
  };
  const providers = {
    'sends all at once': async (_, { ids }, backend) => ({
      data: await Promise.all(ids.map((id) => remove(backend, id))),
    }),
    async 'stops at the refusal'(_, { ids }, backend) {
      for (const id of ids) await remove(backend, id);
      return { data: ids };
    },
    async 'deletes all or none'(_, { ids }, backend) {
      return ids.includes(2) ? remove(backend, 2) : backend.deleteMany('books', { ids });
    },
    'names fewer ids': (_, { ids }, backend) =>
      backend.deleteMany('books', { ids: ids.filter((id) => id !== 2) }),
  };
  for (const [name, deleteMany] of Object.entries(providers)) {
    it(`is reported by id when the provider ${name}`, async () => {
      const { admin } = mount(list(), {
        dataProvider: mockProvider(library(), { deleteMany }),
        undoDelay: 0,
      });
      const deleted = recordEvents(admin, 'strato-deleted');
      await see(ALL);
      await click('Select all');
      await click('Delete');
      await seeText('2 succeeded, 1 failed');
      await seeText(name === 'names fewer ids' ? '#2: The server left' : '#2: It has orders');
      await see(['Moby-Dick']);
      await until(() => expect(ticked()).to.deep.equal([true]));
      expect(deleted.map(({ ids }) => ids)).to.deep.equal([[1, 3]]);
    });
  }

  it('counts an empty reply as success when the records are gone', async () => {
    const deleteMany = (resource, params, backend) =>
      backend.deleteMany(resource, params).then(() => ({ data: [] }));
    const { admin } = mount(list(), { dataProvider: mockProvider(library(), { deleteMany }) });
    expect((await admin.mutate('deleteMany', 'books', { ids: [1, 2] })).data).to.deep.equal([1, 2]);
  });

  it('sends nothing again after a failure that may have taken effect', async () => {
    const deleteMany = () => Promise.reject(new HttpError('Gateway timeout', 504));
    const { admin, provider } = mount(list(), { dataProvider: mockProvider(library(), { deleteMany }) });
    const error = await admin.mutate('deleteMany', 'books', { ids: [1, 2] }).catch((error) => error);
    expect([error.status, provider.callsTo('deleteMany').length]).to.deep.equal([504, 1]);
  });
});

describe('<strato-update-button>', () => {
  it("sends the whole record, even when the list's copy lacks fields", async () => {
    const getList = async (resource, params, backend) => {
      const { data, total } = await backend.getList(resource, params);
      return { total, data: data.map(({ id, title, price }) => ({ id, title, price })) };
    };
    const { admin, provider } = mount(list(DISCOUNT), { dataProvider: mockProvider(library(), { getList }) });
    await inRow(1, 'Discount');
    await until(() => expect(prices()).to.deep.equal(['9.5', '1', '7.25']));
    await admin.state.writes.flush();
    expect(provider.callsTo('update')[0].params.data).to.deep.equal({ ...library().books[1], price: 1 });
  });

  it('updates the selection, with its meta, and can be undone', async () => {
    const button = inBulk(DISCOUNT).replace('label', `mutation-options='{"meta": {"why": "sale"}}' label`);
    const { admin, provider } = mount(list(button));
    for (const isUndone of [true, false]) {
      await until(() => expect(prices()).to.deep.equal(['9.5', '12', '7.25']));
      await click('Select all');
      await click('Discount');
      await until(() => expect(prices()).to.deep.equal(['1', '1', '1']));
      if (isUndone) await click('Undo');
    }
    await admin.state.writes.flush();
    const params = { ids: [1, 2, 3], data: { price: 1 }, meta: { why: 'sale' } };
    expect(provider.callsTo('updateMany').map((call) => call.params)).to.deep.equal([params]);
  });

  it('says what it lacks', async () => {
    const warnings = recordConsole();
    mount(list('<strato-update-button></strato-update-button>'));
    await until(() => warnings.some((warning) => warning.includes('needs the fields to set')));
    expect(all('button').map((button) => text(button))).not.to.contain('Update');
  });
});

it('drops a confirmation whose view is left, so that the next page can be used', async () => {
  const { admin, provider } = mount(
    `<strato-admin mutation-mode="pessimistic"><strato-resource name="books">
      <strato-field source="title"></strato-field>
      <strato-show><strato-delete-button slot="actions"></strato-delete-button></strato-show>
    </strato-resource></strato-admin>`,
    { at: '/books/1/show' },
  );
  await click('Delete');
  await find('dialog[open]');
  admin.navigate('/books');
  await seeText('Moby-Dick');
  await click('Select all');
  await seeText('3 items selected');
  expect(provider.callsTo('delete')).to.deep.equal([]);
});
