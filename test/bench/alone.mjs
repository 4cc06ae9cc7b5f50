// The shop's dashboard, a start over HTTP, and a long visit.
/* global probe */
import assert from 'node:assert/strict';
import { product, times } from './apps/provider.js';
import { checkPage, openList, rest } from './screen.mjs';

/** The numbers of navigations after which a visit is measured. */
export const STOPS = [200, 1000];

/** Four figures, two charts and two lists of five rows, none of them a placeholder any more. */
const untilDashboard = (tab) =>
  tab.run(() =>
    probe.until(() => {
      const all = (selector) => [...document.querySelectorAll(`strato-page[path="/"] ${selector}`)];
      const has = (selector) => (one) => one.shadowRoot?.querySelector(selector);
      const tables = all('strato-list').map((list) => list.shadowRoot?.querySelector('strato-table'));
      return (
        all('strato-stat').filter(({ shadowRoot }) =>
          /\d/.test(shadowRoot?.querySelector('[part=value]')?.textContent),
        ).length === 4 &&
        all('strato-chart').filter(has('canvas[width]')).length === 2 &&
        tables.every((table) => table && has('[data-index="4"]')(table) && !has('.skeleton')(table))
      );
    }),
  );

async function dashboard(tab) {
  const firstDashboard = await tab.time('firstDashboard', () =>
    tab.load('/shop/').then(() => untilDashboard(tab)),
  );
  await tab.run(() => void (location.hash = '/invoices'));
  await rest(tab);
  const laterDashboard = await tab.time('laterDashboard', async () => {
    await tab.run(() => void (location.hash = '/'));
    await untilDashboard(tab);
  });
  return { firstDashboard, laterDashboard };
}

const slowDashboard = async (tab) => ({
  slowDashboard: await tab.throttled(() => tab.load('/shop/').then(() => untilDashboard(tab))),
});

/** Goes round a list's pages, a form, a show view and another list. The same 25 addresses fill the cache in the first rounds. */
async function visit(tab, count) {
  await openList(tab, 'strato', { products: 1000 }, product(1));
  // The loader fetches ahead only when idle. What it brings late, such as the selection's Export, would pass for growth.
  await rest(tab);
  const go = (from, to) =>
    tab.run(
      async (from, to) => {
        const admin = document.querySelector('strato-admin');
        const first = () => probe.table()?.tBodies[0]?.rows[0]?.cells[1]?.textContent.trim();
        for (let step = from; step < to; step++) {
          const id = 1 + (Math.floor(step / 4) % 8);
          const [address, isThere] = [
            [`/products/${id}`, () => probe.generatedInput('sku')?.value === `SKU-${id}`],
            [`/products/${id}/show`, () => probe.find('bdi', `SKU-${id}`)],
            ['/categories', () => first() === 'Category 1'],
            [`/products?page=${id}`, () => first() === String(id * 25 - 24)],
          ][step % 4];
          admin.navigate(address);
          while (!isThere()) await new Promise((resolve) => setTimeout(resolve));
          if (step % 7 === 0) await probe.painted();
        }
      },
      from,
      to,
    );
  for (let done = 0; done < count; done += 100) await go(done, done + 100);
  await rest(tab);
  await tab.heap();
  const [visitHeap, visitData] = await tab.heapParts();
  const { nodes, jsEventListeners } = await tab.cdp.send('Memory.getDOMCounters');
  assert.ok(nodes > 1000 && jsEventListeners > 50);
  return { visitHeap, visitData, visitNodes: nodes, visitListeners: jsEventListeners };
}

async function http(tab) {
  const http = await tab.throttled(() => openList(tab, 'strato', { api: 1 }, product(1)));
  await checkPage(tab, times(25, product));
  return { http };
}

export const ALONE = { dashboard, slowDashboard, http };
export const VISITS = { visit };
