// An edit changes what the user changed and nothing else, judged by the text that the server ends up with.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, storedIn } from '../support/faulty-api.js';
import { awkwardBook, changed, membersOf, rawApi } from '../support/raw-api.js';
import { htmlPage, listen, openPage, serve } from '../support/site.js';
import { sendFile } from '../../demo/static-files.mjs';

const TITLE = '<strato-input source="title"></strato-input>';
const CELLS = `<strato-field source="title" editable></strato-field><strato-delete-button></strato-delete-button>`;

async function open(route, { admin = 'mutation-mode="pessimistic"', inputs = TITLE, script = '' } = {}) {
  const api = rawApi({ books: [1, 2, 3].map(awkwardBook) });
  const site = await serve({
    '/': htmlPage(`<strato-admin api="/api" ${admin}><strato-resource name="books"><strato-field source="title"></strato-field>
      <strato-list>${CELLS}</strato-list><strato-edit>${inputs}</strato-edit></strato-resource></strato-admin>
      <script type="module">${script}</script>`),
    '/api/*': api.listener,
  });
  const page = await openPage(`${site}/#/books${route}`);
  page.on('dialog', (dialog) => dialog.accept());
  /** Waits for a write, and checks that book 1 differs from what it was in just these members. */
  const expectBook = async (members) => {
    await eventually(() => api.made.length, 'a write');
    assert.equal(api.tables.books[0], changed(awkwardBook(1), members));
  };
  return { api, page, site, expectBook };
}

const box = (page, name = 'Title') => page.getByRole('textbox', { name, exact: true });
const press = (page, name) => page.getByRole('button', { name, exact: true }).first().click();

async function typeInCell(page) {
  await press(page, 'Edit Title');
  await box(page).fill('Emma');
}

for (const admin of ['undo-delay="1"', 'undo-delay="1" on-conflict="overwrite"']) {
  test(`a cell edit keeps the fields that the list leaves out, digit for digit (${admin})`, async () => {
    const { page, expectBook } = await open('', { admin });
    await typeInCell(page);
    await page.keyboard.press('Enter');
    await expectBook({ title: '"Emma"' });
  });
}

test('a row is not sent as the record when the record cannot be read, and a form is', async () => {
  const { api, page, expectBook } = await open('');
  api.readStatus = 500;
  await typeInCell(page);
  await page.keyboard.press('Enter');
  await page.locator('strato-cell [role=alert]').waitFor();
  assert.deepEqual([api.made, await box(page).inputValue()], [[], 'Emma']);
  await page.keyboard.press('Escape');

  api.readStatus = undefined;
  await page.evaluate('location.hash = "#/books/1"');
  await box(page).fill('Typee');
  api.readStatus = 500;
  await press(page, 'Save');
  await expectBook({ title: '"Typee"' });
});

test("typed digits, a numeric key and a colleague's change all stand, through a draft", async () => {
  const inputs = `<strato-input source="blank" type="json"></strato-input><strato-input source="none.2024" label="Budget" type="number"></strato-input>`;
  const { api, page, expectBook } = await open('/1', { inputs });
  await box(page, 'Blank').fill('{"n": 9007199254740993}');
  await box(page, 'Budget').fill('5');
  await page.reload();
  await press(page, 'Restore draft');
  const owner = '{"id":3,"name":"Stock","share":0.250}';
  api.tables.books[0] = changed(api.tables.books[0], { owner });
  await press(page, 'Save');
  await expectBook({ owner, blank: '{"n":9007199254740993}', none: '{"2024":5}' });
});

test("another's provider on our fetchJson sends every number back as it came", async () => {
  const script = `import { fetchUtils } from '/dist/cdn/data.js';
    const call = async (path, init) => ({ data: (await fetchUtils.fetchJson('/api/books' + path, init)).json });
    document.querySelector('strato-admin').dataProvider = {
      getList: async () => ({ ...(await call('')), total: 3 }),
      getOne: (_, { id }) => call('/' + id),
      update: (_, { id, data }) => call('/' + id, { method: 'PUT', body: JSON.stringify(data) }) };`;
  const { page, expectBook } = await open('/1', { script });
  await box(page).fill('Emma');
  await press(page, 'Save');
  await expectBook({ title: '"Emma"' });
});

test('what is typed in a cell is offered after a reload, and after Back', async () => {
  const { page, api, expectBook } = await open('/2');
  await box(page).waitFor();
  await page.evaluate('location.hash = "#/books"');
  await typeInCell(page);
  await page.goBack();
  await page.getByText('Book Volume 1: what you typed in “Title” was not saved').waitFor();
  await press(page, 'Discard');
  await page.goForward();
  await typeInCell(page);
  await page.reload();
  await page.getByRole('button', { name: 'Send again' }).waitFor();
  assert.deepEqual(api.made, []);
  await press(page, 'Send again');
  await expectBook({ title: '"Emma"' });
});

test('a restored draft keeps the stored image of an edited row, and says which file it could not keep', async () => {
  const inputs = `<strato-array-input source="lines"><strato-input source="text"></strato-input><strato-input source="photo" type="image"></strato-input></strato-array-input>
    <strato-input source="cover" type="file"></strato-input>`;
  const { page, expectBook } = await open('/1', { inputs });
  await box(page, 'Text').first().fill('uno');
  await press(page, 'Add');
  await box(page, 'Text').nth(2).fill('three');
  await page
    .locator('input[name=cover]')
    .setInputFiles({ name: 'new.txt', mimeType: 'text/plain', buffer: Buffer.from('x') });
  await page.reload();
  await press(page, 'Restore draft');
  await page
    .locator('strato-input[source=cover]')
    .getByText('Cover could not be kept. Choose the file again.')
    .waitFor();
  await press(page, 'Save');
  const { lines } = membersOf(awkwardBook(1));
  await expectBook({ lines: lines.replace('one', 'uno').replace(/]$/, ',{"text":"three"}]') });
});

test('an unanswered create that two tabs offer is made once, even if it turns up late', async () => {
  const { api, page, site } = await open('/create');
  api.fault = { kind: 'unmade-504' };
  await box(page).fill('Emma');
  await press(page, 'Save');
  await page.getByText('this change may not have been saved').waitFor();
  await eventually(async () => (await storedIn(page))[0]?.doubted);
  const other = await page.context().newPage();
  await other.goto(`${site}/#/books/create`);
  await other.getByRole('button', { name: 'Restore draft' }).waitFor();
  await page.reload();
  await press(page, 'Restore draft');
  await page.getByText('this change may not have been saved').waitFor();
  await press(other, 'Restore draft');
  await other.getByRole('button', { name: 'Restore draft' }).waitFor({ state: 'detached' });
  assert.equal(await box(other).inputValue(), '');

  api.tables.books.push('{"title":"Emma","id":4}');
  await box(page).fill('Emma II');
  await press(page, 'Save');
  await page.waitForURL(/books\/4$/);
  assert.deepEqual(
    api.tables.books.slice(3).map((row) => JSON.parse(row)),
    [{ title: 'Emma II', id: 4 }],
  );
});

test("a double click on a row's Delete deletes one record, whether or not the browser counts the clicks", async () => {
  const { api, page } = await open('', { admin: 'undo-delay="1"' });
  for (const [clickCount, left] of [
    [1, 2],
    [2, 1],
  ]) {
    const { x, y } = await page.getByRole('button', { name: 'Delete' }).first().boundingBox();
    await page.mouse.click(x + 9, y + 9);
    await page
      .getByRole('row')
      .nth(left + 1)
      .waitFor({ state: 'detached' });
    await page.mouse.down({ clickCount });
    await page.mouse.up({ clickCount });
    await page.waitForTimeout(500);
    assert.equal(api.tables.books.length, left);
  }
});

test('the undo timer waits while its message has the pointer or the focus', async () => {
  const { api, page } = await open('', { admin: 'undo-delay="60000"' });
  await page.clock.install();
  await press(page, 'Delete');
  const undo = page.getByRole('button', { name: 'Undo' });
  await undo.hover();
  await page.clock.fastForward(61_000);
  await undo.focus();
  await page.mouse.move(0, 0);
  await page.clock.fastForward(61_000);
  assert.deepEqual([await undo.count(), api.requests.filter((one) => one.startsWith('DELETE'))], [1, []]);
  await undo.blur();
  await page.clock.fastForward(61_000);
  await eventually(() => api.made.length);
});

test('in a sandboxed frame, drafts and the journal work in memory', async () => {
  const api = rawApi({ books: [1, 2].map(awkwardBook) });
  const site = await listen((request, response) => {
    response.setHeader('Access-Control-Allow-Origin', '*');
    if (request.url.startsWith('/api/')) return api.listener(request, response);
    if (request.url.startsWith('/dist/')) return sendFile(response, 'dist', request.url.slice(6));
    const admin = `<strato-admin api="/api" undo-delay="1"><strato-resource name="books"><strato-field source="title"></strato-field></strato-resource></strato-admin>`;
    response.writeHead(200, { 'Content-Type': 'text/html' });
    response.end(
      request.url === '/'
        ? htmlPage(
            '<iframe sandbox="allow-scripts" src="/inner#/books/1" width="1200" height="700"></iframe>',
            '',
          )
        : htmlPage(admin),
    );
  });
  const page = await openPage(site);
  const frame = page.frameLocator('iframe');
  await box(frame).fill('Emma');
  await frame.getByRole('link', { name: 'Books' }).first().click();
  await frame.getByText('Volume 2').click();
  await eventually(async () => (await box(frame).inputValue()) === 'Volume 2');
  await frame.getByRole('link', { name: 'Books' }).first().click();
  await frame.getByText('Volume 1').click();
  await press(frame, 'Restore draft');
  api.fault = { kind: 500 };
  await press(frame, 'Save');
  await press(frame, 'Send again');
  await eventually(() => api.made.length);
  assert.equal(api.tables.books[0], changed(awkwardBook(1), { title: '"Emma"' }));
  assert.deepEqual(
    page.problems.filter((text) => !text.includes('500')),
    [],
  );
});
