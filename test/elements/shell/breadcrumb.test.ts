import { all, button, buttons, click, expect, find, mount, text, until } from '../../support/admin.js';

const RESOURCES =
  '<strato-resource name="books"></strato-resource><strato-resource name="authors"></strato-resource>';

const crumbs = () =>
  all('nav[aria-label=Breadcrumb]')
    .flatMap((nav) => all('.step', nav))
    .map((step) => text(step))
    .join(' / ');
const see = (trail) => until(() => expect(crumbs()).to.equal(trail));

async function walk(markup, steps) {
  const { admin } = mount(`<strato-admin style="inline-size: 1200px">${markup}${RESOURCES}</strato-admin>`);
  for (const [address, trail] of steps) {
    admin.navigate(address);
    await see(trail);
  }
  return admin;
}

describe('<strato-breadcrumb>', () => {
  it('covers every resource, and follows a rename', async () => {
    const admin = await walk('', [
      ['/books', 'Books'],
      ['/books/create', 'Books / Create'],
      ['/authors/1/show', 'Authors / Jane Austen'],
      ['/books/2', 'Books / Moby-Dick'],
    ]);
    void admin.mutate(
      'update',
      'books',
      { id: 2, data: { title: 'The Whale' } },
      { mutationMode: 'optimistic' },
    );
    await see('Books / The Whale');
    const nav = await find('nav[aria-label=Breadcrumb]');
    expect(text(await find('[aria-current=page]', nav))).to.equal('The Whale');
    await click('Books', nav);
    await see('Books');
  });

  it("lets items override a resource's steps, with patterns, keys and functions", async () => {
    const admin = await walk(
      `<strato-breadcrumb resources="authors">
        <strato-breadcrumb-item name="books" label="Shelf" to="/books">
          <strato-breadcrumb-item name="list" label="ra.action.list"></strato-breadcrumb-item>
          <strato-breadcrumb-item name="edit" label="Edit #{id}"></strato-breadcrumb-item>
          <strato-breadcrumb-item name="show"></strato-breadcrumb-item>
        </strato-breadcrumb-item>
      </strato-breadcrumb>`,
      [
        ['/books', 'Shelf / List'],
        ['/books/1', 'Shelf / Edit #1'],
        ['/books/create', 'Shelf'],
        ['/authors/2', 'Authors / Herman Melville'],
      ],
    );
    admin.querySelector('[name=show]').label = ({ record }) => record.title.toUpperCase();
    admin.navigate('/books/3/show');
    await see('Shelf / PERSUASION');
  });

  it('starts at the dashboard when there is one, or when told to', async () => {
    (
      await walk('<strato-page path="/"></strato-page>', [
        ['/books/1/show', 'Dashboard / Books / Emma'],
        ['/', 'Dashboard'],
      ])
    ).remove();
    await walk('<strato-breadcrumb has-dashboard></strato-breadcrumb>', [
      ['/books/create', 'Dashboard / Books / Create'],
    ]);
  });

  const NESTED = `
    <strato-breadcrumb-item name="myhome" label="Home" to="/books">
      <strato-breadcrumb-item name="user" label="User">
        <strato-breadcrumb-item name="preferences" label="Preferences" to="/user/preferences"></strato-breadcrumb-item>
      </strato-breadcrumb-item>
    </strato-breadcrumb-item>`;

  it("follows a page's location rather than its address", () =>
    walk(
      `<strato-breadcrumb>${NESTED}</strato-breadcrumb><strato-page path="/me" location="myhome.user.preferences"></strato-page>`,
      [['/me', 'Home / User / Preferences']],
    ));

  it("works embedded, with links to the host's pages", async () => {
    mount(`<strato-admin embedded>
      <strato-breadcrumb location="books.edit" record-id="2" separator="›">
        <strato-breadcrumb-item name="books" to="/shop/books/"></strato-breadcrumb-item>
      </strato-breadcrumb>
    </strato-admin>`);
    await see('Books / Moby-Dick');
    expect(text()).to.equal('Books › Moby-Dick');
    expect((await button('Books')).getAttribute('href')).to.equal('/shop/books/');
  });

  it('folds when narrow, and unfolds on request', async () => {
    mount(`<strato-admin embedded style="inline-size: 300px">
      <strato-breadcrumb location="myhome.user.preferences">${NESTED}<b slot="separator">|</b></strato-breadcrumb>
    </strato-admin>`);
    await see('User / Preferences');
    await click('Show the whole path');
    await until(() => text() === 'Home | User | Preferences');
    expect(buttons('Show the whole path')).to.eql([]);
  });
});
