// Markup, script URLs, message patterns and formulas, in every place that shows, links or exports outside text.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { eventually } from '../support/faulty-api.js';
import { htmlPage, openPage, serve } from '../support/site.js';

const TEXT = `=1+1 <img src=x data-planted onerror="ran=1"></td> {n, plural, other {#}} {title} %{name} '{' |||| $& &amp;`;
const SCRIPT_URL = ' Java\tScript:ran=1';
const TYPES =
  'text textarea email url tel number currency percent date time datetime select badge tags json file image'.split(
    ' ',
  );

const TABLES = {
  authors: [{ id: 1, name: TEXT }],
  deleted_records: [],
  books: [TEXT, SCRIPT_URL].map((value, index) => ({
    ...Object.fromEntries(TYPES.map((type) => [type, type === 'tags' ? [value] : value])),
    id: index + 1,
    title: TEXT,
    site: SCRIPT_URL,
    author_id: index ? TEXT : 1,
    author_ids: [1],
    html: `<a href="${SCRIPT_URL}">link</a><img src=x onerror="ran=1">`,
  })),
};

const ADMIN = `<strato-admin mutation-mode="pessimistic" on-conflict="merge" soft-delete="resource">
  <strato-resource name="books" record-representation="title">
    <strato-field source="title"></strato-field>
    ${TYPES.map((type) => `<strato-field source="${type}" type="${type}" currency="USD"></strato-field>`).join('')}
    <strato-field source="html" type="rich-text"></strato-field>
    <strato-reference-field source="author_id" reference="authors"></strato-reference-field>
    <strato-reference-array-field source="author_ids" reference="authors"></strato-reference-array-field>
  </strato-resource>
  <strato-resource name="authors">
    <strato-list><strato-field source="name"></strato-field><strato-import-button slot="actions"></strato-import-button></strato-list>
    <strato-edit success-message="Kept {name}"><strato-input source="name"></strato-input></strato-edit>
  </strato-resource>
  <strato-page path="/layouts">
    <strato-list resource="books" row-href="{site}"><strato-cards><strato-field source="title"></strato-field></strato-cards></strato-list>
    <strato-list resource="authors"><strato-chips></strato-chips></strato-list>
    <strato-list resource="books"><strato-field source="title"><template><a href="{site}" title="{title}">{title}</a><img alt="" src="{site}"></template></strato-field></strato-list>
  </strato-page>
  <strato-page path="/notes/:topic" heading="On {topic}"><strato-message>About {topic}</strato-message></strato-page>
</strato-admin>`;

const setup = (i18n) => `<script type="module">
  import * as Strato from '/dist/cdn/strato-admin.js';
  const { TEXT, SCRIPT_URL, TABLES } = await (await fetch('/fixture')).json();
  const backend = (window.backend = Strato.localProvider(TABLES));
  const unlessFailing = (method) => (...args) =>
    window.failure?.method === method ? Promise.reject(new Strato.HttpError(TEXT, 422, failure.body)) : backend[method](...args);
  Object.assign(document.querySelector('strato-admin'), {
    i18nProvider: ${i18n},
    dataProvider: { ...backend, getList: unlessFailing('getList'), update: unlessFailing('update') },
    authProvider: {
      login: () => Promise.reject(new Error(TEXT)), logout: async () => {}, checkAuth: async () => {}, checkError: async () => {},
      getIdentity: async () => ({ id: 1, fullName: TEXT, avatar: SCRIPT_URL }),
    },
  });
</script>`;

/** Whatever outside text has turned into an element, a handler or a link that runs. */
const AUDIT = `(function find(root) {
  return [...root.querySelectorAll('*')].flatMap((one) => [
    ...(one.matches('[data-planted], [onerror]') || (one.matches('a[href]') && !/^(http|mailto|tel|blob):$/.test(one.protocol)) ? [one.outerHTML] : []),
    ...(one.shadowRoot ? find(one.shadowRoot) : []),
  ]);
})(document).concat(window.ran ? 'a script ran' : [])`;

for (const [name, i18n] of [
  ['the shipped languages', 'undefined'],
  ['an ICU provider', "Strato.icuI18nProvider(() => ({}), 'en')"],
]) {
  test(`outside text stays text, with ${name}`, async (context) => {
    const site = await serve({
      '/': htmlPage(ADMIN + setup(i18n)),
      '/fixture': { TEXT, SCRIPT_URL, TABLES },
    });
    const page = await openPage(site, { viewport: { width: 1600, height: 1200 } });
    const go = (address) => page.evaluate(`location.hash = ${JSON.stringify(address)}`);
    const press = (label, within = page) =>
      within.getByRole('button', { name: label, exact: true }).first().click();
    const fail = (failure) => page.evaluate(`window.failure = ${JSON.stringify(failure)}`);
    const shows = (selector, before = '') =>
      page
        .locator(selector)
        .getByText(before + TEXT)
        .filter({ visible: true })
        .first()
        .waitFor();
    const step = (title, run) =>
      context.test(title, async () => {
        await run();
        assert.deepEqual(await page.evaluate(AUDIT), []);
      });

    await step('a table of every type, and the user menu', async () => {
      await go('/books');
      for (const place of ['td', 'td a', 'strato-user-menu']) await shows(place);
    });
    await step('an export', async () => {
      const [download] = await Promise.all([page.waitForEvent('download'), press('Export')]);
      const csv = readFileSync(await download.path(), 'utf8');
      assert.ok(csv.includes(`"'${TEXT.replaceAll('"', '""')}"`));
      assert.doesNotMatch(csv, /(^|,)"?=1\+1/m);
    });
    await step('a filter from the address', async () => {
      await go(`/books?filter=${encodeURIComponent(JSON.stringify({ title: TEXT, [TEXT]: 1 }))}`);
      await shows('strato-filter-bar');
    });
    await step('a record, its heading, breadcrumb and tab title', async () => {
      await go('/books/2/show');
      for (const place of ['strato-show', 'h1', 'strato-breadcrumb']) await shows(place);
      await eventually(async () => (await page.title()).includes(TEXT));
    });
    await step('inputs and a picker', async () => {
      await go('/books/1');
      await eventually(
        async () => (await page.getByRole('textbox', { name: 'Title' }).inputValue()) === TEXT,
      );
      await page.getByRole('combobox', { name: 'Author', exact: true }).click();
      await shows('[role=option]');
      await page.keyboard.press('Escape');
    });
    await step('cards, chips, a template and a row link', async () => {
      await go('/layouts');
      for (const place of ['strato-cards', 'strato-chips', 'td']) await shows(place);
    });
    await step('a page parameter and an id from the address', async () => {
      await go(`/notes/${encodeURIComponent(TEXT)}`);
      await shows('h1', 'On ');
      await eventually(async () =>
        (await page.locator('strato-message').evaluate((one) => one.shadowRoot.textContent)).includes(
          `About ${TEXT}`,
        ),
      );
      await go(`/books/${encodeURIComponent(TEXT)}/show`);
      await page
        .getByText(/not exist|not found/i)
        .first()
        .waitFor();
    });
    await step('the palette', async () => {
      await page.keyboard.press('Control+k');
      await page.getByRole('dialog').getByRole('combobox').fill('plural');
      await shows('[role=option]');
      await page.keyboard.press('Escape');
    });
    await step("a server's errors in a list and a form", async () => {
      await fail({ method: 'getList' });
      await go('/authors?page=1&perPage=7');
      await shows('strato-resource[name=authors] [role=alert]');
      await fail({ method: 'update', body: { errors: { name: TEXT, other: TEXT } } });
      await go('/authors/1');
      await page.getByRole('textbox', { name: 'Name' }).fill(`${TEXT}!`);
      await press('Save');
      for (const place of ['#error', '[part=summary]']) await shows(place);
    });
    await step('a conflict and a success message', async () => {
      await fail(null);
      await page.evaluate(
        `backend.update('authors', { id: 1, data: { name: ${JSON.stringify(`${TEXT}?`)} } })`,
      );
      await page.getByRole('textbox', { name: 'Name' }).fill(`${TEXT}.`);
      await press('Save');
      for (const place of ['dialog:modal h2', 'dialog:modal td']) await shows(place);
      await press('Save', page.getByRole('dialog'));
      await shows('.toast', 'Kept ');
    });
    await step('a late refusal', async () => {
      await fail({ method: 'update' });
      await page.evaluate(`backend.getOne('books', { id: 1 }).then(({ data }) => document.querySelector('strato-admin')
        .mutate('update', 'books', { id: 1, data: { text: '' }, previousData: data }, { mutationMode: 'optimistic' })).catch(() => {})`);
      await shows('.toast', 'Book ');
      await shows('.toast .detail');
      await press('Discard');
      await fail(null);
    });
    await step('an import preview', async () => {
      await press('Import');
      const buffer = Buffer.from(`name,"${TEXT.replaceAll('"', '""')}"\n"${TEXT.replaceAll('"', '""')}",1\n`);
      await page
        .locator('dialog input[type=file]')
        .setInputFiles({ name: `${TEXT}.csv`, mimeType: 'text/csv', buffer });
      await shows('dialog:modal td');
      await page.keyboard.press('Escape');
    });
    await step('a confirmation and the trash', async () => {
      await go('/books/2');
      await press('Archive');
      await shows('dialog:modal h2');
      await press('Confirm');
      await page.waitForURL(/#\/books(\?|$)/);
      await go('/deleted');
      await page.locator('strato-deleted-records td').getByText(TEXT).first().click();
      await shows('dialog:modal');
      await page.keyboard.press('Escape');
    });
    await step('a redirect, and a refused sign-in', async () => {
      await page.evaluate(
        `document.querySelector('strato-admin').state.redirect(() => ${JSON.stringify(SCRIPT_URL)}, 'books')`,
      );
      await page.evaluate("document.querySelector('strato-admin').logout()");
      await page.getByRole('textbox', { name: 'Username' }).fill('editor');
      await page.locator('strato-login input[type=password]').fill('x');
      await press('Sign in');
      await shows('strato-admin [role=alert]');
    });
    // A browser reports each image that it will not or cannot fetch.
    assert.deepEqual(
      page.problems.filter((problem) => !/Failed to load resource/.test(problem)),
      [],
    );
  });
}
