/** Turns HTML into the editor's document, in such a way that it can be written back letter for letter. */
import type { JSONContent } from '@tiptap/core';
import { ATTRIBUTE, escapeText, parseMarkup, printMarkup, type Markup, type Tag } from './markup-tree.js';
import { EDITED, MARKS, NODES, schema, type Origin } from './rich-text-schema.js';
import { sanitize } from './sanitize.js';
import { writeMarkup, type Margins } from './write-markup.js';

type Marks = NonNullable<JSONContent['marks']>;

const ENTITY = '&#?\\w+;?';
const PIECE = new RegExp(`${ENTITY}|[ \\t\\r\\n\\f]+|[&<>\\u00a0]|[^&<>\\u00a0 \\t\\r\\n\\f]+`, 'g');

const entities = new Map<string, string>();

function decodeEntity(entity: string): string {
  // Letters stand around it, since a parser drops the spaces at the start of a document.
  if (!entities.has(entity)) entities.set(entity, sanitize(`[${entity}]`).textContent.slice(1, -1));
  return entities.get(entity)!;
}

const decode = (text: string) => text.replace(new RegExp(ENTITY, 'g'), decodeEntity);

/** In an attribute, `&copy=1` is part of an address. */
const decodeAttribute = (text: string) => text.replace(/&#?\w+;/g, decodeEntity);

/** Spaces, comments and a table's column widths show nothing, and stay where they are. */
const isGap = (one: Markup) =>
  typeof one === 'string' ? /^([ \t\r\n\f]*$|<!--)/.test(one) : one.name === 'colgroup';

const isInline = (one: Markup) =>
  typeof one === 'string' ? true : MARKS.has(one.name) || /^(br|img)$/.test(one.name);

class Reader {
  #order = 0;

  #origin(kind: string, tag?: Tag, gap = ''): Origin {
    const given = new Map(
      [...(tag?.open ?? '').matchAll(ATTRIBUTE)]
        .reverse()
        .map(([, name, a, b, c]) => [name!.toLowerCase(), decodeAttribute(a ?? b ?? c ?? '')]),
    );
    const values = Object.entries(EDITED[kind] ?? {}).map(([name, usual]) => [
      name,
      typeof usual === 'number'
        ? Number.parseInt(given.get(name) ?? '') || usual
        : (given.get(name) ?? usual),
    ]);
    const { open = '', close = '' } = tag ?? {};
    return {
      order: this.#order++,
      kind,
      gap,
      open,
      close,
      lead: '',
      trail: '',
      values: Object.fromEntries(values),
    };
  }

  #text(source: string, marks: Marks): JSONContent[] {
    if (source.startsWith('<!--')) throw new Error('A comment inside a line');
    const nodes: JSONContent[] = [];
    for (const spelling of source.match(PIECE) ?? []) {
      const text = /^[ \t\r\n\f]/.test(spelling) ? ' ' : decode(spelling);
      const last = nodes.at(-1);
      if (escapeText(text) !== spelling) {
        const origin = { ...this.#origin('spelling'), text, spelling };
        nodes.push({ type: 'text', text, marks: [...marks, { type: 'spelling', attrs: { origin } }] });
      } else if (last?.marks === marks) last.text += text;
      else nodes.push({ type: 'text', text, marks });
    }
    return nodes;
  }

  #inline(items: Markup[], marks: Marks): JSONContent[] {
    return items.flatMap((one) => {
      if (typeof one === 'string') return this.#text(one, marks);
      if (!isInline(one)) throw new Error('A block inside a line');
      const type = MARKS.get(one.name) ?? NODES.get(one.name)!;
      const origin = this.#origin(type, one);
      const made = { type, attrs: { ...origin.values, origin } };
      return MARKS.has(one.name) ? this.#inline(one.children, [...marks, made]) : { ...made, marks };
    });
  }

  /** The spaces at either end of a line do not show. */
  #line(items: Markup[], origin: Origin): JSONContent[] {
    const rest = [...items];
    const trim = (at: number, spaces: RegExp) => {
      const one = rest[at];
      if (typeof one !== 'string') return '';
      rest[at] = one.replace(spaces, '');
      return spaces.exec(one)?.[0] ?? '';
    };
    origin.lead = trim(0, /^[ \t\r\n\f]+/);
    origin.trail = trim(rest.length - 1, /(?<![ \t\r\n\f])[ \t\r\n\f]+$/);
    return this.#inline(rest, []);
  }

  #bare(items: Markup[], gap: string): JSONContent {
    const origin = this.#origin('paragraph', undefined, gap);
    return { type: 'paragraph', attrs: { origin }, content: this.#line(items, origin) };
  }

  #code({ children }: Tag, origin: Origin): JSONContent[] {
    const [only] = children;
    const inner =
      children.length === 1 && typeof only === 'object' && only.name === 'code' ? only : undefined;
    const parts = inner?.children ?? children;
    if (parts.some((one) => typeof one !== 'string' || one.startsWith('<!--')))
      throw new Error('Tags in code');
    const spelling = parts.join('');
    const text = decode(spelling);
    Object.assign(origin, { lead: inner?.open ?? '', trail: inner?.close ?? '', text, spelling });
    return text ? [{ type: 'text', text }] : [];
  }

  #block(tag: Tag, gap: string): JSONContent[] {
    if (/^t(head|body|foot)$/.test(tag.name)) {
      const section = this.#origin(tag.name, tag, gap);
      const rows = this.blocks(tag.children, section);
      for (const row of rows) (row.attrs!.origin as Origin).section = section;
      return rows;
    }
    const type = NODES.get(tag.name);
    if (!type) throw new Error(`<${tag.name}>`);
    const level = type === 'heading' ? Number(tag.name[1]) : undefined;
    const origin = this.#origin(type + (level ?? ''), tag, gap);
    const isLine = type === 'paragraph' || type === 'heading';
    const content = isLine
      ? this.#line(tag.children, origin)
      : type === 'codeBlock'
        ? this.#code(tag, origin)
        : this.blocks(tag.children, origin);
    const needsLine =
      type === 'listItem'
        ? content[0]?.type !== 'paragraph'
        : !content.length && /^(tableCell|tableHeader|box|blockquote)$/.test(type);
    if (needsLine) content.unshift(this.#bare([], ''));
    return [{ type, attrs: { ...origin.values, ...(level && { level }), origin }, content }];
  }

  /** Text that stands between blocks becomes a paragraph that has no tags. */
  blocks(items: Markup[], parent: Margins): JSONContent[] {
    const blocks: JSONContent[] = [];
    let gap = '';
    for (let at = 0; at < items.length;) {
      const one = items[at]!;
      if (isGap(one)) {
        gap += printMarkup(items[at++]!);
        continue;
      }
      const start = at++;
      const endsLine = (next: Markup) =>
        !isInline(next) || (typeof next === 'string' && next.startsWith('<!--'));
      while (isInline(one) && at < items.length && !endsLine(items[at]!)) at++;
      blocks.push(
        ...(isInline(one) ? [this.#bare(items.slice(start, at), gap)] : this.#block(one as Tag, gap)),
      );
      gap = '';
    }
    parent.trail = gap;
    return blocks;
  }
}

/** The document for some HTML, or `undefined` if writing it back would not give exactly that HTML. */
export function readMarkup(source: string): { content: JSONContent; margins: Margins } | undefined {
  const margins = { trail: '' };
  try {
    const tree = parseMarkup(source);
    if (!tree) return undefined;
    const blocks = new Reader().blocks(tree, margins);
    const content = { type: 'doc', content: blocks.length ? blocks : [{ type: 'paragraph' }] };
    const doc = schema.nodeFromJSON(content);
    doc.check();
    return (blocks.length ? writeMarkup(doc, margins) : margins.trail) === source
      ? { content, margins }
      : undefined;
  } catch {
    // The markup has something that the editor has no place for.
    return undefined;
  }
}
