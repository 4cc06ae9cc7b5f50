// What a user does with any back end, in a browser and from attributes alone, held against the server's own data.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { forwarder } from '../../src/cli/serve/forward.js';
import { htmlPage, openPage, serve } from '../support/site.js';
import { AWKWARD, BOOKS } from './servers/support.js';

export interface Backend {
  /** The attributes of `<strato-admin>`. */
  attributes: string;
  /** A server without CORS is reached through the page's own origin. */
  behind?: string;
  /** The books, read past the admin. */
  rows(): Promise<any[]>;
  /** It names its own resources and fields. */
  isDescribed?: boolean;
  /** The field that holds a book's author. */
  author?: string;
  signIn?: string[];
  noSearch?: boolean;
  /** A value that the server refuses, the input that it goes in, and what the server says. `false` if it refuses nothing. */
  refusal: false | { input?: string; value?: string; message: RegExp; isAtInput?: boolean };
}

const declared = (author) => `
  <strato-resource name="books">
    <strato-field source="title"></strato-field>
    <strato-field source="price" type="number"></strato-field>
    <strato-field source="shelf"></strato-field>
    <strato-reference-field source="${author}" reference="authors"></strato-reference-field>
  </strato-resource>
  <strato-resource name="authors"><strato-field source="name"></strato-field></strato-resource>`;

/** Waits until `read` gives what is expected. */
export async function eventually(read, expected) {
  for (const deadline = Date.now() + 15_000; ; await pause(50)) {
    try {
      return assert.deepEqual(await read(), expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

export async function openAdmin(
  { attributes, behind }: Pick<Backend, 'attributes' | 'behind'>,
  children = '',
  route = '',
) {
  const html = htmlPage(`<strato-admin ${attributes} mutation-mode="pessimistic">${children}</strato-admin>`);
  const origin = await serve({ '/admin': html, ...(behind && { '/*': forwarder(new URL(behind), {}) }) });
  return openPage(`${origin}/admin#${route}`);
}

export async function signIn(page, [name, password]: string[]) {
  await page.locator('input[name=username]').fill(name);
  await page.locator('input[name=password]').fill(password);
  await page.keyboard.press('Enter');
}

export function backendContract(name: string, start: () => Promise<Backend>) {
  describe(`the admin on ${name}`, () => {
    let backend: Backend, page, author;
    const button = (label) => page.getByRole('button', { name: label, exact: true });
    const input = (source) => page.locator(`input[name=${source}]`);
    const go = (route) => page.evaluate((hash) => (location.hash = hash), route);
    const list = (query = {}) =>
      go(
        `/books?${new URLSearchParams({ page: '1', sort: 'price', order: 'DESC', filter: '{}', ...query })}`,
      );
    const titles = async () =>
      (await page.getByRole('cell').allInnerTexts())
        .map((text) => text.trim())
        .filter((text) => /^Volume|^O'Neil/.test(text));
    const shows = (books) =>
      eventually(
        titles,
        books.map(({ title }) => title),
      );
    const row = (text) => page.getByRole('row').filter({ hasText: text });
    const stored = async (title) => (await backend.rows()).find((book) => book.title === title);
    const open = async (title) => {
      await list();
      await row(title).getByText(title).click();
      await eventually(() => input('title').inputValue(), title);
    };

    before(async () => {
      backend = await start();
      author = backend.author ?? 'author_id';
      page = await openAdmin(backend, backend.isDescribed ? '' : declared(author), '/books');
      if (backend.signIn) {
        await signIn(page, [backend.signIn[0], 'not the password']);
        await page.locator('strato-login').getByRole('alert').waitFor();
        await signIn(page, backend.signIn);
      }
    });

    it('pages to the end, each row once', async () => {
      await shows(BOOKS.slice(0, 25));
      await button('Go to next page').click();
      await shows(BOOKS.slice(25, 50));
      await button('Go to next page').click();
      await shows(BOOKS.slice(50));
      await page.getByText('51-60 of 60').waitFor();
      assert.ok(await button('Go to next page').isDisabled());
    });

    it('sorts', async () => {
      await page.getByRole('columnheader').getByRole('button', { name: 'Price', exact: true }).click();
      await shows(BOOKS.toReversed().slice(0, 25));
    });

    it('filters', async () => {
      await list({ filter: '{"shelf":"upper"}', page: '2' });
      await shows(BOOKS.filter(({ shelf }) => shelf === 'upper').slice(25));
      await page.getByText('26-30 of 30').waitFor();
    });

    it('searches for text as it was typed, or draws no search box', async () => {
      await list();
      await shows(BOOKS.slice(0, 25));
      const box = page.getByRole('searchbox', { name: 'Search' });
      if (backend.noSearch) return assert.equal(await box.count(), 0);
      await box.fill(AWKWARD);
      await shows([BOOKS[40]]);
      await box.fill('volume');
      await shows(BOOKS.slice(0, 25));
    });

    it("shows references, and a parent's own rows", async () => {
      await list();
      await row('Volume 01').getByText('Herman Melville').waitFor();
      await row('Volume 02').getByText('Jane Austen').waitFor();
      const found = await page.locator('strato-admin').evaluate(async (admin, target) => {
        const { data } = await admin.query('getList', 'authors', {
          filter: { q: 'melville' },
          pagination: { page: 1, perPage: 5 },
        });
        const params = {
          target,
          id: data[0].id,
          pagination: { page: 1, perPage: 50 },
          sort: { field: 'price', order: 'DESC' },
          filter: {},
        };
        return (await admin.query('getManyReference', 'books', params)).data.map(({ title }) => title);
      }, author);
      assert.deepEqual(
        found,
        BOOKS.filter(({ author_id }) => author_id === 2).map(({ title }) => title),
      );
    });

    it('updates one field, and changes nothing else', async () => {
      const before = await backend.rows();
      await open('Volume 01');
      await input('price').fill('170');
      await button('Save').click();
      const byTitle = (rows) =>
        rows.map(({ updated, updatedAt, ...book }) => book).sort((a, b) => a.title.localeCompare(b.title));
      await eventually(
        async () => byTitle(await backend.rows()),
        byTitle(before.map((book) => (book.title === 'Volume 01' ? { ...book, price: 170 } : book))),
      );
      await input('price').waitFor({ state: 'detached' });
    });

    it('creates a record with a reference', async () => {
      const title = 'Żółć "東京" <b>';
      await go('/books/create');
      await input('title').fill(title);
      await input('price').fill('12');
      await page.getByRole('combobox', { name: /^Author/ }).click();
      await page.getByRole('option', { name: 'Herman Melville' }).click();
      await button('Save').click();
      await page.waitForURL(/#\/books\/(?!create)[^/?]+$/);
      const [made, model] = [await stored(title), await stored('Volume 01')];
      assert.deepEqual([Number(made.price), String(made[author])], [12, String(model[author])]);
      await eventually(() => input('title').inputValue(), title);
    });

    it("shows the server's refusal, and keeps the typing", async (test) => {
      if (!backend.refusal) return test.skip('the server refuses nothing');
      const { input: source = 'title', value = 'Volume 01', message, isAtInput = true } = backend.refusal;
      const before = await backend.rows();
      await open('Volume 05');
      const original = await input(source).inputValue();
      await input(source).fill(value);
      await button('Save').click();
      await page.getByText(message).first().waitFor();
      if (isAtInput) await eventually(() => input(source).getAttribute('aria-invalid'), 'true');
      assert.deepEqual([await input(source).inputValue(), await backend.rows()], [value, before]);
      await input(source).fill(original);
    });

    it('deletes', async () => {
      const before = await backend.rows();
      await open('Volume 06');
      await button('Delete').click();
      await button('Confirm').click();
      const titlesIn = (rows) => rows.map(({ title }) => title).sort();
      await eventually(
        async () => titlesIn(await backend.rows()),
        titlesIn(before).filter((title) => title !== 'Volume 06'),
      );
      assert.deepEqual(
        page.problems.filter(
          (text) => !/Failed to load resource|The API ignored|^Skipped in|no primary key/.test(text),
        ),
        [],
      );
    });
  });
}
