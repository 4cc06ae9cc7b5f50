// The example site, used as its visitors would.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { before, describe, it } from 'node:test';
import { openApiProvider } from '../../../src/data/index.js';
import { axeViolations, openPage } from '../../support/site.js';
import { button, input } from '../apps/framework-suite.js';
import { installKit, sessionHeaders, startDjangoWithExtras } from './python-server.js';

let origin, headers;
before(async () => {
  installKit();
  origin = await startDjangoWithExtras();
  headers = await sessionHeaders(origin);
});

const stored = async (path) => (await fetch(`${origin}/api/${path}`, { headers })).json();
const link = (page, name) => page.getByRole('link', { name, exact: true });
const row = (page, text) => page.getByRole('row').filter({ hasText: text });
const written = (page, method) =>
  page.waitForResponse((reply) => reply.request().method() === method && reply.ok());
const refused = (page, name) => page.locator(`[name=${name}][aria-invalid=true]`).waitFor();

/** Opens a page by way of the sign-in form, to which Django redirects. */
async function open(path) {
  const page = await openPage(origin + path);
  await input(page, 'username').fill('editor');
  await input(page, 'password').fill('editor');
  await button(page, 'Sign in').click();
  await page.waitForURL(({ pathname }) => pathname === new URL(path, origin).pathname);
  return page;
}

async function pick(page, label, option) {
  await page.getByRole('combobox', { name: label }).fill(option.slice(0, 4));
  await page.getByRole('option', { name: option }).click();
}

describe('npm start', () => {
  it('says how to install Django when it is missing', () => {
    const { status, stderr } = spawnSync(process.execPath, ['demo/django/start.mjs'], {
      env: { PYTHON: 'no-such-python' },
      encoding: 'utf8',
    });
    assert.equal(status, 1);
    assert.match(stderr, /apt-get install python3-django .*\n.*pip install -r/);
  });
});

describe('pieces in templates', () => {
  it('list, search, and lead to a form with a breadcrumb that saves', async () => {
    const page = await open('/');
    await row(page, 'Moby-Dick').getByText('Herman Melville').waitFor();
    assert.deepEqual(await axeViolations(page), []);
    await page.getByRole('searchbox').fill('shelley');
    await link(page, 'Emma').waitFor({ state: 'detached' });
    await link(page, 'Frankenstein').click();

    const breadcrumb = page.getByRole('navigation', { name: 'Breadcrumb' });
    await breadcrumb.getByText('Frankenstein').waitFor();
    await input(page, 'price').fill('8.75');
    assert.deepEqual(await axeViolations(page), []);
    const [reply] = await Promise.all([written(page, 'PATCH'), button(page, 'Save').click()]);
    assert.deepEqual(reply.request().postDataJSON(), { price: '8.75' });
    await link(breadcrumb, 'Shelf').click();
    await row(page, 'Frankenstein').getByText('£8.75').waitFor();
    assert.equal(page.url(), `${origin}/`);
    assert.deepEqual(page.problems, []);
  });

  it("put the server's errors on their inputs, and create once they are mended", async () => {
    const page = await open('/books/new/');
    await input(page, 'title').fill('Sanditon');
    await pick(page, 'Author', 'Jane Austen');
    await pick(page, 'Subjects', 'Manners');
    await input(page, 'year').fill('1700');
    await input(page, 'price').fill('5');
    await button(page, 'Save').click();
    await refused(page, 'year');
    await page.getByText('Jane Austen was not born until 1775.').first().waitFor();
    await input(page, 'year').fill('1925');
    const [reply] = await Promise.all([written(page, 'POST'), button(page, 'Save').click()]);
    const { title, author, subjects, year, price } = await reply.json();
    assert.deepEqual([title, author, subjects, year, price], ['Sanditon', 1, [1], 1925, '5.00']);
  });

  it('keep an edit when the session has ended', async () => {
    const page = await open('/books/1/');
    await input(page, 'title').fill('Emma, revised');
    const cookies = await page.context().cookies();
    await page.context().clearCookies({ name: 'sessionid' });
    await button(page, 'Save').click();
    await page.getByText('Authentication credentials were not provided.').first().waitFor();
    await page.context().addCookies(cookies);
    await Promise.all([written(page, 'PATCH'), button(page, 'Save').click()]);
    assert.equal((await stored('books/1/')).title, 'Emma, revised');
  });

  it('archive on one page, and restore on another', async () => {
    const page = await open('/');
    await row(page, 'Persuasion').getByRole('checkbox').check();
    await Promise.all([written(page, 'PATCH'), button(page, 'Archive').click()]);
    assert.ok((await stored('books/2/')).deleted_at);
    await link(page, 'Trash').click();
    await row(page, 'Persuasion').waitFor();
    assert.deepEqual(await axeViolations(page), []);
    await Promise.all([written(page, 'PATCH'), button(row(page, 'Persuasion'), 'Restore').click()]);
    await link(page, 'Shelf').click();
    await link(page, 'Persuasion').waitFor();
    assert.deepEqual(page.problems, []);
  });
});

describe('inputs in a plain Django form', () => {
  it("post their values, and come back filled in with the server's error", async () => {
    const page = await open('/order/');
    await input(page, 'email').fill('reader@example.com');
    await page.locator('select[name=book]').selectOption({ label: 'Typee' });
    await input(page, 'copies').fill('1,200');
    await input(page, 'deliver_on').fill('2030-03-01');
    await page.getByLabel('Gift').check();
    await button(page, 'Send').click();
    await refused(page, 'book');
    await page.getByText('“Typee” is out of stock.').waitFor();
    assert.deepEqual(await axeViolations(page), []);
    await page.locator('select[name=book]').selectOption({ label: 'Moby-Dick' });
    await page.getByText('out of stock').waitFor({ state: 'detached' });
    await button(page, 'Send').click();
    assert.equal(
      await page.locator('output').innerText(),
      '1200 × Moby-Dick for reader@example.com, 1 March 2030, wrapped.',
    );
    assert.deepEqual(page.problems, []);
  });
});

describe('an admin from the schema alone', () => {
  const generators = { 'drf-spectacular': '/api/schema/', "the framework's own generator": '/own/schema/' };
  for (const [generator, url] of Object.entries(generators)) {
    it(`reads what ${generator} writes, as JSON and as YAML`, async () => {
      const read = async (format) => {
        const resources = await openApiProvider(`${origin}${url}?format=${format}`, {
          headers: { ...headers, Accept: '*/*' },
        }).getResources();
        return JSON.parse(JSON.stringify(resources));
      };
      const [json, yaml] = url.includes('own') ? ['openapi-json', 'openapi'] : ['json', 'yaml'];
      const resources = await read(json);
      assert.deepEqual(await read(yaml), resources);
      const { fields, listing } = resources.find(({ name }) => name === 'books');
      assert.deepEqual(
        fields.slice(0, 9).map(({ source, type, required }) => `${source} ${type}${required ? '*' : ''}`),
        [
          'id number',
          'title text*',
          'author reference*',
          'year number',
          'price number*',
          'binding select',
          'in_stock boolean',
          'subjects reference-array',
          'notes textarea',
        ],
      );
      assert.deepEqual(
        listing.filters.map(({ source }) => source),
        ['title', 'author', 'year', 'price', 'binding', 'in_stock', 'deleted_at__isnull'],
      );
    });

    it(`manages records through what ${generator} writes`, async () => {
      const page = await open('/');
      await page.route('**/admin/', async (route) => {
        const response = await route.fetch();
        await route.fulfill({ response, body: (await response.text()).replace('/api/schema/', url) });
      });
      await link(page, 'Back office').click();
      await link(page, 'Authors').click();
      await row(page, 'Jules Verne').getByText('1828').waitFor();
      const api = url.replace('schema/', '');
      await link(page, 'Books').click();
      await row(page, 'Moby-Dick').getByText('The sea').waitFor();
      assert.deepEqual(await axeViolations(page), []);

      await Promise.all([
        page.waitForResponse(
          (reply) => reply.url().includes(`${api}books/?`) && reply.url().includes('ordering=year'),
        ),
        button(page, 'Year').click(),
      ]);
      await button(page, 'Add filter').click();
      await button(page.locator('strato-filter-menu'), 'Year').click();
      await page.locator('strato-filter-menu input').first().fill('1860');
      await page.keyboard.press('Enter');
      await row(page, 'Moby-Dick').waitFor({ state: 'detached' });
      await row(page, 'Twenty Thousand').waitFor();
      await page.keyboard.press('Escape');

      await link(page, 'Authors').click();
      await link(page, 'Create').click();
      await input(page, 'name').fill('Jane Austen');
      await button(page, 'Save').click();
      await refused(page, 'name');
      await input(page, 'name').fill('Bram Stoker');
      await button(page, 'Save').click();
      await page.waitForURL(/authors\/\d+/);
      await input(page, 'born').fill('1847-11-08');
      await Promise.all([written(page, 'PATCH'), button(page, 'Save').click()]);
      assert.equal((await stored('authors/?search=Stoker')).results[0].born, '1847-11-08');
      await row(page, 'Bram Stoker').getByRole('checkbox').check();
      await Promise.all([written(page, 'DELETE'), button(page, 'Delete').click()]);
      assert.equal((await stored('authors/?search=Stoker')).count, 0);

      await link(page, 'Subjects').click();
      await row(page, 'Gothic').waitFor();
      for (const absent of [
        link(page, 'Create'),
        page.getByRole('searchbox'),
        button(page, 'Add filter'),
        button(page, 'Name'),
      ]) {
        assert.equal(await absent.count(), 0);
      }
      assert.deepEqual(
        page.problems.filter((text) => !text.includes('400')),
        [],
      );
    });
  }
});
