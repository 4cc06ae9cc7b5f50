// Our inputs with no admin, in other people's forms.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { htmlPage, openPage, serve } from '../../support/site.js';

const here = fileURLToPath(new URL('.', import.meta.url));
execSync('npm ci --ignore-scripts --silent', { cwd: here, stdio: 'inherit' });

const script = (code) => (_, response) =>
  response.writeHead(200, { 'Content-Type': 'text/javascript' }).end(code);
const library = (path) => script(readFileSync(`${here}node_modules/${path}`));

const INPUTS = `
  <strato-input name="title" value="Emma"></strato-input>
  <strato-input name="price" type="number" value="1.5"></strato-input>
  <strato-input name="sold" type="boolean"></strato-input>
  <strato-input name="tags" type="checkbox-group" choices='["a", "b"]' value="a"></strato-input>`;

for (const [host, path, attributes] of [
  ['the browser', undefined, 'method="post" action="/send"'],
  ['Turbo', '@hotwired/turbo/dist/turbo.es2017-umd.js', 'method="post" action="/send"'],
  ['htmx 2', 'htmx2/dist/htmx.js', 'hx-post="/send"'],
  ['htmx 1', 'htmx1/dist/htmx.js', 'hx-post="/send"'],
]) {
  it(`sends the same fields through ${host}, and resets`, async () => {
    let receive;
    const next = () => new Promise((resolve) => (receive = resolve));
    const origin = await serve({
      '/': htmlPage(
        `<form ${attributes}>${INPUTS}<button>Send</button><button type="reset">Reset</button></form><script src="/host.js"></script>`,
      ),
      '/host.js': path ? library(path) : script(''),
      '/send': async (request, response) => {
        receive(await text(request));
        response.writeHead(204).end();
      },
    });
    const page = await openPage(origin);
    const send = async () =>
      (await Promise.all([next(), page.getByRole('button', { name: 'Send' }).click()]))[0];
    await page.getByLabel('Price').fill('2.5');
    await page.getByLabel('Sold').check();
    await page.getByLabel('b', { exact: true }).check();
    // htmx 1 reads each element's `value` instead of the form's data.
    const isByValue = host === 'htmx 1';
    assert.equal(await send(), `title=Emma&price=2.5&sold=${isByValue ? 'true' : 'on'}&tags=a&tags=b`);
    await page.getByRole('button', { name: 'Reset' }).click();
    assert.equal(await send(), `title=Emma&price=1.5${isByValue ? '&sold=false' : ''}&tags=a`);
  });
}

/** The host has `window.read()` and `window.write(values)` for its model. */
async function checkBinding(page) {
  assert.equal(await page.getByLabel('Title').inputValue(), 'Emma');
  assert.equal(await page.getByLabel('One').isChecked(), true);
  await page.getByLabel('Title').fill('Persuasion');
  await page.getByLabel('Price').clear();
  await page.getByLabel('Price').pressSequentially('2.50');
  await page.getByLabel('Sold').uncheck();
  await page.getByLabel('Two').check();
  assert.equal(await page.getByLabel('Price').inputValue(), '2.50');
  assert.deepEqual(await page.evaluate('read()'), {
    title: 'Persuasion',
    price: 2.5,
    sold: false,
    tags: [1, 2],
  });
  await page.evaluate('write({ title: "Sanditon", price: 3, sold: true, tags: [2] })');
  await page.locator('input[name=sold]:checked').waitFor();
  const shown = [
    page.getByLabel('Title').inputValue(),
    page.getByLabel('Price').inputValue(),
    page.getByLabel('One').isChecked(),
  ];
  assert.deepEqual(await Promise.all(shown), ['Sanditon', '3', false]);
}

const bound = (binding) => `
  <strato-input name="title" ${binding('title')}></strato-input>
  <strato-input name="price" type="number" ${binding('price')}></strato-input>
  <strato-input name="sold" type="boolean" ${binding('sold')}></strato-input>
  <strato-input name="tags" type="checkbox-group" choices='[{"id": 1, "name": "One"}, {"id": 2, "name": "Two"}]' ${binding('tags')}></strato-input>`;

for (const isDefined of [false, true]) {
  it(`works with v-model when Vue starts ${isDefined ? 'after' : 'before'} the inputs are defined`, async () => {
    const start = `
      if (${isDefined}) await customElements.whenDefined('strato-input');
      const model = Vue.reactive({ title: 'Emma', price: 1.5, sold: true, tags: [1] });
      const app = Vue.createApp({ setup: () => ({ model }), template: ${JSON.stringify(bound((name) => `v-model="model.${name}"`))} });
      app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('strato-');
      app.mount('main');
      window.read = () => JSON.parse(JSON.stringify(model));
      window.write = (values) => void Object.assign(model, values);`;
    const origin = await serve({
      '/': htmlPage(
        '<main></main><script src="/vue.js"></script><script type="module" src="/start.js"></script>',
      ),
      '/vue.js': library('vue/dist/vue.global.prod.js'),
      '/start.js': script(start),
    });
    const page = await openPage(origin);
    await checkBinding(page);
    assert.deepEqual(page.problems, []);
  });
}

it('works with Angular’s formControlName and ngModel', async () => {
  const [{ output }]: any = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: { write: false, minify: false, lib: { entry: `${here}angular-app.js`, formats: ['es'] } },
  });
  const markup = `<form [formGroup]="form">${bound((name) => `formControlName="${name}" ngDefaultControl`)}</form>
    <strato-input name="note" [(ngModel)]="note" ngDefaultControl></strato-input><p>Note: {{ note }}</p>`;
  const origin = await serve({
    '/': htmlPage(
      `<test-app></test-app><script>window.template = ${JSON.stringify(markup)}</script><script type="module" src="/app.js"></script>`,
    ),
    '/app.js': script(output[0].code),
  });
  const page = await openPage(origin);
  await checkBinding(page);
  await page.getByLabel('Note').fill('Hello');
  await page.getByText('Note: Hello').waitFor();
  assert.equal(await page.evaluate('form.controls.title.touched'), true);
  await page.evaluate('form.reset(); form.controls.title.disable()');
  await page.locator('input[name=title]:disabled').waitFor();
  assert.deepEqual(
    [await page.getByLabel('Price').inputValue(), await page.getByLabel('Two').isChecked()],
    ['', false],
  );
  assert.deepEqual(page.problems, []);
});
