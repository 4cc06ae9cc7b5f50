// The scenarios that the kit runs alone, at two sizes. Each gives one sample of each of its measures.
/* global probe */
import assert from 'node:assert/strict';
import { category, product, times } from './apps/provider.js';
import { checkPage, checkRows, openList, rest, showRows } from './screen.mjs';

export const SIZES = [10_000, 100_000];
const SCROLLS = 20;
const WRITES = 50;

async function rows(tab, size) {
  const products = times(size, product);
  await openList(tab, 'strato', { products: size }, products[0]);
  await rest(tab);
  const showMany = await tab.time('showMany', () => showRows(tab, products));
  await checkPage(tab, products);
  let scroll = 0;
  for (let step = 1; step <= SCROLLS; step++) {
    scroll += await tab.time('scroll', () => tab.run((share) => probe.scroll(share), step / (SCROLLS + 1)));
    const [{ index }] = await checkRows(tab, products);
    assert.ok(Math.abs(index - (size * step) / (SCROLLS + 1)) < 30);
  }
  return { showMany, scroll: scroll / SCROLLS, nodes: await tab.run(() => probe.nodeCount()) };
}

async function local(tab, size) {
  const products = times(size, product);
  const request = { filter: {}, sort: { field: 'id', order: 'ASC' }, pagination: { page: 1, perPage: 25 } };
  await tab.page.evaluate(async (json) => {
    const { localProvider } = await import('/strato/data.js');
    window.provider = localProvider({ products: JSON.parse(json) });
    await window.provider.update('products', { id: 1, data: { stock: 0 } });
  }, JSON.stringify(products));
  await tab.heap();
  const timeList = async (name, changes, expected) => {
    let result;
    const time = await tab.time(name, async () => {
      result = await tab.run((params) => window.provider.getList('products', params), {
        ...request,
        ...changes,
      });
    });
    assert.deepEqual(
      result.data.map(({ id }) => id),
      expected.slice(0, 25).map(({ id }) => id),
    );
    assert.equal(result.total, expected.length);
    return time;
  };
  const { compare } = new Intl.Collator('en-US', { numeric: true });
  const search = await timeList(
    'search',
    { filter: { q: 'copper kettle' } },
    products.filter(({ name }) => name.startsWith('Copper kettle')),
  );
  const sortLocal = await timeList(
    'sortLocal',
    { sort: { field: 'name', order: 'ASC' } },
    products.toSorted((a, b) => compare(a.name, b.name)),
  );
  await tab.heap();
  const writes = await tab.time('write', () =>
    tab.run(async (count) => {
      for (let id = 1; id <= count; id++)
        await window.provider.update('products', { id, data: { stock: -id } });
    }, WRITES),
  );
  assert.equal(
    (await tab.run((id) => window.provider.getOne('products', { id }), WRITES)).data.stock,
    -WRITES,
  );
  return { search, sortLocal, write: writes / WRITES };
}

async function csv(tab, size) {
  const line = ({ name, sku, price, stock, released, active, category_id }) =>
    [name, sku, price, stock, released, active ? 'yes' : 'no', category(category_id).name].join();
  const text = ['Name,Sku,Price,Stock,Released,Active,Category', ...times(size, product).map(line)].join(
    '\n',
  );
  const count = size.toLocaleString('en-US');
  const untilStatus = (start) =>
    tab.run((start) => probe.until(() => window.summary.textContent.trim().startsWith(start)), start);
  await openList(tab, 'strato', { products: 25, importer: 1 }, product(1));
  await tab.page.getByRole('button', { name: 'Import' }).click();
  await tab.page.getByLabel('Choose a file').waitFor();
  await tab.run((text) => {
    window.chosen = new DataTransfer();
    window.chosen.items.add(new File([text], 'products.csv'));
    window.summary = probe.find('dialog [type=file]').getRootNode().querySelector('[role=status]');
  }, text);
  const heapBefore = await tab.heap();
  const preview = await tab.time('preview', async () => {
    await tab.run(() =>
      Object.assign(probe.find('dialog [type=file]'), { files: window.chosen.files }).dispatchEvent(
        new Event('change'),
      ),
    );
    await untilStatus(`${count} to create`);
  });
  const click = await tab.aim(() => probe.find('dialog button', 'Import'));
  const importRows = await tab.time('importRows', () => click().then(() => untilStatus(`${count} created`)));
  const importHeap = (await tab.heap()) - heapBefore;
  const id = 25 + size;
  const { data } = await tab.run(
    (id) => document.querySelector('strato-admin').dataProvider.getOne('products', { id }),
    id,
  );
  assert.deepEqual(data, { ...product(size), id });
  return { preview, importRows, importHeap };
}

export const GROWTH = { rows, local, csv };
