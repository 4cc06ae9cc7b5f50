// The code flow with PKCE, against a real OpenID provider.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import Provider from 'oidc-provider';
import { crud, documentOf, ID, object, TEXT } from '../data/openapi/documents.js';
import { htmlPage, listen, openPage, serve } from '../support/site.js';

const issuer = await listen((request, response) => handle(request, response));
const send = (response, status, body) => response.writeHead(status).end(JSON.stringify(body));
const scheme = { type: 'openIdConnect', openIdConnectUrl: `${issuer}/.well-known/openid-configuration` };
const origin = await serve({
  '/': htmlPage(`<strato-admin openapi="/doc" api-options='{"auth": {"clientId": "admin"}}'></strato-admin>`),
  '/doc': {
    ...documentOf(crud('/books', object({ id: ID, title: TEXT }))),
    components: { securitySchemes: { scheme } },
  },
  '/books*': async ({ url, headers }, response) => {
    const book = { id: 1, title: 'Emma' };
    const token = await provider.AccessToken.find(headers.authorization?.slice('Bearer '.length) ?? '');
    send(response, token ? 200 : 401, url === '/books' ? [book] : book);
  },
});

const provider = new Provider(issuer, {
  clients: [
    {
      client_id: 'admin',
      token_endpoint_auth_method: 'none',
      redirect_uris: [`${origin}/`],
      grant_types: ['authorization_code', 'refresh_token'],
    },
  ],
  clientBasedCORS: () => true,
  issueRefreshToken: () => true,
  cookies: { keys: ['for tests only'] },
});
const handle = provider.callback();
const [grants, tokens] = [[], []];
provider.on('grant.success', ({ oidc }) => grants.push(oidc.params.grant_type));
provider.on('access_token.saved', (token) => tokens.push(token));

async function open() {
  const page = await openPage();
  // The provider's own pages link to a font elsewhere.
  await page.route(
    (url) => url.hostname !== '127.0.0.1',
    (call) => call.abort(),
  );
  await page.goto(`${origin}/#/books/1`);
  await page.getByRole('button', { name: 'Sign in' }).click();
  return page;
}

it('signs in, returns to the page that was wanted, and renews its token', async () => {
  const page = await open();
  await page.locator('input[name=login]').fill('editor');
  await page.locator('input[name=password]').fill('any');
  await page.keyboard.press('Enter');
  await page.getByRole('button', { name: 'Continue' }).click();
  await page.getByRole('heading', { name: /Emma/ }).waitFor();
  assert.deepEqual(
    [page.url(), await page.locator('strato-admin').evaluate((admin: any) => admin.identity.id)],
    [`${origin}/#/books/1`, 'editor'],
  );
  await tokens[0].destroy();
  await page.getByRole('link', { name: 'Books' }).first().click();
  await page.getByRole('cell').getByText('Emma').waitFor();
  assert.deepEqual(grants, ['authorization_code', 'refresh_token']);
});

it('says so when the user turns back, and takes no answer to another request', async () => {
  const page = await open();
  await page.getByText('Cancel').click();
  await page.getByText('End-User aborted interaction').waitFor();
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.locator('input[name=login]').waitFor();
  await page.goto(`${origin}/?${new URLSearchParams({ code: 'other', state: 'other', iss: issuer })}`);
  await page.getByText(/unexpected "state"/).waitFor();
});
