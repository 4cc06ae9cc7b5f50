import type { AdminState } from '../state/admin-state.js';
import { emit } from '../state/events.js';
import { addressOf, type RoutingMode } from '../state/routing/router.js';
import { EffectController } from './effect-controller.js';
import type { Host } from './scope.js';

export interface RoutingOptions {
  mode: RoutingMode;
  basePath?: string;
  /** The address that a host's router wants shown. */
  address?: string;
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

/** Routers differ in which characters of a query they encode. */
function isSameAddress(a: string, b: string): boolean {
  const [first, second] = [a, b].map((address) => new URL(address || '/', 'http://a'));
  return first!.pathname === second!.pathname && `${first!.searchParams}` === `${second!.searchParams}`;
}

/** Runs the admin's router, reports navigation as events, and keeps clicks on links inside the page. */
export class RoutingController {
  constructor(host: Host, admin: AdminState, options: () => RoutingOptions) {
    const { router } = admin;
    let previous = router.location;
    router.guard((to, from) =>
      emit(host, 'strato-before-navigate', { from: addressOf(from), to: addressOf(to) }),
    );

    const onChange = () => {
      const [from, to] = [previous, router.location];
      previous = to;
      host.requestUpdate();
      // The step from a bare address to the first page is part of loading.
      if (from.path !== to.path && (from.path !== '/' || admin.route('/'))) options().onPage();
      emit(host, 'strato-navigate', {
        from: addressOf(from),
        to: addressOf(to),
        replace: router.isReplacement,
      });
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

    new EffectController(
      host,
      () => [options().address],
      () => {
        const { address } = options();
        // The host has moved already. If the user chooses to stay, it is told to move back.
        if (address === undefined || address === null || isSameAddress(address, addressOf(router.location)))
          return;
        if (!router.navigate(address, { replace: true })) {
          emit(host, 'strato-navigate', { from: address, to: addressOf(router.location), replace: false });
        }
      },
    );

    host.addEventListener('click', (event) => {
      const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
      if (!link?.href || !isPlainClick(event) || link.target || link.hasAttribute('download')) return;
      const to = link.dataset.route ?? router.addressIn(new URL(link.href));
      // An author's link is taken over only if it leads to one of our pages.
      const isOurs =
        link.dataset.route ||
        (to && link.getAttribute('href') !== '#' && router.mode !== 'memory' && admin.route(to));
      if (!to || !isOurs) return;
      event.preventDefault();
      router.navigate(to);
    });
  }
}
