import {
  all,
  authProviderFor,
  book,
  buttons,
  click,
  control,
  expect,
  failing,
  fill,
  find,
  HttpError,
  library,
  mockProvider,
  mount,
  onCleanup,
  open,
  pause,
  press,
  rows,
  seeText,
  shelf,
  stored,
  text,
  until,
  untilStored,
  valueIs,
} from './support.js';

async function save(title = 'Emma II') {
  await valueIs('Title', 'Emma');
  await fill('Title', title);
  await click('Save');
}

async function saveAndMoveOn(options) {
  const opened = open(options);
  await save();
  await seeText('Moby-Dick');
  opened.admin.navigate('/authors');
  await seeText('Jane Austen');
  return opened;
}

/** A version 1 entry, as a page that crashed would have left it. */
async function leave(operation, more = {}) {
  await shelf.put({
    version: 1,
    kind: 'write',
    key: 'left',
    scope: ' ',
    user: '',
    time: Date.now() - 60_000,
    state: 'pending',
    label: 'Book Emma',
    secrets: [],
    operations: [{ resource: 'books', ...operation }],
    ...more,
  });
  localStorage.setItem('strato:1:unsent', '1');
}

const RENAME = {
  method: 'update',
  isPartial: true,
  params: { id: 1, data: { title: 'Emma II' }, previousData: { id: 1, title: 'Emma' } },
};
const UNSURE = 'Book Emma: this change may not have been saved';

function replace(target, name, get) {
  const own = Object.getOwnPropertyDescriptor(target, name);
  Object.defineProperty(target, name, { get, configurable: true });
  onCleanup(() => (own ? Object.defineProperty(target, name, own) : delete target[name]));
}

describe('a late refusal', () => {
  const refusal = () => ({
    update: failing('update', new HttpError('No', 422, { errors: { title: 'Taken' } })),
  });

  it('rolls back, names the record, and reopens the form with the values and errors', async () => {
    const { admin, provider } = await saveAndMoveOn({ overrides: refusal() });
    await admin.state.writes.flush();
    await seeText('Book Emma: this change was not saved title: Taken');
    await click('Review');
    await valueIs('Title', 'Emma II');
    await until(() => text(all('strato-form')[0]).includes('Taken') && !text().includes('not saved'));
    await fill('Title', 'Emma III');
    await click('Save');
    await seeText('Moby-Dick');
    await admin.state.writes.flush();
    expect((await book(provider)).title).to.equal('Emma III');
    await until(async () => !(await stored()).length);
  });

  it('reaches the next admin when the one that sent it has been removed', async () => {
    const { admin, provider } = await saveAndMoveOn({ overrides: refusal() });
    admin.remove();
    open({ at: '/authors', dataProvider: provider });
    await click('Review');
    await valueIs('Title', 'Emma II');
    await seeText('Taken');
  });

  it('can be sent again, and a later save of the same field answers it too', async () => {
    const down = new HttpError('Down', 500);
    const { admin, provider } = await saveAndMoveOn({ overrides: { update: failing('update', down, down) } });
    await admin.state.writes.flush();
    await click('Send again');
    await until(() => provider.callsTo('update').length === 2);
    await seeText('was not saved Down');
    await admin.mutate('update', 'books', { id: 1, data: { title: 'Other' } });
    await until(async () => !text().includes('not saved') && !(await stored()).length);
  });

  it('is shown to its own user only, and their waiting writes are not sent as another', async () => {
    const { admin, provider } = await saveAndMoveOn({
      authProvider: authProviderFor({ user: 'a' }),
      overrides: { getMany: failing('getMany', new HttpError('Expired', 401)) },
    });
    await admin.query('getMany', 'books', { ids: [1] }).catch(() => {});
    await control('Username');
    await admin.login({ username: 'b' });
    await seeText('Jane Austen');
    await admin.state.writes.flush();
    expect([provider.callsTo('update').length, text().includes('Emma')]).to.eql([0, false]);
    await admin.logout();
    await admin.login({ username: 'a' });
    await click('Send again');
    await until(async () => (await book(provider)).title === 'Emma II');
  });

  it('stores no secret, even where a transform has moved it', async () => {
    const inputs =
      '<strato-input source="title"></strato-input><strato-input source="pin" sensitive></strato-input>';
    const { admin } = open({ inputs });
    admin.querySelector('strato-edit').transform = ({ pin, ...rest }) => ({ ...rest, login: `x:${pin}` });
    await fill('Pin', 'SECRET');
    await save();
    void admin.mutate(
      'update',
      'books',
      { id: 2, data: { new_password: 'SECRET' } },
      { mutationMode: 'undoable' },
    );
    void admin.mutate('getList', 'SECRET', {}, { mutationMode: 'undoable', onError() {} }).catch(() => {});
    const entries = await untilStored('write', 3);
    expect(JSON.stringify(await stored())).not.to.include('SECRET');
    expect(entries.map(({ isIncomplete }) => isIncomplete)).to.eql([true, true, true]);
  });

  it('still works, as does saving, when storage is blocked', async () => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
    onCleanup(() => (IDBDatabase.prototype.transaction = transaction));
    const { admin, provider } = await saveAndMoveOn({
      overrides: { update: failing('update', new HttpError('Down', 500)) },
    });
    await admin.state.writes.flush();
    await click('Send again');
    await until(async () => (await book(provider)).title === 'Emma II');
  });
});

describe('what an earlier page left', () => {
  it('is never replayed silently, and is sent again on the record as it is now', async () => {
    await leave(RENAME);
    const { provider } = open({ at: '/books' });
    await seeText(UNSURE);
    expect(provider.callsTo('update')).to.eql([]);
    await provider.backend.update('books', { id: 1, data: { price: 1 } });
    await click('Send again');
    await seeText('Emma II');
    expect(provider.callsTo('update')[0].params.data).to.eql({
      ...library().books[0],
      title: 'Emma II',
      price: 1,
    });
    await untilStored('write', 0);
  });

  for (const operation of [
    { ...RENAME, params: { id: 1, data: { price: '9.50' }, previousData: { id: 1, price: '1' } } },
    { method: 'create', params: { data: { title: 'Persuasion ', password_hint: undefined } } },
    { method: 'deleteMany', params: { ids: [8, 9] } },
  ]) {
    it(`goes quietly when the server shows its ${operation.method}`, async () => {
      await leave(operation);
      open({ at: '/books' });
      await untilStored('write', 0);
      expect(text()).not.to.include('saved');
    });
  }

  it('does not take a record that was there before for the one it created', async () => {
    await leave({ method: 'create', twins: ['3'], params: { data: { title: 'Persuasion' } } });
    open({ at: '/books' });
    await click('Review');
    await valueIs('Title', 'Persuasion');
  });

  it('is shown in a dialog where there is no form, and can be discarded', async () => {
    await leave(RENAME);
    mount('<strato-admin embedded></strato-admin>');
    await click('Review');
    const dialog = await find('dialog');
    expect(text(dialog)).to.include('Title Emma II Emma');
    await click('Cancel', dialog);
    await click('Discard');
    await untilStored('write', 0);
  });

  it('is sent by only one of two admins that offer it', async () => {
    await leave({ method: 'create', params: { data: { title: 'Typee' } } });
    const dataProvider = mockProvider();
    for (let count = 0; count < 2; count++) mount('<strato-admin embedded></strato-admin>', { dataProvider });
    await until(() => buttons('Send again').length === 2);
    for (const button of buttons('Send again')) button.click();
    await until(async () => !(await stored()).length && !text().includes('may not'));
    expect(dataProvider.callsTo('create')).to.have.length(1);
  });

  it('is left alone while its own page is alive', async () => {
    const { provider } = await saveAndMoveOn({});
    await untilStored('write');
    const { admin } = mount('<strato-admin embedded></strato-admin>', { dataProvider: provider });
    await pause(1500);
    expect([text(admin), (await stored())[0].state]).to.eql(['', 'pending']);
  });
});

describe('a pending write', () => {
  it('counts as saved, once, when only its reply was lost', async () => {
    const create = (resource, params, backend) =>
      backend.create(resource, params).then(() => Promise.reject(new TypeError('Failed to fetch')));
    const { provider } = open({ at: '/books/create', overrides: { create } });
    await fill('Title', 'Typee');
    await click('Save');
    await until(() => location.hash === '#/books/4');
    expect(provider.callsTo('create')).to.have.length(1);
  });

  it('waits visibly while offline, and goes when the connection returns', async () => {
    let isOnline = false;
    replace(navigator, 'onLine', () => isOnline);
    const update = (resource, params, backend) =>
      isOnline ? backend.update(resource, params) : Promise.reject(new TypeError('Failed to fetch'));
    const { provider } = open({ overrides: { update }, view: 'mutation-mode="optimistic"' });
    await save();
    await seeText('One change is waiting for the connection');
    await until(() => expect(rows()[0]).to.include('Emma II'));
    isOnline = true;
    dispatchEvent(new Event('online'));
    await until(async () => (await book(provider)).title === 'Emma II' && !text().includes('waiting'));
  });

  it('is sent when the page is hidden, and before a logout', async () => {
    const session = { user: 'a' };
    const { admin, provider } = await saveAndMoveOn({ authProvider: authProviderFor(session) });
    replace(document, 'hidden', () => true);
    document.dispatchEvent(new Event('visibilitychange', { bubbles: true }));
    await until(() => provider.callsTo('update').length === 1);
    void admin.mutate('delete', 'books', { id: 2 }, { mutationMode: 'undoable' });
    await admin.logout();
    expect([provider.callsTo('delete').length, session.user]).to.eql([1, undefined]);
  });

  it('leaves no listener on the window once the admin is removed', async () => {
    const live = new Set<any>();
    const { addEventListener: add, removeEventListener: remove } = window;
    window.addEventListener = (type, listener, options) => {
      live.add({ type, listener, signal: options?.signal });
      add.call(window, type, listener, options);
    };
    window.removeEventListener = (type, listener, options) => {
      for (const one of live) if (one.type === type && one.listener === listener) live.delete(one);
      remove.call(window, type, listener, options);
    };
    onCleanup(() => Object.assign(window, { addEventListener: add, removeEventListener: remove }));
    const types = () => [...live].filter(({ signal }) => !signal?.aborted).map(({ type }) => type);
    const { admin, provider } = open({ view: 'redirect="none"' });
    await save();
    await until(() => expect(types()).to.include.members(['beforeunload', 'pagehide', 'keydown']));
    admin.remove();
    await until(() => expect([types(), admin.state.tabs.isOpen]).to.eql([[], false]));
    expect(provider.callsTo('update')).to.have.length(1);
  });

  it('is undone by Ctrl-Z, newest first, but not from a text input', async () => {
    const [first, second] = [open(), mount('<strato-admin embedded></strato-admin>')];
    const title = await control('Title');
    for (const { admin } of [first, second])
      void admin.mutate('delete', 'books', { id: 2 }, { mutationMode: 'undoable' });
    const counts = () => [first, second].map(({ admin }) => admin.state.writes.pending.length);
    await until(() => buttons('Undo').length === 2);
    expect(buttons('Undo')[0].getAttribute('aria-keyshortcuts')).to.equal('Control+Z Meta+Z');
    title.focus();
    await press('Control+z');
    expect(counts()).to.eql([1, 1]);
    title.blur();
    await press('Control+z');
    expect(counts()).to.eql([1, 0]);
  });
});

describe('two editors', () => {
  const theirs = (provider, data) => provider.backend.update('books', { id: 1, data });

  it('merges changes to different fields, on any back end', async () => {
    const { admin, provider } = await saveAndMoveOn({ admin: 'on-conflict="merge"' });
    await theirs(provider, { price: 1 });
    await admin.state.writes.flush();
    expect(provider.callsTo('update')[0].params.data).to.eql({
      ...library().books[0],
      title: 'Emma II',
      price: 1,
    });
  });

  it('offers a choice for each field that both changed', async () => {
    const { provider } = open({ view: 'on-conflict="merge" mutation-mode="pessimistic"' });
    await valueIs('Title', 'Emma');
    await theirs(provider, { title: 'Theirs', price: 1, in_stock: false });
    await fill('Price', '20');
    await save();
    const dialog = await find('dialog:modal');
    expect(provider.callsTo('update')).to.eql([]);
    await click('Price, On the server: 1');
    await click('Save', dialog);
    await seeText('Moby-Dick');
    expect(await book(provider)).to.include({ title: 'Emma II', price: 1, in_stock: false });
  });

  it('keeps the draft when the choice is cancelled, and waits to be asked when the user has moved on', async () => {
    const { admin, provider } = await saveAndMoveOn({ view: 'on-conflict="merge"' });
    await theirs(provider, { title: 'Theirs' });
    await admin.state.writes.flush();
    await seeText('Book Emma: someone else changed it first');
    await click('Review');
    await click('Cancel', await find('dialog:modal'));
    await click('Review');
    await click('Save', await find('dialog:modal'));
    await until(async () => (await book(provider)).title === 'Emma II' && !text().includes('someone else'));
  });

  it('takes a 409 about an unchanged record for a plain refusal', async () => {
    open({
      view: 'mutation-mode="pessimistic"',
      overrides: { update: failing('update', new HttpError('Duplicate', 409)) },
    });
    await save();
    await seeText('Duplicate');
    expect(all('dialog:modal')).to.eql([]);
  });
});
