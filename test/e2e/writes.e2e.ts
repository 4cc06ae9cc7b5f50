// Writes from the CDN module to a server that is strict about tokens and ids.
import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { htmlPage, openPage, serve } from '../support/site.js';

/** An API whose rows are given as raw JSON by id. It answers writes with 204, and refuses those without the token. */
async function open(rows: Record<string, string>) {
  const api = { token: 'first', writes: [] };
  const site = await serve({
    '/': htmlPage(`<strato-admin api="/api" api-format="django-rest" undo-delay="0"><strato-resource name="books">
      <strato-field source="title"></strato-field><strato-field source="price"></strato-field>
    </strato-resource></strato-admin>`),
    async '/api/*'(request, response) {
      const id = decodeURIComponent(request.url.split('?')[0].split('/')[3]);
      if (request.method === 'GET') {
        response.writeHead(200, {
          'Content-Type': 'application/json',
          'Set-Cookie': `csrftoken=${api.token}; Path=/`,
        });
        return response.end(id ? rows[id] : `[${Object.values(rows)}]`);
      }
      if (request.headers['x-csrftoken'] !== api.token) return response.writeHead(403).end();
      api.writes.push(`${request.method} ${id} ${await text(request)}`.trim());
      if (request.method === 'DELETE') delete rows[id];
      response.writeHead(204).end();
    },
  });
  const page = await openPage(site);
  const confirm = async (name, event) => {
    await page.evaluate(
      `void (window.done = new Promise((resolve) => addEventListener('${event}', () => resolve())))`,
    );
    await page.getByRole('button', { name, exact: true }).click();
    await page.evaluate('window.done');
  };
  return { api, page, confirm };
}

test('a wide id is edited and deleted exactly, with the token of the moment', async () => {
  const { api, page, confirm } = await open({
    '9007199254740993': '{"id": 9007199254740993, "title": "Emma", "price": "19.90"}',
    '9007199254740992': '{"id": 9007199254740992, "title": "Typee", "price": "5.00"}',
  });
  await page.getByRole('cell', { name: '19.90' }).click();
  await page.getByRole('textbox', { name: 'Title' }).fill('Emma II');
  await confirm('Save', 'strato-saved');
  await page.getByRole('row', { name: 'Emma' }).getByRole('checkbox').check();
  api.token = 'second';
  await page.locator('strato-admin').evaluate((admin: any) => admin.refresh());
  await confirm('Delete', 'strato-deleted');
  assert.deepEqual(api.writes, ['PATCH 9007199254740993 {"title":"Emma II"}', 'DELETE 9007199254740993']);
  assert.deepEqual(page.problems, []);
});

test('awkward ids survive a link and a reload', async () => {
  const ids = [0, 'a/b', '50%', 'a%2Fb', 'x?y#z', 'é ü', 'create'];
  const rows = Object.fromEntries(
    ids.map((id, index) => [id, JSON.stringify({ id, title: `Volume ${index}` })]),
  );
  const { api, page, confirm } = await open(rows);
  for (const index of ids.keys()) {
    await page.getByRole('link', { name: `Volume ${index}` }).click();
    await page.getByRole('textbox', { name: 'Title' }).waitFor();
    await page.reload();
    await page.getByRole('heading', { name: `Volume ${index}` }).waitFor();
    await confirm('Delete', 'strato-deleted');
  }
  assert.deepEqual(
    api.writes,
    ids.map((id) => `DELETE ${id}`),
  );
  assert.deepEqual(page.problems, []);
});
