/** What the create and edit views do, for an element that draws its own. */
import type { RecordOf, ResourceName, ValuesOf } from '../data/contract/resources.js';
import type { FormErrors } from '../state/form/form-errors.js';
import type { SaveOptions } from '../state/form/save-options.js';
import { saveRecord } from '../state/form/save-record.js';
import type { FormOptions } from './form-scope.js';
import { RecordController, type RecordRequest } from './record-controller.js';
import { ScopeController, ScopeProvider, type Host } from './scope.js';

/** Saves new records. A `<strato-form>` inside the host uses its resource and options. */
export class CreateFormController<Name extends ResourceName = ResourceName> {
  saving = false;
  /** The last refusal's errors, each as `[path, error]`. */
  errors: FormErrors = [];

  constructor(
    private readonly host: Host,
    private readonly options: () => FormOptions<Name> & { resource: Name },
    /** Loads the record to update. */
    readonly query?: RecordController<Name>,
  ) {
    const formView = { options };
    new ScopeProvider(host, () => ({
      resource: options().resource,
      record: this.record,
      formView,
      ...(query && !query.data && { dormant: true }),
    }));
  }

  get record(): RecordOf<Name> | undefined {
    return this.query?.data;
  }

  /** Resolves, once the user may move on, with whether the save was accepted. */
  async save(values: ValuesOf<Name>, own?: SaveOptions<Name>): Promise<boolean> {
    const { host, record } = this;
    const { admin, value: scope } = ScopeController.of(host);
    if (!admin || this.saving || (this.query && !record)) return false;
    const show = (state: Partial<CreateFormController>) => {
      Object.assign(this, state);
      host.requestUpdate();
      return false;
    };
    show({ saving: true, errors: [] });
    try {
      return await saveRecord(admin, {
        mutationMode: scope.mutationMode,
        ...this.options(),
        ...own,
        record,
        values: { ...record, ...values },
        origin: host,
        refused: (errors) => show({ errors }),
      });
    } finally {
      show({ saving: false });
    }
  }
}

/** Loads a record and saves changes to it. `query` has the loading state. */
export class EditFormController<Name extends ResourceName = ResourceName> extends CreateFormController<Name> {
  declare readonly query: RecordController<Name>;

  constructor(host: Host, options: () => FormOptions<Name> & RecordRequest<Name>) {
    super(host, options, new RecordController(host, options));
  }
}
