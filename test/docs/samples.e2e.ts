// Every HTML sample of the manual runs. PAGES=docs/lists.md,docs/recipes/ narrows it to the paths that start so,
// and SCREENSHOTS=<folder> keeps a picture of each.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { samplesIn } from '../../site/samples/note.js';
import { listen } from '../support/site.js';
import { fences, pages } from './fences.js';
import { problemsOf } from './sample-runner.js';

const { PAGES, SCREENSHOTS } = process.env;
const wanted = pages().filter((file) => PAGES?.split(',').some((path) => file.startsWith(path)) ?? true);
const samples = wanted.flatMap((file) => samplesIn(fences([file])));

describe('the HTML samples', { concurrency: 3 }, () => {
  assert.ok(samples.length, `There is no sample in ${PAGES}.`);
  for (const sample of samples) {
    const name = `${sample.file}:${sample.line}`;
    const path = `${SCREENSHOTS}/${name.replace(/\W+/g, '-')}.png`;
    test(name, async () => {
      const problems = await problemsOf(sample, (page) => SCREENSHOTS && page.screenshot({ path }));
      if (problems.length) throw Object.assign(new Error([...new Set(problems)].join('\n')), { stack: '' });
    });
  }
});

describe('a sample fails', { concurrency: 3, skip: Boolean(PAGES) }, () => {
  const FAULTS = {
    'on a misspelt attribute': ['<strato-list per-pgae="5"></strato-list>', /per-page/],
    'on a console message': ['<p>Hello</p><script>console.log("hi")</script>', /^hi$/],
    'on a page error': ['<p>Hello</p><script type="module">missing()</script>', /missing is not defined/],
    'on an axe finding': ['<p>Hello</p><input />', /^label:/],
    'if a fragment draws nothing': [
      '<strato-stat show-when="never" resource="books"></strato-stat>',
      /draws nothing/,
    ],
    'if an admin draws nothing': ['<strato-admin embedded api="/api"></strato-admin>', /draws nothing/],
    'on a field that no record has': ['<strato-field source="titel"></strato-field>', /titel/],
    'on a resource that is not there': ['<strato-list resource="spaceships"></strato-list>', /spaceships/],
    'on a file that is not there': ['<p>Hello</p><img alt="" src="/missing.png" />', /404/],
  } as const;
  for (const [name, [code, expected]] of Object.entries(FAULTS)) {
    test(name, async () => {
      const problems = await problemsOf({ code });
      assert.ok(
        problems.some((problem) => expected.test(problem)),
        `It gave: ${problems.join('\n')}`,
      );
    });
  }

  test('if it draws nothing but what its click opens', async () => {
    const code = '<strato-edit-button slot="aside" show-when="never"></strato-edit-button>';
    assert.match(String(await problemsOf({ code, settings: { click: 'Select all' } })), /draws nothing/);
  });

  test('on a file from another server, which is never asked', async () => {
    let asked = 0;
    const other = await listen((_request, response) => response.end(String(asked++)));
    assert.match(
      String(await problemsOf({ code: `<p>Hello</p><img alt="" src="${other}/a.png" />` })),
      /502/,
    );
    assert.equal(asked, 0);
  });
});

describe('the stand-in API filters, sorts, pages and saves', { concurrency: 3, skip: Boolean(PAGES) }, () => {
  for (const format of [
    'simple-rest',
    'json-server',
    'rest',
    'rails',
    'laravel',
    'django-rest',
    'postgrest',
  ]) {
    test(`as ${format}`, async () => {
      const code = `<strato-admin embedded api="/api" api-format="${format}"><strato-count resource="books"></strato-count></strato-admin>`;
      const inspect = async (page) => {
        const titles = await page.evaluate(`(async () => {
          const api = document.querySelector('strato-admin').currentProvider;
          const { data: previousData } = await api.getOne('books', { id: 10 });
          await api.update('books', { id: 10, previousData, data: { ...previousData, title: 'Changed' } });
          const { data, total } = await api.getList('books', {
            filter: { author_id: 1 },
            sort: { field: 'price', order: 'DESC' },
            pagination: { page: 2, perPage: 2 },
          });
          return [total, ...data.map(({ title }) => title)];
        })()`);
        assert.deepEqual(titles, [3, 'Changed']);
      };
      assert.deepEqual(await problemsOf({ code }, inspect), []);
    });
  }
});
