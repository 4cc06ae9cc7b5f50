import type { ListStore } from '../state/list/list-store.js';
import { EffectController } from './effect-controller.js';
import { ScopeController, type Host } from './scope.js';
import { StoreController } from './store-controller.js';

/** Keeps the user's column choices for a list in the preferences, at `columns.<key>`. */
export class ColumnsController {
  constructor(host: Host, store: ListStore) {
    const scope = ScopeController.of(host);
    const { columns } = store;
    new StoreController(host, () => columns);
    new EffectController(
      host,
      () => [scope.admin?.preferences, store.options.key],
      () => {
        const preferences = scope.admin?.preferences;
        if (!preferences || !store.options.key) return undefined;
        const path = `columns.${store.options.key}`;
        columns.setLayout(preferences.get(path));
        const stops = [
          preferences.subscribe(path, (layout) => columns.setLayout(layout)),
          columns.subscribe(() =>
            preferences.set(path, Object.keys(columns.layout).length ? columns.layout : undefined),
          ),
        ];
        return () => stops.forEach((stop) => stop());
      },
    );
  }
}
