import type { AdminState } from '../state/admin-state.js';
import { emit } from '../state/events.js';
import { addressOf, type RoutingMode } from '../state/router.js';
import { EffectController } from './effect-controller.js';
import type { Host } from './scope.js';

export interface RoutingOptions {
  mode: RoutingMode;
  basePath?: string;
  /** Whether an address is one of the admin's pages, so that an author's link to it needs no reload. */
  isPage(address: string): boolean;
  /** Another page has been opened, as opposed to another query of the same one. */
  onPage(): void;
}

/** A click that the browser would not treat specially, as it does one that opens a new tab. */
const isPlainClick = (event: MouseEvent) =>
  !event.defaultPrevented &&
  !event.button &&
  !event.metaKey &&
  !event.ctrlKey &&
  !event.shiftKey &&
  !event.altKey;

/** Runs the admin's router, reports navigation as events, and keeps clicks on links inside the page. */
export class RoutingController {
  constructor(host: Host, { router }: AdminState, options: () => RoutingOptions) {
    let previous = router.location;
    router.guard((to, from) =>
      emit(host, 'strato-before-navigate', { from: addressOf(from), to: addressOf(to) }),
    );

    const onChange = () => {
      const [from, to] = [previous, router.location];
      previous = to;
      host.requestUpdate();
      if (from.path !== to.path) options().onPage();
      emit(host, 'strato-navigate', { from: addressOf(from), to: addressOf(to) });
    };

    new EffectController(
      host,
      () => [options().mode, options().basePath],
      () => {
        const stop = router.start(options().mode, options().basePath);
        previous = router.location;
        const unsubscribe = router.subscribe(onChange);
        return () => [stop(), unsubscribe()];
      },
    );

    host.addEventListener('click', (event) => {
      const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
      if (!link?.href || !isPlainClick(event) || link.target || link.hasAttribute('download')) return;
      const to = link.dataset.route ?? router.addressIn(new URL(link.href));
      if (
        to === undefined ||
        !(link.dataset.route || (link.getAttribute('href') !== '#' && options().isPage(to)))
      )
        return;
      event.preventDefault();
      router.navigate(to);
    });
  }
}
