import { parseFragment, type DefaultTreeAdapterMap } from 'parse5';
import type { Collector, Tag } from './collector.js';
import { EXPRESSION, maskExpressions } from './server-expressions.js';

type Node = DefaultTreeAdapterMap['node'];
type Element = DefaultTreeAdapterMap['element'];

/** Vue's `:label`, Angular's `[label]` and Lit's `.label`. */
const BINDING = /^(?::|v-bind:|\[(?:attr\.)?|\.)([\w-]+)/;

const childrenOf = (node: Node): Node[] =>
  'content' in node ? node.content.childNodes : 'childNodes' in node ? node.childNodes : [];

const textOf = (node: Node): string => ('value' in node ? node.value : childrenOf(node).map(textOf).join(''));

function toTag(element: Element, offset: number): Tag {
  const { startLine = 1, attrs: places } = element.sourceCodeLocation ?? {};
  const attributes: Tag['attributes'] = new Map();
  for (const { name, value } of element.attrs) {
    const line = offset + (places?.[name]?.startLine ?? startLine);
    const bound = BINDING.exec(name)?.[1];
    // A bound string literal is as good as an attribute.
    if (bound) attributes.set(bound, { value: /^\s*'([^'\\]*)'\s*$/.exec(value)?.[1] ?? EXPRESSION, line });
    else attributes.set(name.replaceAll(EXPRESSION, ''), { value, line });
  }
  return {
    name: element.tagName.replaceAll(EXPRESSION, ''),
    attributes,
    text: textOf(element),
    line: offset + startLine,
  };
}

/** `offset` is the number of lines before the markup in its file. `onScript` gets the text of each script. */
export function collectFromMarkup(
  collector: Collector,
  markup: string,
  offset: number,
  onScript?: (code: string, offset: number) => void,
): void {
  // Scripts are taken out first, because the braces in them are not a template's.
  const rest = markup.replace(
    /<!--.*?-->|(<script\b[^>]*>)(.*?)<\/script>/gis,
    (whole, start?: string, code?: string, at?: number) => {
      if (start && /type=["']?text\/(x-|ng-)?(template|html)/i.test(start))
        return `${start.replace(/[^\n]/g, '')}${code}`;
      if (start && !/type=["']?(importmap|[\w/+]*json)/i.test(start))
        onScript?.(code!, offset + (markup.slice(0, at) + start).split('\n').length - 1);
      return whole.replace(/[^\n]/g, '');
    },
  );
  const visit = (node: Node): void => {
    if ('tagName' in node) collector.addTag(toTag(node, offset));
    childrenOf(node).forEach(visit);
  };
  visit(parseFragment(maskExpressions(rest), { sourceCodeLocationInfo: true }));
}
