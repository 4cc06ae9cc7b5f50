// react-admin's packages for Auth0, Keycloak and Supabase, bundled as the manual says.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { build } from 'vite';
import { htmlPage, openPage, serve } from '../../support/site.js';

const root = resolve('test/hosts/react-admin-auth');
execSync('npm ci --ignore-scripts --no-audit --no-fund', { cwd: root, stdio: 'pipe' });

const alias = [
  { find: /^strato-admin$/, replacement: resolve('dist/index.js') },
  { find: 'strato-admin/data', replacement: resolve('dist/data/index.js') },
  {
    find: /^(ra-core|react-admin|react|react-router|@tanstack\/react-query)$/,
    replacement: resolve('dist/ra-core/index.js'),
  },
];
const [{ output }]: any = await build({
  configFile: false,
  root,
  logLevel: 'error',
  resolve: { alias },
  define: { 'process.env.NODE_ENV': '"production"' },
  build: {
    write: false,
    minify: false,
    lib: { entry: 'page.js', formats: ['es'] },
    rolldownOptions: { output: { codeSplitting: false } },
  },
});

const tokens = [];
const books = (request, response) => {
  tokens.push(request.headers.authorization);
  response.writeHead(200, { 'Content-Range': 'books 0-0/1' }).end('[{"id":1,"title":"Emma"}]');
};
const html = htmlPage(
  `<strato-admin>
    <strato-login><form><input name="email" aria-label="Email"><input name="password" aria-label="Password"><button>Enter</button></form></strato-login>
    <strato-resource name="books"></strato-resource>
  </strato-admin>`,
  '<script type="module" src="/page.js"></script>',
);
const user = { id: '7' };
const site = await serve({
  ...Object.fromEntries(['/auth0', '/keycloak', '/supabase'].map((path) => [path, html])),
  '/page.js': (_request, response) =>
    response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(output[0].code),
  '/api/*': books,
  '/rest/v1/*': books,
  '/auth/v1/token': { access_token: 'e30.e30.c2ln', refresh_token: 'next', expires_in: 3600, user },
  '/auth/v1/user': user,
});

test('React is neither installed nor in the bundle', () => {
  assert.ok(!existsSync(`${root}/node_modules/react`));
  for (const name of ['ra-auth-auth0', 'ra-keycloak', 'ra-supabase-core'])
    assert.ok(output[0].moduleIds.some((id) => id.includes(`/${name}/`)));
  assert.ok(!output[0].code.includes('needs React'));
});

for (const name of ['auth0', 'keycloak', 'supabase']) {
  test(`the admin signs in and reads through the ${name} package`, async () => {
    const page = await openPage(`${site}/${name}`);
    if (name === 'supabase') {
      await page.getByLabel('Email').fill('desk@example.com');
      await page.getByLabel('Password').fill('secret');
      await page.keyboard.press('Enter');
    }
    await page.getByText('Emma').waitFor();
    await page.getByRole('button', { name: /Front desk/ }).waitFor();
    assert.match(tokens.at(-1), /^Bearer e30\./);
  });
}
