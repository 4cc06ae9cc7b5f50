// The package holds the manual as Markdown, with an index in the format of llmstxt.org.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { marked } from 'marked';
import { run } from '../../scripts/hosts.mjs';
import { pages } from './fences.js';

const [{ files }] = JSON.parse(run('npm pack --dry-run --json --ignore-scripts'));
const packed: string[] = files.map(({ path }) => path);

test('the package has every page, and none of the site', () => {
  assert.deepEqual(
    [...pages(), 'llms.txt'].filter((file) => !packed.includes(file)),
    [],
  );
  assert.deepEqual(
    packed.filter((file) => /^site\/|node_modules|vitepress|^docs\/.*(?<!\.md|\.png|\.svg)$/.test(file)),
    [],
  );
});

test('llms.txt has a title, a summary, and then lists that link to every page in the package', () => {
  const blocks: any[] = marked.lexer(readFileSync('llms.txt', 'utf8')).filter(({ type }) => type !== 'space');
  const outline = blocks.map(({ type, depth }) => (depth ? `h${depth}` : type)).join(' ');
  assert.match(outline, /^h1 blockquote( paragraph)*( h2 list)+$/);

  const items = blocks.flatMap((block) => block.items ?? []).map(({ text }) => text);
  const targets = items.map((text) => /^\[[^\]]+\]\(([^)]+)\): \S.*$/.exec(text)?.[1] ?? text);
  const wanted = packed.filter((file) => /^docs\/.*\.md$/.test(file) && file !== 'docs/index.md');
  assert.deepEqual(targets.sort(), wanted.sort());
});
