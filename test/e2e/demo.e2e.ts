import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { filmCatalogue } from '../../demo/films.mjs';
import { demoSite } from '../../demo/server.mjs';
import { commandPath } from '../support/commands.js';
import { axeViolations, listen, openPage } from '../support/site.js';
import { overflow, settle, walk } from '../support/tour.js';

/** The policy that the docs promise to work with. */
const POLICY =
  "default-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html dompurify ProseMirrorClipboard";

const ROUTES = [
  '/',
  '/films',
  '/films/1235',
  '/films/1235?tab=figures',
  '/films/1235?tab=press',
  '/films/1235?tab=screenings',
  '/films/1235/show',
  '/films/create',
  '/directors',
  '/directors/5',
  '/directors/5/show',
  '/distributors',
  '/distributors/1/show',
  '/genres',
  '/genres/1',
  '/tags',
  '/tags/create',
  '/screenings',
  '/screenings/create',
  '/screenings/1',
  '/about',
  '/deleted',
  '/nowhere',
];

let origin;
before(async () => {
  const site = demoSite();
  origin = await listen((request, response) =>
    site(request, response.setHeader('Content-Security-Policy', POLICY)),
  );
});

const button = (page, name) => page.getByRole('button', { name, exact: true });

/** Opens the demo with a screening and an archived film, and calls `check` on each page. */
async function tour(options, check, prepare?) {
  const page = await openPage(`${origin}/#/films`, options);
  await page.getByText('Avatar').waitFor();
  await page.locator('strato-admin').evaluate(async (admin) => {
    await admin.mutate('create', 'screenings', {
      data: {
        name: 'Avatar',
        film_id: 1235,
        starts_at: '2030-01-01T20:00:00Z',
        status: 'planned',
        prices: [{ name: 'Avatar', amount: 5 }],
      },
    });
    await admin.mutate('softDelete', 'films', { id: 1 });
  });
  await prepare?.(page);
  assert.deepEqual(await walk(page, ROUTES, check), []);
}

describe('every page of the demo', () => {
  it('passes axe in light, under a strict content security policy', () => tour({}, axeViolations));

  it('passes axe in dark at 360 px, and fits', () =>
    tour({ colorScheme: 'dark', viewport: { width: 360, height: 740 } }, async (page) => [
      ...(await axeViolations(page)),
      ...(await overflow(page)),
    ]));

  it('has no text that escapes translation', () => {
    // What is left once the marked messages are taken out must be data.
    const words = (value) => JSON.stringify(value).match(/\p{L}+/gu);
    const dates = Array.from({ length: 12 }, (_, month) =>
      new Date(2000, month).toLocaleString('fr', { dateStyle: 'medium', timeStyle: 'short' }),
    );
    const data = Object.values(filmCatalogue()).flatMap((rows) => rows.map(Object.values));
    const known = new Set([...words([data, dates]), 'US', 'Md', 'M', 'Mo', 'ko']);
    const pseudo = (page) =>
      page.evaluate(`document.querySelector('strato-admin').i18nProvider = {
        translate: (key) => '⟦' + key + '⟧', getLocale: () => 'fr', changeLocale() {}, getLocales: () => [{ locale: 'fr', name: '⟦⟧' }],
      }, 0`);
    const unmarked = async (page) => {
      const texts: string[] = await page.evaluate(`(function read(node) {
        if (node instanceof Text) return [node.data];
        if (!(node instanceof Element) || node.translate === false || getComputedStyle(node).display === 'none') return [];
        const assigned = node.assignedNodes?.() ?? [];
        const children = node.shadowRoot?.childNodes ?? (assigned.length ? assigned : node.childNodes);
        const own = node.localName.startsWith('strato-') ? [] : ['aria-label', 'title', 'placeholder', 'alt'].map((name) => node.getAttribute(name) ?? '');
        return [...own, ...[...children].flatMap(read)];
      })(document.body)`);
      assert.ok(texts.some((text) => text.includes('⟦')));
      return [
        ...new Set(
          texts.filter((text) =>
            text
              .replace(/⟦.*⟧/s, '')
              .match(/\p{L}+/gu)
              ?.some((word) => !known.has(word)),
          ),
        ),
      ];
    };
    return tour({}, unmarked, pseudo);
  });
});

describe('the demo', () => {
  it('goes from the list through edit, save and undo by keyboard alone', async () => {
    const page = await openPage(`${origin}/#/films`);
    const tabTo = async (locator) => {
      await locator.waitFor();
      for (let presses = 0; !(await locator.evaluate((element) => element.matches(':focus'))); presses++) {
        assert.ok(presses < 250, `Tab never reached ${locator}`);
        await page.keyboard.press('Tab');
      }
    };
    await tabTo(page.getByRole('link', { name: 'Skip to content' }));
    await page.keyboard.press('Enter');
    await tabTo(page.getByRole('link', { name: 'Avatar', exact: true }));
    await page.keyboard.press('Enter');
    await tabTo(page.locator('input[name=title]'));
    await page.keyboard.type('Renamed');
    await page.keyboard.press('Enter');
    await page.getByRole('link', { name: 'Renamed' }).waitFor();
    await page.keyboard.press('Control+z');
    await page.getByRole('link', { name: 'Avatar', exact: true }).waitFor();
  });

  it('keeps theme, language and columns in step across two tabs and a reload', async () => {
    const first = await openPage(`${origin}/#/films`);
    const second = await first.context().newPage();
    await second.goto(`${origin}/#/films`);
    await second.getByRole('columnheader', { name: 'Released' }).waitFor();
    await button(first, 'Switch theme').click();
    await button(first, 'Columns').click();
    await first.getByRole('checkbox', { name: 'Released' }).uncheck();
    await first.keyboard.press('Escape');
    await first.getByLabel('Language').selectOption('fr');
    for (const step of [() => {}, () => second.reload()]) {
      await step();
      await second.getByRole('columnheader', { name: 'Titre' }).waitFor();
      assert.equal(await second.getByRole('columnheader', { name: 'Sortie' }).count(), 0);
      assert.equal(
        await second.locator('strato-admin').evaluate((admin) => getComputedStyle(admin).colorScheme),
        'dark',
      );
    }
    await second.getByRole('link', { name: 'Tableau de bord' }).first().click();
    await second.getByText('Films par genre').waitFor();

    // This page has a store key of its own.
    await second.goto(`${origin}/guessed.html`);
    await second.getByRole('columnheader', { name: 'Released' }).waitFor();
    assert.equal(
      await second.locator('strato-admin').evaluate((admin) => getComputedStyle(admin).colorScheme),
      'light dark',
    );
  });

  it('has an editor and a read-only role', async () => {
    const page = await openPage(`${origin}/sign-in.html#/films`);
    const signIn = async (role) => {
      await page.getByLabel('Username').fill(role);
      await page.getByLabel('Password').fill('x');
      assert.deepEqual(await axeViolations(page), []);
      await button(page, 'Sign in').click();
    };
    await signIn('reader');
    await page.getByRole('link', { name: 'Avatar', exact: true }).click();
    await page.waitForURL(/\/show$/);
    await settle(page);
    assert.equal(await page.getByRole('link', { name: /^(Edit|Clone|Trash)$/ }).count(), 0);
    await button(page, 'Profile: Reader').click();
    await button(page, 'Sign out').click();
    await signIn('editor');
    await page.getByRole('link', { name: 'Trash' }).waitFor();
  });

  it('passes axe when rebranded', async () => {
    for (const colorScheme of ['light', 'dark']) {
      const page = await openPage(`${origin}/branded.html#/films`, { colorScheme });
      await page.getByText('James Cameron').first().waitFor();
      assert.deepEqual(await axeViolations(page), []);
    }
  });

  it('has catalogues that extracting and compiling leave as they are', () => {
    const copy = mkdtempSync(join(tmpdir(), 'strato-demo-'));
    cpSync('demo/site', join(copy, 'demo/site'), { recursive: true });
    const run = (command, ...args) =>
      execFileSync(process.execPath, [commandPath(command), ...args], { cwd: copy, encoding: 'utf8' });
    assert.match(
      run('extract', 'demo/site', 'demo/site/locales', 'fr', 'de', 'es', 'ar', '--names'),
      /^(.*, 0 to translate\n){4}$/,
    );
    run('compile', 'demo/site/locales');
    for (const locale of ['fr', 'de', 'es', 'ar']) {
      const file = `demo/site/locales/${locale}/messages.compiled.json`;
      assert.deepEqual(
        JSON.parse(readFileSync(join(copy, file), 'utf8')),
        JSON.parse(readFileSync(file, 'utf8')),
      );
    }
    rmSync(copy, { recursive: true });
  });
});
