// Seeded edits, each followed by a fault. FAULT_EDITS sets how many, and FAULT_SEED which.
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/chromium.mjs';
import { eventually, storedIn } from '../support/faulty-api.js';
import { awkwardBook, changed, rawApi } from '../support/raw-api.js';
import { onExit, serve } from '../support/site.js';
import { adminPage, button, chooseCover, comment, KINDS } from './fault-edits.js';

const FAULTS = ['link', 'reload', 'close', 'kill', 'offline', 401, 422, 500, 504, 'dropped-reply'] as const;
const EDITS = Number(process.env.FAULT_EDITS ?? FAULTS.length);
const SEED = Number(process.env.FAULT_SEED ?? 1);

const MODES = ['undoable', 'optimistic', 'pessimistic'];

const plan = fc.record({
  mode: fc.constantFrom('undoable', ...MODES),
  id: fc.integer({ min: 1, max: 5 }),
  /** How long the server takes over the write, so that the fault may strike while it is under way. */
  latency: fc.constantFrom(0, 0, 100, 600),
  /** The fault strikes before Save, where it is one that can. */
  isUnsaved: fc.constantFrom(false, false, false, true),
  /** Someone else changes another field meanwhile, where the page stays to find out. */
  hasColleague: fc.boolean(),
});

async function launch(profile: string) {
  const { executablePath, args } = await findChromium();
  const context = await chromium.launchPersistentContext(profile, { executablePath, args });
  context.setDefaultTimeout(30_000);
  const session = await context.browser().newBrowserCDPSession();
  const processes = async () => (await session.send('SystemInfo.getProcessInfo')).processInfo;
  /** No handler runs, and nothing more is flushed. */
  async function kill() {
    const closed = new Promise((resolve) => context.once('close', resolve));
    for (const { id } of await processes()) {
      try {
        process.kill(id, 'SIGKILL');
      } catch {
        // It went with its parent.
      }
    }
    await closed;
  }
  return { context, kill };
}

/** Does what a user would with whatever the page offers. Resolves with whether there was anything. */
async function takeOffer(page, kind, edit): Promise<boolean> {
  // An offer may go by itself, when an earlier click has opened the form.
  const press = async (locator) =>
    (await locator.count()) > 0 &&
    locator
      .first()
      .click({ timeout: 2000 })
      .then(
        () => true,
        () => false,
      );
  const dialog = page.getByRole('dialog');
  // An import's report is read once it is complete, which is when it can be closed.
  if (await button(dialog, 'Close').count()) {
    const hasRejected = await dialog.getByRole('button', { name: /download/i }).count();
    await press(button(dialog, 'Close'));
    if (!hasRejected) return false;
    await kind.enter(page, edit);
    return (await kind.commit(page), true);
  }
  if (await dialog.count()) return press(button(dialog, 'Send again'));
  if ((await press(button(page, 'Review'))) || (await press(button(page, 'Restore draft')))) return true;
  if (
    (await storedIn(page)).some((item) => item.kind === 'write') &&
    !(await page.locator('strato-cell [role=alert]').count())
  )
    return false;
  if (await page.locator('strato-input').getByText('Choose the file again').count())
    await chooseCover(page, edit);
  if (await page.locator('strato-cell [role=alert]').count()) return (await kind.commit(page), true);
  const values = await page
    .locator('strato-form')
    .evaluateAll((forms) =>
      JSON.stringify(forms.map((form) => form.dirty && !form.store.saving && form.store.values)),
    );
  return values.includes(edit.token) && press(button(page, 'Save'));
}

test(`none of ${EDITS} edits is lost, doubled or altered`, { timeout: 60_000 + EDITS * 30_000 }, async () => {
  const ids = [1, 2, 3, 4, 5];
  const expected = { books: ids.map(awkwardBook), comments: ids.map(comment) };
  const api = rawApi(structuredClone(expected));
  const site = await serve({
    ...Object.fromEntries(MODES.map((mode) => [`/${mode}`, adminPage(mode)])),
    '/session': (_request, response) => ((api.isSignedIn = true), response.end()),
    '/api/*': api.listener,
  });
  const profile = mkdtempSync(join(tmpdir(), 'strato-faults-'));
  let browser = await launch(profile);
  onExit(async () => {
    await browser.context.close();
    rmSync(profile, { recursive: true, force: true });
  });
  const names = Object.keys(KINDS);
  const counts = Object.fromEntries(
    [...FAULTS, ...names].map((name) => [name, { edits: 0, saved: 0, offered: 0, prompts: 0 }]),
  );

  for (const [index, drawn] of fc.sample(plan, { seed: SEED, numRuns: EDITS, unbiased: true }).entries()) {
    const { id, mode, latency } = drawn;
    // Each hundred has every kind of edit with every fault.
    const fault = FAULTS[index % FAULTS.length];
    const name = names[(index + Math.floor(index / FAULTS.length) + SEED) % names.length];
    const kind = KINDS[name];
    const count = (what) => [fault, name].forEach((row) => counts[row][what]++);
    const isServers = typeof fault === 'number' || fault === 'dropped-reply';
    const isLeaving = !isServers && fault !== 'offline';
    const isUnsaved = drawn.isUnsaved && isLeaving && !kind.isImport;
    const edit = { id, index, token: `Edit ${index}.` };
    const what = `${edit.token} ${name}, ${isUnsaved ? 'unsaved' : mode}, then ${fault}`;
    const start = `${site}/${mode}#/books${kind.route(edit)}`;
    const made = () => api.made.filter(({ body }) => body.includes(edit.token)).length;
    const openTab = async (url) => {
      const tab = await browser.context.newPage();
      tab.on('dialog', (dialog) => (count('prompts'), dialog.accept().catch(() => {})));
      await tab.goto(url);
      return tab;
    };
    let page = await openTab(start);
    const isKept = async () => {
      const items = await storedIn(page);
      return JSON.stringify(items).includes(name === 'file' ? '$file' : edit.token);
    };

    await kind.enter(page, edit);
    if (drawn.hasColleague && !isLeaving) {
      for (const { books } of [api.tables, expected])
        books[id - 1] = changed(books[id - 1], { mass: `${index}.0` });
    }
    api.latency = latency;
    if (isServers) api.fault = { kind: fault, at: edit.token };
    if (fault === 'offline') await browser.context.setOffline(true);
    if (!isUnsaved) await kind.commit(page);
    // Typing is stored within a quarter of a second, and no page can keep what a crash takes before then. An
    // import's rows are kept from when they are begun; until then they are only in their file.
    if (fault === 'kill' || (kind.isImport && isLeaving))
      await eventually(async () => made() || (await isKept()), what);

    if (fault === 'link') {
      // An import's dialog covers the link.
      if (kind.isImport) await page.evaluate(`document.querySelector('a').click()`);
      else await page.getByRole('link', { name: 'Away' }).click();
      await page.waitForURL(/away/);
    } else if (fault === 'reload') {
      await page.reload();
    } else if (fault === 'close') {
      const closed = page.waitForEvent('close');
      await page.close({ runBeforeUnload: true });
      await closed;
      page = await openTab(start);
    } else if (fault === 'kill') {
      await browser.kill();
      browser = await launch(profile);
      page = await openTab(start);
    } else if (fault === 'offline') {
      await page.getByText('waiting for the connection').first().waitFor();
      await browser.context.setOffline(false);
    } else {
      await eventually(() => !api.fault, what);
      if (fault === 401) {
        await page.getByRole('textbox', { name: 'Username' }).fill('editor');
        await page.locator('input[type=password]').fill('x');
        await button(page, 'Sign in').click();
      }
    }

    let wasOffered = false;
    await eventually(
      async () => {
        const stored = await storedIn(page);
        if (made() && !stored.length && !api.underWay) return true;
        const hasDraft = stored.some((item) => item.kind === 'draft');
        if (hasDraft && !wasOffered && page.url() !== start) await page.goto(start);
        if (await takeOffer(page, kind, edit)) wasOffered = true;
      },
      what,
      45_000,
    ).catch(async (error) => {
      console.error(await page.locator('body').ariaSnapshot(), JSON.stringify(await storedIn(page)));
      throw error;
    });
    await page.close();
    kind.expect(expected, edit);
    // A later page has no file to compare with, so it has to ask, and this user sends it again.
    assert.ok(made() === 1 || (name === 'file' && isLeaving && wasOffered), what);
    assert.deepEqual(api.tables, expected, what);
    count('edits');
    count(wasOffered ? 'offered' : 'saved');
  }
  console.table(counts);
});
