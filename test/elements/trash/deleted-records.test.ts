import { setViewport } from '@web/test-runner-commands';
import { HttpError } from '../../../src/data/contract/errors.js';
import {
  all,
  button,
  buttons,
  click,
  control,
  expect,
  fill,
  find,
  headers,
  library,
  mockProvider,
  mount,
  press,
  recordEvents,
  rows,
  seeText,
  text,
  until,
} from '../../support/admin.js';

const RESOURCES = `
  <strato-resource name="books"><strato-field source="title"></strato-field><strato-field source="price" type="currency" currency="USD"></strato-field></strato-resource>
  <strato-resource name="authors"></strato-resource>`;
const shell = (mode = 'resource', more = '') =>
  `<strato-admin soft-delete="${mode}" undo-delay="60000">${RESOURCES}${more}</strato-admin>`;
const embedded = (attributes = '', content = '') =>
  `<strato-admin embedded soft-delete="resource" undo-delay="60000"><strato-deleted-records ${attributes}>${content}</strato-deleted-records></strato-admin>`;

/** Emma and Moby-Dick were archived, then Jane Austen. */
function withTrash(overrides?, changes = {}) {
  const { books, authors } = library();
  const entries = [
    ['books', books[0]],
    ['books', books[1]],
    ['authors', authors[0]],
  ];
  const deleted_records = entries.map(([resource, data], index) => ({
    id: index + 10,
    resource,
    data,
    deleted_by: 'editor',
    deleted_at: `2024-03-0${index + 1}T12:00:00Z`,
  }));
  return mockProvider(
    { books: books.slice(2), authors: authors.slice(1), deleted_records, ...changes },
    overrides,
  );
}

const see = (names: string[]) => until(() => expect(rows().map(([name]) => name)).to.deep.equal(names));
const inRow = (index, name) => until(() => buttons(name)[index]).then((found) => click(found));
const TRASHED = ['Jane Austen', 'Moby-Dick', 'Emma'];

const signedIn = (more = {}) => ({
  login: async () => {},
  logout: async () => {},
  checkAuth: async () => {},
  checkError: async () => {},
  getIdentity: async () => ({ id: 7, fullName: 'The editor' }),
  ...more,
});

before(() => setViewport({ width: 1200, height: 700 }));
after(() => setViewport({ width: 800, height: 600 }));

for (const mode of ['resource', 'in-place']) {
  describe(`soft-delete="${mode}"`, () => {
    it('archives from the generated list, and restores or deletes from the trash', async () => {
      const { admin, provider } = mount(shell(mode), { at: '/books', authProvider: signedIn() });
      const restored = recordEvents(admin, 'strato-restored');
      await see(['Emma', 'Moby-Dick', 'Persuasion']);
      await inRow(0, 'Select this row');
      await inRow(1, 'Select this row');
      await click('Archive');
      await seeText('2 records archived');
      await see(['Persuasion']);

      await click('Trash');
      await until(() => expect(rows().map(([name]) => name)).to.have.members(['Emma', 'Moby-Dick']));
      expect([headers(), rows()[0][1], rows()[0][3]]).to.deep.equal([
        ['Record', 'From', 'Deleted', 'Deleted by'],
        'Books',
        'The editor',
      ]);
      await inRow(
        rows().findIndex(([name]) => name === 'Emma'),
        'Restore',
      );
      await see(['Moby-Dick']);
      await click('Delete permanently');
      await seeText('The trash is empty');
      await admin.state.writes.flush();
      expect(restored).to.have.length(1);

      await click('Books');
      await see(['Emma', 'Persuasion']);
      expect((await provider.backend.getList('books', {})).total).to.equal(2);
    });

    it('links an emptied list to the trash, and restores id 0', async () => {
      const dataProvider = mockProvider({ books: [{ id: 0, title: 'Emma' }] });
      const { admin } = mount(shell(mode), { at: '/books/0', dataProvider });
      await click('Archive');
      await seeText('No Books yet');
      await click('Trash', await find('[part=card]'));
      await see(['Emma']);
      await click('Restore');
      await admin.state.writes.flush();
      expect((await admin.query('getOne', 'books', { id: 0 })).data).to.deep.equal({ id: 0, title: 'Emma' });
    });
  });
}

describe('<strato-deleted-records>', () => {
  it('sorts, filters and searches, and keeps that in the address', async () => {
    const { provider } = mount(shell(), { at: '/deleted', dataProvider: withTrash() });
    await see(TRASHED);
    expect(text(await find('h1'))).to.equal('Trash');
    expect(provider.callsTo('getList').at(-1).params).to.deep.equal({
      pagination: { page: 1, perPage: 10 },
      sort: { field: 'deleted_at', order: 'DESC' },
      filter: {},
    });
    await click('Deleted');
    await see(TRASHED.toReversed());
    (await control('From')).focus();
    await press('B');
    await see(['Emma', 'Moby-Dick']);
    await fill('Search', 'moby');
    await see(['Moby-Dick']);
    expect(decodeURIComponent(location.hash)).to.contain('"resource":"books"');
  });

  it('is narrowed by resource, and named after it', async () => {
    const page =
      '<strato-page path="/deleted"><strato-deleted-records resource="books" per-page="1"></strato-deleted-records></strato-page>';
    mount(shell('resource', page), { at: '/deleted', dataProvider: withTrash() });
    await see(['Moby-Dick']);
    expect([text(await find('h1')), headers().includes('From')]).to.deep.equal(['Trash: Books', false]);
    await click('Go to next page');
    await see(['Emma']);
  });

  it('works embedded, with columns of its own, and leaves the address alone', async () => {
    const { href } = location;
    mount(
      embedded(
        'resource="books" sort="data.price"',
        '<strato-field source="data.title" label="Title"></strato-field>',
      ),
      { dataProvider: withTrash() },
    );
    await see(['Emma', 'Moby-Dick']);
    await click('Title');
    expect([headers(), location.href]).to.deep.equal([['Title'], href]);
  });

  it("opens a record by its resource's fields, or by a guess, and gives the focus back", async () => {
    mount(shell(), { at: '/deleted', dataProvider: withTrash() });
    await click('Emma');
    await seeText('Price $9.50', await find('dialog[open]'));
    await press('Escape');
    await until(() => !all('dialog').length && buttons('Emma')[0].matches(':focus'));
    await click('Jane Austen');
    const dialog = await find('dialog[open]');
    await seeText('Name Jane Austen', dialog);
    await click('Restore', dialog);
    await click('Undo');
    await see(TRASHED);
    expect(all('dialog')).to.have.length(0);
  });

  it('opens a record by the detail view given for its resource', async () => {
    const { admin } = mount(
      embedded('', '<template slot="detail-books"><p>Published {published}</p></template>'),
      { dataProvider: withTrash() },
    );
    admin.firstElementChild.details = { authors: ({ name }) => `Wrote as ${name}` };
    await click('Emma');
    await seeText('Published 1815-12-23');
    await click('Close');
    await click('Jane Austen');
    await seeText('Wrote as Jane Austen');
  });

  it('asks first in another mode, for one record or for the selection', async () => {
    const { provider } = mount(embedded('mutation-mode="pessimistic"'), { dataProvider: withTrash() });
    await inRow(2, 'Delete permanently');
    await seeText('Delete Emma permanently?');
    await click('Confirm');
    await see(TRASHED.slice(0, 2));
    await click('Select all');
    await click('Restore', await find('[part=bulk-actions]'));
    await seeText('Restore 2 records?');
    await click('Confirm');
    await seeText('2 records restored');
    expect((await provider.backend.getList('books', {})).data.map(({ id }) => id)).to.have.members([2, 3]);
  });

  it('keeps a record whose restore is refused, with the reason', async () => {
    mount(embedded(), {
      undoDelay: 0,
      dataProvider: withTrash({ create: () => Promise.reject(new HttpError('Its shelf is gone', 409)) }),
    });
    await inRow(2, 'Restore');
    await seeText('Its shelf is gone');
    await see(TRASHED);
  });

  it('restores a parent without guessing at its children', async () => {
    const { provider } = mount(embedded(), { undoDelay: 0, dataProvider: withTrash() });
    await inRow(0, 'Restore');
    await until(() => provider.callsTo('delete').length === 1);
    await see(['Moby-Dick', 'Emma']);
    expect(provider.callsTo('create').map(({ resource }) => resource)).to.deep.equal(['authors']);
  });

  it('says when a record comes back under another id', async () => {
    mount(embedded(), { undoDelay: 0, dataProvider: withTrash({}, { books: [{ id: 1, title: 'Typee' }] }) });
    await inRow(2, 'Restore');
    await seeText('Book #1 is now #2');
  });

  it("asks canAccess with ra-soft-delete's parameters, and hides what it denies", async () => {
    const asked = [];
    const canAccess = async ({ action, resource, record }) =>
      asked.push([action, resource, record?.id].join(' ').trim()) && action !== 'delete';
    const { admin } = mount(shell(), {
      at: '/deleted',
      dataProvider: withTrash(),
      authProvider: signedIn({ canAccess }),
    });
    await until(() => buttons('Restore').length === 3);
    expect(buttons('Delete permanently')).to.have.length(0);
    admin.navigate('/books/3');
    await button('Archive');
    expect(asked).to.include.members([
      'list_deleted_records ra-soft-delete',
      'restore ra-soft-delete 10',
      'delete ra-soft-delete 10',
      'soft_delete books 3',
    ]);
  });

  it('fetches nothing for a user who may not list it', async () => {
    const { provider } = mount(embedded(), {
      dataProvider: withTrash(),
      authProvider: signedIn({ canAccess: async () => false }),
    });
    await seeText('Access denied');
    expect(provider.calls).to.have.length(0);
  });
});

describe('<strato-soft-delete-button>', () => {
  it('takes its record, its words and its redirect from attributes', async () => {
    const page = `<strato-page path="/tools"><strato-soft-delete-button resource="books" record='{"id": 2, "title": "Moby-Dick"}' label="Shelve"
      mutation-mode="pessimistic" confirm-title="Shelve {title}?" confirm-content="It can come back." success-message="Shelved" redirect="/deleted"></strato-soft-delete-button></strato-page>`;
    mount(shell('resource', page), { at: '/tools' });
    await click('Shelve');
    await seeText('Shelve Moby-Dick? It can come back.');
    await click('Confirm');
    await seeText('Shelved');
    await see(['Moby-Dick']);
  });
});
