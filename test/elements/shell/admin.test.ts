import {
  all,
  button,
  buttons,
  click,
  control,
  deferred,
  expect,
  fill,
  find,
  focused,
  mockProvider,
  mount,
  mountHtml,
  onCleanup,
  press,
  recordConsole,
  recordEvents,
  rows,
  seeText,
  text,
  type,
  until,
} from '../../support/admin.js';

const RESOURCES = `
  <strato-resource name="books"><strato-field source="title"></strato-field></strato-resource>
  <strato-resource name="authors"><strato-field source="name"></strato-field></strato-resource>`;
const admin = (attributes = '', children = RESOURCES) =>
  `<strato-admin heading="Library" ${attributes}>${children}</strato-admin>`;
const menu = () =>
  all('nav[aria-label="Main menu"] a, strato-menu-item')
    .filter((one) => one.shadowRoot?.querySelector('a'))
    .map((item) => text(item.shadowRoot.querySelector('a')));

describe('<strato-admin>', () => {
  it('opens the first list, and names the tab after it', async () => {
    mount(admin());
    await seeText('Emma');
    expect(location.hash).to.equal('#/books');
    await until(() => document.title === 'Books · Library');
    expect(menu()).to.eql(['Books', 'Authors']);
  });

  it('moves the focus to the content and reports each navigation', async () => {
    const { admin: element } = mount(admin());
    await seeText('Emma');
    const events = recordEvents(element, 'strato-navigate');
    await click('Authors');
    await seeText('Jane Austen');
    expect(focused().localName).to.equal('main');
    expect(events).to.eql([{ from: '/books', to: '/authors', replace: false }]);
    history.back();
    await seeText('Emma');
  });

  it('stays when strato-before-navigate is cancelled, on a link and on Back', async () => {
    const { admin: element } = mount(admin());
    await seeText('Emma');
    await click('Authors');
    await seeText('Jane Austen');
    const asked = recordEvents(element, 'strato-before-navigate');
    element.addEventListener('strato-before-navigate', (event) => event.preventDefault());
    await click('Books');
    history.back();
    await until(() => asked.length === 2 && location.hash === '#/authors');
    expect(text()).to.include('Jane Austen');
  });

  it("routes by history under a base path, and keeps the host's state", async () => {
    history.replaceState({ host: 1 }, '', `/back-office/authors${location.search}`);
    mount(admin('routing="history" base-path="/back-office/"'));
    await seeText('Jane Austen');
    expect((await button('Books')).getAttribute('href')).to.equal('/back-office/books');
    await click('Books');
    await seeText('Emma');
    expect([location.pathname, history.state.host]).to.eql(['/back-office/books', 1]);
  });

  it('gives the provider awkward ids exactly, from a link and from the address', async () => {
    const ids = ['a/b', '50%', 'a%2Fb', 'x?y#z', 'é ü', 'create', 0];
    const books = ids.map((id, index) => ({ id, title: `Book ${index}` }));
    const { admin: element } = mount(admin(), { dataProvider: mockProvider({ books }) });
    const addresses = [];
    for (const { title } of books) addresses.push((await button(title)).getAttribute('href').slice(1));
    element.remove();
    for (const [index, at] of addresses.entries()) {
      const opened = mount(admin(), { at, dataProvider: mockProvider({ books }) });
      await until(async () => (await control('Title')).value === `Book ${index}`);
      expect(String(opened.provider.callsTo('getOne')[0].params.id)).to.equal(String(ids[index]));
      opened.admin.remove();
    }
  });

  it('has a not-found page, for an unknown address and for a view that is turned off', async () => {
    const { admin: element } = mount(
      admin('', '<strato-resource name="books" no-create></strato-resource>'),
      { at: '/nowhere' },
    );
    await seeText('Not found');
    await click('Go to the first page');
    await seeText('Emma');
    expect(buttons('Create')).to.eql([]);
    element.navigate('/books/create');
    await seeText('Not found');
  });

  it('names the cause when the data cannot be opened', async () => {
    recordConsole('error');
    mountHtml(admin('api="/api" api-format="soap"'));
    await seeText('api-format="soap" is unknown');
  });

  it('folds the sidebar, and remembers that', async () => {
    const first = mount(admin());
    await click('Close menu');
    await until(() => !menu().length);
    first.admin.remove();
    mount(admin());
    await click('Open menu');
    await until(() => menu().length === 2);
  });

  it('shows that a call is under way, and that the browser is offline', async () => {
    const reply = deferred();
    mount(admin(), { dataProvider: mockProvider(undefined, { getList: () => reply.promise }) });
    await find('[role=progressbar]');
    reply.resolve({ data: [], total: 0 });
    await until(() => !all('[role=progressbar]').length);
    dispatchEvent(new Event('offline'));
    onCleanup(() => dispatchEvent(new Event('online')));
    await seeText('You are offline');
  });

  it('puts slotted parts in the shell', async () => {
    mount(
      admin(
        '',
        `<b slot="logo">LOGO</b><i slot="header-actions">HELP</i><span slot="footer">FOOT</span>${RESOURCES}`,
      ),
    );
    await seeText('HELP', await find('header'));
    await seeText('LOGO', await find('aside'));
    await seeText('FOOT', await find('footer'));
  });

  it('leaves the address, the title and the font alone when embedded', async () => {
    const [address, title] = [location.href, document.title];
    mount(
      `<div style="font-family: serif">${admin('embedded', '<h1>Ours</h1><strato-list resource="books"><strato-field source="title"></strato-field></strato-list>')}</div>`,
    );
    await click('Title');
    await until(() => rows().length === 3);
    expect([location.href, document.title]).to.eql([address, title]);
    expect(all('main, header, aside')).to.eql([]);
    expect(getComputedStyle(await find('strato-list')).fontFamily).to.equal('serif');
  });

  it('shows notifications as text', async () => {
    const { admin: element } = mount(admin());
    element.notify('ra.notification.deleted', { messageArgs: { smart_count: 2 } });
    element.notify('<b>x</b> {"a":1}', { type: 'error' });
    await seeText('2 elements deleted');
    await seeText('<b>x</b> {"a":1}', await find('[role=alert]'));
  });

  it('jumps to pages and records from the palette', async () => {
    mount(admin());
    await seeText('Emma');
    await press('Control+k');
    await until(() => focused().role === 'combobox');
    expect(all('[role=option]').map((option) => text(option))).to.eql(['Books', 'Authors']);
    await type('melv');
    await seeText('Herman Melville Author', await find('dialog'));
    await press('Enter');
    await until(() => location.hash === '#/authors/2');
    await click('Jump to…');
    await fill(await find('[role=combobox]'), 'zzz');
    await seeText('Nothing matches');
    await press('Escape');
    await until(() => !all('dialog').length);
  });
});

describe('<strato-page> and <strato-menu>', () => {
  const PAGES = `
    <strato-page path="/" >Welcome</strato-page>
    <strato-page path="/books/stats" label="Statistics">Figures</strato-page>
    <strato-page path="/cover/:id" heading="Cover {id}" no-shell>
      <template><strato-show resource="books" record-id="{id}"><strato-field source="title"></strato-field></strato-show></template>
    </strato-page>
    <strato-page path="/people" no-menu><strato-list resource="authors"></strato-list></strato-page>`;

  it('starts on the dashboard, where the other pages fetch nothing', async () => {
    const { provider } = mount(admin('', RESOURCES + PAGES));
    await seeText('Welcome');
    await until(() => expect(menu()).to.eql(['Dashboard', 'Books', 'Authors', 'Statistics']));
    await click('Statistics');
    await seeText('Figures');
    expect(text()).not.to.include('Welcome');
    expect(provider.calls).to.eql([]);
  });

  it('makes a template with the parameters of the path, without the shell', async () => {
    const { admin: element } = mount(admin('', RESOURCES + PAGES), { at: '/cover/2' });
    await seeText('Cover 2 Title Moby-Dick');
    expect(all('header')).to.eql([]);
    element.navigate('/cover/3');
    await seeText('Cover 3 Title Persuasion');
  });

  it('takes a menu with groups, and unfolds the one that holds the current page', async () => {
    const items = `<strato-menu>
      <strato-menu-item label="Catalogue" collapsed>
        <strato-menu-item resource="books"></strato-menu-item>
        <strato-menu-item label="More" collapsed><strato-menu-item to="/books/stats"></strato-menu-item></strato-menu-item>
      </strato-menu-item>
      <strato-menu-item label="Empty"><strato-menu-item resource="unknown"></strato-menu-item></strato-menu-item>
      <strato-menu-item label="Site" to="https://example.com/"></strato-menu-item>
    </strato-menu>`;
    mount(admin('', items + RESOURCES + PAGES), { at: '/books/1' });
    await until(() => expect(menu()).to.eql(['Books', 'Site']));
    expect((await button('Books', await find('aside'))).ariaCurrent).to.equal('page');
    expect(buttons('Empty')).to.eql([]);
    await click('More');
    await click('Statistics');
    await seeText('Figures');
  });
});

describe('themes and preferences', () => {
  const scheme = (element) => getComputedStyle(element).colorScheme;

  it('goes round the themes, starting from the attribute', async () => {
    const { admin: element } = mount(admin('theme="dark"'));
    await until(() => scheme(element) === 'dark');
    const seen = [];
    for (let presses = 0; presses < 3; presses++) {
      const before = scheme(element);
      await click('Switch theme');
      seen.push(await until(() => scheme(element) !== before && scheme(element)));
    }
    expect(seen).to.have.members(['light', 'light dark', 'dark']);
  });

  it("follows the host's colour scheme when embedded", async () => {
    const { admin: element } = mount(`<div style="color-scheme: dark">${admin('embedded', '')}</div>`);
    await element.updateComplete;
    expect(scheme(element)).to.equal('dark');
  });

  it('takes its accent from one token, with legible text on it', async () => {
    mount(`<div style="--strato-accent: rgb(255, 220, 0)">${admin()}</div>`);
    const { backgroundColor, color } = getComputedStyle(await button('Create'));
    expect(backgroundColor).to.equal('rgb(255, 220, 0)');
    expect(color).to.match(/^oklch\(0\.18/);
  });

  it('sets a preference from markup, and keeps it in a back end of your own', async () => {
    const saved = new Map();
    const preferences = { load: () => saved, save: (path, value) => saved.set(path, value) };
    const { admin: element } = mount(
      admin('embedded', '<strato-preference path="list.size" value="10">Hello</strato-preference>'),
      { preferences },
    );
    const changes = recordEvents(element, 'strato-preference-change');
    await seeText('Hello');
    expect(element.preferences.get()).to.eql({ list: { size: 10 } });
    expect([[...saved], changes, localStorage.length]).to.eql([
      [['list.size', 10]],
      [{ path: 'list.size', value: 10 }],
      0,
    ]);
  });
});
