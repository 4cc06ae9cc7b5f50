import { LitElement } from 'lit';
import { DeletedRecordsController } from '../../../src/controllers/deleted-records-controller.js';
import { forEachId } from '../../../src/data/contract/bulk.js';
import { runBatch } from '../../../src/state/writes/batch.js';
import { writerOf } from '../../../src/state/writes/writer.js';
import {
  all,
  book,
  buttons,
  click,
  control,
  deferred,
  expect,
  failing,
  fill,
  find,
  HttpError,
  library,
  mockProvider,
  mount,
  open,
  pause,
  press,
  recordEvents,
  rows,
  seeText,
  stored,
  text,
  until,
  untilStored,
  valueIs,
} from '../unsaved/support.js';

const TITLE = '<strato-input source="title"></strato-input>';
const PRICE = '<strato-input source="price" type="number"></strato-input>';
const embedded = (content, properties?) =>
  mount(`<strato-admin embedded undo-delay="60000">${content}</strato-admin>`, properties);
const list = (content = '') =>
  `<strato-list resource="books"><strato-field source="title"></strato-field>${content}</strato-list>`;
const titles = async ({ backend }) => (await backend.getList('books', {})).data.map(({ title }) => title);
const allowing = (canAccess) => ({
  checkAuth: async () => {},
  checkError: async () => {},
  logout: async () => {},
  canAccess,
});
const busy = () => Object.assign(new HttpError('Slow down', 429), { retryAfter: 400 });
const gated = (method, gate) => (resource, params, backend) =>
  gate.promise.then(() => backend[method](resource, params));

describe("others' changes", () => {
  async function saveAfterColleague(options, theirs: any = { price: 1 }, traits = {}) {
    const { provider } = open({ view: 'mutation-mode="pessimistic"', ...options });
    Object.assign(provider, traits);
    await valueIs('Title', 'Emma');
    await provider.backend.update('books', { id: 1, data: theirs });
    await fill('Title', 'Emma II');
    const reads = provider.callsTo('getOne').length;
    await click('Save');
    const readsFirst = async () => {
      const sent = await until(() => provider.callsTo('update')[0]);
      return (
        provider.calls.slice(0, provider.calls.indexOf(sent)).filter(({ method }) => method === 'getOne')
          .length > reads
      );
    };
    return { provider, readsFirst };
  }

  it('are kept by default', async () => {
    const { provider } = await saveAfterColleague({});
    await until(async () => expect(await book(provider)).to.include({ title: 'Emma II', price: 1 }));
  });

  it('ask when they are to the same field', async () => {
    const { provider } = await saveAfterColleague({}, { title: 'Theirs' });
    await seeText('Choose what to keep');
    expect(provider.callsTo('update')).to.eql([]);
  });

  for (const [name, options, traits] of [
    ['on-conflict="overwrite"', { admin: 'on-conflict="overwrite"' }, {}],
    ['a provider that sends only changes', {}, { supportPartialUpdate: true }],
    ['a version check', {}, { guardsUpdate: () => true }],
  ] as any) {
    it(`are not read first with ${name}`, async () => {
      const { readsFirst } = await saveAfterColleague(options, undefined, traits);
      expect(await readsFirst()).to.equal(false);
    });
  }

  it("do not include what the server has made of the user's own earlier write", async () => {
    const update = (resource, { data, ...params }, backend) =>
      backend.update(resource, { ...params, data: { ...data, title: data.title.toUpperCase() } });
    const { admin, provider } = embedded('', { dataProvider: mockProvider(library(), { update }) });
    const [first] = library().books;
    const second = { ...first, title: 'one' };
    const rename = (previousData, title) =>
      admin.mutate(
        'update',
        'books',
        { id: 1, previousData, data: { ...previousData, title } },
        { mutationMode: 'optimistic' },
      );
    await Promise.all([rename(first, 'one'), rename(second, 'two')]);
    expect((await book(provider)).title).to.equal('TWO');
  });
});

describe('typing during a slow save', () => {
  it('stays in a create form that stays', async () => {
    const gate = deferred();
    const dataProvider = mockProvider(library(), { create: gated('create', gate) });
    embedded(`<strato-form resource="books">${TITLE}${PRICE}</strato-form>`, { dataProvider });
    await fill('Title', 'Typee');
    await click('Save');
    await fill('Price', '7');
    gate.resolve();
    await seeText('Typee created');
    await valueIs('Title', '');
    await valueIs('Price', '7');
  });

  it('keeps a dialog open, on the record that it has made', async () => {
    const gate = deferred();
    const dataProvider = mockProvider(library(), { create: gated('create', gate) });
    embedded(`<strato-form-dialog resource="books" open>${TITLE}${PRICE}</strato-form-dialog>`, {
      dataProvider,
    });
    await fill('Title', 'Typee');
    await click('Save');
    await fill('Price', '7');
    gate.resolve();
    await until(() => !all('strato-form')[0].store.saving);
    await valueIs('Price', '7');
    await click('Save');
    await until(() => !all('dialog').length);
    expect([await book(dataProvider, 4), dataProvider.callsTo('create').length]).to.eql([
      { id: 4, title: 'Typee', price: 7 },
      1,
    ]);
  });

  it('stays in a cell', async () => {
    const gate = deferred();
    const dataProvider = mockProvider(library(), { update: gated('update', gate) });
    mount(
      `<strato-admin embedded mutation-mode="pessimistic">${list().replace('"title"', '"title" editable')}</strato-admin>`,
      { dataProvider },
    );
    await click('Edit Title');
    await fill('Title', 'One');
    await press('Enter');
    await until(() => dataProvider.callsTo('update').length > 0);
    await fill('Title', 'Two');
    gate.resolve();
    await seeText('One updated');
    await valueIs('Title', 'Two');
    await press('Enter');
    await until(async () => (await book(dataProvider)).title === 'Two' && !(await stored()).length);
  });
});

describe('a form that stays open', () => {
  it("follows its record's new id", async () => {
    const update = async (resource, { id, data }, backend) => (
      await backend.delete(resource, { id }),
      backend.create(resource, { data })
    );
    open({
      view: 'redirect="none"',
      inputs: `<strato-input source="id" type="number"></strato-input>${TITLE}`,
      overrides: { update },
    });
    await valueIs('Title', 'Emma');
    await fill('Id', '9');
    await click('Save');
    await until(() => location.hash === '#/books/9');
    await until(() => expect(all('strato-form')[0].values).to.include({ id: 9, title: 'Emma' }));
  });
});

describe('a batch', () => {
  const creates = (...names) =>
    names.map((title) => ({ method: 'create', resource: 'books', params: { data: { title } } }));
  async function run(create, operations, more = {}) {
    const { admin, provider } = embedded('', { dataProvider: mockProvider(library(), { create }) });
    await admin.updateComplete;
    const states = [];
    const onResult = (index, { state }) => (states[index] = state);
    const done = runBatch(writerOf(admin.state), operations, {
      label: 'rows.csv',
      concurrency: 1,
      onResult,
      ...more,
    });
    return { provider, states, done };
  }

  it('checks a row that got a 504, and keeps in the journal one that the server does not show', async () => {
    let isDown = true;
    const create = async (resource, params, backend) => {
      if (!isDown) return backend.create(resource, params);
      if (params.data.title === 'Typee') await backend.create(resource, params);
      throw new HttpError('Timeout', 504);
    };
    // An Emma was there before, so it is no sign.
    const { provider, states, done } = await run(create, creates('Typee', 'Emma', 'Omoo'));
    await done;
    expect(states).to.eql(['confirmed', 'unknown', 'unknown']);
    await seeText('rows.csv: this change may not have been saved');
    isDown = false;
    await provider.backend.create('books', { data: { title: 'Omoo' } });
    await click('Send again');
    await untilStored('write', 0);
    expect((await titles(provider)).slice(3)).to.eql(['Typee', 'Omoo', 'Emma']);
  });

  it('waits as long as a busy server asks, and says so', async () => {
    const { provider, states, done } = await run(failing('create', busy()), creates('Typee', 'Omoo'));
    await seeText('The server is busy');
    expect(provider.callsTo('create')).to.have.length(1);
    await done;
    expect([states, text().includes('busy')]).to.eql([['confirmed', 'confirmed'], false]);
  });

  it('can be cancelled while it waits', async () => {
    const stop = new AbortController();
    const later = Object.assign(busy(), { retryAfter: 600_000 });
    const { states, done } = await run(failing('create', later), creates('Typee', 'Omoo'), {
      signal: stop.signal,
    });
    await seeText('The server is busy');
    stop.abort();
    await done;
    expect(states).to.eql(['refused']);
  });
});

describe('a bulk write', () => {
  it('sends again, when a busy server says, only the ids that it put off', async () => {
    const refusals = [undefined, busy()];
    const deleteMany = (resource, { ids }, backend) =>
      forEachId(ids, async (id) => {
        const error = refusals.shift();
        if (error) throw error;
        await backend.delete(resource, { id });
      });
    const { admin, provider } = embedded('', { dataProvider: mockProvider(library(), { deleteMany }) });
    const deleting = admin.mutate('deleteMany', 'books', { ids: [1, 2, 3] });
    await seeText('The server is busy');
    expect((await deleting).data).to.eql([1, 2, 3]);
    expect(provider.callsTo('deleteMany').map(({ params }) => params.ids)).to.eql([
      [1, 2, 3],
      [2, 3],
    ]);
  });

  it('skips the records that canAccess refuses, and says so', async () => {
    const authProvider = allowing(async ({ action, record }) => action !== 'delete' || record?.id !== 2);
    const { admin, provider } = embedded(
      list('<strato-delete-button slot="bulk-actions"></strato-delete-button>'),
      { authProvider },
    );
    await seeText('Emma');
    await click('Select all');
    await click('Delete');
    await seeText('2 elements deleted 1 record was skipped');
    await admin.state.writes.flush();
    expect(await titles(provider)).to.eql(['Moby-Dick']);
  });
});

describe('a custom method', () => {
  it('whose reply is lost may have been made, and is repeated only on request', async () => {
    const errors = [new TypeError('Failed to fetch')];
    const refund = async () => (errors.length ? Promise.reject(errors.shift()) : { data: {} });
    const { admin, provider } = embedded('', { dataProvider: mockProvider(library(), { refund }) });
    await admin.updateComplete;
    const operations: any = [{ method: 'refund', resource: 'books', params: { id: 1 } }];
    await writerOf(admin.state).start({ operations, origin: admin, details: { label: 'Refund' } });
    await seeText('Refund: this change may not have been saved');
    expect(provider.callsTo('refund')).to.have.length(1);
    await click('Send again');
    await untilStored('write', 0);
    expect(provider.callsTo('refund')).to.have.length(2);
  });
});

describe('the trash and access', () => {
  const entry = (id) => ({
    id,
    resource: 'books',
    deleted_at: '2024-01-01T00:00:00Z',
    data: { id, title: `Gone ${id}` },
  });
  const withTrash = () =>
    mockProvider(library(), {
      getListDeleted: async () => ({ data: [1, 2].map(entry), total: 2 }),
      restoreMany: async ({ ids }) => ({ data: ids.map(entry) }),
    });

  customElements.define(
    'own-trash',
    class extends LitElement {
      trash = new DeletedRecordsController(this);
    },
  );

  for (const isAllowed of [true, false]) {
    it(`DeletedRecordsController ${isAllowed ? 'reads when canAccess allows' : 'reads nothing when canAccess refuses'}`, async () => {
      const authProvider = allowing(
        async ({ action, resource }) =>
          isAllowed && `${action} ${resource}` === 'list_deleted_records ra-soft-delete',
      );
      const { admin, provider } = embedded('<own-trash></own-trash>', {
        dataProvider: withTrash(),
        authProvider,
      });
      await until(() => admin.querySelector('own-trash').trash.isAllowed === isAllowed);
      await pause(100);
      expect(provider.callsTo('getListDeleted').length > 0).to.equal(isAllowed);
    });
  }

  it('restores only the entries that canAccess allows', async () => {
    const authProvider = allowing(async ({ record }) => record?.id !== 2);
    const { admin, provider } = embedded('<strato-deleted-records></strato-deleted-records>', {
      dataProvider: withTrash(),
      authProvider,
    });
    await seeText('Gone 2');
    await click('Select all');
    await seeText('2 items selected');
    await click('Restore');
    await seeText('Gone 1 restored 1 record was skipped');
    await admin.state.writes.flush();
    expect(provider.callsTo('restoreMany')[0].resource.ids).to.eql([1]);
  });

  it('is open to anyone with disable-authentication', async () => {
    const authProvider = { ...allowing(async () => false), checkAuth: () => Promise.reject() };
    mount(
      '<strato-admin><strato-page path="/trash"><strato-deleted-records disable-authentication></strato-deleted-records></strato-page></strato-admin>',
      { at: '/trash', dataProvider: withTrash(), authProvider },
    );
    await seeText('Gone 2');
    expect(location.hash).to.equal('#/trash');
  });
});

describe('layers', () => {
  it('Escape closes a cell editor, a confirmation or a dialog, and the host never hears it', async () => {
    const content = `<strato-delete-button mutation-mode="pessimistic"><b slot="confirm-content">No way back</b></strato-delete-button>
      <strato-form-dialog slot="actions">${PRICE}</strato-form-dialog>`;
    embedded(list(content).replace('"title"', '"title" editable'));
    const keys = recordEvents(document, 'keydown');
    for (const [opener, layer] of [
      ['Edit Title', 'input[name=title]'],
      ['Delete', 'b[slot]'],
      ['Create', 'input[name=price]'],
    ]) {
      await click(opener);
      await find(layer);
      await pause(50);
      await press('Escape');
      await until(() => !all(layer).length);
    }
    expect([keys, rows().length]).to.eql([[], 3]);
  });

  it("a dialog among a parent's records creates one with the parent's key", async () => {
    const { provider } = embedded(`<strato-show resource="authors" record-id="2">
      <strato-reference-many-field reference="books" target="author_id"><strato-field source="title"></strato-field>
        <strato-form-dialog slot="actions">${TITLE}</strato-form-dialog></strato-reference-many-field></strato-show>`);
    await click('Create');
    await fill('Title', 'Typee');
    await click('Save');
    await until(async () => expect(await book(provider, 4)).to.eql({ id: 4, title: 'Typee', author_id: 2 }));
  });

  it('a tab has an icon, and shows only with its access', async () => {
    embedded(
      `<strato-form resource="books" layout="tabs"><strato-form-section label="Main" icon="📖">${TITLE}</strato-form-section>
        <strato-form-section label="Money" access="pricing">${PRICE}</strato-form-section></strato-form>`,
      { authProvider: allowing(async ({ action }) => action !== 'pricing') },
    );
    await control('Title');
    await until(() => expect(all('[role=tab]').map((tab) => text(tab))).to.eql(['📖 Main']));
    expect([buttons('Money'), all('strato-form')[0].store.controls.length]).to.eql([[], 1]);
  });
});

describe('the message of a write', () => {
  it('names the record, unless the app has its own words', async () => {
    const own = { 'ra.notification.deleted': 'Gone for good' };
    const i18nProvider = {
      translate: (key, { _ }) => own[key] ?? _,
      changeLocale: async () => {},
      getLocale: () => 'en',
    };
    for (const [properties, message] of [
      [{}, 'Emma deleted'],
      [{ i18nProvider }, 'Gone for good'],
    ] as any) {
      const { admin } = embedded(list('<strato-delete-button></strato-delete-button>'), properties);
      await click('Delete');
      await seeText(message);
      admin.remove();
    }
  });
});
