// The order of the manual's pages, for the site's sidebar and for llms.txt.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { ELEMENT_GROUPS } from './element-groups.mjs';
import { firstSentence } from './element-reference.mjs';

export const DOCS = fileURLToPath(new URL('../docs/', import.meta.url));

/** Each heading's pages, by their names in docs/. A name that ends in a slash is a folder, in the order of its index. */
const GUIDES = {
  Start: 'tutorial markup cdn command from-react-admin',
  Recipes: 'recipes/',
  Views:
    'lists records forms validation field-types relations relation-inputs dashboards board calendar tree csv',
  Data: 'back-ends openapi data-providers queries-and-writes auth trash live history',
  Frame: 'shell theming languages',
  'Your stack': 'typescript django vue angular react turbo-and-htmx',
  Inside: 'reliability performance architecture',
};

const plain = (markdown) => markdown.replace(/\[([^\]]*)\]\([^)]*\)/g, '$1').replaceAll('**', '');

/** A page's `name`, `title`, and `summary`: the first sentence of its opening paragraph. */
function pageNamed(name) {
  const text = readFileSync(`${DOCS}${name}.md`, 'utf8').replace(/^```[^]*?^```|<!--[^]*?-->/gm, '');
  const paragraph = text.split(/\n\s*\n/).find((block) => /^\s*[\w`[*]/.test(block)) ?? '';
  const title = /^# (.+)/m.exec(text)?.[1].replaceAll('`', '');
  return { name, title, summary: firstSentence(plain(paragraph.trim())) };
}

function pagesNamed(name) {
  if (!name.endsWith('/')) return pageNamed(name);
  const linked = readFileSync(`${DOCS}${name}index.md`, 'utf8').match(/(?<=\]\()[\w-]+(?=\.md\))/g);
  return [...new Set(['index', ...linked])].map((one) => pageNamed(name + one));
}

export const guides = () =>
  Object.entries(GUIDES).map(([heading, names]) => ({
    heading,
    pages: names.split(' ').flatMap(pagesNamed),
  }));

export const elementPages = () =>
  ELEMENT_GROUPS.map(({ heading, elements }) => ({
    heading,
    pages: elements.map(({ name }) => pageNamed(`elements/${name}`)),
  }));

/** The index that llmstxt.org describes. Its links are relative, so it serves the package and the site alike. */
export function llmsText() {
  const { description } = JSON.parse(readFileSync(`${DOCS}../package.json`, 'utf8'));
  const link = ({ name, title, summary }) =>
    `- [${title.replace(/[<>]/g, '')}](docs/${name}.md)${summary && `: ${summary}`}`;
  const section = ({ heading, pages }) => `## ${heading}\n\n${pages.map(link).join('\n')}`;
  const groups = guides();
  const inside = groups.pop();
  const elements = [pageNamed('elements'), ...elementPages().flatMap(({ pages }) => pages)];
  return `${[
    '# Strato Admin',
    `> ${description}`,
    'An admin is HTML: `<strato-admin>` names the data, each `<strato-resource>` declares its fields, and the list, show, create and edit views follow. Options are kebab-case attributes, with JSON for objects; functions are properties. Close every tag. `custom-elements.json` describes every element for tools.',
    'A comment that starts with `sample`, above a block of code, is for the tests of the manual.',
    ...groups.map(section),
    section({ heading: 'Elements', pages: elements }),
    section({ ...inside, heading: 'Optional' }),
  ].join('\n\n')}\n`;
}

/** A heading's anchor as GitHub makes it, so that one link works in the repository and on the site. */
export const slugOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
