import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitepress';
import { DOCS, elementPages, guides, llmsText, slugOf } from '../../scripts/manual.mjs';
import { manualPlugin } from './markdown.js';

const inSite = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const logo = `data:image/svg+xml,${encodeURIComponent(readFileSync(inSite('logo.svg'), 'utf8'))}`;

const item = ({ name, title }) => ({
  text: title.replace(/^<strato-(.+)>$/, '$1'),
  link: `/${name.replace(/index$/, '')}`,
});
const group = ({ heading, pages }) => ({ text: heading, collapsed: false, items: pages.map(item) });

/** The pages lie outside this package, and would not find its copy of Vue. */
const ownVue = {
  name: 'own-vue',
  enforce: 'pre',
  // Nor would the dev server find VitePress's own dependencies to bundle ahead. They work as they are.
  configResolved({ optimizeDeps }) {
    optimizeDeps.include = optimizeDeps.include?.filter((name) => !name.startsWith('vitepress >'));
  },
  resolveId(id, _importer, { ssr }) {
    if (!/^vue(\/|$)/.test(id)) return undefined;
    return ssr ? { id, external: true } : this.resolve(id, inSite('package.json'));
  },
};

export default defineConfig({
  title: 'Strato Admin',
  description: 'An admin UI kit made of Web Components.',
  lang: 'en',
  srcDir: '../docs',
  outDir: 'dist',
  head: [['link', { rel: 'icon', href: logo }]],
  // The manual's tests check every link, with its anchor.
  ignoreDeadLinks: true,
  markdown: {
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-default' },
    languageAlias: { django: 'jinja' },
    anchor: { slugify: slugOf },
    attrs: { disable: true },
    config: manualPlugin,
  },
  themeConfig: {
    logo: { src: logo, alt: '' },
    nav: [
      { text: 'Tutorial', link: '/tutorial' },
      { text: 'Guides', link: '/markup', activeMatch: '^/(?!$|tutorial|recipes|elements)' },
      { text: 'Recipes', link: '/recipes/', activeMatch: '^/recipes' },
      { text: 'Elements', link: '/elements', activeMatch: '^/elements' },
    ],
    sidebar: {
      '/elements': [{ text: 'All elements', link: '/elements' }, ...elementPages().map(group)],
      '/': [...guides().map(group), { text: 'Reference', items: [{ text: 'Elements', link: '/elements' }] }],
    },
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        detailedView: true,
        // The function is sent to the browser as text, so it stands alone.
        miniSearch: {
          searchOptions: {
            combineWith: 'AND',
            boostDocument: (id) => (/#(attributes|slots|parts)$/.test(id) ? 0.5 : 1),
          },
        },
      },
    },
  },
  transformPageData({ relativePath, frontmatter }) {
    if (relativePath !== 'index.md') return;
    Object.assign(frontmatter, { sidebar: false, aside: false, next: false, pageClass: 'front' });
    return { titleTemplate: false };
  },
  buildEnd({ outDir }) {
    writeFileSync(join(outDir, 'llms.txt'), llmsText());
    cpSync(DOCS, join(outDir, 'docs'), { recursive: true });
  },
  vite: {
    publicDir: inSite('public'),
    plugins: [ownVue],
    build: { chunkSizeWarningLimit: 1000 },
  },
});
