/** The ways in which Turbo 8 and htmx 2 and 4 take an element out of the page, and how each is called off. */
import type { Router } from '../../state/routing/router.js';

export interface ExitGuard {
  element: Element;
  router: Router;
  /** Asks the user. */
  mayLeave(): boolean;
  signal: AbortSignal;
}

/** What these libraries put in their events, as far as it is read here. */
interface Detail {
  url: string;
  action?: string;
  newBody: Element;
  newFrame: Element;
  renderMethod?: string;
  render: (...elements: unknown[]) => void;
  target: Element;
  fragment: ParentNode;
  shouldSwap?: boolean;
  swapOverride?: string;
  serverResponse?: string;
  requestConfig?: { elt?: Element };
  tasks?: { target: Element | string; fragment: ParentNode; swapSpec: string | { style: string } }[];
}

interface Stream extends Element {
  targetElements: Element[];
  templateContent: ParentNode;
}

type Listen = (type: string, listener: (event: CustomEvent<Detail>) => unknown) => void;

/** The element, or the one of the page in whose shadow it is. */
function inPage(element: Element): Element {
  const root = element.getRootNode();
  return root instanceof ShadowRoot ? inPage(root.host) : element;
}

/** Whether a morph to this content leaves the element on the same record. */
function survivesMorph(element: Element, target: Element, content: ParentNode): boolean {
  const isSame = (one: Element, other: Element) =>
    ['id', 'resource', 'record-id'].every((name) => one.getAttribute(name) === other.getAttribute(name));
  for (let one: Element | null = element; one && one !== target; one = one.parentElement) {
    const own = one;
    const isOurs = own === element || own.localName.startsWith('strato-');
    if (isOurs && ![...content.querySelectorAll(own.localName)].some((other) => isSame(own, other)))
      return false;
  }
  return true;
}

/** The id of the element around it that the library carries over, if the new content has that id too. */
function keptId(element: Element, target: Element): string | undefined {
  const kept = element.closest('[id]:is([data-turbo-permanent], [hx-preserve], [data-hx-preserve])');
  return kept && kept !== target && target.contains(kept) ? kept.id : undefined;
}

/** Whether putting `content` in the place of `target`'s takes the element with it. */
function goes(element: Element, target: Element, content: ParentNode, isMorph: boolean): boolean {
  if (!target.contains(element)) return false;
  const id = keptId(element, target);
  if (id && content.querySelector(`#${CSS.escape(id)}`)) return false;
  return !isMorph || !survivesMorph(element, target, content);
}

/** Swaps that only add, or do nothing. */
const ADDS = /^\s*(none|before|after|append|prepend)/;

/** The parts of Turbo that its events do not tell of. */
const turbo = () =>
  (
    globalThis as {
      Turbo?: {
        navigator: { currentVisit?: { willRender?: boolean }; history: { replace(url: URL): void } };
      };
    }
  ).Turbo?.navigator;

interface Traversal extends Event {
  navigationType: string;
  destination: { url: string; sameDocument: boolean };
}

/** Back and Forward can be called off only through the Navigation API, and only once for each use of the page. */
function guardHistory({ element, router, mayLeave, signal }: ExitGuard): void {
  const onNavigate = (event: Event) => {
    const { navigationType, destination, cancelable } = event as Traversal;
    const state = (history.state ?? {}) as { turbo?: unknown; htmx?: unknown };
    if (
      navigationType !== 'traverse' ||
      !cancelable ||
      !destination.sameDocument ||
      !(state.turbo ?? state.htmx)
    )
      return;
    const url = new URL(destination.url);
    const isSamePage = url.pathname === location.pathname && url.search === location.search;
    if (isSamePage || (router.mode === 'history' && router.addressIn(url) !== undefined)) return;
    const restored =
      (!state.turbo && document.querySelector('[hx-history-elt], [data-hx-history-elt]')) || document.body;
    if (restored.contains(inPage(element)) && !keptId(inPage(element), restored) && !mayLeave())
      event.preventDefault();
  };
  (globalThis as { navigation?: EventTarget }).navigation?.addEventListener('navigate', onNavigate, {
    signal,
  });
}

function guardTurbo({ element, mayLeave }: ExitGuard, on: Listen): void {
  let clicked: { url: string; isReplace: boolean } | undefined;
  let framed: string | undefined;
  let address = location.href;
  on('turbo:click', ({ target, detail: { url } }) => {
    framed = undefined;
    address = location.href;
    clicked = { url, isReplace: (target as Element).closest('[data-turbo-action=replace]') !== null };
  });
  on('turbo:frame-load', ({ target }) => {
    framed = (target as HTMLIFrameElement).src;
  });
  // A visit is stopped before it starts where that can be told. One that may be a morph is judged by its page.
  on('turbo:before-visit', (event) => {
    const { url = '' } = event.detail ?? {};
    const isAdvance = clicked?.url === url && !clicked.isReplace;
    const mayMorph = url && new URL(url).pathname === location.pathname && !isAdvance;
    // A frame that moves the address on does it by a visit that draws nothing.
    const isFrames = framed === url;
    clicked = framed = undefined;
    if (!mayMorph && !isFrames && !keptId(inPage(element), document.body) && !mayLeave())
      event.preventDefault();
  });
  /** A visit may draw twice: a preview from its cache, and then the page. */
  let visit: { isSkipped?: boolean; isRefused?: boolean } = {};
  const beforeRender = (
    detail: Detail,
    target: Element,
    content: Element,
    isMorph: boolean,
    wasRefused = false,
  ) => {
    if (!wasRefused && (!goes(inPage(element), target, content, isMorph) || mayLeave())) return false;
    detail.render = () => {};
    if (location.href !== address) turbo()?.history.replace(new URL(address));
    return true;
  };
  on('turbo:visit', ({ detail }) => {
    // By now the address cannot be kept from going back, so the draft has to do.
    visit = { isSkipped: detail.action === 'restore' || turbo()?.currentVisit?.willRender === false };
  });
  on('turbo:load', () => ((visit = {}), (address = location.href)));
  on('turbo:before-render', ({ detail }) => {
    const isMorph = detail.renderMethod === 'morph';
    if (!visit.isSkipped)
      visit.isRefused = beforeRender(detail, document.body, detail.newBody, isMorph, visit.isRefused);
  });
  on('turbo:before-frame-render', ({ target, detail }) => {
    // The event does not say whether it is a morph, but the function that would do it announces one.
    beforeRender(detail, target as Element, detail.newFrame, String(detail.render).includes('frame-morph'));
  });
  on('turbo:before-stream-render', (event) => {
    const stream = event.target as Stream;
    if (!stream.matches(':is([action=replace], [action=update], [action=remove]):is([target], [targets])'))
      return;
    const isMorph = stream.getAttribute('method') === 'morph';
    const isAtRisk = stream.targetElements.some((one) =>
      goes(inPage(element), one, stream.templateContent, isMorph),
    );
    if (isAtRisk && !mayLeave()) event.preventDefault();
  });
}

/** A swap is judged when its reply has come, since only that says where it goes and how. */
function guardHtmx({ element, mayLeave }: ExitGuard, on: Listen): void {
  let reply = '';
  on('htmx:beforeSwap', (event) => {
    const { target, shouldSwap, swapOverride, serverResponse = '', requestConfig } = event.detail;
    reply = serverResponse;
    const stated = requestConfig?.elt?.closest('[hx-swap], [data-hx-swap]');
    const style =
      swapOverride ?? stated?.getAttribute('hx-swap') ?? stated?.getAttribute('data-hx-swap') ?? '';
    const id = keptId(inPage(element), target);
    const isKept = ADDS.test(style) || style.startsWith('morph') || (id && reply.includes(id));
    if (shouldSwap && !isKept && target.contains(inPage(element)) && !mayLeave()) event.preventDefault();
  });
  on('htmx:oobBeforeSwap', (event) => {
    const { target, fragment } = event.detail;
    // Only a swap of the whole target comes as a fragment. Of the others, the reply alone tells the kind.
    const replaces =
      fragment instanceof DocumentFragment || /swap-oob=["']?(innerHTML|textContent|delete)/.test(reply);
    if (replaces && goes(inPage(element), target, fragment, false) && !mayLeave()) event.preventDefault();
  });
  on('htmx:before:swap', (event) => {
    const isAtRisk = event.detail.tasks?.some(({ target, fragment, swapSpec }) => {
      const style = typeof swapSpec === 'string' ? swapSpec : swapSpec.style;
      const found = typeof target === 'string' ? document.querySelector(target) : target;
      return found && !ADDS.test(style) && goes(inPage(element), found, fragment, style.includes('Morph'));
    });
    if (isAtRisk && !mayLeave()) event.preventDefault();
  });
}

/** Until `signal` aborts, asks before a library takes the element away, and only then. */
export function guardExits(guard: ExitGuard): void {
  const on: Listen = (type, listener) =>
    addEventListener(type, listener as EventListener, { signal: guard.signal });
  guardHistory(guard);
  guardTurbo(guard, on);
  guardHtmx(guard, on);
}
