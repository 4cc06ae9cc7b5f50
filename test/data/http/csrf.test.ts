import { djangoRestProvider } from '../../../src/data/index.js';
import { expect, mountHtml, onCleanup } from '../../support/admin.js';

function cookie(name, value) {
  document.cookie = `${name}=${value}; path=/`;
  onCleanup(() => void (document.cookie = `${name}=; path=/; max-age=0`));
}

/** The token headers of the request that `method` makes. Nothing leaves the page. */
async function tokensSent(url, method = 'delete') {
  let sent;
  const httpClient = async (_url, { headers }: any) => {
    sent = Object.fromEntries([...headers].filter(([name]) => name.includes('srf')));
    return { status: 204, headers: new Headers(), body: '', json: undefined };
  };
  await djangoRestProvider(url, httpClient)[method]('books', { id: 1 });
  return sent;
}

describe('CSRF tokens', () => {
  it('are read when the request is made, wherever each framework puts them', async () => {
    expect(await tokensSent('/api')).to.deep.equal({});
    mountHtml(
      '<meta name="csrf-token" content="rails"><input type="hidden" name="csrfmiddlewaretoken" value="form">',
    );
    expect(await tokensSent('/api')).to.deep.equal({ 'x-csrf-token': 'rails', 'x-csrftoken': 'form' });
    cookie('csrftoken', 'django');
    cookie('XSRF-TOKEN', 'laravel%3D');
    expect(await tokensSent('/api')).to.deep.equal({
      'x-csrf-token': 'rails',
      'x-csrftoken': 'django',
      'x-xsrf-token': 'laravel=',
    });
  });

  it("go only with writes to the page's own origin", async () => {
    cookie('csrftoken', 'django');
    expect(await tokensSent(`${location.origin}/api`)).to.deep.equal({ 'x-csrftoken': 'django' });
    expect(await tokensSent('/api', 'getOne')).to.deep.equal({});
    expect(await tokensSent('//api.invalid')).to.deep.equal({});
  });
});
