// The shop is a whole back office in HTML alone. Each test is a line of its checklist.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { demoSite } from '../../demo/server.mjs';
import { shopData } from '../../demo/shop/data.mjs';
import { axeViolations, listen, openPage } from '../support/site.js';
import { overflow, settle, walk } from '../support/tour.js';

const POLICY =
  "default-src 'self'; img-src 'self' data:; require-trusted-types-for 'script'; trusted-types lit-html dompurify ProseMirrorClipboard";

const NOW = Date.parse('2026-03-18T17:00:00Z');
const data = shopData(NOW);
const paid = data.orders.findLast(({ status }) => status === 'paid');
const euros = (amount, digits = 2) =>
  amount.toLocaleString('en', { style: 'currency', currency: 'EUR', maximumFractionDigits: digits });
const sum = (rows, key) => rows.reduce((total, row) => total + row[key], 0);
const where = (resource, test) => data[resource].filter(test);

let origin;
before(async () => {
  const site = demoSite(() => NOW);
  origin = await listen((request, response) =>
    site(request, response.setHeader('Content-Security-Policy', POLICY)),
  );
});

async function open(route, { file = '', ...options }: any = {}) {
  const page = await openPage(undefined, { timezoneId: 'UTC', ...options });
  await page.clock.setSystemTime(NOW);
  await page.goto(`${origin}/shop/${file}#${route}`);
  const named = (role, name, root = page) => root.getByRole(role, { name, exact: true });
  return Object.assign(page, { named, press: (name, root?) => named('button', name, root).click() });
}

const panel = (page, heading) => page.locator(`strato-panel[heading="${heading}"]`);

const stored = (page, resource, id) =>
  page
    .locator('strato-admin')
    .evaluate(
      async (admin, [resource, id]) => (await admin.currentProvider.getOne(resource, { id })).data,
      [resource, id],
    );

describe('the shop', () => {
  it('has no script but the loader', async () => {
    const html = await (await fetch(`${origin}/shop/`)).text();
    assert.deepEqual(html.match(/<script[^>]*>|\son\w+=/g), [
      '<script type="module" src="../dist/cdn/strato-loader.js" blocking="render">',
    ]);
  });

  it('sums up the last 30 days, and links to what is pending', async () => {
    const page = await open('/');
    const recent = where('orders', ({ placed_at }) => placed_at >= '2026-02-17');
    await page
      .named('group', 'Revenue')
      .getByText(euros(sum(recent, 'total'), 0))
      .waitFor();
    await page.named('group', 'New orders').getByText(`${recent.length}`, { exact: true }).waitFor();
    await panel(page, 'Revenue by day').locator('tbody tr').nth(29).waitFor({ state: 'attached' });
    await panel(page, 'Pending reviews').locator('.avatar').first().waitFor();
    await panel(page, 'Pending orders').getByRole('link', { name: /^KL-/ }).first().click();
    await page.getByRole('heading', { name: /^Order KL-/ }).waitFor();
  });

  it('has orders in tabs, with a total, lines, a pager and a refund', async () => {
    const page = await open('/orders');
    const all = where('orders', ({ status }) => status === 'paid');
    await page.named('tab', `Paid ${all.length}`).click();
    await page
      .locator('tfoot')
      .getByText(euros(sum(all, 'total')))
      .waitFor();
    await page.named('link', paid.reference).click();
    await page.getByText(` of ${all.length}`).waitFor();
    await page.locator('tfoot').getByText(euros(paid.total)).waitFor();
    await page.named('link', 'Lines').click();
    await page.named('navigation', 'Breadcrumb').getByRole('link', { name: paid.reference }).click();
    await page.press('Refund');
    await page.getByRole('dialog').getByLabel('Reason').fill('Broken');
    await page.press('Refund', page.getByRole('dialog'));
    await page.getByText('Broken').waitFor();
    await page.named('button', 'Refund').waitFor({ state: 'detached' });
    assert.deepEqual(await stored(page, 'orders', paid.id), {
      ...paid,
      status: 'refunded',
      refunded_by: 1,
      refund_reason: 'Broken',
    });
  });

  it('has customers with facets, and an aside that takes a note', async () => {
    const page = await open('/customers');
    const seen = where('customers', ({ last_seen }) => last_seen >= '2026-03-01');
    const buyers = seen.filter(({ orders }) => orders);
    await page.press(`This month ${seen.length}`);
    await page.press(`Yes ${buyers.length}`);
    await page.press(`Retail ${buyers.filter(({ segment }) => segment === 'retail').length}`);
    const customer = buyers.find(({ segment }) => segment === 'retail');
    await page.getByRole('cell').getByText(customer.name).click();
    await panel(page, 'Orders')
      .getByText(data.orders.findLast(({ customer_id }) => customer_id === customer.id).reference)
      .waitFor();
    await page.getByLabel('New note').fill('Call on Friday');
    await page.press('Add note');
    await page.locator('.note', { hasText: 'Call on Friday' }).waitFor();
    assert.deepEqual(await stored(page, 'notes', 61), {
      id: 61,
      customer_id: customer.id,
      author: 'Manager',
      text: 'Call on Friday',
    });
    assert.equal(
      await page
        .locator('.note')
        .first()
        .evaluate((note) => getComputedStyle(note).whiteSpace),
      'normal',
    );
  });

  it('has products as cards, a price changed in bulk, and a tabbed form', async () => {
    const page = await open('/products');
    await page.press('Lamps 5');
    await page.press('Sort');
    await page.press('Price');
    await page.named('button', 'Sort: Price').waitFor();
    await settle(page);
    for (const index of [0, 1]) await page.named('checkbox', 'Select this row').nth(index).click();
    await page.press('Edit');
    await page.getByRole('dialog').locator('input[name=price]').fill('49.9');
    await page.press('Save');
    await page.getByText('€49.90').nth(1).waitFor();
    await page.named('link', 'Plum lamp').click();
    await page.waitForURL(/products\/5/);
    await page.named('tab', 'Description').click();
    assert.match(await page.locator('textarea[name=description]').inputValue(), /\*\*lamp\*\*/);
    await page.getByLabel('Language').first().selectOption('fr');
    await page.getByRole('heading', { name: 'Lampe prune' }).waitFor();
  });

  it('has invoices that expand, narrow to days and export', async () => {
    const page = await open('/invoices');
    await page.getByLabel('Date: From').fill('2026-03-01');
    await page.getByLabel('Date: To').fill('2026-03-03');
    const days = where('invoices', ({ date }) => date >= '2026-03-01' && date <= '2026-03-03');
    await page.getByText(`1-${days.length} of ${days.length}`).waitFor();
    await page.named('button', 'Expand').first().click();
    await page.getByRole('columnheader', { name: 'Quantity' }).waitFor();
    const [download] = await Promise.all([page.waitForEvent('download'), page.press('Export')]);
    assert.equal(
      readFileSync(await download.path(), 'utf8')
        .trim()
        .split('\n').length,
      days.length + 1,
    );
  });

  it('has reviews that are judged in a drawer or in bulk, with Undo', async () => {
    const pending = where('reviews', ({ status }) => status === 'pending');
    const page = await open(`/reviews?record=${pending[0].id}`);
    await page.press('Accept', page.getByRole('dialog'));
    await page.getByRole('dialog').getByText('Accepted').waitFor();
    await page.press('Undo');
    await page.getByRole('dialog').getByText('Pending').waitFor();
    await page.press('Close', page.getByRole('dialog'));
    await page.named('tab', `Pending ${pending.length}`).click();
    await page.getByText(`of ${pending.length}`).waitFor();
    assert.equal(await page.locator('tr.warning').count(), pending.length);
    await page.named('checkbox', 'Select all').click();
    await page.press('Reject');
    await page.named('link', 'Reviews 0').waitFor();
  });

  it('has a board whose cards a finger can hold and drag', async () => {
    const page = await open('/fulfilment', { hasTouch: true });
    const centre = async (locator) => {
      const { x, y, width, height } = await locator.boundingBox();
      return [{ x: x + width / 2, y: y + height / 2 }];
    };
    const card = page.locator('li', { hasText: paid.reference });
    const cdp = await page.context().newCDPSession(page);
    const touch = (type, touchPoints = []) => cdp.send('Input.dispatchTouchEvent', { type, touchPoints });
    await card.waitFor();
    await settle(page);
    await touch('touchStart', await centre(card));
    await page.locator('.ghost').waitFor();
    await touch('touchMove', await centre(page.named('region', 'Shipped').locator('li').nth(1)));
    await touch('touchEnd');
    await page.named('region', 'Shipped').getByText(paid.reference).waitFor();
    await page.named('button', 'Undo').waitFor();
  });

  it('has categories as a tree', async () => {
    const page = await open('/categories');
    await page.named('treeitem', 'Living').dragTo(page.named('treeitem', 'Light'));
    await page.locator('[aria-level="2"]', { hasText: 'Living' }).waitFor();
  });

  it('follows another browser’s changes when it runs on a server', async () => {
    const [watcher, editor] = await Promise.all(
      ['/fulfilment', `/orders/${paid.id}`].map((route) => open(route, { file: 'live.html' })),
    );
    await watcher.named('region', 'Paid').getByText(paid.reference).waitFor();
    await editor.press('Refund');
    await editor.getByRole('dialog').getByLabel('Reason').fill('Broken');
    await editor.keyboard.press('Enter');
    await watcher.named('region', 'Refunded').getByText(paid.reference).waitFor();
    await editor.locator('strato-history').getByText('Broken').waitFor();
    assert.deepEqual([...watcher.problems, ...editor.problems], []);
  });

  it('leaves Refund and the trash out for the front desk', async () => {
    const page = await open(`/orders/${paid.id}`, { file: 'front-desk.html' });
    await page.named('link', 'Lines').waitFor();
    await settle(page);
    assert.deepEqual(
      [await page.named('button', 'Refund').count(), await page.named('link', 'Trash').count()],
      [0, 0],
    );
  });
});

describe('every page of the shop passes axe, under a strict content security policy, and fits', () => {
  const ROUTES = [
    '/',
    '/orders',
    `/orders/${paid.id}`,
    `/orders/${paid.id}/lines`,
    '/fulfilment',
    '/deliveries',
    '/activity',
    '/categories?record=6',
    '/customers',
    '/customers/5',
    '/products',
    '/products/1',
    '/invoices',
    '/invoices/1/show',
    '/reviews?record=138',
  ];
  for (const [name, options, locale] of [
    ['in light', {}],
    ['in dark, right to left', { colorScheme: 'dark' }, 'ar'],
    ['at 360 px', { viewport: { width: 360, height: 740 } }],
  ] as any) {
    it(name, async () => {
      const page = await open('/', options);
      await page.named('group', 'Revenue').waitFor();
      if (locale) await page.getByLabel('Language').selectOption(locale);
      assert.deepEqual(
        await walk(page, ROUTES, async () => [...(await axeViolations(page)), ...(await overflow(page))]),
        [],
      );
    });
  }
});
