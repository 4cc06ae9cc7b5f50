/**
 * The CDN module starts with the elements of a first list. The rest load as soon as the page shows one, and
 * otherwise a little later, so that a user who then goes offline can still open a form.
 */

const PREFETCH_AFTER = 4000;

/** A declared view or a page is dormant, and its owner loads what it needs when it opens. */
const DORMANT = 'strato-resource > :is(strato-show, strato-create, strato-edit), strato-page > *';

const isWanted = (element: Element) => element.localName.startsWith('strato-') && !element.closest(DORMANT);

export function autoload(load: () => unknown): void {
  if (typeof document === 'undefined') return;
  const start = () => {
    observer.disconnect();
    clearTimeout(timer);
    load();
  };
  const check = () => [...document.querySelectorAll(':not(:defined)')].some(isWanted) && start();
  const observer = new MutationObserver(check);
  const timer = setTimeout(start, PREFETCH_AFTER);
  observer.observe(document, { childList: true, subtree: true });
  check();
}
