/** Finds the kit's elements that are not defined yet, and has their code loaded. */
import { features, whenIdle } from './features.js';
import { showFailure } from './failure.js';

const UNDEFINED = ':not(:defined)';

/** A declared view or a page's content. Its owner calls `loadWithin` when the address names it. */
const DORMANT =
  'strato-resource > :is(strato-list, strato-show, strato-create, strato-edit, [slot]), strato-page > *';

const awaited = new WeakSet<Element>();
const watched = new WeakSet<Node>();

/** Called with each part of the page that `discover` looks at, once the hints have loaded. */
export const inspectors = new Set<(root: ParentNode) => void>();

/** One of the kit's elements, whose code has not come. */
export const isMissing = (element: Element): boolean =>
  features.has(element.localName) && !customElements.get(element.localName);

const undefinedIn = (root: ParentNode): Element[] =>
  [...(root instanceof Element ? [root] : []), ...root.querySelectorAll(UNDEFINED)].filter(
    ({ localName }) => localName.startsWith('strato-') && !customElements.get(localName),
  );

/** An element's own feature, and those of its attributes: `[openapi]`, `[type=badge]`. */
const featuresOf = (element: Element): string[] => [
  element.localName,
  ...element
    .getAttributeNames()
    .flatMap((name) => [`[${name}]`, `[${name}=${element.getAttribute(name)}]`])
    .filter((name) => features.has(name)),
];

function load(element: Element): void {
  if (awaited.has(element)) return;
  awaited.add(element);
  for (const name of featuresOf(element)) features.want(name);
  // A task later, a view that was waiting for its code is in the page.
  features.load(element.localName).catch(() => setTimeout(showFailure, 0, element));
}

/** Loads the elements under `root`, in parallel. Those inside `later` wait until the browser is idle. */
export function loadWithin(root: ParentNode, later?: string): void {
  for (const element of undefinedIn(root)) {
    // A misspelt admin would never have the hints loaded.
    if (!features.has(element.localName)) features.request('hints');
    else if (later && element.closest(later)) features.expect(featuresOf(element));
    else load(element);
  }
}

/** The tags under `root`, its own included, whose code has neither arrived nor failed. */
export const arrivingIn = (root: ParentNode): string[] =>
  [...new Set(undefinedIn(root).map(({ localName }) => localName))].filter(
    (tag) => features.has(tag) && !features.hasFailed(tag),
  );

/** Resolves when the code that is on its way for the element's attributes is here, or the browser has nothing else to do. */
export function awaitAttributes(element: Element): Promise<unknown> | undefined {
  const loads = featuresOf(element)
    .slice(1)
    .flatMap((name) => features.underWay(name) ?? []);
  if (!loads.length) return undefined;
  return Promise.race([Promise.allSettled(loads), new Promise<void>((resume) => whenIdle(resume, 0))]);
}

function look(root: ParentNode): void {
  loadWithin(root, DORMANT);
  for (const inspect of inspectors) inspect(root);
}

/** Loads the kit's elements in a document or a shadow root, now and whenever one is added. */
export function discover(root: Document | ShadowRoot): void {
  if (watched.has(root)) return;
  watched.add(root);
  new MutationObserver((records) => {
    const added = new Set(records.flatMap(({ addedNodes }) => [...addedNodes]));
    for (const node of added) {
      if (node instanceof Element && !added.has(node.parentNode!)) look(node);
    }
  }).observe(root, { childList: true, subtree: true });
  look(root);
}
