/** What an author's `<template>` needs once it is copied into one of our shadow roots: the page's styles, and links that route. */
import type { Values } from '../../data/contract/types.js';
import type { Services } from '../../state/services.js';
import { fillAttribute } from './stamp.js';

const copies = new WeakMap<Element, CSSStyleSheet>();

function copyOf(source: HTMLLinkElement | HTMLStyleElement): CSSStyleSheet {
  const { href } = source as HTMLLinkElement;
  const copy = new CSSStyleSheet({ media: source.media });
  // A copy has no address of its own, from which its images could be found.
  const rebase = (text: string) =>
    text.replace(
      /url\("(?!#|data:)([^"]+)"\)/g,
      (_, url: string) => `url("${new URL(url, href || source.baseURI)}")`,
    );
  const read = () => {
    try {
      copy.replaceSync([...(source.sheet?.cssRules ?? [])].map(({ cssText }) => rebase(cssText)).join(''));
    } catch {
      console.warn(
        `The style sheet ${href} is on another origin. Add crossorigin to its <link>, for templates to use it.`,
      );
    }
  };
  read();
  source.addEventListener('load', read);
  copies.set(source, copy);
  return copy;
}

/** Adds the page's `<link>` and `<style>` elements that have `data-strato-templates`. */
export function adoptTemplateStyles(root: ShadowRoot): void {
  for (const source of document.querySelectorAll<HTMLStyleElement>(
    ':is(link, style)[data-strato-templates]',
  )) {
    const sheet = copies.get(source) ?? copyOf(source);
    if (!root.adoptedStyleSheets.includes(sheet))
      root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  }
}

/** Points a link such as `/orders/5` at that route. Where the host owns the address bar, its links are its own. */
export function routeLinks(root: ParentNode, admin: Pick<Services, 'route' | 'router'>): void {
  if (admin.router.mode === 'memory') return;
  for (const link of root.querySelectorAll<HTMLAnchorElement>(
    'a[href^="/"]:not([href^="//"], [download], [data-route], [rel~=external])',
  )) {
    const to = link.getAttribute('href')!;
    if (!admin.route(to)) continue;
    link.href = admin.router.href(to);
    link.dataset.route = to;
  }
}

/** Does both for a page's template, whose links may hold the path's parameters. */
export function settleTemplate(
  root: ShadowRoot,
  admin: Pick<Services, 'route' | 'router'>,
  values: Values,
): void {
  for (const link of root.querySelectorAll('a[href*="{"]'))
    fillAttribute(link, link.getAttributeNode('href')!, values);
  routeLinks(root, admin);
  adoptTemplateStyles(root);
}
