import assert from 'node:assert/strict';
import { test } from 'node:test';
import { eventually } from '../support/faulty-api.js';
import { openAdmin, signIn } from './contract.js';
import { ADMIN, startPocketBase } from './servers/pocketbase.js';

test("two browsers follow each other through PocketBase's own stream, and catch up after being offline", async () => {
  const { origin, rows, call } = await startPocketBase();
  const [{ id, title }] = await rows('books');
  const open = async (route) => {
    const page = await openAdmin({ attributes: `api="${origin}" api-format="pocketbase"` }, '', route);
    await signIn(page, ADMIN);
    return page;
  };
  const input = (page, name) => page.locator(`input[name=${name}]`);
  // Only a signed-in user may read books, so the stream must carry the session.
  const [list, form] = [await open('/books?sort=price&order=DESC'), await open(`/books/${id}`)];
  await list.getByText(title, { exact: true }).waitFor();
  await input(form, 'title').fill('Typee');

  await call(`/books/records/${id}`, { price: 999 }, 'PATCH');
  await eventually(async () => (await input(form, 'price').inputValue()) === '999');
  assert.equal(await input(form, 'title').inputValue(), 'Typee');
  await form.getByRole('button', { name: 'Save', exact: true }).click();
  await list.getByText('Typee', { exact: true }).waitFor();

  await list.context().setOffline(true);
  await call(`/books/records/${id}`, { title: 'Omoo' }, 'PATCH');
  await list.context().setOffline(false);
  await list.getByText('Omoo', { exact: true }).waitFor();
  await call(`/books/records/${id}`, { title: 'Mardi' }, 'PATCH');
  await list.getByText('Mardi', { exact: true }).waitFor();
});
