import type { ReactiveController } from 'lit';
import type { InputController } from '../../controllers/input-controller.js';
import { ScopeController, type Host } from '../../controllers/scope.js';
import { StoreController } from '../../controllers/store-controller.js';
import { getPath } from '../../data/values/paths.js';
import {
  isId,
  type DataRecord,
  type Identifier,
  type ListResult,
  type Sort,
  type Values,
} from '../../data/contract/types.js';
import type { RelatedWrite } from '../../state/form/form-control.js';
import type { Services } from '../../state/services.js';

export interface Relation {
  /** The resource whose rows point to the form's record. */
  resource: string;
  /** Their foreign key. */
  target: string;
  /** The field of the form's record that the foreign key holds. */
  source: string;
  filter?: Values;
  sort: Sort;
  /** The input's value for these rows. */
  valueOf(rows: DataRecord[]): unknown[];
}

const PAGE = 1000;

/** Every row, whatever page size the server allows: a row that is not loaded could be added a second time. */
async function loadAll(
  admin: Pick<Services, 'gateway' | 'writes'>,
  { resource, target, filter = {}, sort }: Relation,
  id: Identifier,
) {
  const rows = new Map<string, DataRecord>();
  for (let page = 1, perPage = PAGE; ; page++) {
    const params = { target, id, filter, sort, pagination: { page, perPage } };
    const {
      data,
      total = 0,
      pageInfo,
    } = await admin.gateway.call<ListResult>('getManyReference', resource, params);
    const known = rows.size;
    for (const row of data) rows.set(String(row.id), row);
    if (rows.size === known || !(pageInfo?.hasNextPage ?? rows.size < total)) return [...rows.values()];
    if (page === 1) perPage = data.length;
  }
}

/** Puts the rows that belong to a form's record into the form, and keeps track of which of them are stored. */
export class RelatedRowsController implements ReactiveController {
  /** The rows as the provider has them. */
  stored: DataRecord[] = [];
  /** While it is not `ready`, the rows must not be edited. */
  status: 'loading' | 'ready' | 'writing' | 'error' = 'loading';
  readonly #scope: ScopeController;
  #key?: string;
  #load?: object;

  constructor(
    private readonly host: Host,
    private readonly input: InputController,
    private readonly relation: () => Relation | undefined,
  ) {
    this.#scope = ScopeController.of(host);
    new StoreController(host, () => this.#scope.admin?.writes);
    new StoreController(host, () => input.form);
    host.addController(this);
  }

  hostUpdate(): void {
    const { admin, value: scope } = this.#scope;
    const { form, path } = this.input;
    const relation = this.relation();
    if (!admin || !form || !relation) return;
    const id = getPath(scope.record, relation.source);
    const key = JSON.stringify([relation, id, form.generation]);
    const isNew = key !== this.#key;
    this.#key = key;
    if (isNew) {
      this.stored = [];
      this.#load = undefined;
      this.status = isId(id) ? 'loading' : 'ready';
      form.loadedRows[isId(id) ? 'delete' : 'add'](path);
      form.setRelated(path, [], (!isId(id) && form.get(path)) || []);
    }
    // A row that waits in the queue has no id yet, so nothing can be compared with it until it has been sent.
    const isWriting = admin.writes.pending.some(({ operations }) =>
      operations.some((one) => one.resource === relation.resource),
    );
    // The form hears of the outcome a moment after the queue.
    if (this.status === 'writing' && form.saving && !isNew) return;
    if (isWriting && (isId(id) || this.input.dirty)) {
      this.status = 'writing';
      this.#load = undefined;
    } else if (isId(id) && (isNew || this.status === 'writing')) {
      this.reload();
    } else if (this.status === 'writing') {
      this.status = 'ready';
    }
  }

  readonly reload = (): void => {
    const { admin, value: scope } = this.#scope;
    const relation = this.relation()!;
    const load = (this.#load = {});
    const finish = (status: 'ready' | 'error', rows?: DataRecord[]) => {
      if (this.#load !== load) return;
      this.status = status;
      // The rows have no form to go to for now, so they are loaded again when there is one.
      if (!this.input.form) this.#key = undefined;
      if (rows) this.input.form?.loadedRows.add(this.input.path);
      // Unsaved rows are compared with the rows that they were made from. Else another user's new row would be deleted.
      if (rows && !this.input.dirty)
        this.input.form?.setRelated(this.input.path, relation.valueOf((this.stored = rows)));
      this.host.requestUpdate();
    };
    this.status = 'loading';
    this.host.requestUpdate();
    loadAll(admin!, relation, getPath(scope.record, relation.source) as Identifier).then(
      (rows) => finish('ready', rows),
      () => finish('error'),
    );
  };

  /** `onCreated` gives the input's value once the row has its id. */
  create(parent: Values, row: Values, onCreated?: (saved: DataRecord) => unknown[]): RelatedWrite {
    const { resource, target, source } = this.relation()!;
    const id = getPath(parent, source);
    const operation = isId(id)
      ? { method: 'create', resource, params: { data: { ...row, [target]: id } } }
      : { method: 'create', resource, params: { data: row }, parentKey: target };
    const confirm = (saved: DataRecord) => this.#confirm([...this.stored, saved], onCreated?.(saved));
    return { operation, confirm: ({ data }) => confirm(data as DataRecord) };
  }

  update(before: DataRecord, row: DataRecord): RelatedWrite {
    const params = { id: before.id, data: row, previousData: before };
    return {
      operation: { method: 'update', resource: this.relation()!.resource, params, isPartial: true },
      confirm: () => this.#confirm(this.stored.map((one) => (one === before ? row : one))),
    };
  }

  delete(row: DataRecord): RelatedWrite {
    return {
      operation: {
        method: 'delete',
        resource: this.relation()!.resource,
        params: { id: row.id, previousData: row },
      },
      confirm: () => this.#confirm(this.stored.filter((one) => one !== row)),
    };
  }

  #confirm(stored: DataRecord[], value = this.input.value): void {
    this.stored = stored;
    this.input.form?.setRelated(this.input.path, this.relation()!.valueOf(stored), value);
  }
}
