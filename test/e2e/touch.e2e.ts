import assert from 'node:assert/strict';
import { it } from 'node:test';
import { htmlPage, openPage, serve } from '../support/site.js';

it('sets every control’s text at 16 px on a touch screen, so that iOS does not zoom', async () => {
  const types = 'text textarea currency date select tags json markdown color rich-text'.split(' ');
  const inputs = types.map((type) => `<strato-input source="${type}" type="${type}"></strato-input>`);
  const content = `<strato-admin src="/data.json"><strato-resource name="a"><strato-edit>${inputs.join('')}</strato-edit></strato-resource></strato-admin>`;
  const origin = await serve({ '/': htmlPage(content), '/data.json': { a: [{ id: 1 }] } });
  const page = await openPage(`${origin}/#/a/1`, {
    hasTouch: true,
    isMobile: true,
    viewport: { width: 360, height: 700 },
  });
  for (const last of ['[contenteditable]', '.markdown', '.swatch']) await page.locator(last).waitFor();
  const sizes = await page
    .locator('strato-input #control')
    .evaluateAll((all) => all.map((one) => getComputedStyle(one).fontSize));
  assert.deepEqual(
    sizes,
    types.map(() => '16px'),
  );
});
