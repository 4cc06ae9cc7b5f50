import {
  all,
  buttons,
  click,
  expect,
  fill,
  headers,
  mockProvider,
  mount,
  rows,
  seeText,
  text,
  until,
} from '../../support/admin.js';

const BOOKS = `
  <strato-admin undo-delay="60000">
    <strato-resource name="books">
      <strato-field source="title" required></strato-field>
      <strato-field source="price" type="currency" currency="USD"></strato-field>
      <strato-reference-field source="author_id" reference="authors"></strato-reference-field>
    </strato-resource>
    <strato-resource name="authors"></strato-resource>
  </strato-admin>`;

describe('<strato-resource>', () => {
  it('lists its fields, with one getMany for the references', async () => {
    const { provider } = mount(BOOKS);
    await until(() => expect(rows()[0]).to.eql(['Emma', '$9.50', 'Jane Austen']));
    expect(headers()).to.eql(['Title', 'Price', 'Author']);
    expect(provider.calls.map(({ method }) => method)).to.eql(['getList', 'getMany']);
  });

  it('edits a record, and undoes the edit without sending it', async () => {
    const { provider } = mount(BOOKS);
    await click('Emma');
    await fill('Title', 'Emma II');
    await click('Save');
    await until(() => rows()[0]?.[0] === 'Emma II');
    await click('Undo');
    await until(() => rows()[0]?.[0] === 'Emma');
    expect(provider.callsTo('update')).to.eql([]);
  });

  it('guesses the fields of a resource that declares none', async () => {
    mount(BOOKS, { at: '/authors/2/show' });
    await seeText('Name Herman Melville');
  });
});

describe('the options of <strato-resource>', () => {
  const books = (attributes, children = '') => `
    <strato-admin>
      <strato-resource name="books" ${attributes}>
        <strato-field source="title"></strato-field>
        <strato-field source="price" type="number"></strato-field>
        <strato-field source="published" type="date"></strato-field>
        ${children}
      </strato-resource>
    </strato-admin>`;
  const heading = (wanted) => until(() => expect(text(all('h1')[0])).to.equal(wanted));
  const inputs = () => all('input[name]').map(({ name }) => name);

  it('includes and excludes fields by view', async () => {
    const { admin } = mount(
      books(
        'list-include="price, title" form-exclude="price" create-exclude="published" show-exclude="title"',
      ),
    );
    await until(() => expect(headers()).to.eql(['Price', 'Title']));
    admin.navigate('/books/1');
    await until(() => expect(inputs()).to.eql(['title', 'published']));
    admin.navigate('/books/create');
    await until(() => expect(inputs()).to.eql(['title', 'price']));
    admin.navigate('/books/1/show');
    await until(() =>
      expect(text(all('strato-show')[0])).to.equal('Book Emma Edit Price 9.5 Published Dec 23, 1815'),
    );
  });

  it('fills headings from the record, once', async () => {
    const dataProvider = mockProvider({ books: [{ id: 1, title: '{price} <b>', price: 3 }] });
    const { admin } = mount(books('label="Volumes" edit-heading="Edit Product - {title}"'), {
      at: '/books/1',
      dataProvider,
    });
    await heading('Edit Product - {price} <b>');
    admin.navigate('/books/create');
    await heading('Create Volume');
  });

  it('names a record by a field, a pattern or a function, and else by its id', async () => {
    const { admin } = mount(books('record-representation="{title} at {price}"'), { at: '/books/1/show' });
    const resource = admin.querySelector('strato-resource');
    await heading('Book Emma at 9.5');
    for (const [how, name] of [
      ['published', '1815-12-23'],
      [({ id }) => `No. ${id}`, 'No. 1'],
      ['absent', '#1'],
    ]) {
      resource.recordRepresentation = how;
      await heading(`Book ${name}`);
    }
  });

  it('leads rows to the show view without an edit view, and has no Delete with no-delete', async () => {
    mount(books('no-edit no-delete'));
    await click('Select all');
    expect(buttons('Delete')).to.eql([]);
    await click('Emma');
    await until(() => location.hash === '#/books/1/show');
  });

  it('replaces a view with a declared one, which is dormant until it is opened', async () => {
    const declared = `<strato-edit><strato-form><strato-input source="title"></strato-input></strato-form><strato-list slot="aside" resource="authors"></strato-list></strato-edit><p slot="show">My own view</p>`;
    const { admin, provider } = mount(books('', declared));
    const markup = admin.innerHTML;
    await seeText('Emma');
    expect(provider.calls.map(({ resource }) => resource)).to.eql(['books']);
    await click('Emma');
    await seeText('Jane Austen');
    await until(() => expect(inputs()).to.include('title').and.not.include('price'));
    admin.navigate('/books/1/show');
    await seeText('My own view');
    expect(admin.innerHTML).to.equal(markup);
  });
});
