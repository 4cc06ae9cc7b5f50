import type { FormController } from './form-controller.js';
import { EffectController } from './effect-controller.js';
import type { Host } from './scope.js';

/** How long typing has to pause. */
const DELAY = 800;

/** Saves a record's valid changes as they are made. A save that failed is tried again at the next change. */
export class AutosaveController {
  /** The last save was accepted, and nothing has changed since. */
  isSaved = false;

  constructor(host: Host, form: FormController, isOn: () => boolean | undefined) {
    const { store } = form;
    new EffectController(
      host,
      () => [isOn(), form.record?.id],
      () => {
        this.isSaved = false;
        if (!isOn() || !form.record) return undefined;
        let timer: ReturnType<typeof setTimeout> | undefined;
        const wait = () => {
          clearTimeout(timer);
          timer = setTimeout(save, DELAY);
        };
        const save = async () => {
          if (store.saving) return wait();
          // A field that someone else has changed too is the user's to decide on.
          if (!store.dirty || store.clashes.size) return;
          this.isSaved = await form.autosave();
          host.requestUpdate();
        };
        const unwatch = store.watch((path) => path !== undefined && wait());
        return () => [clearTimeout(timer), unwatch()];
      },
    );
  }
}
