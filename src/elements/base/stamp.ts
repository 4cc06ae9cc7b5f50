import type { ReactiveElement } from 'lit';
import { fillPattern } from '../../data/values/paths.js';
import type { Values } from '../../data/contract/types.js';
import { safeUrl } from '../../ui/dom.js';

function copyProperties(from: Element, to: Element): void {
  const { elementProperties } = from.constructor as Partial<typeof ReactiveElement>;
  for (const [key, { state }] of elementProperties ?? []) {
    const value = (from as unknown as Values)[key as string];
    if (!state && value !== undefined) (to as unknown as Values)[key as string] = value;
  }
  [...from.children].forEach(
    (child, index) => to.children[index] && copyProperties(child, to.children[index]),
  );
}

/**
 * A copy of an author's element, for drawing once per row. The original stays where its host put it. Lit
 * properties are copied too, since Vue and Angular set those instead of attributes.
 */
export function stamp<Source extends Element>(source: Source): Source {
  const copy = document.importNode(source, true);
  copyProperties(source, copy);
  copy.removeAttribute('id');
  return copy;
}

/** Attributes whose text is only ever text. A value put into any other could be run, or could load code. */
const TEXT_ATTRIBUTE = /^(title|alt|class|part|value|datetime|download|lang|dir|record-id|(aria|data)-.+)$/;

export function fillAttribute(element: Element, { name, value }: Attr, values: Values): void {
  const isLink = name === 'href' && element.localName === 'a';
  if (isLink || (name === 'src' && element.localName === 'img')) {
    // A value that is the whole address is used as it is; one that is a part of it cannot leave that part.
    const url = safeUrl(
      fillPattern(value, values, /^\{[^{}]+\}$/.test(value) ? undefined : encodeURIComponent),
    );
    if (url) element.setAttribute(name, url);
    else element.removeAttribute(name);
  } else if (TEXT_ATTRIBUTE.test(name)) {
    element.setAttribute(name, fillPattern(value, values));
  }
}

function fill(node: Node, values: Values): void {
  if (node instanceof Text) node.data = fillPattern(node.data, values);
  if (node instanceof Element) {
    // A nested template belongs to another record.
    if (node.matches('script, style, template')) return;
    for (const attribute of [...node.attributes]) {
      if (attribute.value.includes('{')) fillAttribute(node, attribute, values);
    }
  }
  for (const child of node.childNodes) fill(child, values);
}

/** A template's content with each `{path}` in its text, links, images and plain attributes filled in, as text. */
export function stampTemplate(template: HTMLTemplateElement, values: Values): DocumentFragment {
  // Frameworks that build the DOM by script give a template children instead of content.
  const nodes = template.hasChildNodes() ? template.childNodes : template.content.childNodes;
  // Filled while it is still inert, so that no image is fetched from an unfilled address.
  const inert = template.content.ownerDocument;
  const copy = inert.createDocumentFragment();
  copy.append(...[...nodes].map((node) => inert.importNode(node, true)));
  fill(copy, values);
  return document.importNode(copy, true);
}
