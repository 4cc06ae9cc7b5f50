import { crud, documentOf, ID, object, query, TEXT } from '../../data/openapi/documents.js';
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
  mockProvider,
  mount,
  onCleanup,
  recordConsole,
  rows,
  seeText,
  until,
} from '../../support/admin.js';

function urlOf(content): string {
  const url = URL.createObjectURL(
    new Blob([typeof content === 'string' ? content : JSON.stringify(content)]),
  );
  onCleanup(() => URL.revokeObjectURL(url));
  return url;
}

const BOOK = object(
  {
    id: ID,
    title: { ...TEXT, maxLength: 12 },
    author_id: { type: 'integer' },
    price: { type: 'number', minimum: 0 },
    in_stock: { type: 'boolean' },
  },
  ['title'],
);

/** The document describes, and the test's provider holds the records. */
function mountDescribed(children = '', { attributes = '', ...properties }: any = {}) {
  const document = documentOf({
    ...crud('/books', BOOK, [query('sort', { enum: ['price', '-price'] }), query('price_gte')]),
    '/authors': { get: crud('/authors', object({ id: ID, name: TEXT }))['/authors'].get },
  });
  return mount(
    `<strato-admin openapi="${urlOf(document)}" api="/api" ${attributes}>${children}</strato-admin>`,
    properties,
  );
}

describe('an admin with an OpenAPI document', () => {
  it('offers only the search, sorts and filters that the API declares, on declared columns too', async () => {
    const { provider } = mountDescribed(`
      <strato-resource name="books"><strato-list>
        <strato-field source="title"></strato-field><strato-field source="price"></strato-field>
      </strato-list></strato-resource>`);
    await until(() => rows().length === 3);
    expect(all('th button').map((one) => one.textContent.trim())).to.eql(['Price']);
    expect(all('input[type=search]')).to.eql([]);
    await click('Add filter');
    expect(await button('Price', await find('strato-filter-menu'))).to.exist;
    expect(buttons('Title', await find('strato-filter-menu'))).to.eql([]);
    expect(provider.callsTo('getList')[0].resource).to.equal('books');
  });

  it('has no create, delete or filter for a resource that allows none', async () => {
    mountDescribed('', { at: '/authors' });
    await until(() => rows().length === 2);
    await click(await control('Select all'));
    await seeText('2 ');
    for (const name of ['Create', 'Delete', 'Add filter']) expect(buttons(name), name).to.eql([]);
  });

  it('completes a declared field from the described one, and lets what it states win', async () => {
    mountDescribed(
      `<strato-resource name="books" label="Titles">
        <strato-field source="title" label="Name" maxlength="5"></strato-field>
        <strato-field source="author_id"></strato-field>
        <strato-field source="price" type="currency" currency="USD"></strato-field>
      </strato-resource>`,
    );
    await until(() => rows()[0]?.join() === 'Emma,Jane Austen,$9.50');
    expect(headers()).to.eql(['Name', 'Author', 'Price']);
    await seeText('Authors');
    await click('Create');
    await fill('Price', '-1');
    await click('Save');
    await seeText('Required');
    await seeText('Must be at least 0');
    await fill('Name', 'Sanditon');
    await seeText('5 characters');
  });

  it('lends its fields to an embedded list and form, and draws no view of its own', async () => {
    mountDescribed(
      '<strato-list resource="authors"></strato-list><strato-form resource="books"></strato-form>',
      {
        attributes: 'embedded',
        dataProvider: mockProvider({ authors: [{ id: 1, name: 'Jane Austen', unlisted: 1 }], books: [] }),
      },
    );
    await until(() => rows().length === 1 && headers().join() === 'Id,Name');
    expect((await control('Title')).getAttribute('aria-required')).to.equal('true');
    expect([all('strato-list').length, all('a.row-link').length]).to.eql([1, 0]);
  });

  it('follows a change of document', async () => {
    const { admin } = mountDescribed('', { at: '/books' });
    await until(() => headers().includes('Price'));
    admin.openapi = urlOf(documentOf(crud('/books', object({ id: ID, published: TEXT }))));
    await until(() => headers().join() === 'Id,Published');
  });

  it('shows why a document cannot be used', async () => {
    recordConsole('error');
    mount(`<strato-admin openapi="${urlOf({ books: [] })}"></strato-admin>`, {
      dataProvider: undefined,
    });
    await seeText('is not an OpenAPI document');
  });
});

describe('a form with a JSON Schema', () => {
  const SCHEMA = object(
    { name: TEXT, copies: { type: 'integer', default: 1 }, address: object({ city: TEXT }) },
    ['name'],
  );

  async function mountForm(attribute = '') {
    const { admin } = mount(`<strato-admin embedded><strato-form ${attribute}></strato-form></strato-admin>`);
    const saved = [];
    return {
      saved,
      form: Object.assign(admin.firstElementChild, { save: (values) => void saved.push(values) }),
    };
  }

  const ways = {
    'an object': () => mountForm().then((mounted) => ((mounted.form.schema = SCHEMA), mounted)),
    JSON: () => mountForm(`schema='${JSON.stringify(SCHEMA)}'`),
    'a URL': () => mountForm(`schema="${urlOf(SCHEMA)}"`),
  };
  for (const [way, open] of Object.entries(ways)) {
    it(`given as ${way} validates and saves`, async () => {
      const { saved } = await open();
      await fill('Copies', '1.5');
      await click('Save');
      await seeText('Required');
      await seeText('Must be a whole number');
      await fill('Name', 'Emma');
      await fill('Copies', '2');
      await fill('Address city', 'Bath');
      await click('Save');
      expect(await until(() => saved[0])).to.eql({ name: 'Emma', copies: 2, address: { city: 'Bath' } });
    });
  }

  it('says why a schema cannot be used, and takes another', async () => {
    const { form } = await mountForm(`schema="${urlOf(TEXT)}"`);
    await seeText('must describe an object');
    form.schema = SCHEMA;
    expect((await control('Copies')).value).to.equal('1');
  });
});
