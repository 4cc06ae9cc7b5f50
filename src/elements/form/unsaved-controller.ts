import { EffectController } from '../../controllers/effect-controller.js';
import { ScopeController, type Host } from '../../controllers/scope.js';
import { sameId } from '../../data/contract/types.js';
import type { FormController } from '../../controllers/form-controller.js';
import { features } from '../../loading/features.js';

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
        if (!admin || !isOn()) return undefined;
        const exits = features.load('[warn-when-unsaved]').catch(() => undefined);
        if (!store.dirty) return undefined;
        const mayLeave = () => !isAtRisk() || confirm(admin.t('ra.message.unsaved_changes'));
        // One way out may pass several guards.
        const mayGo = () => mayLeave() && Boolean((givenUp = store.values));
        const stop = new AbortController();
        const { signal } = stop;
        addEventListener('beforeunload', (event) => isAtRisk() && event.preventDefault(), { signal });
        void exits.then((module) =>
          module?.guardExits({ element: host, router: admin.router, mayLeave: mayGo, signal }),
        );
        const unguard = admin.router.guard((to, from) => to.path === from.path || mayLeave());
        return () => [stop.abort(), unguard()];
      },
    );
  }
}
