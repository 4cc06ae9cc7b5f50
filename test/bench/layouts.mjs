// The board and the tree, on the local provider at two sizes.
/* global probe */
import assert from 'node:assert/strict';
import { product, times } from './apps/provider.js';
import { rest } from './screen.mjs';

export const LAYOUT_SIZES = [1000, 10_000];

const STAGES = ['new', 'open', 'won', 'lost'];

/** Has the code loaded on an empty list first, so that the times are those of the records. */
async function prepare(tab, layout, records) {
  await tab.page.evaluate(
    async ([layout, json]) => {
      const { localProvider } = await import('/strato/data.js');
      await import('/strato/strato-loader.js');
      document.body.innerHTML = `<strato-admin embedded mutation-mode="optimistic"><strato-list resource="none">${layout}</strato-list></strato-admin>`;
      document.body.firstChild.dataProvider = localProvider({ none: [], products: JSON.parse(json) });
    },
    [layout, JSON.stringify(records)],
  );
  await rest(tab);
  await tab.run(() => void (window.root = document.querySelector('strato-list > *').shadowRoot));
}

const open = (tab, selector, count) =>
  tab.run(
    (selector, count) => {
      document.querySelector('strato-list').resource = 'products';
      return probe.until(() => window.root.querySelectorAll(selector).length === count);
    },
    selector,
    count,
  );

async function board(tab, size) {
  const records = times(size, (id) => ({ ...product(id), stage: STAGES[id % 4], position: id * 1000 }));
  const choices = JSON.stringify(STAGES);
  await prepare(
    tab,
    `<strato-board group-by="stage" order-by="position" sum="stock" choices='${choices}'><strato-field source="sku"></strato-field></strato-board>`,
    records,
  );
  const openBoard = await tab.time('openBoard', () => open(tab, 'li', 100));
  await tab.run(() => window.root.querySelector('.grip').focus());
  const moveCard = await tab.time('moveCard', async () => {
    await tab.page.keyboard.press('Shift+ArrowRight');
    await tab.run(() =>
      probe.until(() => window.root.querySelector('[data-key=open] li').dataset.id === '4'),
    );
    await tab.page.waitForTimeout(1000);
  });
  const counts = await tab.run(() =>
    [...window.root.querySelectorAll('.name + *')].map(({ textContent }) => textContent),
  );
  assert.deepEqual(
    counts,
    [-1, 1, 0, 0].map((step) => (size / 4 + step).toLocaleString('en-US')),
  );
  return { openBoard, moveCard };
}

async function tree(tab, size) {
  await prepare(
    tab,
    '<strato-tree></strato-tree>',
    times(size, (id) => ({ ...product(id), parent_id: Math.floor((id - 1) / 10) || null })),
  );
  const openTree = await tab.time('openTree', () => open(tab, '[role=treeitem]', 10));
  await tab.run(() => window.root.querySelector('[role=treeitem]').focus());
  const expand = await tab.time('expand', async () => {
    await tab.page.keyboard.press('ArrowRight');
    await tab.run(() => probe.until(() => window.root.querySelectorAll('[aria-level="2"]').length === 10));
  });
  return { openTree, expand };
}

export const LAYOUTS = { board, tree };
