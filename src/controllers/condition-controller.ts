import type { DataRecord } from '../data/contract/types.js';
import { features } from '../loading/features.js';
import { holds, type Condition } from '../state/form/conditions.js';
import { EffectController } from './effect-controller.js';
import { fill, valuesIn } from './fill.js';
import { ScopeController, type Host } from './scope.js';

export interface Conditions {
  showWhen?: Condition;
  access?: string;
}

/** Whether a condition holds for a record, or else in the host's scope. */
export const meets = (host: Host, condition: Condition, record?: DataRecord): boolean =>
  holds(fill(host, condition, record), valuesIn(ScopeController.of(host).value, record));

/** Decides whether an element shows. While it does not, it and all that it provides for are dormant. */
export class ConditionController {
  readonly #scope: ScopeController;

  constructor(
    private readonly host: Host & { resource?: string; record?: DataRecord },
    private readonly conditions: () => Conditions,
  ) {
    const scope = (this.#scope = ScopeController.of(host));
    new EffectController(
      host,
      () => [scope.value.form],
      () => scope.value.form?.watch(() => this.#isMet === scope.isHidden && host.requestUpdate()),
    );
  }

  /** Call it before the host's other controllers update. */
  check(): boolean {
    this.#scope.isHidden = false;
    this.#scope.isHidden = !this.#scope.dormant && !this.#isMet;
    return !this.#scope.isHidden;
  }

  get #isMet(): boolean {
    const { host } = this;
    const { showWhen, access } = this.conditions();
    const scope = this.#scope.value;
    const resource = host.resource ?? scope.resource ?? '';
    const record = host.record ?? (resource === scope.resource ? scope.record : undefined);
    if (access && !scope.admin?.can(access, resource, record)) return false;
    if (!showWhen) return true;
    // A button for the selection needs each ticked row of the page to meet it.
    const { list } = scope;
    const rows =
      list && host.closest('[slot=bulk-actions]')
        ? list.content.data?.filter(({ id }) => list.selection.has(id))
        : undefined;
    return (rows ?? [host.record]).every((row) => meets(host, showWhen, row));
  }
}

// A form needs it at once, and need not find out that it is here.
features.provide('[show-when]', { ConditionController, meets });
