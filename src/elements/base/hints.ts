/** Console messages for misspelt names in the page's markup. It loads when the page is idle, and starts by itself. */
import type { ReactiveElement } from 'lit';
import { fieldTypes } from '../../field-types/registry.js';
import { inspectors } from '../../loading/discover.js';
import { features } from '../../loading/features.js';
import '../../field-types/basic.js';

/** HTML's own attributes that are no property by that name, and those of host frameworks and test tools. */
const FOREIGN =
  /[^a-z\d-]|^(on|ng|formcontrol|(data|aria|hx|up|x|v)-|(class|is|form|exportparts|tabindex|accesskey|contenteditable|inputmode|enterkeyhint|item.+)$)/;

/** The fewest insertions, removals, changes and swaps that turn one text into the other. */
function distance(a: string, b: string): number {
  const rows = [[...Array(b.length + 1).keys()]];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const change = rows[i - 1]![j - 1]! + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(
        rows[i - 1]![j]! + 1,
        row[j - 1]! + 1,
        change,
        isSwap ? rows[i - 2]![j - 2]! + 1 : Infinity,
      );
    }
  }
  return rows[a.length]![b.length]!;
}

const said = new WeakMap<Element, Set<string>>();

function hint(
  element: Element,
  kind: string,
  name: string,
  known: readonly string[],
  within = Infinity,
): void {
  if (known.includes(name)) return;
  const [nearest] = known
    .map((one) => ({ one, far: distance(name.toLowerCase(), one.toLowerCase()) }))
    .sort((a, b) => a.far - b.far);
  if (!nearest || nearest.far > within) return;
  const problem =
    kind === 'tag'
      ? `there is no such element. Did you mean <${nearest.one}>?`
      : `the ${kind} "${name}" is unknown. Did you mean "${nearest.one}"?`;
  const told = said.get(element) ?? new Set();
  if (!told.has(problem)) console.warn(`<${element.localName}>: ${problem}`, element);
  said.set(element, told.add(problem));
}

async function check(element: Element, admin: HTMLElementTagNameMap['strato-admin'] | null): Promise<void> {
  const tag = element.localName;
  if (!features.has(tag)) {
    if (!customElements.get(tag))
      hint(
        element,
        'tag',
        tag,
        features.names.filter((name) => name.startsWith('strato-')),
      );
    return;
  }
  const { observedAttributes } = (await customElements.whenDefined(tag)) as unknown as typeof ReactiveElement;
  for (const name of element.getAttributeNames()) {
    if (!(name in HTMLElement.prototype) && !FOREIGN.test(name))
      hint(element, 'attribute', name, observedAttributes);
  }
  const read = (name: string) =>
    element.getAttribute(name) ?? (element as unknown as Record<string, unknown>)[name];
  const type = read('type');
  if (typeof type === 'string' && /-(field|input|filter)$/.test(tag))
    hint(element, 'type', type, [...fieldTypes.names, ...features.valuesOf('type')]);
  const resources = admin?.state?.resources.all.map(({ name }) => name) ?? [];
  // A list or a reference may name a resource that is not declared, so only a near miss is a mistake.
  for (const name of ['resource', 'reference', 'parent'].map(read))
    if (typeof name === 'string') hint(element, 'resource', name, resources, name.length < 6 ? 1 : 2);
}

function checkWithin(root: ParentNode, owner?: HTMLElementTagNameMap['strato-admin'] | null): void {
  for (const element of [...(root instanceof Element ? [root] : []), ...root.querySelectorAll('*')]) {
    const admin = () => owner ?? element.closest('strato-admin');
    if (element instanceof HTMLTemplateElement) checkWithin(element.content, admin());
    else if (element.localName.startsWith('strato-')) void check(element, admin());
  }
}

/** Waits for the page's scripts, which may define the names, and for the resources to be registered. */
function inspect(root: ParentNode): void {
  const start = () => setTimeout(() => (root as Node).isConnected && checkWithin(root));
  if (document.readyState === 'complete') start();
  else addEventListener('load', start);
}

inspectors.add(inspect);
inspect(document);
