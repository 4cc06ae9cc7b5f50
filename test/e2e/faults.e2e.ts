// Seeded edits, each followed by a fault. FAULT_EDITS sets how many, and FAULT_SEED which.
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import { chromium } from 'playwright-core';
import { findChromium } from '../../scripts/chromium.mjs';
import { eventually, faultyApi, storedIn } from '../support/faulty-api.js';
import { htmlPage, onExit, serve } from '../support/site.js';

const FAULTS = ['link', 'reload', 'close', 'kill', 'offline', 401, 422, 500, 'dropped-reply'] as const;
const EDITS = Number(process.env.FAULT_EDITS ?? FAULTS.length);
const SEED = Number(process.env.FAULT_SEED ?? 1);

const plan = fc.record({
  mode: fc.constantFrom('undoable', 'undoable', 'optimistic', 'pessimistic', 'create', 'typing'),
  id: fc.integer({ min: 1, max: 5 }),
  /** How long the server takes over the write, so that the fault may strike while it is under way. */
  latency: fc.constantFrom(0, 0, 100, 600),
});

const AUTH = `<script type="module">document.querySelector('strato-admin').authProvider = {
  login: () => fetch('/session'), logout: async () => {}, checkAuth: async () => {}, getIdentity: async () => ({ id: 7 }),
  checkError: async ({ status }) => { if (status === 401) throw {}; } };</script>`;

const adminPage = (mode) =>
  htmlPage(`<a href="/undoable?away#/books">Away</a><strato-admin api="/api" undo-delay="1000" mutation-mode="${mode}">
    <strato-resource name="books"><strato-field source="title"></strato-field></strato-resource></strato-admin>${AUTH}`);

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

test(
  `each of ${EDITS} edits is on the server exactly once, or is offered back`,
  { timeout: 60_000 + EDITS * 20_000 },
  async () => {
    const api = faultyApi(5);
    const site = await serve({
      ...Object.fromEntries(
        ['undoable', 'optimistic', 'pessimistic'].map((mode) => [`/${mode}`, adminPage(mode)]),
      ),
      '/session': (_request, response) => ((api.isSignedIn = true), response.end()),
      '/api/*': api.listener,
    });
    const profile = mkdtempSync(join(tmpdir(), 'strato-faults-'));
    let browser = await launch(profile);
    onExit(async () => {
      await browser.context.close();
      rmSync(profile, { recursive: true, force: true });
    });
    const counts = Object.fromEntries(
      FAULTS.map((fault) => [fault, { edits: 0, saved: 0, offered: 0, prompts: 0 }]),
    );

    for (const [index, { id, latency, ...edit }] of fc
      .sample(plan, { seed: SEED, numRuns: EDITS, unbiased: true })
      .entries()) {
      const fault = FAULTS[index % FAULTS.length];
      const isServers = typeof fault === 'number' || fault === 'dropped-reply';
      // The server cannot refuse what was only typed.
      const mode = edit.mode === 'typing' && (isServers || fault === 'offline') ? 'undoable' : edit.mode;
      const title = `Edit ${index}.`;
      const what = `${title} ${mode}, then ${fault}`;
      const form = `${site}/${/create|typing/.test(mode) ? 'undoable' : mode}#/books/${mode === 'create' ? 'create' : id}`;
      const made = () => api.made.filter(({ data }) => data.title === title).length;
      const openTab = async (url) => {
        const tab = await browser.context.newPage();
        tab.on('dialog', (dialog) => (counts[fault].prompts++, dialog.accept().catch(() => {})));
        await tab.goto(url);
        return tab;
      };
      let page = await openTab(form);
      const input = () => page.getByRole('textbox', { name: 'Title' });
      const button = (name) => page.getByRole('button', { name, exact: true });
      const isStored = async () => JSON.stringify(await storedIn(page)).includes(title);

      await input().fill(title);
      if (isServers) api.fault = fault;
      if (fault === 'offline') await browser.context.setOffline(true);
      const arrived = api.conditions.length;
      let slow;
      api.gate = {
        then: (resolve) => (slow = new Promise((done) => setTimeout(done, latency))).then(resolve),
      } as any;
      if (mode !== 'typing') await button('Save').click();

      if (fault === 'link') {
        await page.getByRole('link', { name: 'Away' }).click();
      } else if (fault === 'reload') {
        await page.reload();
      } else if (fault === 'close') {
        const closed = page.waitForEvent('close');
        await page.close({ runBeforeUnload: true });
        await closed;
        page = await openTab(form);
      } else if (fault === 'kill') {
        // Typing is stored within a quarter of a second. No page can keep what a crash takes before then.
        if (mode === 'typing') await eventually(isStored, what);
        else await eventually(async () => made() || (await isStored()), what);
        await browser.kill();
        browser = await launch(profile);
        page = await openTab(form);
      } else if (fault === 'offline') {
        await page.getByText('waiting for the connection').waitFor();
        await browser.context.setOffline(false);
        await eventually(made, what);
      } else {
        await eventually(() => api.conditions.length > arrived, what);
        if (fault === 401) {
          await page.getByRole('textbox', { name: 'Username' }).fill('editor');
          await page.locator('input[type=password]').fill('x');
          await button('Sign in').click();
        }
      }

      // As a user would: take whatever is offered, until the form shows the edit or the server has it.
      let wasOffered = false;
      const isInForm = async () =>
        (await input().count()) &&
        (await input()
          .inputValue({ timeout: 1000 })
          .catch(() => '')) === title;
      await eventually(async () => {
        if (made() && !(await isStored())) return true;
        const drafts = (await storedIn(page)).filter(({ kind }) => kind === 'draft');
        if (drafts.length && fault === 'link' && !page.url().startsWith(form)) await page.goto(form);
        for (const name of ['Review', 'Restore draft']) {
          // The offer may go by itself, when an earlier click has opened the form.
          if (await button(name).count())
            await button(name)
              .click({ timeout: 2000 })
              .catch(() => {});
        }
        const isIdle =
          (await storedIn(page)).every(({ kind }) => kind === 'draft') &&
          !(await page.locator('[aria-busy=true]').count());
        return (wasOffered = isIdle && (await isStored()) && (await isInForm()));
      }, what).catch(async (error) => {
        console.log(await page.locator('body').ariaSnapshot(), JSON.stringify(await storedIn(page)));
        throw error;
      });
      await slow;
      assert.equal(made(), wasOffered ? 0 : 1, what);
      counts[fault].edits++;
      counts[fault][wasOffered ? 'offered' : 'saved']++;

      // What was offered can be saved, and then nothing is left.
      if (wasOffered) await button('Save').click();
      await eventually(async () => made() && !(await storedIn(page)).length, `${what}, saved again`);
      await page.close();
    }

    console.table(counts);
    assert.deepEqual(
      api.made.map(({ data }) => data.title),
      Array.from({ length: EDITS }, (_, index) => `Edit ${index}.`),
    );
  },
);
