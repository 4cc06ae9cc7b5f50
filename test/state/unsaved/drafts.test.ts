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
  focused,
  HttpError,
  library,
  mockProvider,
  mount,
  open,
  pause,
  seeText,
  shelf,
  stored,
  text,
  type,
  until,
  untilStored,
  valueIs,
} from './support.js';

/** Types a title, and removes the admin as a host's navigation does. */
async function interrupt(options: any = {}) {
  const first = open(options);
  await valueIs('Title', options.at ? '' : 'Emma');
  await fill('Title', 'Emma II');
  first.admin.remove();
  return first.provider;
}

/** Resolves when a form that has just opened has had its drafts read. */
async function settled(title = 'Emma') {
  await valueIs('Title', title);
  await stored();
  await pause(200);
}

describe('a draft', () => {
  it('is offered at the next visit, and is gone once it is saved', async () => {
    const dataProvider = await interrupt();
    const { admin } = open({ dataProvider });
    await click('Restore draft');
    await valueIs('Title', 'Emma II');
    await click('Save');
    await until(() => admin.state.writes.pending.length === 1);
    await admin.state.writes.flush();
    expect(await book(dataProvider)).to.eql({ ...library().books[0], title: 'Emma II' });
    await until(async () => !(await stored()).length);
  });

  it('can be discarded, and belongs to one record and one store key', async () => {
    await interrupt();
    for (const [options, title] of [
      [{ at: '/books/2' }, 'Moby-Dick'],
      [{ admin: 'store-key="other"' }, 'Emma'],
    ] as any) {
      const { admin } = open(options);
      await settled(title);
      expect(buttons('Restore draft')).to.eql([]);
      admin.remove();
    }
    open();
    await click('Discard');
    await untilStored('draft', 0);
    await valueIs('Title', 'Emma');
  });

  it('is kept for a new record, and goes when the change is typed away', async () => {
    await interrupt({ at: '/books/create' });
    open({ at: '/books/create' });
    await click('Restore draft');
    await valueIs('Title', 'Emma II');
    await fill('Title', '');
    await until(async () => !JSON.stringify(await stored()).includes('Emma'));
  });

  it('is not kept with no-draft', async () => {
    await interrupt({ view: 'no-draft' });
    expect(await stored()).to.eql([]);
  });

  it('keeps what others changed meanwhile, and shows a clash', async () => {
    const dataProvider = await interrupt();
    await dataProvider.backend.update('books', { id: 1, data: { title: 'Theirs', price: 3 } });
    open({ dataProvider });
    await click('Restore draft');
    await valueIs('Title', 'Emma II');
    await valueIs('Price', '3');
    await seeText('Meanwhile changed to “Theirs”');
  });

  it('keeps text that is not yet a value', async () => {
    const { admin } = open();
    await valueIs('Price', '9.5');
    await fill('Price', '12x');
    admin.remove();
    open();
    await click('Restore draft');
    await valueIs('Price', '12x');
  });

  it('never holds a password, a file or a sensitive value, and restoring it erases none', async () => {
    const inputs = `<strato-input source="title"></strato-input><strato-input source="code" type="password"></strato-input>
      <strato-array-input source="cards"><strato-input source="name"></strato-input><strato-input source="pin" sensitive></strato-input></strato-array-input>`;
    const cards = [
      { name: 'a', pin: 'SECRET-1' },
      { name: 'b', pin: 'SECRET-2' },
    ];
    const dataProvider = mockProvider({ authors: [], books: [{ id: 1, title: 'Emma', cards }] });
    const { admin } = open({ inputs, dataProvider });
    await fill('Code', 'SECRET-3');
    await click('Remove');
    const { store } = all('strato-form')[0];
    store.set('scan', { rawFile: new File(['x'], 'SECRET-4'), title: 'SECRET-4' });
    admin.remove();
    const [draft] = await untilStored('draft');
    expect(JSON.stringify(draft)).not.to.include('SECRET');
    expect(draft.typed.values).to.eql({ cards: [{ $row: 1, name: 'b' }], scan: { $file: true } });

    open({ inputs, dataProvider });
    await click('Restore draft');
    await until(() =>
      expect(all('strato-form')[0].values).to.eql({ id: 1, title: 'Emma', cards: [cards[1]] }),
    );
  });

  it('gives related rows back without repeating or deleting any', async () => {
    const inputs = `<strato-reference-many-input reference="notes" target="book_id"><strato-input source="body"></strato-input></strato-reference-many-input>`;
    const dataProvider = mockProvider({ ...library(), notes: [{ id: 1, book_id: 1, body: 'old' }] });
    const options = { inputs, dataProvider, view: 'mutation-mode="pessimistic"' };
    const { admin } = open(options);
    await valueIs('Body', 'old');
    await fill('Body', 'mine');
    admin.remove();
    await dataProvider.backend.create('notes', { data: { book_id: 1, body: 'theirs' } });
    open(options);
    await click('Restore draft');
    await valueIs('Body', 'mine');
    await click('Save');
    await seeText('Moby-Dick');
    expect((await dataProvider.backend.getList('notes', {})).data.map(({ body }) => body)).to.eql([
      'mine',
      'theirs',
    ]);
  });

  it('opens from a literal version 1 entry, unless that has expired or is of a later version', async () => {
    const draft = (key, title, more = {}): any => ({
      version: 1,
      kind: 'draft',
      key,
      scope: ' ',
      user: '',
      time: Date.now(),
      subject: '["books","1"]',
      prefill: {},
      typed: { base: { title: 'Emma' }, values: { title } },
      ...more,
    });
    await shelf.put(draft('a', 'Kept'));
    await shelf.put(draft('b', 'Expired', { time: Date.now() - 8 * 86_400_000 }));
    await shelf.put(draft('c', 'Later', { version: 3 }));
    open();
    await click('Restore draft');
    await valueIs('Title', 'Kept');
    expect(buttons('Restore draft')).to.eql([]);
    const result = (request) =>
      new Promise<any>((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('strato-admin.unsaved'));
    const keys = await result(database.transaction('items').objectStore('items').getAllKeys());
    database.close();
    expect([keys.includes('b'), keys.includes('c')]).to.eql([false, true]);
  });
});

describe('a draft and its user', () => {
  it('outlasts a 401 for the same user, and is not shown to another', async () => {
    const session = { user: 'a' };
    const overrides = { update: failing('update', new HttpError('Expired', 401)) };
    const { admin, provider } = open({
      overrides,
      authProvider: authProviderFor(session),
      view: 'mutation-mode="pessimistic"',
    });
    await valueIs('Title', 'Emma');
    await fill('Title', 'Emma II');
    await click('Save');
    await control('Username');
    await admin.login({ username: 'b' });
    await settled();
    expect(text()).not.to.match(/Restore draft|not saved/);
    await admin.logout();
    await admin.login({ username: 'a' });
    admin.navigate('/books/1');
    // The form keeps the values if it hears of the refusal before the session ends, and otherwise the journal does.
    await click(await until(() => buttons('Restore draft')[0] ?? buttons('Review')[0]));
    await valueIs('Title', 'Emma II');
    await click('Save');
    await until(async () => (await book(provider)).title === 'Emma II');
  });

  it('is cleared by a deliberate logout, even with a keystroke still to store', async () => {
    const { admin } = open({ authProvider: authProviderFor({ user: 'a' }) });
    await valueIs('Title', 'Emma');
    await fill('Title', 'Emma II');
    await untilStored('draft');
    await type('I');
    await admin.logout();
    await control('Username');
    expect(await stored()).to.eql([]);
  });

  it('belongs to the user that the page states', async () => {
    await interrupt({ admin: `user='{"id": 1}'` });
    const { admin } = open({ admin: `user='{"id": 2}'` });
    await settled();
    expect(buttons('Restore draft')).to.eql([]);
    admin.remove();
    open({ admin: `user='{"id": 1}'` });
    await click('Restore draft');
  });

  it('is not stored when users cannot be told apart', async () => {
    await interrupt({ authProvider: { ...authProviderFor({ user: 'a' }), getIdentity: undefined } });
    expect(await stored()).to.eql([]);
  });
});

describe('autosave', () => {
  it('saves valid changes where the user is, and leaves invalid ones', async () => {
    const { provider } = open({ view: 'autosave' });
    await valueIs('Title', 'Emma');
    await fill('Title', 'Emma II');
    await until(async () => (await book(provider)).title === 'Emma II');
    await seeText('Saved');
    expect([focused() === (await control('Title')), provider.callsTo('update').length]).to.eql([true, 1]);
    await fill('Price', 'abc');
    await fill('Title', 'Emma III');
    await pause(1200);
    expect([focused() === (await control('Title')), provider.callsTo('update').length]).to.eql([true, 1]);
    await fill('Price', '4');
    await until(async () => expect(await book(provider)).to.include({ title: 'Emma III', price: 4 }));
  });

  it('shows a refusal, and does not repeat it', async () => {
    const refusal = new HttpError('No', 422, { errors: { title: 'Taken' } });
    const { provider } = open({ view: 'autosave', overrides: { update: failing('update', refusal) } });
    await valueIs('Title', 'Emma');
    await fill('Title', 'Typee');
    await seeText('Taken');
    await pause(1200);
    expect(provider.callsTo('update')).to.have.length(1);
    expect((await stored()).map(({ kind }) => kind)).to.eql(['draft']);
  });
});

describe('a generated form that comes back into the page', () => {
  const GENERATED = `<strato-admin undo-delay="60000"><strato-resource name="books"><strato-field source="title"></strato-field></strato-resource></strato-admin>`;

  it('does not show an undone save as saved', async () => {
    const { admin } = mount(GENERATED, { at: '/books/1' });
    await valueIs('Title', 'Emma');
    await fill('Title', 'Emma II');
    await click('Save');
    await seeText('Moby-Dick');
    await click('Undo');
    admin.navigate('/books/1');
    await valueIs('Title', 'Emma');
  });

  it("does not show the last user's typing", async () => {
    const { admin } = mount(GENERATED, { at: '/books/create', authProvider: authProviderFor({ user: 'a' }) });
    await fill('Title', 'Typee');
    admin.navigate('/books');
    await seeText('Moby-Dick');
    await admin.logout();
    await admin.login({ username: 'b' });
    admin.navigate('/books/create');
    await settled('');
    expect([(await control('Title')).value, buttons('Restore draft'), await stored()]).to.eql(['', [], []]);
  });
});

it('offers a generated create form its draft after the session has expired and begun again', async () => {
  const { admin } = mount(
    '<strato-admin><strato-resource name="books"><strato-field source="title"></strato-field></strato-resource></strato-admin>',
    {
      at: '/books/create',
      authProvider: authProviderFor({ user: 'a' }),
      dataProvider: mockProvider(library(), { getMany: failing('getMany', new HttpError('Expired', 401)) }),
    },
  );
  await fill('Title', 'Typee');
  await admin.query('getMany', 'books', { ids: [1] }).catch(() => {});
  await control('Username');
  await admin.login({ username: 'a' });
  await click('Restore draft');
  await valueIs('Title', 'Typee');
  await until(async () =>
    expect((await stored()).map(({ user, typed }) => [user, typed.values])).to.eql([
      ['id:a', { title: 'Typee' }],
    ]),
  );
});
