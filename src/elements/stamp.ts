import type { ReactiveElement } from 'lit';
import type { Values } from '../data/types.js';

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
