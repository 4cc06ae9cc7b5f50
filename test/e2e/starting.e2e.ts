// What a page does while its code is on its way, and how its start grows with its markup.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { htmlPage, openPage, serve } from '../support/site.js';

const TITLE = '<strato-field source="title"></strato-field>';
const admin = (children = '', attributes = '') =>
  `<strato-admin api="/api" api-format="json-server" ${attributes}>
    <strato-resource name="books">${TITLE}${children}</strato-resource></strato-admin>`;

/** The `chunk` waits for `page.release()`. `page.reads` lists the API's requests, and `page.book` is its record. */
async function open(body, route, init?, chunk = 'form') {
  const page = Object.assign(await openPage(), { reads: [], book: { id: 1, title: 'Emma' }, release() {} });
  const api = (request, response) => {
    page.reads.push(request.url);
    const [, id] = /books\/(\d+)/.exec(request.url) ?? [];
    response.writeHead(id && id !== '1' ? 404 : 200, {
      'Content-Type': 'application/json',
      'X-Total-Count': '1',
    });
    response.end(JSON.stringify(id ? page.book : [page.book]));
  };
  const origin = await serve({ '/': htmlPage(body), '/api/*': api });
  const released = new Promise<void>((resolve) => (page.release = resolve));
  await page.route(`**/${chunk}.js`, (call) => released.then(() => call.continue()));
  if (init) await page.addInitScript(init);
  await page.goto(`${origin}/#${route}`, { waitUntil: 'commit' });
  return page;
}

const recordReads = (page) => page.reads.filter((url) => /books\/\d/.test(url));
const title = (page) => page.locator('input[name=title]');
const go = (page, route) => page.evaluate(`document.querySelector('strato-admin').navigate('${route}')`);

async function untilRead(page) {
  while (!recordReads(page).length) await page.waitForTimeout(20);
  await page.getByRole('progressbar').waitFor({ state: 'hidden' });
}

describe('a record whose view is still loading', { timeout: 120_000 }, () => {
  it('is read meanwhile, and only once', async () => {
    for (const view of ['', '<strato-edit><strato-input source="title"></strato-input></strato-edit>']) {
      const page = await open(admin(view), '/books/1');
      await untilRead(page);
      page.release();
      assert.equal(await title(page).inputValue(), 'Emma');
      await page.waitForLoadState('networkidle');
      assert.deepEqual([recordReads(page), page.problems], [['/api/books/1'], []]);
    }
  });

  it('has its failure shown by the view', async () => {
    const page = await open(admin(), '/books/2');
    await untilRead(page);
    page.release();
    await page.getByText('This element does not exist').waitFor();
    assert.deepEqual(recordReads(page), ['/api/books/2']);
  });

  it('is read again after a refresh, and after a visit elsewhere', async () => {
    const refresh = (page) => page.evaluate(`document.querySelector('strato-admin').refresh()`);
    const leave = async (page) => {
      await go(page, '/books');
      await page.getByRole('cell', { name: 'Emma II' }).waitFor();
    };
    for (const interrupt of [refresh, leave]) {
      const page = await open(admin(), '/books/1');
      await untilRead(page);
      page.book.title = 'Emma II';
      await interrupt(page);
      page.release();
      await page.evaluate(`customElements.whenDefined('strato-edit').then(() => {})`);
      await go(page, '/books/1');
      assert.equal(await title(page).inputValue(), 'Emma II');
    }
  });

  it('is left alone where the view may ask for something else, or the user may not open it', async () => {
    const script = `<script>document.querySelector('strato-edit').queryOptions = { enabled: false }</script>`;
    for (const body of [
      admin(`<strato-edit query-options='{"meta": {"embed": "notes"}}'></strato-edit>`),
      admin('<strato-edit record-id="2"></strato-edit>'),
      admin('<strato-edit></strato-edit>') + script,
      admin('<div slot="edit"><strato-form></strato-form></div>'),
      admin('', `allow='[{"resource": "books", "action": "list"}]'`),
    ]) {
      const page = await open(body, '/books/1');
      await page.getByRole('link', { name: 'Books' }).first().waitFor();
      await page.waitForTimeout(300);
      assert.deepEqual(recordReads(page), [], body);
      page.release();
    }
  });

  it('is asked for under the path of its resource', async () => {
    const page = await open(admin().replace('name="books"', 'name="works" api-path="books"'), '/works/1');
    await untilRead(page);
    page.release();
    assert.equal(await title(page).inputValue(), 'Emma');
    assert.deepEqual(page.reads, ['/api/books/1']);
  });
});

describe('an admin whose API format is still loading', () => {
  it('draws its shell meanwhile, and an embedded one never hides the markup of its host', async () => {
    const watch = `window.wasHidden = false;
      customElements.whenDefined('strato-admin').then(() => requestAnimationFrame(() => {
        wasHidden = document.querySelector('strato-admin > p')?.checkVisibility() === false;
      }))`;
    const embedded = `<strato-admin embedded api="/api" api-format="json-server"><p>Ours</p>
      <strato-list resource="books">${TITLE}</strato-list></strato-admin>`;
    for (const body of [admin(), embedded]) {
      const page = await open(body, '/books', watch, 'json-server');
      await page.getByRole('columnheader', { name: 'Title' }).waitFor();
      page.release();
      await page.getByRole('cell', { name: 'Emma' }).waitFor();
      assert.equal(await page.evaluate('wasHidden'), false);
    }
  });
});

describe('a list with first rows', { timeout: 60_000 }, () => {
  const rows = `first-page='{"data": [{"id": 1, "title": "Persuasion"}], "total": 1}'`;
  const inPage = `<strato-page path="/shelf"><strato-list resource="books" ${rows}></strato-list></strato-page>`;
  for (const [place, body, route] of [
    ['a resource', admin(`<strato-list ${rows}></strato-list>`), '/books'],
    ['a page', admin().replace('</strato-admin>', `${inPage}$&`), '/shelf'],
  ]) {
    it(`in ${place} has their code fetched beside the admin's, and shows them at its first draw`, async () => {
      const watch = `window.fetch = () => new Promise(() => {});
        const look = () => {
          const table = document.querySelector('strato-list')?.shadowRoot?.querySelector('strato-table');
          window.firstDraw ??= table?.shadowRoot?.querySelector('tbody')?.textContent.trim();
          requestAnimationFrame(look);
        };
        look();`;
      const page = await open(body, route, watch, 'list');
      const fetched = await page.waitForFunction(
        `performance.getEntriesByType('resource').find(({ name }) => name.endsWith('/first-page.js'))?.name`,
      );
      await page.evaluate(`import('${await fetched.jsonValue()}')`);
      await page.evaluate('new Promise((resolve) => requestIdleCallback(resolve))');
      page.release();
      await page.waitForFunction('window.firstDraw !== undefined');
      assert.equal(await page.evaluate('firstDraw'), 'Persuasion');
    });
  }
});

describe('the built elements', () => {
  it('ask for their scope a few times each, however many resources there are', async () => {
    const resources = Array.from(
      { length: 60 },
      (_, index) =>
        `<strato-resource name="r${index}">${TITLE}<strato-list>${TITLE}</strato-list></strato-resource>`,
    );
    const page = await open(
      admin().replace('</strato-admin>', `${resources.join('')}$&`),
      '/books',
      `window.requests = 0; addEventListener('context-request', () => requests++, true)`,
    );
    await page.getByRole('cell', { name: 'Emma' }).waitFor();
    const requests = await page.evaluate<number>('requests');
    const elements = resources.length * 4;
    assert.ok(requests > elements && requests < 4 * elements, `${requests} requests`);
    page.release();
  });

  it('observe every attribute that the manifest lists', async () => {
    const listed = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules.map(
      ({ declarations: [{ tagName, attributes = [] }] }) => [tagName, attributes.map(({ name }) => name)],
    );
    const page = await open(listed.map(([tag]) => `<${tag}></${tag}>`).join(''), '/');
    page.release();
    for (const [tag, names] of listed) {
      const observed = await page.evaluate<string[]>(
        `customElements.whenDefined('${tag}').then((element) => element.observedAttributes)`,
      );
      assert.deepEqual(
        names.filter((name) => !observed.includes(name)),
        [],
        tag,
      );
    }
  });
});
