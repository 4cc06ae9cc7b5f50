import type { DataRecord, Identifier } from '../data/contract/types.js';
import type { Redirect } from '../state/services.js';
import type { NotifyOptions } from '../state/notifications.js';
import { ScopeController, type Host } from './scope.js';

/** What an element usually does after a read or a write, within the resource and the list around it. */
export class SideEffectsController {
  readonly #scope: ScopeController;

  constructor(host: Host) {
    this.#scope = ScopeController.of(host);
  }

  notify(message: string, options?: NotifyOptions): void {
    this.#scope.value.admin?.notify(message, options);
  }

  /** To a view's name or a path. */
  redirect(
    to: Redirect,
    resource = this.#scope.value.resource,
    record: DataRecord | undefined = this.#scope.value.record,
  ): void {
    this.#scope.value.admin?.redirect(to, resource ?? '', record);
  }

  refresh(resource?: string): void {
    void this.#scope.value.admin?.queries.refresh(resource);
  }

  unselect(ids: readonly Identifier[]): void {
    this.#scope.value.list?.selection.set(ids, false);
  }

  unselectAll(): void {
    this.#scope.value.list?.selection.clear();
  }
}
