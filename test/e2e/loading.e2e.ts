// What the loader fetches and when, what it costs, and what happens when a chunk does not come.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { htmlPage, openPage, SCRIPT, serve } from '../support/site.js';

const BOOK = { id: 1, title: 'Emma', price: 9.5, state: 'new', author_id: 1 };
const FIELDS = `<strato-field source="title" required></strato-field>
  <strato-field source="price" type="currency" currency="USD"></strato-field>
  <strato-reference-field source="author_id" reference="authors"></strato-reference-field>`;
const admin = (more = '') => `<strato-admin api="/api" api-format="json-server" mutation-mode="pessimistic">
  <strato-resource name="books">${FIELDS}${more}</strato-resource><strato-resource name="authors"></strato-resource></strato-admin>`;
const embedded = (content) =>
  `<strato-admin embedded api="/api" api-format="json-server">${content}</strato-admin>`;
const WHOLE = SCRIPT.replace('strato-loader', 'strato-admin');

/** `page.scripts` lists the requests for code, `page.writes` the bodies sent, and `page.blocked` matches what fails. */
async function open(body, { route = '/books', head = SCRIPT, savesData = true, blocked = undefined } = {}) {
  const writes = [];
  const api = async (request, response) => {
    const record = request.url.includes('authors') ? { id: 1, name: 'Austen' } : BOOK;
    const sent = Buffer.concat(await request.toArray()).toString();
    if (sent) writes.push(JSON.parse(sent));
    response.writeHead(200, { 'Content-Type': 'application/json', 'X-Total-Count': '1' });
    response.end(sent || JSON.stringify(/\/1$/.test(request.url) ? record : [record]));
  };
  const origin = await serve({
    '/': htmlPage(body, head),
    '/api/*': api,
    '/books.json': { books: [BOOK], authors: [] },
  });
  const page = Object.assign(await openPage(), { scripts: [], writes, blocked });
  await page.addInitScript(
    `Object.defineProperty(navigator, 'connection', { value: { saveData: ${savesData} } })`,
  );
  await page.route('**/dist/**', (call) => {
    const path = new URL(call.request().url()).pathname.slice(1);
    if (page.blocked?.test(path)) return call.abort();
    page.scripts.push(path);
    return call.continue();
  });
  await page.goto(`${origin}/#${route}`);
  return page;
}

const has = (page, chunk) => page.scripts.some((path) => path.endsWith(`/${chunk}.js`));
const chunksOf = (page) =>
  page.scripts.flatMap((path) => /chunks\/\w+\/(?!rolldown-runtime)(.+)\.js/.exec(path)?.[1] ?? []).sort();
const isDefined = (page, tag) => page.evaluate(`Boolean(customElements.get('${tag}'))`);
/** Waits until the page has had more spare time than the loader waits for. */
const idle = (page) =>
  page.evaluate(async () => {
    for (let spare = 0; spare < 400;) spare += (await new Promise(requestIdleCallback)).timeRemaining();
  });
const retry = (page) => page.getByRole('button', { name: 'Retry' });
const title = (page) => page.locator('input[name=title]');

describe('budgets, in kB of gzip', () => {
  const list = (page) => page.getByText('Austen').waitFor();
  for (const [name, budget, options, shown] of [
    ['a first list through the loader', 80, {}, list],
    ['a first form through the loader', 180, { route: '/books/1' }, (page) => title(page).waitFor()],
    ['a first list through strato-admin.js', 400, { head: WHOLE }, list],
  ] as any) {
    it(`${name} takes at most ${budget}`, async (test) => {
      const page = await open(admin(), options);
      await shown(page);
      await idle(page);
      const size =
        page.scripts.reduce((sum, path) => sum + gzipSync(readFileSync(path), { level: 9 }).length, 0) / 1000;
      test.diagnostic(`${size.toFixed(1)} kB in ${page.scripts.length} requests`);
      assert.ok(size <= budget, `${size} kB: ${page.scripts.join(' ')}`);
      assert.deepEqual(page.scripts, [...new Set(page.scripts)]);
    });
  }
});

describe('the loader', () => {
  it('loads next to nothing until the page has an element, and then only that', async () => {
    const page = await open('<p>Hello</p>', { savesData: false });
    await idle(page);
    assert.equal(await isDefined(page, 'strato-admin'), false);
    assert.deepEqual(chunksOf(page), ['core']);
    await page.evaluate(
      (markup) => (document.body.innerHTML = markup),
      embedded(`<strato-list resource="books">${FIELDS}</strato-list>`),
    );
    await page.getByText('Austen').waitFor();
    assert.deepEqual(page.problems, []);
  });

  it('asks for all that the page declares before any of it has come', async () => {
    const page = await open(
      admin('<strato-field source="state" type="badge"></strato-field>').replace('api=', 'locale="fr" api='),
      { blocked: /\/list\.js/ },
    );
    await retry(page).first().waitFor();
    assert.deepEqual(
      ['json-server', 'parts', 'fr', 'form'].map((chunk) => has(page, chunk)),
      [true, true, true, false],
    );
  });

  it('fetches what the views can reach once it is idle, so that they work offline, but no heavy library', async () => {
    const page = await open(admin('<strato-field source="notes" type="rich-text"></strato-field>'), {
      savesData: false,
    });
    await page.waitForFunction(
      `['strato-edit', 'strato-filter-menu', 'strato-delete-button'].every((tag) => customElements.get(tag))`,
    );
    await page.waitForLoadState('networkidle');
    assert.deepEqual([has(page, 'rich-text-editor'), has(page, 'sanitize')], [false, false]);
    page.blocked = /./;
    await page.evaluate(
      `document.querySelector('strato-admin').mutate('update', 'books', { id: 1, data: { price: 1 } })`,
    );
    await page.getByText('Emma').click();
    await title(page).fill('Emma II');
    await page.getByRole('button', { name: 'Save' }).click();
    await page.waitForURL(/#\/books$/);
    assert.deepEqual(
      page.writes.map(({ title, price }) => [title, price]),
      [
        ['Emma', 1],
        ['Emma II', 9.5],
      ],
    );
  });

  it('fetches nothing ahead for a user who saves data, and a form still has all that Save needs', async () => {
    const page = await open(admin());
    await page.getByText('Austen').waitFor();
    await idle(page);
    assert.equal(await isDefined(page, 'strato-edit'), false);
    await page.getByText('Emma').click();
    await title(page).fill('Emma II');
    page.blocked = /./;
    await page.getByRole('button', { name: 'Save' }).click();
    await page.waitForURL(/#\/books$/);
    assert.equal(page.writes[0].title, 'Emma II');
  });

  it('asks for the table of features and the elements together, and has lines that preload them', async () => {
    const page = await open(admin(), { blocked: /\/core\.js/ });
    await page.waitForLoadState('networkidle');
    assert.ok(has(page, 'list'));

    const lines = readFileSync('dist/cdn/preload.html', 'utf8');
    const early = await open(admin(), { head: lines });
    await early.waitForLoadState('networkidle');
    assert.deepEqual(chunksOf(early), ['core', 'dates', 'list']);
  });

  it('leaves out the HTTP engine for a page that brings its own provider', async () => {
    const script = `<script>document.querySelector('strato-admin').dataProvider = {
      getList: async () => ({ data: [${JSON.stringify(BOOK)}], total: 1 }),
      getMany: async () => ({ data: [{ id: 1, name: 'Austen' }] }),
    }</script>`;
    const page = await open(admin().replace(/api=.*json-server"/, '') + script);
    await page.getByText('Austen').waitFor();
    await idle(page);
    assert.deepEqual(chunksOf(page), ['core', 'list']);
  });

  it('shows a list from any source, with templates, without the code of forms', async () => {
    const cell = '<strato-field label="Note"><template><i>On {title}</i></template></strato-field>';
    for (const source of ['src="/books.json"', 'api="/api" api-format="rest"']) {
      const page = await open(admin(cell).replace(/api=.*json-server"/, source));
      await page.getByText('On Emma').waitFor();
      assert.deepEqual([has(page, 'form'), has(page, 'writes')], [false, false], source);
    }
  });

  it('follows an admin into a shadow root', async () => {
    const script = `<script type="module">
      import { discover } from '/dist/cdn/strato-loader.js';
      const root = document.querySelector('div').attachShadow({ mode: 'open' });
      discover(root);
      root.innerHTML = ${JSON.stringify(embedded('<strato-form resource="books" record-id="1"><strato-input source="title"></strato-input></strato-form>'))};
    </script>`;
    await title(await open('<div></div>', { head: script })).waitFor();
  });

  it('has a line for every public element, and English for a message whose chunk has not come', async () => {
    const tags = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules.map(
      ({ declarations }) => declarations[0].tagName,
    );
    const page = await open(
      embedded('<strato-list resource="books" heading="strato.trash.empty"></strato-list>'),
    );
    await page.getByRole('heading', { name: /trash/i }).filter({ hasNotText: 'strato.' }).waitFor();
    await page.evaluate(
      (tags) => document.body.append(...tags.map((tag) => document.createElement(tag))),
      tags,
    );
    await page.waitForFunction(`!document.querySelector(':not(:defined)')`);
  });
});

describe('a chunk that does not come', () => {
  const recovers = async (page, shown) => {
    await retry(page).first().waitFor();
    const failure = page.waitForEvent('console', (message) => message.text().includes('could not load'));
    await retry(page).first().click();
    await failure;
    page.blocked = undefined;
    await retry(page).first().click();
    await shown.waitFor();
    await retry(page).waitFor({ state: 'detached' });
    assert.equal(await page.evaluate(`performance.getEntriesByType('navigation')[0].type`), 'navigate');
  };

  it('is reported in place of the admin, and Retry brings it', async () => {
    const page = await open(admin(), { blocked: /\/list\.js/ });
    await recovers(page, page.getByText('Austen'));
  });

  it('is reported in place of a view, when it is one that the view imports', async () => {
    const page = await open(admin(), { route: '/books/1', blocked: /\/writes\.js/ });
    assert.match(await page.locator('strato-edit').getByRole('alert').innerText(), /could not be loaded/);
    await recovers(page, title(page));
    await title(page).fill('Emma II');
    await page.getByRole('button', { name: 'Save' }).click();
    await page.waitForURL(/#\/books$/);
    // These import the chunks that had failed.
    await page.getByRole('button', { name: 'Add filter' }).click();
    await page.getByRole('dialog').waitFor();
  });

  it('is reported in the cells of a type, which never show the raw value', async () => {
    const page = await open(admin('<strato-field source="state" type="password"></strato-field>'), {
      blocked: /\/parts\.js/,
    });
    await retry(page).waitFor();
    assert.equal(await page.getByText('new').count(), 0);
    await recovers(page, page.getByText('••'));
  });

  it('is reported by a notification for a command, and for a field that is drawn nowhere', async () => {
    const page = await open(admin(), { blocked: /columns-menu/ });
    await page.getByRole('button', { name: 'Columns' }).click();
    await recovers(page, page.getByRole('dialog'));

    const field =
      '<strato-reference-many-field reference="authors" target="book_id" label="Writers"></strato-reference-many-field>';
    const other = await open(admin(field), { blocked: /reference-many-field/ });
    await recovers(other, other.getByRole('columnheader', { name: 'Writers' }));
  });

  it('comes by itself when the connection is back', async () => {
    const page = await open(admin(), { route: '/books/1', blocked: /\/form\.js/ });
    await retry(page).waitFor();
    page.blocked = undefined;
    await page.context().setOffline(true);
    await page.context().setOffline(false);
    await title(page).waitFor();
  });
});

describe('the entries', () => {
  it('bring no element with the providers', async () => {
    const head = `<script type="module">import { localProvider } from '/dist/cdn/data.js'; document.title = localProvider.name && 'Here'</script>`;
    const page = await open('<p>Hello</p>', { head });
    await page.waitForFunction(`document.title === 'Here'`);
    assert.equal(has(page, 'list'), false);
  });

  it('let a script tag write an element, and share one copy of everything with the loader', async () => {
    const script = `<script type="module">
      import { css, html, HttpError, LitElement, nothing, ScopeController } from '/dist/cdn/strato-admin.js';
      import * as data from '/dist/cdn/data.js';
      import { icuI18nProvider } from '/dist/cdn/i18n.js';
      const { translate } = icuI18nProvider(() => ({ count: '{n, plural, one {# book} other {# books}}' }));
      customElements.define('book-title', class extends LitElement {
        static styles = css\`b { color: rgb(1, 2, 3) }\`;
        scope = ScopeController.of(this);
        render() {
          const { record } = this.scope.value;
          return record ? html\`<b>\${record.title}, \${translate('count', { n: 2 })}, \${data.HttpError === HttpError}</b>\` : nothing;
        }
      });
    </script>`;
    const page = await open(
      embedded('<strato-show resource="books" record-id="1"><book-title></book-title></strato-show>'),
      { head: SCRIPT + script },
    );
    assert.equal(
      await page.getByText('Emma, 2 books, true').evaluate((text) => getComputedStyle(text).color),
      'rgb(1, 2, 3)',
    );
    assert.deepEqual(page.scripts, [...new Set(page.scripts)]);
    const HEAVY = /^(rich-text-editor|sanitize|browser|render-markdown|xlsx-read|draw-chart)\d?\.js/;
    const [build] = readdirSync('dist/cdn/chunks');
    const heavy = readdirSync(`dist/cdn/chunks/${build}`).filter((file) => HEAVY.test(file));
    assert.equal(new Set(heavy.map((file) => HEAVY.exec(file)[1])).size, 6);
    assert.deepEqual(
      heavy.filter((file) => page.scripts.includes(`dist/cdn/chunks/${build}/${file}`)),
      [],
    );
    assert.deepEqual(page.problems, []);
  });
});
