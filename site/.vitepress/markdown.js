// What the site adds to the Markdown, which is written to be read in the repository.
import { dirname, relative, resolve } from 'node:path';
import { DOCS } from '../../scripts/manual.mjs';
import { samplesIn } from '../samples/note.js';

const HEAD = /<(script|style)\b[^]*?<\/\1>|<(link|meta)\b[^>]*>|<!--[^]*?-->/g;

/** A sample that only loads a script has nothing to show, and one that names a real server is not about the bookshop. */
const isLive = ({ code, settings }) =>
  !('static' in settings) && code.replace(HEAD, '').trim() && !/\b(api|openapi)="https?:/.test(code);

function markSamples({ tokens }) {
  const blocks = tokens.flatMap((token, index) => {
    if (token.type !== 'fence') return [];
    const above = tokens[index - 1];
    const note = above?.type === 'html_block' ? /^\s*<!--(.*)-->\s*$/.exec(above.content)?.[1] : undefined;
    return { token, note, lang: token.info.trim(), code: token.content.trimEnd() };
  });
  for (const { token, code, settings, files } of samplesIn(blocks).filter(isLive))
    token.meta = { sample: { code, settings, files } };
}

/** The rest of the repository is not on the site, so a link to it stays as its text. */
function unlinkOutside({ tokens, env }) {
  for (const children of tokens.map((token) => token.children ?? [])) {
    for (const [index, token] of children.entries()) {
      const href = token.type === 'link_open' && token.attrGet('href');
      if (!href || /^(\w+:|#)/.test(href)) continue;
      if (!relative(DOCS, resolve(dirname(env.path), href)).startsWith('..')) continue;
      const close = children.slice(index).find(({ type }) => type === 'link_close');
      for (const one of [token, close]) Object.assign(one, { type: 'text', content: '' });
    }
  }
}

export function manualPlugin(md) {
  md.core.ruler.push('samples', markSamples);
  md.core.ruler.push('outside-links', unlinkOutside);
  const { fence, code_inline: inlineCode } = md.renderer.rules;
  md.renderer.rules.fence = (tokens, index, ...rest) => {
    const { sample } = tokens[index].meta ?? {};
    const block = fence(tokens, index, ...rest);
    return sample
      ? `<LiveSample source="${encodeURIComponent(JSON.stringify(sample))}">${block}</LiveSample>`
      : block;
  };
  // Double braces in code belong to the reader's templates, not to the site's.
  md.renderer.rules.code_inline = (...args) => inlineCode(...args).replace('<code', '<code v-pre');
  md.renderer.rules.table_open = () => '<div class="table" tabindex="0"><table>';
  md.renderer.rules.table_close = () => '</table></div>';
}
