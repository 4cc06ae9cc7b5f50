import { EffectController } from '../../controllers/effect-controller.js';
import { ScopeController, type Host } from '../../controllers/scope.js';
import { sameId } from '../../data/types.js';
import type { FormController } from '../../controllers/form-controller.js';

/** Whether a node is the element, or holds it through any shadow roots. */
function holds(node: unknown, element: Element): boolean {
  const root = element.getRootNode();
  return (
    node instanceof Node && (node.contains(element) || (root instanceof ShadowRoot && holds(node, root.host)))
  );
}

/** Turbo refreshes this same page by morphing it, which typing survives. */
function isMorph(visit: Event): boolean {
  const url = (visit as CustomEvent<{ url?: string } | undefined>).detail?.url;
  const isSamePage = url !== undefined && new URL(url, location.href).pathname === location.pathname;
  return isSamePage && document.querySelector('meta[name=turbo-refresh-method][content=morph]') !== null;
}

/** Asks before a changed form is left: by the admin's router, Back, Turbo, htmx, or closing the tab. */
export class UnsavedController {
  constructor(host: Host, form: FormController, isOn: () => boolean | undefined) {
    const scope = ScopeController.of(host);
    const { store } = form;
    /** Values that the user has agreed to lose. */
    let givenUp: unknown;
    const isAtRisk = () => store.dirty && store.values !== givenUp;
    host.addEventListener('strato-before-delete', ({ detail }) => {
      if (detail.resource === form.resource && sameId(detail.id, form.record?.id)) givenUp = store.values;
    });
    new EffectController(
      host,
      () => [scope.admin, isOn(), store.dirty],
      () => {
        const { admin } = scope;
        if (!admin || !isOn() || !store.dirty) return undefined;
        const mayLeave = () => !isAtRisk() || confirm(admin.t('ra.message.unsaved_changes'));
        const ask = (event: Event) => mayLeave() || event.preventDefault();
        const stop = new AbortController();
        const { signal } = stop;
        addEventListener('beforeunload', (event) => isAtRisk() && event.preventDefault(), { signal });
        addEventListener('turbo:before-visit', (event) => isMorph(event) || ask(event), { signal });
        addEventListener(
          'htmx:beforeRequest',
          (event) => holds((event as CustomEvent).detail?.target, host) && ask(event),
          { signal },
        );
        const unguard = admin.router.guard((to, from) => to.path === from.path || mayLeave());
        return () => [stop.abort(), unguard()];
      },
    );
  }
}
