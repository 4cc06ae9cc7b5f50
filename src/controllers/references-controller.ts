import type { RecordOf, ResourceName } from '../data/contract/resources.js';
import type { Identifier, Values } from '../data/contract/types.js';
import type { LookupResult } from '../state/queries/record-lookup.js';
import { applyToRecord } from '../state/writes/effects.js';
import { ScopeController, type Host } from './scope.js';
import { StoreController } from './store-controller.js';

/** Reads records by id while the host renders, and redraws it when they arrive or change. */
export class ReferencesController {
  /** @internal Counts the reads, so that a host can tell which parts of it made any. */
  reads = 0;
  /** @internal Counts the changes after which a read may give something else. */
  revision = 0;
  readonly #scope: ScopeController;

  /** `onChange` takes the place of the redraw. */
  constructor(host: Host, onChange = () => host.requestUpdate()) {
    this.#scope = ScopeController.of(host);
    // One read is enough for good, since a host may keep what it drew in an earlier update.
    const redraw = () => {
      if (!this.reads) return;
      this.revision++;
      onChange();
    };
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
    this.reads++;
    if (!admin || admin.queries.isSuspended) return { status: 'loading' };
    const result = admin.queries.lookup.read(resource, id, meta);
    const effects = admin.writes.effects(resource);
    if (!result.record || !effects.length) return result;
    const record = applyToRecord(result.record, effects);
    return { status: record ? 'found' : 'missing', record };
  }
}
