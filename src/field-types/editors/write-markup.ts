/** Writes the editor's document as HTML. Whatever was read from HTML is written with its own tags and spelling. */
import type { Mark, Node } from '@tiptap/pm/model';
import { ATTRIBUTE, escapeText, isVoid } from './markup-tree.js';
import { EDITED, MARKS, NODES, type Origin } from './rich-text-schema.js';

/** The spaces and comments after the last block. */
export type Margins = Pick<Origin, 'trail'>;

const TAGS = new Map([...MARKS, ...NODES].reverse().map(([tag, type]) => [type, tag]));

/** A paragraph that has been made a heading is no longer what its tags said. */
function originOf({ type, attrs }: Node | Mark): Origin | undefined {
  const origin = attrs.origin as Origin | null | false;
  return origin && origin.kind === type.name + String(attrs.level ?? '') ? origin : undefined;
}

/** The start tag with those attributes rewritten that differ from `before`. */
function withAttributes(open: string, { type, attrs }: Node | Mark, before = EDITED[type.name]): string {
  return Object.entries(EDITED[type.name] ?? {}).reduce((tag, [name, usual]) => {
    if (attrs[name] === before![name]) return tag;
    const value = escapeText(String(attrs[name])).replaceAll('"', '&quot;');
    const written = attrs[name] == null || attrs[name] === usual ? '' : ` ${name}="${value}"`;
    const old = [...tag.matchAll(ATTRIBUTE)].find(([, own]) => own!.toLowerCase() === name);
    const at = old?.index ?? tag.search(/(\s\/)?>$/);
    return tag.slice(0, at) + written + tag.slice(at + (old?.[0].length ?? 0));
  }, open);
}

const withoutId = (open: string) =>
  open.replace(ATTRIBUTE, (all, name: string) => (/^id$/i.test(name) ? '' : all));

class Writer {
  /** A node that is split leaves both halves with its origin. Only the first keeps the id and the comments. */
  readonly #used = new Set<number>();

  #tags(item: Node | Mark): [open: string, close: string] {
    const origin = originOf(item);
    if (!origin?.open) {
      const name = item.attrs.level ? `h${item.attrs.level}` : TAGS.get(item.type.name)!;
      const open = withAttributes(`<${name}>`, item);
      if (name === 'pre') return ['<pre><code>', '</code></pre>'];
      // Text that was bare keeps the spaces before it.
      return [(origin?.gap ?? '') + open, isVoid(name) ? '' : `</${name}>`];
    }
    const isRepeat = this.#used.has(origin.order);
    this.#used.add(origin.order);
    const open = withAttributes(origin.open, item, origin.values);
    const start = isRepeat ? /\s*$/.exec(origin.gap)![0] + withoutId(open) : origin.gap + open;
    return [start + origin.lead, origin.trail + origin.close];
  }

  #line(parent: Node): string {
    const orderOf = (mark: Mark) => originOf(mark)?.order ?? Number.MAX_VALUE;
    const open: [Mark, close: string][] = [];
    let html = '';
    const closeTo = (depth: number) => {
      while (open.length > depth) html += open.pop()![1];
    };
    parent.children.forEach((node, index) => {
      const marks = node.marks
        .filter(({ type }) => type.name !== 'spelling')
        .sort((a, b) => orderOf(a) - orderOf(b));
      const ended = open.findIndex(([mark]) => !mark.isInSet(marks));
      if (ended >= 0) closeTo(ended);
      for (const mark of marks.filter((one) => !open.some(([other]) => other.eq(one)))) {
        const [start, end] = this.#tags(mark);
        html += start;
        open.push([mark, end]);
      }
      const spelled = node.marks.find(({ type }) => type.name === 'spelling')?.attrs.origin as
        Origin | undefined;
      // A bare `<` or `&` that now has a letter after it would start a tag or an entity.
      const isUnsafe =
        /^[<&]$/.test(spelled?.spelling ?? '') &&
        /^[a-z/!?#]/i.test(parent.maybeChild(index + 1)?.text ?? '');
      if (!node.isText) html += this.#tags(node).join('');
      else
        html +=
          spelled && spelled.text === node.text && !isUnsafe ? spelled.spelling : escapeText(node.text!);
    });
    closeTo(0);
    return html;
  }

  /** A new row joins the section of the row after it, so that one added under the heading is in the body. */
  #rows(table: Node): string {
    const own = table.children.map((row) => originOf(row)?.section);
    const sections = table.children.map((row, at) =>
      originOf(row) ? own[at] : (own.slice(at).find(Boolean) ?? own.findLast(Boolean)),
    );
    const html = table.children.map((row, at) => {
      const [before, section, after] = [sections[at - 1], sections[at], sections[at + 1]];
      const start = section && section.order !== before?.order ? section.gap + section.open : '';
      const end = section && section.order !== after?.order ? section.trail + section.close : '';
      return start + this.#block(row) + end;
    });
    return originOf(table) ? html.join('') : `<tbody>${html.join('')}</tbody>`;
  }

  #block(node: Node): string {
    const [open, close] = this.#tags(node);
    const origin = originOf(node);
    const { name } = node.type;
    if (name === 'codeBlock')
      return (
        open + (origin?.text === node.textContent ? origin.spelling! : escapeText(node.textContent)) + close
      );
    return (
      open +
      (node.isTextblock ? this.#line(node) : name === 'table' ? this.#rows(node) : this.blocks(node)) +
      close
    );
  }

  /** Bare text stays bare, unless it has been split and would run into its other half. */
  blocks(parent: Node): string {
    const isLoose = (node?: Node | null) => node?.type.name === 'paragraph' && !originOf(node)?.open;
    const isItem = /^(listItem|tableCell|tableHeader)$/.test(parent.type.name);
    return parent.children
      .map((node, at) => {
        const origin = originOf(node);
        const isAlone = !isLoose(parent.maybeChild(at - 1)) && !isLoose(parent.maybeChild(at + 1));
        if (!isLoose(node) || !isAlone || !(origin || isItem)) return this.#block(node);
        return origin ? origin.gap + origin.lead + this.#line(node) + origin.trail : this.#line(node);
      })
      .join('');
  }
}

export const writeMarkup = (doc: Node, { trail }: Margins): string => new Writer().blocks(doc) + trail;
