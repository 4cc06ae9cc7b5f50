import type { ChainedCommands } from '@tiptap/core';
import image from 'lucide/dist/esm/icons/image.mjs';
import italic from 'lucide/dist/esm/icons/italic.mjs';
import bold from 'lucide/dist/esm/icons/letter-b.mjs';
import heading from 'lucide/dist/esm/icons/letter-h.mjs';
import link from 'lucide/dist/esm/icons/link.mjs';
import numbered from 'lucide/dist/esm/icons/list-ordered.mjs';
import bulleted from 'lucide/dist/esm/icons/list.mjs';
import quote from 'lucide/dist/esm/icons/quote.mjs';
import subscript from 'lucide/dist/esm/icons/subscript.mjs';
import superscript from 'lucide/dist/esm/icons/superscript.mjs';
import table from 'lucide/dist/esm/icons/table.mjs';
import type { IconNode } from '../../ui/icon.js';

/** Asks for an address, starting from the one that an attribute of the selection has. `null` is Cancel. */
type Ask = (label: string, type: string, attribute: string) => string | null;

export type Tool = [
  label: string,
  run: (chain: ChainedCommands, ask: Ask) => ChainedCommands,
  type?: string,
  glyph?: IconNode,
];

function setLink(chain: ChainedCommands, ask: Ask): ChainedCommands {
  const href = ask('strato.rich_text.link', 'link', 'href');
  if (href === null) return chain;
  return href ? chain.extendMarkRange('link').setLink({ href }) : chain.extendMarkRange('link').unsetLink();
}

function setImage(chain: ChainedCommands, ask: Ask): ChainedCommands {
  const src = ask('strato.rich_text.image_address', 'image', 'src');
  if (!src) return chain;
  return chain.command(({ editor, commands }) =>
    editor.isActive('image')
      ? commands.updateAttributes('image', { src })
      : commands.setImage({ src, alt: '' }),
  );
}

export const TOOLS: Tool[] = [
  ['strato.rich_text.bold', (chain) => chain.toggleBold(), 'bold', bold],
  ['strato.rich_text.italic', (chain) => chain.toggleItalic(), 'italic', italic],
  [
    'strato.rich_text.subscript',
    (chain) => chain.unsetSuperscript().toggleSubscript(),
    'subscript',
    subscript,
  ],
  [
    'strato.rich_text.superscript',
    (chain) => chain.unsetSubscript().toggleSuperscript(),
    'superscript',
    superscript,
  ],
  ['strato.rich_text.heading', (chain) => chain.toggleHeading({ level: 2 }), 'heading', heading],
  ['strato.rich_text.bullets', (chain) => chain.toggleBulletList(), 'bulletList', bulleted],
  ['strato.rich_text.numbers', (chain) => chain.toggleOrderedList(), 'orderedList', numbered],
  ['strato.rich_text.quote', (chain) => chain.toggleBlockquote(), 'blockquote', quote],
  ['strato.rich_text.link', setLink, 'link', link],
  ['strato.rich_text.image', setImage, 'image', image],
  [
    'strato.rich_text.table',
    (chain) => chain.insertTable({ rows: 3, cols: 3, withHeaderRow: true }),
    undefined,
    table,
  ],
];

/** Shown while the caret is in a table. */
export const TABLE_TOOLS: Tool[] = [
  ['strato.rich_text.add_row', (chain) => chain.addRowAfter()],
  ['strato.rich_text.add_column', (chain) => chain.addColumnAfter()],
  ['strato.rich_text.remove_row', (chain) => chain.deleteRow()],
  ['strato.rich_text.remove_column', (chain) => chain.deleteColumn()],
  ['strato.rich_text.remove_table', (chain) => chain.deleteTable()],
];
