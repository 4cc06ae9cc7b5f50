/** What the editor knows of HTML. Every node and mark remembers the tags that it was read from. */
import { Extension, getSchema, Mark, Node, type Extensions } from '@tiptap/core';
import Image from '@tiptap/extension-image';
import Subscript from '@tiptap/extension-subscript';
import Superscript from '@tiptap/extension-superscript';
import { TableKit } from '@tiptap/extension-table';
import type { Schema } from '@tiptap/pm/model';
import StarterKit from '@tiptap/starter-kit';

/** How a node or a mark was written. It is never drawn, so a stored attribute cannot act on the page. */
export interface Origin {
  /** Its place in the source, by which marks keep their nesting. */
  order: number;
  /** The kind of node that it was read as: a type, with a heading's level. */
  kind: string;
  /** The spaces and comments before the start tag. */
  gap: string;
  /** Empty for a paragraph that was bare text. */
  open: string;
  /** What stood between the start tag and the content, and the same before the end tag. */
  lead: string;
  trail: string;
  close: string;
  /** The values that its known attributes had. */
  values: Record<string, unknown>;
  /** A row's `<thead>`, `<tbody>` or `<tfoot>`. */
  section?: Origin;
  /** Text as it was read, and as it was spelled. */
  text?: string;
  spelling?: string;
}

const byTag = (table: Record<string, string>) =>
  new Map(
    Object.entries(table).flatMap(([type, tags]) => tags.split(' ').map((tag) => [tag, type] as const)),
  );

/** The first tag of each type is the one that new content gets. */
export const MARKS = byTag({
  bold: 'strong b',
  italic: 'em i',
  underline: 'u',
  strike: 's del strike',
  code: 'code',
  link: 'a',
  subscript: 'sub',
  superscript: 'sup',
  span: 'span abbr bdi big cite font ins kbd mark q small time',
});

export const NODES = byTag({
  paragraph: 'p',
  heading: 'h1 h2 h3 h4 h5 h6',
  blockquote: 'blockquote',
  bulletList: 'ul',
  orderedList: 'ol',
  listItem: 'li',
  codeBlock: 'pre',
  horizontalRule: 'hr',
  hardBreak: 'br',
  image: 'img',
  table: 'table',
  tableRow: 'tr',
  tableHeader: 'th',
  tableCell: 'td',
  box: 'div article aside center figcaption figure footer header section',
});

/** The attributes that the editor can change, with the values at which they are left out. */
export const EDITED: Record<string, Record<string, unknown> | undefined> = {
  link: { href: null },
  image: { src: null, alt: null },
  orderedList: { start: 1 },
  tableCell: { colspan: 1, rowspan: 1 },
  tableHeader: { colspan: 1, rowspan: 1 },
};

const TYPES = [...new Set([...MARKS.values(), ...NODES.values(), 'spelling'])];

export const extensions: Extensions = [
  StarterKit.configure({ link: { openOnClick: false }, trailingNode: false, code: false }),
  TableKit,
  Image.configure({ inline: true, allowBase64: true }),
  Subscript,
  Superscript,
  // The kit's own allows no other mark beside it, such as a link.
  Mark.create({
    name: 'code',
    code: true,
    parseHTML: () => [{ tag: 'code' }],
    renderHTML: () => ['code', 0],
  }),
  Mark.create({ name: 'span', excludes: '', renderHTML: () => ['span', 0] }),
  // An entity, or a run of spaces that reads as one.
  Mark.create({ name: 'spelling', inclusive: false, renderHTML: () => ['span', 0] }),
  Node.create({ name: 'box', group: 'block', content: 'block+', renderHTML: () => ['div', 0] }),
  Extension.create({
    name: 'origin',
    addGlobalAttributes: () => [
      { types: TYPES, attributes: { origin: { default: null, rendered: false, parseHTML: () => false } } },
    ],
  }),
];

export const schema: Schema = getSchema(extensions);
