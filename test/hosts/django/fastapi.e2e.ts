import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { findPython } from '../../../demo/django/python.mjs';
import { openApiProvider } from '../../../src/data/index.js';
import { openPage } from '../../support/site.js';
import { button, input } from '../apps/framework-suite.js';
import { startServer } from './python-server.js';

let origin;
before(async () => {
  const python = findPython(['fastapi', 'uvicorn'], 'Install python3-fastapi.');
  origin = await startServer(python, ['test/hosts/django/fastapi_app.py'], '/');
});

const stored = async (id) => (await fetch(`${origin}/books/${id}`)).json();
const row = (page, text) => page.getByRole('row').filter({ has: page.getByText(text, { exact: true }) });
const written = (page, method) =>
  page.waitForResponse((reply) => reply.request().method() === method && reply.ok());

describe('an admin on FastAPI', () => {
  it('pages, sorts and searches a list that has no total', async () => {
    const page = await openPage(origin);
    await row(page, 'Volume 1').getByText('Herman Melville').waitFor();
    await button(page, 'Go to next page').click();
    await row(page, 'Volume 26').waitFor();
    assert.equal(await button(page, 'Title').count(), 0);
    await button(page, 'Price').click();
    await row(page, 'Volume 120').waitFor();
    await page.getByRole('searchbox').fill('volume 7');
    await row(page, 'Volume 7').waitFor();
    assert.deepEqual(page.problems, []);
  });

  it('has a button for an operation on a record', async () => {
    const page = await openPage(`${origin}/#/books/3/show`);
    const lent = written(page, 'POST');
    await button(page, 'Lend Book').click();
    await button(page, 'Confirm').click();
    assert.deepEqual(await (await lent).json(), { lent: 3 });
  });

  it('reads more rows than the API gives at once', async (t) => {
    t.mock.method(console, 'warn', () => {});
    const { data } = await openApiProvider(`${origin}/openapi.json`).getList('books', {
      pagination: { page: 1, perPage: 1000 },
    });
    assert.equal(new Set(data.map(({ id }) => id)).size, 120);
  });

  it('creates, replaces and deletes through models that forbid extra fields', async () => {
    const page = await openPage(`${origin}/#/books/create`);
    await input(page, 'title').fill('EMMA');
    await page.getByRole('combobox', { name: 'Author' }).click();
    await page.getByRole('option', { name: 'Jane Austen' }).click();
    await input(page, 'price').fill('9.5');
    await page.getByLabel('ISBN').fill('9780141439587');
    await page.getByLabel('Size pages').fill('474');
    await button(page, 'Save').click();
    await page.locator('[name=title][aria-invalid=true]').waitFor();
    await input(page, 'title').fill('Emma');
    await button(page, 'Save').click();
    await page.waitForURL(/books\/121/);
    const created = await stored(121);
    assert.deepEqual(
      [created.isbn, created.binding, created.size.pages],
      ['9780141439587', 'paperback', 474],
    );

    await button(page, 'Delete').waitFor();
    await page.getByLabel('ISBN').fill('');
    await Promise.all([written(page, 'PUT'), button(page, 'Save').click()]);
    assert.deepEqual(await stored(121), { ...created, isbn: null });

    await page.goto(`${origin}/#/books/121`);
    await input(page, 'title').waitFor();
    await Promise.all([written(page, 'DELETE'), button(page, 'Delete').click()]);
    assert.deepEqual(await stored(121), { detail: 'No such book' });
  });
});
