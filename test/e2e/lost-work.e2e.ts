// Leaving, failing and editing in two tabs, with the CDN module and a real server.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually, faultyApi, storedIn } from '../support/faulty-api.js';
import { axeViolations, htmlPage, openPage, serve } from '../support/site.js';

const BOOKS = `<strato-resource name="books"><strato-field source="title"></strato-field>
  <strato-field source="price" type="number"></strato-field></strato-resource>`;

async function open({ admin = 'api="/api"', script = '', at = '/#/books/1', hasEtags = false } = {}) {
  const api = Object.assign(faultyApi(), { hasEtags });
  const site = await serve({
    '/': htmlPage(
      `<strato-admin undo-delay="600000" ${admin}>${BOOKS}</strato-admin><script type="module">${script}</script>`,
    ),
    '/list': htmlPage(
      `<strato-admin embedded ${admin}><strato-list resource="books"><strato-field source="title"></strato-field></strato-list></strato-admin>`,
    ),
    '/form': htmlPage(`<strato-admin embedded undo-delay="600000" ${admin}><a href="/list">Away</a>
      <strato-form resource="books" record-id="1"><strato-input source="title"></strato-input></strato-form></strato-admin>`),
    '/sign-in': htmlPage('<input type="password">', ''),
    '/books.json': { books: api.rows },
    '/api/*': api.listener,
  });
  const page = await openPage(site + at);
  const prompts = [];
  page.on('dialog', (dialog) => (prompts.push(dialog.type()), dialog.accept()));
  return { api, site, page, prompts };
}

const field = (page, name = 'Title') => page.getByRole('textbox', { name });
const press = (page, name) => page.getByRole('button', { name, exact: true }).last().click();

async function save(page, value = 'Emma', name = 'Title') {
  await field(page, name).fill(value);
  await press(page, 'Save');
}

async function saveUndoably(page, value?, name?) {
  await save(page, value, name);
  await page.getByRole('button', { name: 'Undo' }).last().waitFor();
}

const titles = (api) => api.made.map(({ data }) => data.title);
const untilEmpty = (page) => eventually(async () => !(await storedIn(page)).length);

test('closing the tab sends waiting writes to different records at once, without asking', async () => {
  const { api, page, prompts, site } = await open();
  await saveUndoably(page);
  await page.getByRole('cell', { name: 'Volume 2' }).click();
  await saveUndoably(page, 'Typee');
  const next = await page.context().newPage();
  await page.close({ runBeforeUnload: true });
  await eventually(() => api.made.length === 2);
  await next.goto(site);
  await untilEmpty(next);
  assert.deepEqual([titles(api).sort(), prompts], [['Emma', 'Typee'], []]);
  assert.equal(await next.getByText('this change').count(), 0);
});

test('the next page shows a write that is still on its way, and raises no alarm', async () => {
  const { api, page, prompts } = await open({ at: '/form' });
  await page.addInitScript(`window.seen = new Set();
    const read = (root) => [...root.querySelectorAll('*')].flatMap((one) => one.shadowRoot ? read(one.shadowRoot) : one.matches('tbody td, .toast') ? one.textContent.trim() : []);
    (function look() { read(document).forEach((text) => seen.add(text)); requestAnimationFrame(look); })();`);
  let letThrough;
  api.gate = new Promise((resolve) => (letThrough = resolve));
  await saveUndoably(page);
  await page.getByRole('link', { name: 'Away' }).click();
  await page.getByRole('cell', { name: 'Emma' }).waitFor();
  await page.waitForResponse('**/api/books/1');
  letThrough();
  await untilEmpty(page);
  await page.waitForLoadState('networkidle');
  const seen: string[] = await page.evaluate('[...seen]');
  assert.deepEqual(seen.filter(Boolean).sort(), ['Emma', 'Volume 2', 'Volume 3']);
  assert.deepEqual([titles(api), prompts, page.problems], [['Emma'], [], []]);
});

test('a refusal that outlives its page is offered on the next, and Review goes back to the form', async () => {
  const { api, page } = await open({ at: '/form' });
  await saveUndoably(page);
  api.fault = 422;
  api.gate = page.waitForURL('**/list');
  await page.getByRole('link', { name: 'Away' }).click();
  await page.getByText('Book Volume 1: this change may not have been saved').waitFor();
  await press(page, 'Review');
  await eventually(async () => (await field(page).inputValue()) === 'Emma');
  assert.deepEqual(api.made, []);
});

for (const mode of ['undoable', 'optimistic', 'pessimistic']) {
  test(`a refusal that comes while the next page loads is offered there (${mode})`, async () => {
    const { api, page, site } = await open({ admin: `api="/api" mutation-mode="${mode}"`, at: '/form' });
    const watcher = await page.context().newPage();
    await watcher.goto(`${site}/sign-in`);
    api.fault = 422;
    api.gate = page.waitForRequest('**/list');
    await page.route('**/list', async (route) => {
      await eventually(async () => (await storedIn(watcher))[0]?.state === 'refused');
      await route.continue();
    });
    await save(page);
    await eventually(async () => (await storedIn(watcher)).some(({ kind }) => kind === 'write'));
    await page.getByRole('link', { name: 'Away' }).click();
    await page.waitForURL('**/list');
    await page.getByText('Book Volume 1: this change was not saved').waitFor();
    await press(page, 'Review');
    await page.getByText('Already taken').waitFor();
    assert.deepEqual([await field(page).inputValue(), api.made], ['Emma', []]);
  });
}

const FOREIGN = `import { simpleRestProvider, fetchUtils } from '/dist/cdn/data.js';
  document.querySelector('strato-admin').dataProvider = simpleRestProvider('/api', (url, { keepalive, ...init }) => fetchUtils.fetchJson(url, init));`;

for (const [name, options, edits] of [
  ['another HTTP client', { script: FOREIGN }, ['Emma']],
  ['a large body', {}, ['x'.repeat(70_000)]],
  ['a write that reads first', { admin: 'api="/api" on-conflict="merge"' }, ['Emma']],
  ['two writes to one record', {}, ['Emma', 'Emma II']],
] as const) {
  test(`with ${name}, leaving asks first, and staying saves`, async () => {
    const { api, page } = await open(options);
    for (const title of edits) {
      await page.evaluate('location.hash = "#/books/1"');
      await saveUndoably(page, title);
    }
    page.removeAllListeners('dialog');
    const asked = page.waitForEvent('dialog');
    await page.close({ runBeforeUnload: true });
    assert.equal((await asked).type(), 'beforeunload');
    await (await asked).dismiss();
    await untilEmpty(page);
    assert.deepEqual(titles(api), edits);
  });
}

test('a local write survives leaving, without a question', async () => {
  const { page, prompts } = await open({ admin: 'src="/books.json"', at: '/form' });
  await saveUndoably(page);
  await page.getByRole('link', { name: 'Away' }).click();
  await untilEmpty(page);
  await page.reload();
  await page.getByRole('cell', { name: 'Emma' }).waitFor();
  assert.deepEqual([prompts, await page.getByText('this change').count()], [[], 0]);
});

test('a local write noted in version 1 is finished by the next page', async () => {
  const { page } = await open({ admin: 'src="/books.json" store-key="shop"', at: '/sign-in' });
  const note = '[{"id":0.5,"method":"update","resource":"books","params":{"id":2,"data":{"title":"Typee"}}}]';
  await page.evaluate(`localStorage.setItem('strato:1:local:shop', '${note}'); location.href = '/list'`);
  await page.getByRole('cell', { name: 'Typee' }).waitFor();
  assert.equal(await page.evaluate(`localStorage.getItem('strato:1:local:shop')`), null);
});

test('a draft and a write survive leaving before IndexedDB has answered', async () => {
  const { api, page, site } = await open({ at: '/sign-in' });
  await page.addInitScript(`if (location.search === '?slow') indexedDB.open = () => ({})`);
  await page.goto(`${site}/form?slow`);
  await saveUndoably(page);
  await field(page).fill('Emma II');
  api.fault = 422;
  api.gate = page.waitForURL('**/form');
  await page.goto(`${site}/form`);
  await press(page, 'Restore draft');
  await eventually(async () => (await field(page).inputValue()) === 'Emma II');
  await page.getByText('Book Volume 1: this change may not have been saved').waitFor();
  assert.doesNotMatch(await page.evaluate('Object.keys(localStorage).join()'), /unsaved/);
});

test('a draft survives a reload straight after a keystroke', async () => {
  const { page } = await open();
  await field(page).fill('Emma');
  await page.reload();
  await page.getByRole('button', { name: 'Restore draft' }).waitFor();
  assert.deepEqual(await axeViolations(page), []);
  await press(page, 'Restore draft');
  assert.equal(await field(page).inputValue(), 'Emma');
});

for (const fault of [401, 'login-page'] as const) {
  test(`${fault} does not count as saved, and the same user retries after signing in`, async () => {
    const { api, page } = await open({
      admin: 'api="/api" mutation-mode="pessimistic"',
      script: `document.querySelector('strato-admin').authProvider = {
        login: async () => {}, logout: async () => {}, checkAuth: async () => {}, getIdentity: async () => ({ id: 7 }),
        checkError: async ({ status }) => { if (status === 401) throw {}; } };`,
    });
    api.fault = fault;
    await save(page);
    await field(page, 'Username').fill('editor');
    await page.locator('input[type=password]').fill('x');
    assert.deepEqual(api.made, []);
    api.isSignedIn = true;
    await press(page, 'Sign in');
    await page.getByRole('button', { name: /^(Restore draft|Review)$/ }).click();
    await eventually(async () => (await field(page).inputValue()) === 'Emma');
    await press(page, 'Save');
    await eventually(() => api.made.length);
    assert.deepEqual(titles(api), ['Emma']);
  });
}

test('offline, a write waits visibly and goes once when the connection returns', async () => {
  const { api, page } = await open({ admin: 'api="/api" mutation-mode="optimistic"' });
  await field(page).waitFor();
  await page.context().setOffline(true);
  await save(page);
  await page.getByText('One change is waiting for the connection').waitFor();
  await page.context().setOffline(false);
  await untilEmpty(page);
  assert.deepEqual(titles(api), ['Emma']);
});

test('a save in one tab refreshes the list in another, and shows up in its form beside the typing', async () => {
  const { api, page, site } = await open({ admin: 'api="/api" mutation-mode="pessimistic"', hasEtags: true });
  const [list, form] = [await page.context().newPage(), await page.context().newPage()];
  await list.goto(`${site}/list`);
  await list.getByRole('cell', { name: 'Volume 1' }).waitFor();
  await form.goto(`${site}/#/books/1`);
  await field(form, 'Price').fill('20');
  await save(page);
  await list.getByRole('cell', { name: 'Emma' }).waitFor();
  await eventually(async () => (await field(form).inputValue()) === 'Emma');
  await press(form, 'Save');
  await eventually(() => api.made.length === 2);
  assert.deepEqual([api.rows[0], api.conditions], [{ id: 1, title: 'Emma', price: 20 }, ['"1-0"', '"1-1"']]);
});

for (const status of [412, 409] as const) {
  test(`a ${status} keeps the draft and offers a choice, and the version sent is the one first loaded`, async () => {
    const { api, page, site } = await open({
      admin: `api="/api" mutation-mode="pessimistic" ${status === 409 ? 'on-conflict="overwrite"' : ''}`,
      hasEtags: status === 412,
    });
    await field(page).fill('Emma');
    await fetch(`${site}/api/books/1`, { method: 'PUT', body: '{"title":"Typee","price":20}' });
    if (status === 409) api.fault = 409;
    await press(page, 'Save');
    await page.getByRole('radio', { name: 'Title, Your version: Emma', checked: true }).waitFor();
    assert.deepEqual(await axeViolations(page), []);
    assert.deepEqual(
      (await storedIn(page)).map(({ typed }) => typed.values),
      [{ title: 'Emma' }],
    );
    await page.getByRole('dialog').getByRole('button', { name: 'Save' }).click();
    await eventually(() => api.made.length === 2);
    assert.deepEqual(api.rows[0], { id: 1, title: 'Emma', price: 20 });
    if (status === 412) assert.deepEqual(api.conditions.slice(1), ['"1-0"', '"1-1"']);
  });
}

test("a user's own two edits of one record do not conflict with each other", async () => {
  const { api, page } = await open({ hasEtags: true });
  await saveUndoably(page);
  await page.getByRole('cell', { name: 'Emma' }).click();
  await saveUndoably(page, '20', 'Price');
  await page.locator('strato-admin').evaluate((admin: any) => admin.state.writes.flush());
  assert.deepEqual([api.rows[0], api.conditions], [{ id: 1, title: 'Emma', price: 20 }, ['"1-0"', '"1-1"']]);
});
