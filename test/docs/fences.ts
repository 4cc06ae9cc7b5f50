// Reads the fenced blocks of the manual, for the tests that run or compile them.
import { existsSync, readFileSync } from 'node:fs';
import { filesIn } from '../../scripts/run.mjs';

/** The manual's Markdown files. */
export const pages = () => [
  ...['README.md', 'CONTRIBUTING.md'].filter((file) => existsSync(file)),
  ...filesIn('docs').filter((file) => file.endsWith('.md') && !file.includes('/.')),
];

/**
 * The blocks of one text. `line` is that of the first line of code, `meta` what follows the language, and
 * `note` the text of a one-line comment just above the block.
 */
export function fencesIn(text, file = '') {
  const found = [];
  let open;
  let note = '';
  for (const [index, line] of text.split(/\r?\n/).entries()) {
    const [, indent, mark, lang, meta] = /^([\s>]*)(`{3,}|~{3,})\s*([\w-]*)([^`]*)$/.exec(line) ?? [];
    if (!open) {
      if (mark) open = { indent, mark, lines: [], block: { file, line: index + 2, lang, meta, note } };
      if (line.trim()) note = /^\s*<!--(.*)-->\s*$/.exec(line)?.[1].trim() ?? '';
    } else if (mark?.startsWith(open.mark) && !lang && !meta.trim()) {
      found.push({ ...open.block, meta: open.block.meta.trim(), code: open.lines.join('\n') });
      open = undefined;
    } else open.lines.push(line.startsWith(open.indent) ? line.slice(open.indent.length) : line.trimStart());
  }
  if (open) throw new Error(`${file}:${open.block.line - 1} opens a block that never ends.`);
  return found;
}

export const fences = (files = pages()) =>
  files.flatMap((file) => fencesIn(readFileSync(file, 'utf8'), file));
