import { click, expect, fill, headers, mount, rows, seeText, until } from '../../support/admin.js';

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
