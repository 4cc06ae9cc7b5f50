// The scenarios that every contender runs. Each takes a fresh tab, and gives one sample of each of its measures.
/* global probe */
import assert from 'node:assert/strict';
import { product, times, WIDE_COLUMNS, wideRow } from './apps/provider.js';
import { checkPage, checkRows, openList, rest, showRows, untilFirstRow } from './screen.mjs';

const PRODUCTS = times(10_000, product);
const BY_NAME = PRODUCTS.toSorted((a, b) => (a.name < b.name ? -1 : 1));
const TYPED = 'abcdefghijklmnopqrst';

const open = (tab, contender, options) =>
  openList(tab, contender, { products: PRODUCTS.length, ...options }, PRODUCTS[0]);

const named = (names, values) => Object.fromEntries(names.map((name, place) => [name, values[place]]));

async function start(tab, contender) {
  let shown;
  const time = await tab.time('start', async () => (shown = await open(tab, contender)));
  // What a contender fetches once the rows are there is not part of its start.
  const bytes = await tab.run(
    (shown) =>
      performance
        .getEntriesByType('resource')
        .filter(({ startTime }) => startTime < shown)
        .reduce((sum, one) => sum + one.encodedBodySize, 0),
    shown,
  );
  await checkPage(tab, PRODUCTS.slice(0, 25));
  return { bytes, start: time };
}

async function throttled(tab, contender, options) {
  const time = await tab.throttled(() => open(tab, contender, options));
  await checkPage(tab, PRODUCTS.slice(0, 25));
  return time;
}

async function list(tab, contender) {
  const samples = {};
  const timeClick = async (name, find, until) => {
    const click = await tab.aim(find);
    samples[name] = await tab.time(name, () => click().then(until));
  };
  const checkSelection = async (isTicked, text) => {
    for (const row of await checkPage(tab, BY_NAME.slice(0, 1000)))
      assert.equal(row.isTicked, isTicked(row.index));
    await tab.page.getByText(text).waitFor();
  };
  await open(tab, contender);

  await timeClick(
    'next',
    () => probe.find('[aria-label="Go to next page"]'),
    () => untilFirstRow(tab, PRODUCTS[25]),
  );
  await checkPage(tab, PRODUCTS.slice(25, 50));

  samples.show = await tab.time('show', () => showRows(tab, PRODUCTS.slice(0, 1000)));
  await checkRows(tab, PRODUCTS);
  await checkPage(tab, PRODUCTS.slice(0, 1000));

  await timeClick(
    'sort',
    () => probe.find('th :is(button, [role=button])', 'Name'),
    () => untilFirstRow(tab, BY_NAME[0]),
  );
  await checkPage(tab, BY_NAME.slice(0, 1000));

  await timeClick(
    'tick',
    () => probe.table().tBodies[0].rows[4].querySelector('input'),
    () => tab.run(() => probe.until(() => probe.isTicked(4))),
  );
  await checkSelection((index) => index === 4, '1 item');

  await timeClick(
    'all',
    () => probe.table().tHead.querySelector('input'),
    () => tab.run(() => probe.until(() => probe.isTicked(0))),
  );
  await checkSelection(() => true, /1,?000 items selected/);
  return samples;
}

/** Apart from `list`, whose next sample would else pay for the collections that follow a forced one. */
async function heap(tab, contender) {
  await open(tab, contender);
  // As in `list`. Straight from its first page to 1,000 rows, react-admin exceeds React's limit of nested updates.
  await tab.run(() => probe.find('[aria-label="Go to next page"]').click());
  await untilFirstRow(tab, PRODUCTS[25]);
  await showRows(tab, PRODUCTS.slice(0, 1000));
  await checkRows(tab, PRODUCTS);
  await rest(tab);
  return named(['heap', 'heapData'], await tab.heapParts());
}

/** Goes from the list to the form. Gives the wall time until each of these inputs shows its value, by a wait of the probe's. */
const showForm = (tab, wait, ...numbers) =>
  tab.run(
    (wait, numbers) => {
      const start = performance.now();
      const shown = async (number) =>
        (await probe[wait](() => probe.input(`field${number}`)?.value === `Value ${number}`)) - start;
      location.hash = '/sheets/1';
      return Promise.all(numbers.map(shown));
    },
    wait,
    numbers,
  );

async function checkForm(tab, count) {
  assert.deepEqual(
    await tab.run(() => probe.values()),
    times(count, (number) => `Value ${number}`),
  );
  assert.ok(await tab.run(() => probe.isOnScreen(probe.input('field1'))));
}

async function openForm(tab, contender, count, isRested) {
  await open(tab, contender, { inputs: count });
  if (isRested) await rest(tab);
  const time = await tab.time(`${isRested ? 'rested' : 'form'}${count}`, () => showForm(tab, 'until', count));
  await checkForm(tab, count);
  return time;
}

async function slowForm(tab, contender) {
  const [slowFirst, slowLast] = await tab.throttled(() =>
    open(tab, contender, { inputs: 100 }).then(() => showForm(tab, 'firstFrame', 25, 100)),
  );
  await checkForm(tab, 100);
  return { slowFirst, slowForm: slowLast };
}

async function form1000(tab, contender) {
  const time = await openForm(tab, contender, 1000);
  await (
    await tab.aim(() => probe.input('field500'))
  )();
  await tab.page.keyboard.press('End');
  // The first key makes the form dirty and enables Save, which the keys after it do not.
  await tab.page.keyboard.type(' ');
  await tab.page.waitForTimeout(1000);
  const typing = await tab.time('key', async () => {
    for (const key of TYPED) {
      await tab.page.keyboard.press(key);
      await tab.run(() => probe.painted());
    }
  });
  assert.equal(await tab.run(() => probe.input('field500').value), `Value 500 ${TYPED}`);
  return { form1000: time, key: typing / TYPED.length };
}

async function wide(tab, contender) {
  await open(tab, contender, { wide: 100 });
  const time = await tab.time('wide', () =>
    tab.run(() => {
      location.hash = '/wide';
      return probe.until(() => probe.table()?.tBodies[0]?.rows[24]?.cells.length > 50);
    }),
  );
  assert.deepEqual(
    await tab.run(() => [...probe.table().tBodies[0].rows].map(probe.cellsOf)),
    times(25, (id) => WIDE_COLUMNS.map((name) => wideRow(id)[name])),
  );
  return { wide: time };
}

/** Wall times from a click, with a server that takes 100 ms. Only the kit knows `prefetch`. */
async function withLatency(tab, contender, options) {
  const sinceClick = async (find, until) => {
    await (
      await tab.aim(find)
    )();
    return (await until()) - (await tab.run(() => probe.clickedAt));
  };
  await open(tab, contender, { latency: 100, ...options });
  await rest(tab);
  const next = await sinceClick(
    () => probe.find('[aria-label="Go to next page"]'),
    () => untilFirstRow(tab, PRODUCTS[25]),
  );
  await checkPage(tab, PRODUCTS.slice(25, 50));
  const record = await sinceClick(
    () => ((cell) => cell.querySelector('a') ?? cell)(probe.table().tBodies[0].rows[0].cells[2]),
    () =>
      tab.run((name) => probe.until(() => probe.generatedInput('name')?.value === name), PRODUCTS[25].name),
  );
  return [next, record];
}

/** A cold page on a slow phone, at a record's address. */
async function slowRecord(tab, contender) {
  const slowRecord = await tab.throttled(async () => {
    await tab.load(`/${contender}/?products=${PRODUCTS.length}&latency=100#/products/1`);
    return tab.run(
      (name) => probe.until(() => probe.generatedInput('name')?.value === name),
      PRODUCTS[0].name,
    );
  });
  return { slowRecord };
}

export const RACES = {
  start,
  resources: async (tab, contender) => ({
    resources: await tab.time('resources', () => open(tab, contender, { resources: 50 })),
  }),
  throttled: async (tab, contender) => ({ throttled: await throttled(tab, contender) }),
  preloaded: async (tab, contender) => ({ preloaded: await throttled(tab, contender, { preload: 1 }) }),
  list,
  heap,
  form100: async (tab, contender) => ({ form100: await openForm(tab, contender, 100) }),
  slowForm,
  rested100: async (tab, contender) => ({ rested100: await openForm(tab, contender, 100, true) }),
  form1000,
  wide,
  latency: async (tab, contender) => named(['lateNext', 'lateRecord'], await withLatency(tab, contender)),
  slowRecord,
  slowList: async (tab, contender) => ({ slowList: await throttled(tab, contender, { latency: 100 }) }),
  firstPage: async (tab, contender) => ({
    firstPage: await throttled(tab, contender, { latency: 100, firstPage: 1 }),
  }),
  prefetch: async (tab, contender) =>
    named(['aheadNext', 'aheadRecord'], await withLatency(tab, contender, { prefetch: 1 })),
};
