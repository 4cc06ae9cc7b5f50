// The scenarios that every contender runs. Each takes a fresh tab, and gives one sample of each of its measures.
/* global probe */
import assert from 'node:assert/strict';
import { product, times } from './apps/provider.js';
import { checkPage, checkRows, openList, rest, showRows, untilFirstRow } from './screen.mjs';

const PRODUCTS = times(10_000, product);
const BY_NAME = PRODUCTS.toSorted((a, b) => (a.name < b.name ? -1 : 1));
const TYPED = 'abcdefghijklmnopqrst';

const open = (tab, contender, inputs = 0) =>
  openList(tab, contender, { products: PRODUCTS.length, inputs }, PRODUCTS[0]);

async function start(tab, contender) {
  const time = await tab.time('start', () => open(tab, contender));
  const bytes = await tab.run(() =>
    performance.getEntriesByType('resource').reduce((sum, one) => sum + one.encodedBodySize, 0),
  );
  await checkPage(tab, PRODUCTS.slice(0, 25));
  return { bytes, start: time };
}

async function throttled(tab, contender) {
  const throughput = 10e6 / 8;
  await tab.cdp.send('Network.enable');
  await tab.cdp.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 40,
    downloadThroughput: throughput,
    uploadThroughput: throughput,
  });
  await tab.cdp.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  const time = await open(tab, contender);
  await tab.cdp.send('Emulation.setCPUThrottlingRate', { rate: 1 });
  await checkPage(tab, PRODUCTS.slice(0, 25));
  return { throttled: time };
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
  await rest(tab);

  await timeClick(
    'next',
    () => probe.find('[aria-label="Go to next page"]'),
    () => untilFirstRow(tab, PRODUCTS[25]),
  );
  await checkPage(tab, PRODUCTS.slice(25, 50));

  samples.show = await tab.time('show', () => showRows(tab, PRODUCTS.slice(0, 1000)));
  await checkRows(tab, PRODUCTS);
  samples.heap = await tab.heap();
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

/** Opens the form from the list. With `isEarly`, it does so as soon as the list shows. */
async function openForm(tab, contender, count, isEarly) {
  await open(tab, contender, count);
  if (!isEarly) await rest(tab);
  const time = await tab.time(`form of ${count}`, () =>
    tab.run((count) => {
      location.hash = '/sheets/1';
      return probe.until(() => probe.input(`field${count}`)?.value === `Value ${count}`);
    }, count),
  );
  assert.deepEqual(
    await tab.run(() => probe.values()),
    times(count, (number) => `Value ${number}`),
  );
  assert.ok(await tab.run(() => probe.isOnScreen(probe.input('field1'))));
  return time;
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
  const typing = await tab.time('keystrokes', async () => {
    for (const key of TYPED) {
      await tab.page.keyboard.press(key);
      await tab.run(() => probe.painted());
    }
  });
  assert.equal(await tab.run(() => probe.input('field500').value), `Value 500 ${TYPED}`);
  return { form1000: time, key: typing / TYPED.length };
}

export const RACES = {
  start,
  throttled,
  list,
  form100: async (tab, contender) => ({ form100: await openForm(tab, contender, 100) }),
  form1000,
  early100: async (tab, contender) => ({ early100: await openForm(tab, contender, 100, true) }),
  early1000: async (tab, contender) => ({ early1000: await openForm(tab, contender, 1000, true) }),
};
