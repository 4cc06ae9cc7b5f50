// What a list of products must show, worked out apart from any contender.
/* global probe */
import assert from 'node:assert/strict';
import { category } from './apps/provider.js';

/** Long enough for any contender to finish what it does when idle. */
const REST = 5000;

/** Lets the page lie, as a user who reads it does. */
export const rest = (tab) => tab.page.waitForTimeout(REST);

/** Waits until the table starts with this product and holds more rows than `above`. Gives the page's time. */
export const untilFirstRow = (tab, { name, category_id }, above = 0) =>
  tab.run((...args) => probe.until(() => probe.startsWith(...args)), name, category(category_id).name, above);

/** Checks every cell of the rows on screen, which must follow one another in `products`. Gives those rows. */
export async function checkRows(tab, products) {
  const rows = await tab.run(() => probe.rows());
  assert.ok(rows.length >= 10, `Only ${rows.length} rows are on screen.`);
  const first = products.findIndex(({ sku }) => sku === rows[0].cells[2]);
  assert.ok(first >= 0, `${rows[0].cells} does not belong on this page.`);
  return rows.map(({ cells, isTicked }, step) => {
    const { id, name, sku, price, stock, released, active, category_id } = products[first + step];
    // Each contender has its own default form for a date, and all of them end in the year.
    assert.deepEqual(cells.with(5, cells[5].slice(-4)), [
      id.toLocaleString('en-US'),
      name,
      sku,
      `$${price.toFixed(2)}`,
      stock.toLocaleString('en-US'),
      released.slice(0, 4),
      active ? 'Yes' : 'No',
      category(category_id).name,
    ]);
    return { index: first + step, isTicked };
  });
}

/** Checks the screen at the end of the page and at its start. Gives the rows of both. */
export async function checkPage(tab, products) {
  const rowsAt = async (share) => {
    await tab.run((share) => probe.scroll(share), share);
    return checkRows(tab, products);
  };
  const [end, start] = [await rowsAt(1), await rowsAt(0)];
  assert.deepEqual([start[0].index, end.at(-1).index], [0, products.length - 1]);
  return [...start, ...end];
}

/** Opens a contender on its first page of products, and gives the page's time when they show. */
export async function openList(tab, contender, sizes, firstProduct) {
  await tab.load(`/${contender}/?${new URLSearchParams(sizes)}#/products`);
  return untilFirstRow(tab, firstProduct);
}

/** Goes to a page of this size by its address, and waits for more rows than the 25 that were there. */
export async function showRows(tab, products) {
  await tab.run(
    (count) => void (location.hash = `/products?page=1&perPage=${count}&sort=id&order=ASC`),
    products.length,
  );
  await untilFirstRow(tab, products[0], 25);
}
