// Every relative link, image and anchor in the repository's Markdown leads somewhere, and every page is listed.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path/posix';
import { test } from 'node:test';
import { marked } from 'marked';
import { elementPages, guides, slugOf } from '../../scripts/manual.mjs';
import { filesIn } from '../../scripts/run.mjs';
import { fences, pages } from './fences.js';

const read = (file) => readFileSync(file, 'utf8');
const textOf = (token) => token.tokens?.map(textOf).join('') ?? token.text;

function tokensIn(markdown) {
  const tokens = [];
  marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token));
  return tokens;
}

function anchorsIn(markdown) {
  const slugs = tokensIn(markdown)
    .filter(({ type }) => type === 'heading')
    .map((heading) => slugOf(textOf(heading)));
  const earlier = (slug, index) => slugs.slice(0, index).filter((one) => one === slug).length;
  return slugs.map((slug, index) => (earlier(slug, index) ? `${slug}-${earlier(slug, index)}` : slug));
}

function brokenLinks(file, markdown = read(file)) {
  const addresses = tokensIn(markdown).flatMap(({ type, href, text }) =>
    type === 'html'
      ? (text.replace(/<!--[^]*?-->/g, '').match(/(?<=\b(href|src)=")[^"]+/g) ?? [])
      : (href ?? []),
  );
  const isBroken = (address) => {
    const [path, anchor] = address.split('#').map(decodeURIComponent);
    const target = path && join(dirname(file), path);
    if (path.startsWith('/') || (target && !existsSync(target))) return true;
    const hasHeadings = !target || target.endsWith('.md');
    return anchor && hasHeadings && !anchorsIn(target ? read(target) : markdown).includes(anchor);
  };
  return addresses.filter((one) => !/^[a-z]+:/.test(one) && isBroken(one)).map((one) => `${file}: ${one}`);
}

test('links lead somewhere', () => {
  const others = execSync('git ls-files "*.md"', { encoding: 'utf8' }).trim().split('\n');
  assert.deepEqual(
    [...new Set([...pages(), ...others])].flatMap((file) => brokenLinks(file)),
    [],
  );
});

test('a broken link, image or anchor is found', () => {
  const broken = ['none.md', 'none.png', 'elements.md#none', '#none', 'gone.png'];
  const markdown = `# A \`<b>\`, c\n\n[x](#a-b-c) [x](elements.md#lists) [x](none.md) ![x](none.png)\n\n| a |\n| - |\n| [x](elements.md#none) [x](#none) |\n\n<img src="gone.png">`;
  assert.deepEqual(
    brokenLinks('docs/x.md', markdown),
    broken.map((one) => `docs/x.md: ${one}`),
  );
});

test('every page is in the sidebar once, under a title', () => {
  const listed = [...guides(), ...elementPages()].flatMap((group) => group.pages);
  assert.deepEqual(
    ['index', 'elements', ...listed.map(({ name }) => name)].map((name) => `docs/${name}.md`).sort(),
    filesIn('docs')
      .filter((file) => file.endsWith('.md'))
      .sort(),
    'Name each guide in scripts/manual.mjs, and each element in scripts/element-groups.mjs.',
  );
  assert.deepEqual(
    listed.filter(({ title, summary }) => !title || !summary),
    [],
  );
});

test("each element's page opens with a live example of it", () => {
  const { modules } = JSON.parse(read('custom-elements.json'));
  for (const { tagName } of modules.flatMap(({ declarations }) => declarations)) {
    const [first] = fences([`docs/elements/${tagName.replace('strato-', '')}.md`]);
    assert.match(first?.lang === 'html' ? first.code : '', new RegExp(`<${tagName}[\\s>]`));
    assert.doesNotMatch(first.note, /\bstatic\b/);
  }
});
