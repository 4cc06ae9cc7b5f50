/**
 * Splits HTML into a tree that keeps every character as it was written. The browser's parser cannot be used for
 * this, since it forgets spelling, quoting and which tags it has added itself.
 */

export interface Tag {
  name: string;
  open: string;
  /** Empty for `<br>` and the like. */
  close: string;
  children: Markup[];
}

/** A tag, or text or a comment as written. */
export type Markup = Tag | string;

const TOKEN =
  /<!--[^]*?-->|<(\/?)([a-z][a-z\d]*)(?=[\s/>])(?:[^<>"']|"[^"]*"|'[^']*')*>|(?:[^<]|<(?![a-z/!?]))+/giy;

export const ATTRIBUTE = /\s+([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+)))?/g;

export const isVoid = (name: string): boolean => /^(br|col|hr|img)$/.test(name);

/** `undefined` unless every tag is closed, and in order. */
export function parseMarkup(source: string): Markup[] | undefined {
  const stack: Tag[] = [{ name: '', open: '', close: '', children: [] }];
  let length = 0;
  for (const [token, slash, written] of source.matchAll(TOKEN)) {
    const parent = stack.at(-1)!;
    const name = written?.toLowerCase();
    length += token.length;
    if (!name) parent.children.push(token);
    else if (slash && name !== parent.name) return undefined;
    else if (slash) stack.pop()!.close = token;
    else {
      const tag = { name, open: token, close: '', children: [] };
      parent.children.push(tag);
      if (!isVoid(name)) stack.push(tag);
    }
  }
  return length === source.length && stack.length === 1 ? stack[0]!.children : undefined;
}

export const printMarkup = (markup: Markup): string =>
  typeof markup === 'string'
    ? markup
    : markup.open + markup.children.map(printMarkup).join('') + markup.close;

export const escapeText = (text: string): string =>
  text.replace(/[&<>\u00a0]/g, (sign) => `&${{ '&': 'amp', '<': 'lt', '>': 'gt' }[sign] ?? 'nbsp'};`);
