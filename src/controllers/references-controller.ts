import type { RecordOf, ResourceName } from '../data/contract/resources.js';
import type { Identifier, Values } from '../data/contract/types.js';
import type { LookupResult } from '../state/queries/record-lookup.js';
import { applyToRecord } from '../state/writes/effects.js';
import { ScopeController, type Host } from './scope.js';
import { StoreController } from './store-controller.js';

/** Reads records by id while the host renders, and redraws it when they arrive or change. */
export class ReferencesController {
  readonly #scope: ScopeController;
  /** It stays on, since a host may keep what it drew in an earlier update. */
  #isUsed = false;

  constructor(host: Host) {
    this.#scope = ScopeController.of(host);
    const redraw = () => this.#isUsed && host.requestUpdate();
    new StoreController(host, () => this.#scope.admin?.queries.lookup, redraw);
    new StoreController(host, () => this.#scope.admin?.queries, redraw);
    new StoreController(host, () => this.#scope.admin?.writes, redraw);
  }

  read<Name extends ResourceName>(
    resource: Name,
    id: Identifier,
    meta?: Values,
  ): Omit<LookupResult, 'record'> & { record?: RecordOf<Name> } {
    const { admin } = this.#scope;
    this.#isUsed = true;
    if (!admin || admin.queries.isSuspended) return { status: 'loading' };
    const result = admin.queries.lookup.read(resource, id, meta);
    const effects = admin.writes.effects(resource);
    if (!result.record || !effects.length) return result;
    const record = applyToRecord(result.record, effects);
    return { status: record ? 'found' : 'missing', record };
  }
}
