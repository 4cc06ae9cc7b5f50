import { HttpError } from '../../../src/index.js';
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
  library,
  mockProvider,
  mount,
  pause,
  press,
  rows,
  seeText,
  text,
  until,
} from '../../support/admin.js';

const RESOURCES = `
  <strato-resource name="books">
    <strato-field source="title"></strato-field>
    <strato-field source="price" type="number" access="read_price"></strato-field>
  </strato-resource>
  <strato-resource name="authors"><strato-field source="name"></strato-field></strato-resource>`;
const admin = (more = '', attributes = '') =>
  `<strato-admin undo-delay="60000" ${attributes}>${RESOURCES}${more}</strato-admin>`;

function auth(user?: string, overrides = {}) {
  const provider = {
    user,
    logins: [],
    async login(params) {
      provider.logins.push(params);
      if (params.password !== 'secret') throw new Error('Wrong <b>password</b> {x}');
      provider.user = params.username;
    },
    logout: async () => void (provider.user = undefined),
    checkAuth: () => (provider.user ? Promise.resolve() : Promise.reject()),
    checkError: ({ status }) => (status === 401 ? Promise.reject() : Promise.resolve()),
    getIdentity: async () => ({ id: provider.user, fullName: provider.user }),
    ...overrides,
  };
  return provider;
}

async function signIn(user: string, password = 'secret') {
  await fill('Username', user);
  await fill('Password', password);
  await press('Enter');
}

async function signOut(user: string) {
  await click(`Profile: ${user}`);
  await click('Sign out');
  await control('Username');
}

describe('authentication', () => {
  it('draws and fetches nothing until the check has resolved', async () => {
    const check = deferred();
    const { provider } = mount(admin(), {
      at: '/books',
      authProvider: auth('editor', { checkAuth: () => check.promise }),
    });
    await pause(100);
    expect([text(), provider.calls]).to.eql(['', []]);
    check.resolve();
    await seeText('Emma');
  });

  it('asks for a sign-in, shows a refusal as text, and returns to the wanted page', async () => {
    const { provider, admin: element } = mount(admin(), {
      at: '/authors?sort=name&order=DESC',
      authProvider: auth(undefined, { getPermissions: async () => ['all'] }),
    });
    await until(() => location.hash === '#/login');
    await signIn('editor', 'guess');
    await seeText('Wrong <b>password</b> {x}');
    expect(provider.calls).to.eql([]);
    await signIn('editor');
    await until(() => expect(rows()).to.eql([['Jane Austen'], ['Herman Melville']]));
    expect([element.identity.id, element.permissions]).to.eql(['editor', ['all']]);
  });

  it('gives a stated user as the identity as soon as it is set', async () => {
    const { admin: element } = mount(admin(), { at: '/books' });
    await seeText('Emma');
    element.user = { id: 7 };
    expect(element.identity.id).to.equal(7);
  });

  it('takes away the request to sign in once the user has', async () => {
    const authProvider = auth(undefined, {
      checkAuth: async () => authProvider.user ?? Promise.reject(new Error('Members only')),
    });
    mount(admin(), { at: '/books', authProvider });
    await seeText('Members only');
    await signIn('editor');
    await seeText('Emma');
    expect(text()).not.to.contain('Members only');
  });

  it('has a native form that a password manager can fill', async () => {
    const authProvider = auth();
    mount(admin(), { authProvider });
    const { elements } = await find('form');
    expect([elements.username.autocomplete, elements.password.autocomplete]).to.eql([
      'username',
      'current-password',
    ]);
    elements.username.value = 'editor';
    elements.password.value = 'secret';
    await click('Sign in');
    await seeText('Emma');
  });

  it("draws the kit's inputs in the author's form", async () => {
    const authProvider = auth();
    const inputs =
      '<strato-input name="username"></strato-input><strato-input name="password" type="password"></strato-input>';
    mount(admin(`<strato-login><form>${inputs}<button>Enter</button></form></strato-login>`), {
      at: '/books',
      authProvider,
    });
    await signIn('editor');
    await seeText('Emma');
    expect(authProvider.logins).to.eql([{ username: 'editor', password: 'secret' }]);
  });

  it("takes the author's own form", async () => {
    const authProvider = auth();
    mount(
      admin(
        '<strato-login><form><input name="username" value="editor"><input name="password" value="secret"><input name="code" value="7"><button>Enter</button></form></strato-login>',
      ),
      { authProvider },
    );
    await click('Enter');
    await seeText('Emma');
    expect(authProvider.logins).to.eql([{ username: 'editor', password: 'secret', code: '7' }]);
  });

  it('follows redirectTo from login and checkAuth', async () => {
    const authProvider = auth(undefined, {
      checkAuth: () =>
        authProvider.user
          ? Promise.resolve()
          : Promise.reject({ redirectTo: '/welcome', message: 'Members only' }),
    });
    const { admin: element } = mount(
      admin('<strato-page path="/welcome" disable-authentication>Hello</strato-page>'),
      { at: '/books', authProvider },
    );
    await seeText('Hello');
    await seeText('Members only');
    authProvider.login = async () => ((authProvider.user = 'editor'), { redirectTo: '/authors' }) as any;
    await element.login({});
    await seeText('Jane Austen');
  });

  it('takes redirectTo as a function that gives a location', async () => {
    const authProvider = auth();
    const { admin: element } = mount(admin(), { at: '/books', authProvider });
    await control('Username');
    const redirectTo = () => ({ pathname: '/authors', search: 'sort=name' });
    authProvider.login = async () => ((authProvider.user = 'editor'), { redirectTo }) as any;
    await element.login({});
    await seeText('Jane Austen');
    expect(location.hash).to.include('#/authors?sort=name');
  });

  it('ends the session once when calls are refused', async () => {
    let logouts = 0;
    const authProvider = auth('editor', { logout: async () => void logouts++ });
    const dataProvider = mockProvider(undefined, { getOne: () => Promise.reject(new HttpError('', 401)) });
    const { admin: element } = mount(admin(), { authProvider, dataProvider });
    await seeText('Emma');
    await Promise.allSettled([1, 2].map((id) => element.query('getOne', 'books', { id })));
    await control('Username');
    await seeText('Your session has ended');
    expect([logouts, text().includes('Emma')]).to.eql([1, false]);
  });

  it('keeps the session when checkError says logoutUser: false', async () => {
    const authProvider = auth('editor', {
      checkError: () => Promise.reject({ logoutUser: false, redirectTo: '/access-denied' }),
    });
    mount(admin(), {
      authProvider,
      dataProvider: mockProvider(undefined, { getList: () => Promise.reject(new HttpError('', 403)) }),
    });
    await seeText('Access denied');
    expect(authProvider.user).to.equal('editor');
  });

  it('sends waiting writes before it signs out', async () => {
    const authProvider = auth('editor');
    const senders = [];
    const dataProvider = mockProvider(undefined, {
      delete: (resource, params, backend) => (
        senders.push(authProvider.user),
        backend.delete(resource, params)
      ),
    });
    mount(admin(), { at: '/books/1', authProvider, dataProvider });
    await click('Delete');
    await button('Undo');
    await signOut('editor');
    expect(senders).to.eql(['editor']);
  });

  it("shows nothing of one user's data or selection to the next", async () => {
    const authProvider = auth('first');
    const late = deferred();
    const getList = (resource, params, backend) => {
      if (authProvider.user !== 'first') throw new HttpError('Forbidden', 403);
      return resource === 'authors' ? late.promise : backend.getList(resource, params);
    };
    const { admin: element } = mount(admin(), {
      authProvider,
      dataProvider: mockProvider(undefined, { getList }),
    });
    await seeText('Emma');
    await click('Select all');
    await seeText('3 items selected');
    await click('Authors');
    await signOut('first');
    await signIn('second');
    await seeText('Forbidden');
    late.resolve({ data: library().authors, total: 2 });
    await pause(50);
    expect(text()).not.to.match(/Emma|selected/);
    element.navigate('/authors');
    await seeText('Forbidden');
    expect(text()).not.to.include('Austen');
  });

  it('finishes a sign-in at /auth-callback', async () => {
    const authProvider = auth(undefined, { handleCallback: async () => void (authProvider.user = 'editor') });
    localStorage.setItem('@react-admin/nextPathname', '/authors');
    mount(admin(), { at: '/auth-callback?code=1', authProvider });
    await seeText('Jane Austen');
  });

  it('shows an error page when the callback fails', async () => {
    mount(admin(), {
      at: '/auth-callback',
      authProvider: auth(undefined, { handleCallback: () => Promise.reject(new Error('Bad code')) }),
    });
    await seeText('Authentication error');
    await seeText('Bad code');
  });

  it('opens a view with disable-authentication to anyone, and nothing else', async () => {
    const markup = `<strato-admin><strato-resource name="books"><strato-list disable-authentication><strato-field source="title"></strato-field></strato-list></strato-resource><strato-resource name="authors"></strato-resource></strato-admin>`;
    const { admin: element } = mount(markup, { at: '/books', authProvider: auth() });
    await seeText('Emma');
    expect([...buttons('Authors'), ...buttons('Create')]).to.eql([]);
    element.navigate('/books/1');
    await until(() => location.hash === '#/login');
  });

  it('signs in in place when embedded', async () => {
    const address = location.href;
    mount('<strato-admin embedded><strato-list resource="books"></strato-list></strato-admin>', {
      authProvider: auth(),
    });
    await signIn('editor');
    await seeText('Emma');
    expect([location.href, all('form')]).to.eql([address, []]);
  });
});

describe('access control', () => {
  const reader = () =>
    auth('reader', {
      canAccess: async ({ action, resource }) =>
        resource === 'authors' ? false : ['list', 'show'].includes(action),
    });

  it('governs the menu, buttons, links and fields', async () => {
    mount(admin(), { authProvider: reader() });
    await until(() => expect(rows()[0]).to.eql(['Emma']));
    expect([...buttons('Authors'), ...buttons('Create')]).to.eql([]);
    await click('Emma');
    await until(() => location.hash === '#/books/1/show');
    await seeText('Title Emma');
    expect(text()).not.to.match(/Edit|Price/);
  });

  it('sends a forbidden address to the access-denied page, having fetched nothing', async () => {
    const { provider } = mount(admin(), { at: '/authors', authProvider: reader() });
    await seeText('Access denied');
    await until(() => location.hash === '#/access-denied');
    expect(provider.calls).to.eql([]);
  });

  it('tells a failed check from a refusal', async () => {
    mount(admin(), {
      at: '/books',
      authProvider: auth('editor', { canAccess: () => Promise.reject(new Error()) }),
    });
    await seeText('Authentication error');
  });

  it('guards any markup with <strato-can-access>', async () => {
    const { provider } = mount(
      `<strato-admin embedded>
        <strato-can-access action="list" resource="books">Books here</strato-can-access>
        <strato-can-access action="audit" resource="books"><strato-list resource="books"></strato-list><p slot="denied">No audit</p></strato-can-access>
      </strato-admin>`,
      { authProvider: reader() },
    );
    await until(() => text() === 'Books here No audit');
    expect(provider.calls).to.eql([]);
  });
});
