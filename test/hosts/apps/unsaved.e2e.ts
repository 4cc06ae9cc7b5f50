// `warn-when-unsaved` against the published Turbo and htmx: it asks exactly when the form would go.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { before, describe, it } from 'node:test';
import { sendFile } from '../../../demo/static-files.mjs';
import { run } from '../../../scripts/hosts.mjs';
import { eventually } from '../../support/faulty-api.js';
import { htmlPage, openPage, SCRIPT, serve } from '../../support/site.js';

const HEADS = {
  turbo: `<script type="module" src="/modules/@hotwired/turbo/dist/turbo.es2017-esm.js"></script>
    <meta name="turbo-refresh-method" content="morph"><meta name="turbo-prefetch" content="false">`,
  htmx2: '<script src="/modules/htmx.org/dist/htmx.min.js" defer></script>',
  htmx4: '<script src="/modules/htmx4/dist/htmx.min.js" defer></script>',
};

const form = (id) => `<strato-admin embedded src="/books.json">
  <strato-form resource="books" record-id="${id}" warn-when-unsaved><strato-input source="title"></strato-input></strato-form></strato-admin>`;

const swap = (name, attributes) => `<button hx-get="/part" ${attributes}>${name}</button>`;

function pageAt({ pathname, searchParams }: URL) {
  const [, library, name] = pathname.split('/');
  const stamp = `<p>Drawn for ${name}${searchParams.size ? `?${searchParams}` : ''}</p>`;
  const controls = `<a href="/${library}/other">Other</a> <a href="?tab=2">Query</a>
    <a href="?tab=3" data-turbo-action="replace">Morph</a> <a href="?id=2" data-turbo-action="replace">Morph to another</a>
    <a href="/${library}/other" data-turbo-frame="around">Frame around</a>
    <a href="/${library}/other" data-turbo-frame="beside" data-turbo-action="advance">Frame beside</a>
    ${swap('Append', 'hx-target="#box" hx-swap="beforeend"')} ${swap('Replace', 'hx-target="#box"')}
    ${swap('Beside', 'hx-target="#beside"')} <button hx-get="/oob" hx-swap="none">Out of band</button>
    <button hx-get="/retarget" hx-target="#beside">Retarget</button>
    <button hx-get="/same" hx-target="#box" hx-swap="innerMorph">Morph inside</button>`;
  const box = name === 'form' ? form(searchParams.get('id') ?? 1) : '<p>Gone</p>';
  return htmlPage(
    `<div hx-boost="true" hx-boost:inherited="true"><a href="/${library}/form">Form</a> ${controls}</div>${stamp}
    <turbo-frame id="around"><div id="box">${box}</div></turbo-frame>
    <turbo-frame id="beside"><p>Beside ${name}</p></turbo-frame>`,
    SCRIPT + HEADS[library],
  );
}

let origin;
before(async () => {
  if (!existsSync('demo/turbo/node_modules/htmx4')) run('npm ci --ignore-scripts', 'demo/turbo');
  const html = { 'Content-Type': 'text/html' };
  const page = (request, response) => response.writeHead(200, html).end(pageAt(new URL(request.url, origin)));
  origin = await serve({
    '/modules/*': (request, response) => sendFile(response, 'demo/turbo/node_modules', request.url.slice(9)),
    '/books.json': { books: [1, 2].map((id) => ({ id, title: `Volume ${id}` })) },
    '/part': '<p>Swapped</p>',
    '/same': `${form(1)}<p>Swapped</p>`,
    '/oob': '<div id="box" hx-swap-oob="true">Swapped</div>',
    '/retarget': (_request, response) =>
      response.writeHead(200, { ...html, 'HX-Retarget': '#box' }).end('Swapped'),
    ...Object.fromEntries(Object.keys(HEADS).map((library) => [`/${library}/*`, page])),
  });
});

/** A changed form, reached by a visit. `page.answer` is what the user says to each question in `page.asked`. */
async function changedForm(library) {
  const page = Object.assign(await openPage(`${origin}/${library}/start`), { asked: 0, answer: false });
  page.on('dialog', (dialog) => (page.asked++, page.answer ? dialog.accept() : dialog.dismiss()));
  await page.getByRole('link', { name: 'Form', exact: true }).click();
  await eventually(async () => (await page.locator('input[name=title]').inputValue()) === 'Volume 1');
  await page.waitForLoadState('networkidle');
  await page.locator('input[name=title]').fill('Typed');
  await page.getByRole('button', { name: 'Save', disabled: false }).waitFor();
  return page;
}

const press = (name) => (page) => page.getByText(name, { exact: true }).click();
const back = (page) => page.evaluate('history.back()');
const stream = (action) => (page) =>
  page.evaluate(
    `Turbo.renderStreamMessage('<turbo-stream action="${action}" target="box"><template><p>Swapped</p></template></turbo-stream>')`,
  );

const HTMX_GOES = {
  Other: press('Other'),
  Back: back,
  Replace: press('Replace'),
  'Out of band': press('Out of band'),
  Retarget: press('Retarget'),
};
const HTMX_STAYS = { Append: [press('Append'), 'Swapped'], Beside: [press('Beside'), 'Swapped'] };
const WAYS = {
  turbo: {
    goes: {
      Other: press('Other'),
      Back: back,
      Query: press('Query'),
      'Morph to another': press('Morph to another'),
      'Frame around': press('Frame around'),
      'a scripted visit': (page) => page.evaluate(`Turbo.visit('?tab=4')`),
      'a stream that replaces': stream('replace'),
    },
    stays: {
      Morph: [press('Morph'), 'Drawn for form?tab=3'],
      'Frame beside': [press('Frame beside'), 'Beside other'],
      'a stream that appends': [stream('append'), 'Swapped'],
    },
  },
  htmx2: { goes: HTMX_GOES, stays: HTMX_STAYS },
  htmx4: { goes: HTMX_GOES, stays: { ...HTMX_STAYS, 'Morph inside': [press('Morph inside'), 'Swapped'] } },
};

const typed = (page) =>
  page.evaluate(`document.querySelector('strato-form')?.values.title`).catch(() => undefined);

for (const [library, { goes, stays }] of Object.entries<any>(WAYS)) {
  describe(library, () => {
    for (const [name, act] of Object.entries<any>(goes)) {
      it(`asks once at ${name}; no keeps the form and its address, and yes goes`, async () => {
        const page = await changedForm(library);
        await act(page);
        await eventually(() => page.asked, 'the question', 10_000);
        await page.waitForTimeout(400);
        assert.deepEqual(
          [page.asked, await typed(page), page.url()],
          [1, 'Typed', `${origin}/${library}/form`],
        );
        page.answer = true;
        await act(page);
        await eventually(async () => (await typed(page)) !== 'Typed', 'the form to go', 10_000);
        assert.equal(page.asked, 2);
        await page.context().close();
      });
    }

    for (const [name, [act, sign]] of Object.entries<any>(stays)) {
      it(`does not ask at ${name}, which leaves the form`, async () => {
        const page = await changedForm(library);
        await act(page);
        await page.getByText(sign).waitFor();
        await page.waitForTimeout(200);
        assert.deepEqual([page.asked, await typed(page)], [0, 'Typed']);
        await page.context().close();
      });
    }
  });
}
