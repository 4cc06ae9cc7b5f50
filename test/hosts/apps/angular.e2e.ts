import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { button, frameworkSuite, input } from './framework-suite.js';

describe('Angular', () => {
  const open = frameworkSuite('demo/angular');

  it('syncs ngModel, touched and disabled through the value accessor', async () => {
    const page = await open('/order');
    await page.getByText('Note: None. The form is untouched.').waitFor();
    await input(page, 'name').focus();
    await input(page, 'note').fill('Wrap it');
    await page.getByText('Note: Wrap it. The form is touched.').waitFor();
    await button(page, 'Lock').click();
    await page.locator('input[name=copies]:disabled').waitFor();
    await button(page, 'Lock').click();
    await page.locator('input[name=copies]:enabled').waitFor();
  });

  it('is documented with the accessor that the app uses', () => {
    const accessor = readFileSync('demo/angular/src/strato-value-accessor.ts', 'utf8');
    assert.ok(readFileSync('docs/angular.md', 'utf8').includes(accessor));
  });
});
