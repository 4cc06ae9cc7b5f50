import { guard } from 'lit/directives/guard.js';

/** A Lucide icon: import it from `lucide/dist/esm/icons/<name>.mjs`. */
export type IconNode = readonly (readonly [tag: string, attributes: Record<string, string>])[];

const FRAME = {
  viewBox: '0 0 24 24',
  fill: 'none',
  stroke: 'currentColor',
  'stroke-width': '2',
  'stroke-linecap': 'round',
  'stroke-linejoin': 'round',
  'aria-hidden': 'true',
};

function create(tag: string, attributes: Record<string, string>): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  return element;
}

/** Each icon is built once. Copying it costs far less than setting its attributes again. */
const originals = new WeakMap<IconNode, SVGElement>();

export function createIcon(node: IconNode, className = ''): SVGElement {
  if (!originals.has(node)) {
    const svg = create('svg', FRAME);
    svg.append(...node.map(([tag, attributes]) => create(tag, attributes)));
    originals.set(node, svg);
  }
  const copy = originals.get(node)!.cloneNode(true) as SVGElement;
  copy.setAttribute('class', `icon ${className}`);
  return copy;
}

/** A decorative icon. The class `directional` mirrors it in right-to-left text. */
export const icon = (node: IconNode, className = ''): unknown =>
  guard([node, className], () => createIcon(node, className));
