import assert from 'node:assert/strict';
import { axeViolations } from '../support/site.js';

/**
 * A user's round of a list of tracks, on a page whose undo delay is long. It renames track 3 to "Slow As a
 * Snail", edits track 5 and undoes that, deletes track 6 and creates "A New Track".
 */
export async function manageTracks(page, tracks) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const row = (text) =>
    page
      .getByRole('row')
      .filter({ has: page.getByText(text, { exact: true }) })
      .first();
  const name = page.locator('input[name=name]');
  const nameOf = (id) => tracks.find((track) => track.id === id).name;
  const open = async (id) => {
    await row(nameOf(id)).getByText(nameOf(id), { exact: true }).first().click();
    await name.waitFor();
  };
  const confirmed = async (type, action) => {
    await page.evaluate(
      `window.confirmed = new Promise((resolve) => addEventListener('${type}', () => resolve())), 0`,
    );
    await action();
    await page.evaluate('window.confirmed');
  };
  // Closing the notification ends the undo delay.
  const sendNow = () =>
    page
      .getByRole('status')
      .filter({ has: button('Undo') })
      .getByRole('button', { name: 'Close' })
      .click();

  await button('Go to next page').click();
  await row(nameOf(26)).waitFor();
  assert.match(page.url(), /page=2/);

  await page.getByRole('searchbox', { name: 'Search' }).fill('shark');
  await page.getByText('1-1 of 1').waitFor();
  await page.getByRole('searchbox', { name: 'Search' }).fill('');
  await row(nameOf(1)).waitFor();

  for (const order of ['ASC', 'DESC']) {
    await page.getByRole('columnheader').getByRole('button', { name: 'Name', exact: true }).click();
    await page.waitForURL(new RegExp(`sort=name&order=${order}`));
  }
  await row(nameOf(1)).waitFor({ state: 'detached' });
  await page.evaluate(`location.hash = '#/tracks?sort=id&order=ASC'`);
  await row(nameOf(1)).waitFor();

  await open(5);
  assert.deepEqual(await axeViolations(page), []);
  await name.fill('A Mistake');
  await button('Save').click();
  await row('A Mistake').waitFor();
  await button('Undo').click();

  await open(3);
  await name.fill('Slow As a Snail');
  await name.press('Enter');
  await row('Slow As a Snail').waitFor();
  await confirmed('strato-saved', sendNow);

  await row(nameOf(6)).getByLabel('Select this row').check();
  await button('Delete').click();
  await row(nameOf(6)).waitFor({ state: 'detached' });
  await confirmed('strato-deleted', sendNow);

  await page.getByRole('link', { name: 'Create', exact: true }).click();
  await name.fill('A New Track');
  await confirmed('strato-saved', () => button('Save').click());
  await page.getByRole('heading', { name: 'Track A New Track' }).waitFor();
}
