/** The editor for ids that point to another resource's records. */
import { html, nothing, type ReactiveController } from 'lit';
import { fill } from '../../controllers/fill.js';
import { QueryController } from '../../controllers/query-controller.js';
import { ReferencesController } from '../../controllers/references-controller.js';
import { sameId, type DataRecord, type Identifier, type Values } from '../../data/contract/types.js';
import { isPlainObject } from '../../data/values/paths.js';
import type { EditContext } from '../../field-types/context.js';
import { editors, listOf, type Editor } from '../../field-types/editor.js';
import { Picker } from '../../field-types/editors/picker.js';
import type { QueryOptions } from '../../state/queries/queries.js';

const SEARCH_DELAY = 200;

/** Searches on the server once it is open, a page at a time. The current value is looked up apart from the pages. */
class ReferenceEditor implements ReactiveController {
  readonly #picker: Picker;
  readonly #references: ReferencesController;
  readonly #query: QueryController<DataRecord[]>;
  /** The typed text, once typing has paused. */
  #search = '';
  #waiting?: { text: string; timer: ReturnType<typeof setTimeout> };
  #pages = { key: '', earlier: [] as DataRecord[][] };
  /** Records that have been on offer, so that a pick has its label at once. */
  readonly #seen = new Map<string, DataRecord>();
  #creating?: Values;

  constructor(
    private readonly input: EditContext,
    isMultiple: boolean,
  ) {
    this.#picker = new Picker(input, () => isMultiple);
    this.#references = new ReferencesController(input.host);
    input.find = (id) => this.#seen.get(String(id)) ?? this.#lookUp(id).record;
    input.host.addController(this);
    this.#query = new QueryController(input.host, () => this.#request());
  }

  get #resource(): string {
    return this.input.field.reference ?? '';
  }

  /** The field that names a record, when one alone does. */
  get #nameField(): string | undefined {
    const { recordRepresentation: how, fields = [] } = this.input.admin?.resources.get(this.#resource) ?? {};
    if (how) return typeof how === 'string' && !how.includes('{') ? how : undefined;
    const [sample] = this.#seen.values();
    return ['name', 'title', 'label'].find(
      (key) => fields.some(({ source }) => source === key) || (sample && key in sample),
    );
  }

  hostUpdate(): void {
    const text = this.#picker.box.query;
    if (text === this.#waiting?.text) return;
    this.hostDisconnected();
    if (!text) this.#search = '';
    if (text === this.#search) return;
    const search = () => {
      this.#search = text;
      this.input.host.requestUpdate();
    };
    this.#waiting = { text, timer: setTimeout(search, SEARCH_DELAY) };
  }

  hostDisconnected(): void {
    clearTimeout(this.#waiting?.timer);
    this.#waiting = undefined;
  }

  #request() {
    const { field, admin } = this.input;
    const resource = this.#resource;
    if (!this.#picker.box.isOpen || !resource) {
      this.#pages.key = '';
      return undefined;
    }
    const searched = this.#search && { [String(field.searchKey ?? 'q')]: this.#search };
    const filter = { ...fill(this.input.host, field.filter as Values), ...this.input.filter, ...searched };
    // Only a declared name is sorted by, so that the order does not change once the first page is known.
    const how = admin!.resources.get(resource)?.recordRepresentation;
    const byName = typeof how === 'string' && !how.includes('{') ? how : 'id';
    const given = field.sort ?? byName;
    const sort = typeof given === 'object' ? given : { field: given, order: field.order ?? 'ASC' };
    const key = JSON.stringify([resource, filter, sort]);
    if (key !== this.#pages.key) this.#pages = { key, earlier: [] };
    const pagination = { page: this.#pages.earlier.length + 1, perPage: this.#perPage };
    const options = field.queryOptions as QueryOptions<DataRecord[]> | undefined;
    return { method: 'getList', resource, params: { filter, sort, pagination }, options };
  }

  get #perPage(): number {
    return Math.min(Number(this.input.field.perPage) || 25, 100);
  }

  #lookUp(id: unknown): { status?: string; record?: DataRecord } {
    const { admin, field } = this.input;
    const meta = (field.queryOptions as QueryOptions | undefined)?.meta;
    return admin && this.#resource ? this.#references.read(this.#resource, id as Identifier, meta) : {};
  }

  #labelOf(id: unknown): string {
    const { admin, i18n, previous } = this.input;
    if (!admin || !this.#resource) return String(id);
    const embedded = listOf(previous).find(
      (one) => isPlainObject(one) && sameId(one.id, id) && Object.keys(one).length > 1,
    );
    const { status, record: found = status === 'missing' ? undefined : this.#seen.get(String(id)) } =
      this.#lookUp(id);
    const record = found ?? (embedded as DataRecord | undefined);
    if (record) return admin.resources.represent(this.#resource, record);
    return status === 'missing' ? i18n.t('strato.picker.missing', { id }) : `#${String(id)}`;
  }

  #renderDialog(): unknown {
    if (!this.#creating) return nothing;
    const created = (record: DataRecord) => {
      this.#seen.set(String(record.id), record);
      this.#picker.choose(record.id);
    };
    const closed = () => {
      this.#creating = undefined;
      this.input.host.requestUpdate();
    };
    return html`<strato-form-dialog
      open
      no-trigger
      .resource=${this.#resource}
      .prefill=${this.#creating}
      .onSuccess=${created}
      @close=${closed}
    ></strato-form-dialog>`;
  }

  render(): unknown {
    const { admin, field, i18n, host } = this.input;
    const resource = this.#resource;
    const { data, total, pageInfo, error, isPending } = this.#query;
    const { earlier } = this.#pages;
    const { isOpen, query } = this.#picker.box;
    const records = new Map(
      (isOpen ? [...earlier.flat(), ...(data ?? [])] : []).map((one) => [String(one.id), one]),
    );
    for (const [id, record] of records) this.#seen.set(id, record);
    const hasMore =
      data?.length && (pageInfo?.hasNextPage ?? earlier.flat().length + data.length < (total ?? 0));
    const isStale = query !== this.#search || (isPending && !earlier.length);
    const loadMore = () => {
      if (earlier.at(-1) !== data) earlier.push(data!);
      host.requestUpdate();
    };
    const create = (text: string) => {
      this.#creating = { ...this.input.filter, [this.#nameField ?? 'name']: text };
      host.requestUpdate();
    };
    return html`${this.#picker.render({
      choices: [...records.values()].map((one) => ({
        id: one.id,
        name: admin?.resources.represent(resource, one) ?? '',
      })),
      labelOf: (id) => this.#labelOf(id),
      isStale,
      status: error
        ? i18n.t('ra.notification.http_error')
        : isStale || isPending
          ? i18n.t('ra.page.loading')
          : undefined,
      loadMore: hasMore && !isStale ? loadMore : undefined,
      create: field.allowCreate && admin?.can('create', resource) ? create : undefined,
    })}${this.#renderDialog()}`;
  }
}

const referenceEditor = (isList: boolean): Editor => ({
  isList,
  create(input) {
    const editor = new ReferenceEditor(input, isList);
    return () => editor.render();
  },
});

editors.set('reference', referenceEditor(false));
editors.set('reference-array', referenceEditor(true));
editors.set('reference-many-to-many', { ...referenceEditor(true), isWide: true });
