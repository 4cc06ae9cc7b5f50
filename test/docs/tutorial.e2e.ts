// Follows docs/tutorial.md in an empty folder, against the packed package. The commands and the code come from the
// page itself; here are only the reader's clicks. TUTORIAL_SHOTS names a folder for a screenshot of each thing seen.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { axeViolations, openPage } from '../support/site.js';
import { settle } from '../support/tour.js';
import { readSteps, startReader } from './tutorial-reader.js';

const steps = readSteps(readFileSync('docs/tutorial.md', 'utf8'));

let page, reader, step;
let shots = 0;

/** Gives back words that the step's text has in bold or as code, so that the text and the checks cannot part. */
function said(words: string) {
  const isSaid = [`**${words}**`, `\`${words}\``].some((marked) => step.prose.includes(marked));
  assert.ok(isSaid, `"${step.title}" does not mention ${words}`);
  return words;
}

const named = (role: string, name: string, within = page) =>
  within.getByRole(role, { name: said(name), exact: true });
const menu = () => page.getByRole('navigation', { name: 'Main menu' });
const clickOn = (text: string) => rows().getByText(said(text)).click();
const open = (address: string) => page.goto(reader.onPort(said(address)));
const press = (name: string) => named('button', name).click();
const sees = (text: string) =>
  page.getByText(said(text), { exact: true }).filter({ visible: true }).first().waitFor();
const input = (label: string) => page.locator('input:visible').and(page.getByLabel(new RegExp(`^${label}`)));
const rows = () => page.locator('tbody tr:visible');
const stored = () => JSON.parse(reader.read('db.json'));

async function goTo(name: string) {
  await named('link', name, menu()).click();
  await settle(page);
}

async function reload() {
  await page.reload();
  await menu().waitFor();
  await settle(page);
}

async function type(label: string, text: string) {
  await input(label).click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type(said(text));
}

async function pick(label: string, text: string, choice: string) {
  await type(said(label), text);
  await named('option', choice).click();
}

async function until(read, expected) {
  for (let tries = 0; tries < 100; tries++) {
    try {
      return assert.deepEqual(await read(), expected);
    } catch {
      await pause(150);
    }
  }
  assert.deepEqual(await read(), expected);
}

const listsOrders = (...numbers: number[]) =>
  until(async () => (await rows().allInnerTexts()).map((text) => Number(/R-(\d+)/.exec(text)?.[1])), numbers);

/** What is on screen now is something that the reader is told to look at. */
async function look() {
  await settle(page);
  const folder = process.env.TUTORIAL_SHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${parseInt(step.title)}-${++shots}.png`) });
  assert.deepEqual(await axeViolations(page), []);
}

async function signIn(username: string, password: string) {
  await page.locator('input[name=username]').fill(username);
  await page.locator('input[name=password]').fill(password);
  await page.keyboard.press('Enter');
}

const CHECKS = {
  async 'Start an API'() {
    const reply = await open('http://localhost:3000/customers');
    assert.equal((await reply.json()).length, 4);
  },

  async 'Show the data'() {
    await open('http://localhost:3000/');
    for (const name of ['Customers', 'Orders']) await named('link', name, menu()).waitFor();
    await sees('Harbour Café');
    assert.equal(await rows().count(), 4);
    await look();
    await clickOn('Harbour Café');
    await type(said('City'), 'Cardiff');
    await look();
    await press('Save');
    await named('cell', 'Cardiff').waitFor();
    await named('button', 'Undo').waitFor();
    assert.equal(stored().customers[0].city, 'Bristol');
    await look();
    await named('button', 'Undo').waitFor({ state: 'hidden' });
    await until(() => stored().customers[0].city, 'Cardiff');
  },

  async 'Describe the fields'() {
    await reload();
    await goTo('Orders');
    await rows().first().getByText(said('£240.00')).waitFor();
    const colourOf = (status) =>
      rows()
        .getByText(status)
        .first()
        .evaluate((badge) => getComputedStyle(badge).color);
    assert.equal(new Set(await Promise.all(['New', 'Sent', 'Paid'].map(colourOf))).size, 3);
    await look();
    await clickOn('R-101');
    await type(said('Total'), '-5');
    await press('Save');
    await sees('Must be at least 0');
    await look();
    await type('Total', '240');
    await page.getByText('Must be at least 0').waitFor({ state: 'hidden' });
  },

  async 'Link orders to customers'() {
    await reload();
    await goTo('Orders');
    await named('columnheader', 'Customer').waitFor();
    await look();
    await named('link', 'Station Kiosk').first().click();
    await until(() => input('Name').inputValue(), 'Station Kiosk');
    await listsOrders(107, 102);
    await look();
    await goTo('Orders');
    await named('link', 'Create').click();
    await type('Number', 'R-109');
    await pick('Customer', 'corner', 'Corner Bakery');
    await input('Date').focus();
    await page.keyboard.type('05202026');
    await type('Total', '300');
    await look();
    await press('Save');
    await page.waitForURL(/orders\/9$/);
    await goTo('Orders');
    await listsOrders(101, 102, 103, 104, 105, 106, 107, 108, 109);
    const order = { id: 9, number: 'R-109', customer_id: 4, date: '2026-05-20', status: 'new', total: 300 };
    await until(() => stored().orders[8], order);
  },

  async 'Filter the list'() {
    const tab = (name: string) => page.getByRole('tab', { name: new RegExp(`^${said(name)}`) });
    await reload();
    await listsOrders(109, 108, 107, 106, 105, 104, 103, 102, 101);
    await page.getByRole('tab', { name: /^Paid\s*4$/ }).waitFor();
    await look();
    await tab('New').click();
    await listsOrders(109, 108, 107);
    await pick('Customer', 'harbour', 'Harbour Café');
    await listsOrders(108);
    await sees('R-108');
    assert.match(decodeURIComponent(page.url()), /"customer_id":1/);
    await look();
    await tab('All').click();
    await page.getByRole('button', { name: /^Clear/ }).click();
    await until(() => rows().count(), 9);
  },

  async 'Add a dashboard'() {
    await reload();
    await goTo('Dashboard');
    await page.locator('strato-stat').first().getByText(said('£2,500.00')).waitFor();
    assert.equal(await page.locator('strato-stat:visible').count(), 4);
    await until(() => page.locator('canvas:visible').count(), 2);
    if (process.env.TUTORIAL_SHOTS) await pause(1200); // The bars grow.
    await look();
    await page.getByRole('link', { name: said('To send') }).click();
    await listsOrders(109, 108, 107);
  },

  async 'Add a trash'() {
    await reload();
    await goTo('Orders');
    await clickOn('R-109');
    await press('Archive');
    await listsOrders(108, 107, 106, 105, 104, 103, 102, 101);
    await goTo('Trash');
    await listsOrders(109);
    await until(() => typeof stored().orders[8][said('deleted_at')], 'string');
    await look();
    await press('Restore');
    await goTo('Orders');
    await listsOrders(109, 108, 107, 106, 105, 104, 103, 102, 101);
    await until(() => stored().orders[8].deleted_at ?? null, null);
  },

  async 'Add a sign-in'() {
    await page.reload();
    await signIn('viewer', 'tea');
    await page.getByText('Wrong user name or password').waitFor();
    await look();
    await signIn(said('viewer'), said('espresso'));
    await goTo('Orders');
    await rows().first().waitFor();
    assert.equal(await named('link', 'Create').count(), 0);
    assert.equal(await named('link', 'Trash').count(), 0);
    await look();
    await rows().getByText('R-108').click();
    await page.waitForURL(/orders\/8\/show$/);
    await look();
    assert.equal(await page.locator('input:visible').count(), 0);

    const signOut = async (name: string) => {
      await page.getByRole('button', { name }).click();
      await page.getByText(said('Sign out')).click();
      await page.locator('input[name=password]').waitFor();
    };
    await signOut(said('Viewer'));
    await signIn(said('manager'), 'espresso');
    await named('link', 'Trash').waitFor();
    await goTo('Orders');
    await named('link', 'Create').waitFor();
    await named('link', 'Trash').waitFor();
    await menu().getByRole('link', { name: 'Dashboard' }).click();
    await until(() => page.locator('canvas:visible').count(), 2);
    if (process.env.TUTORIAL_SHOTS) await pause(1200);
    await look();

    await signOut('Manager');
    const reply = await open('http://localhost:3000/orders');
    assert.equal((await reply.json()).length, 9);
  },
};

test('the tutorial works word for word', async (t) => {
  const titles = Object.keys(CHECKS);
  assert.deepEqual(
    steps.map(({ title }) => title),
    titles.map((title, index) => `${index + 1}. ${title}`),
  );
  reader = await startReader();
  page = await openPage(undefined, { locale: 'en-US', viewport: { width: 1200, height: 720 } });
  page.setDefaultTimeout(12_000);
  const messages = [];
  page.on('pageerror', (error) => messages.push(String(error)));
  // For a page of bare JSON, the browser asks for an icon by itself.
  page.on('console', (one) => one.location().url.endsWith('/favicon.ico') || messages.push(one.text()));

  for (const [index, title] of titles.entries()) {
    step = steps[index];
    let passed = false;
    await t.test(step.title, async () => {
      for (const block of step.blocks) await reader.follow(block);
      await CHECKS[title]();
      assert.deepEqual(messages, []);
      passed = true;
    });
    // Each step builds on the one before.
    if (!passed) return look();
  }
});
