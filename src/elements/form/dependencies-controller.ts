import { EffectController } from '../../controllers/effect-controller.js';
import { fill, valuesIn } from '../../controllers/fill.js';
import { ScopeController, type Host } from '../../controllers/scope.js';
import { deepEqual } from '../../data/values/paths.js';
import type { Values } from '../../data/contract/types.js';
import { filterFrom, holds, type Condition, type Dependencies } from '../../state/form/conditions.js';

/** Follows the values that an element depends on, and redraws it only when the outcome changes. */
export class DependenciesController {
  isShown = true;
  filter: Values = {};
  readonly #scope: ScopeController;

  /** `onFilterEdit` runs when the user, rather than a load, has changed the filter. */
  constructor(
    private readonly host: Host,
    private readonly options: () => { showWhen?: unknown; filterBy?: unknown; label?: string },
    onFilterEdit?: () => void,
  ) {
    this.#scope = ScopeController.of(host);
    new EffectController(
      host,
      () => [this.#scope.value.form, options().showWhen, options().filterBy],
      () => {
        this.#read();
        if (!options().showWhen && !options().filterBy) return undefined;
        return this.#scope.value.form?.watch((path) => {
          const { isShown, filter } = this;
          this.#read();
          if (isShown !== this.isShown || filter !== this.filter) host.requestUpdate();
          if (path && filter !== this.filter) onFilterEdit?.();
        });
      },
    );
  }

  /** In a row, the row's own values hide the form's of the same name. */
  #read(): void {
    const { showWhen, filterBy } = this.options();
    const scope = this.#scope.value;
    const values =
      (showWhen || filterBy) && scope.form
        ? valuesIn({ ...scope, record: undefined, params: undefined })
        : undefined;
    this.isShown = !showWhen || !values || holds(fill(this.host, showWhen as Condition), values);
    const filter = filterBy && values ? filterFrom(filterBy as Dependencies, values) : {};
    if (!deepEqual(filter, this.filter)) this.filter = filter;
  }
}
