// A JSON file as the data source, through the CDN module: the trash, a changed file and a reset.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { axeViolations, htmlPage, openPage, serve } from '../support/site.js';

const seed = {
  books: [
    { id: 1, title: 'Emma' },
    { id: 2, title: 'Typee' },
  ],
};
const site = await serve({
  '/': htmlPage(
    '<strato-admin src="/data.json" soft-delete="resource" mutation-mode="pessimistic"></strato-admin>',
  ),
  '/broken': htmlPage('<strato-admin src="/broken.json"></strato-admin>'),
  '/own': htmlPage(`<strato-admin></strato-admin><script type="module">
    import { localProvider, withLifecycleCallbacks } from '/dist/cdn/data.js';
    document.querySelector('strato-admin').dataProvider = withLifecycleCallbacks(localProvider('/data.json'), [
      { resource: 'books', afterRead: (book) => ({ ...book, title: book.title + ' (read)' }) },
    ]);
  </script>`),
  '/data.json': seed,
  '/broken.json': { books: [{ id: 1 }, { id: 1 }] },
});

const link = (page, name) => page.getByRole('link', { name, exact: true });
const row = (page, name) => page.getByRole('row', { name });
const press = (page, name) => page.getByRole('button', { name, exact: true }).last().click();

async function archive(page, title) {
  await page.getByRole('row', { name: title }).getByRole('checkbox').check();
  await press(page, 'Archive');
  await page.getByText(`Archive ${title}?`).waitFor();
  await press(page, 'Confirm');
  await page.getByText(' archived').waitFor();
}

test('the trash outlasts a reload, is accessible, and restores from its dialog', async () => {
  const page = await openPage(site);
  await archive(page, 'Emma');
  await page.reload();
  await link(page, 'Trash').click();
  await page.getByRole('combobox', { name: 'From' }).waitFor();
  await page.getByRole('row', { name: 'Emma' }).waitFor();
  assert.deepEqual(await axeViolations(page), []);
  await press(page, 'Emma');
  const dialog = page.getByRole('dialog', { name: 'Emma' });
  await dialog.getByText('Title').waitFor();
  assert.deepEqual(await axeViolations(page), []);
  await dialog.getByRole('button', { name: 'Restore' }).click();
  await press(page, 'Confirm');
  await page.getByText('The trash is empty').waitFor();
  await link(page, 'Books').click();
  await row(page, 'Emma').waitFor();
  assert.deepEqual(page.problems, []);
});

test('the trash joins the menu together with the resources, and its address waits for it', async () => {
  const page = await openPage();
  const held = new Promise<any>((resolve) => page.route('**/data.json', resolve));
  await page.goto(`${site}/#/deleted`);
  const route = await held;
  await page.getByRole('button', { name: 'Refresh' }).waitFor();
  assert.equal(await link(page, 'Trash').count(), 0);
  await route.continue();
  await page.getByText('The trash is empty').waitFor();
});

test('a changed file is shown as it is, and the earlier edits are offered', async () => {
  const page = await openPage(site);
  await archive(page, 'Emma');
  seed.books.push({ id: 3, title: 'Omoo' });
  await page.reload();
  await row(page, 'Omoo').waitFor();
  await row(page, 'Emma').waitFor();
  await press(page, 'Apply edits');
  await row(page, 'Emma').waitFor({ state: 'detached' });

  await page
    .locator('strato-admin')
    .evaluate((admin: any) => admin.currentProvider.reset().then(() => admin.refresh()));
  await row(page, 'Emma').waitFor();
});

test("a file's fault is named on the page", async () => {
  const page = await openPage(`${site}/broken`);
  await page.getByText('Cannot read /broken.json: row 2 of "books" repeats the id 1 of row 1.').waitFor();
});

test('a local provider that the page made gives its resources, also when it is wrapped', async () => {
  const page = await openPage(`${site}/own`);
  await row(page, 'Typee (read)').waitFor();
  await link(page, 'Books').first().waitFor();
});
