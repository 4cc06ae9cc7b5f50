import assert from 'node:assert/strict';
import { it } from 'node:test';
import { crud, documentOf, ID, object, TEXT } from './documents.js';
import { htmlPage, listen, openPage, serve } from '../../support/site.js';

it("sends no cookie and no CSRF token to another origin that a document's servers name", async () => {
  const seen = [];
  // Another port is another origin, yet a browser would send it the host's cookies if asked to.
  const other = await listen(({ method, headers }, response) => {
    seen.push([method, headers.cookie, headers['x-csrftoken']]);
    response.writeHead(200, {
      'Access-Control-Allow-Origin': headers.origin,
      'Access-Control-Allow-Credentials': 'true',
      'Access-Control-Allow-Headers': 'content-type, x-csrftoken',
    });
    response.end(method === 'GET' ? '[]' : '{"id":1}');
  });
  const origin = await serve({
    '/': htmlPage(
      '<script>document.cookie = "csrftoken=secret"</script><strato-admin embedded openapi="/doc"><p></p></strato-admin>',
    ),
    '/doc': documentOf(crud('/books', object({ id: ID, title: TEXT })), {}, { servers: [{ url: other }] }),
  });
  const page = await openPage(origin);
  await page.waitForFunction('document.querySelector("strato-admin").currentProvider');
  await page.locator('strato-admin').evaluate(async (admin: any) => {
    await admin.query('getList', 'books', {});
    await admin.mutate('create', 'books', { data: { title: 'Emma' } });
  });
  assert.deepEqual(new Set(seen.map(([method]) => method)), new Set(['GET', 'OPTIONS', 'POST']));
  assert.deepEqual(seen.flatMap(([, ...secrets]) => secrets).filter(Boolean), []);
});
