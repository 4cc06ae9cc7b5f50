import trash from 'lucide/dist/esm/icons/trash.mjs';
import { html, nothing } from 'lit';
import { property, state } from 'lit/decorators.js';
import { maySeeTrash, trashRequest } from '../../controllers/deleted-records-controller.js';
import { EffectController } from '../../controllers/effect-controller.js';
import type { ListRequest } from '../../controllers/list-controller.js';
import { DELETED_RECORDS } from '../../data/contract/call-provider.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import type { DeletedRecord } from '../../data/soft-delete/types.js';
import { sameId, type DataRecord, type Identifier } from '../../data/contract/types.js';
import type { ListOptions } from '../../state/list/list-store.js';
import { writerOf } from '../../state/writes/writer.js';
import { renderState } from '../../ui/states.js';
import { define } from '../base/define.js';
import { inSlot } from '../list/list-children.js';
import { StratoList } from '../list/list.js';
import '../list/row-content.js';

/** Without a record, they act on the selection. */
const renderButtons = (record?: DataRecord) => html`
  <strato-restore-button .record=${record} .variant=${record && 'quiet'}></strato-restore-button>
  <strato-hard-delete-button
    .record=${record}
    .variant=${record && 'quiet'}
    ?icon-only=${record}
  ></strato-hard-delete-button>
`;

/**
 * The trash: a list of the deleted records, which can be restored or deleted for good. `resource` narrows it to
 * one resource. Child fields replace its columns, and read `resource`, `deleted_at`, `deleted_by` and `data.*`.
 *
 * @slot - Fields, filters and row buttons, or elements that draw the list.
 * @slot detail-<resource> - Fields or a `<template>`, which the dialog shows for that resource's records.
 * @fires strato-restored - The provider has confirmed a restore.
 * @fires strato-deleted - The provider has confirmed a permanent delete.
 * @csspart dialog - The dialog that shows a deleted record.
 */
export class StratoDeletedRecords extends StratoList {
  /** By resource, a function that draws a deleted record's data in the dialog. */
  @property({ attribute: false }) details?: Record<
    string,
    (data: DataRecord, entry: DeletedRecord) => unknown
  >;

  @state() private openId?: Identifier;
  #columns?: { key: string; fields: FieldDefinition[]; filters: FieldDefinition[] };

  constructor() {
    super();
    this.noExport = this.noColumns = this.noSavedQueries = true;
    this.addEventListener('strato-row-click', (event) => {
      // A listener further up may still cancel the click.
      if (event.detail.resource !== DELETED_RECORDS || this.listOptions.rowClick !== 'event') return;
      setTimeout(() => event.defaultPrevented || (this.openId = event.detail.id));
    });
    new EffectController(
      this,
      () => [this.isLive],
      () => {
        this.openId = undefined;
        // Someone who opens the trash expects what they have just archived. Restore takes Undo's place.
        const queue = this.isLive && this.isRouted ? writerOf(this.admin).queue : undefined;
        const last = queue?.pending.findLast(({ operations }) =>
          operations[0]?.method.startsWith('softDelete'),
        );
        if (last) queue!.release(last);
      },
    );
  }

  protected override get resourceName(): string {
    return DELETED_RECORDS;
  }

  /** It is the view that the address names when it is all that a page holds. */
  protected override get isRouted(): boolean {
    const page = this.parentElement;
    return page?.localName === 'strato-page' && page.childElementCount === 1;
  }

  protected override get isAllowed(): boolean | undefined {
    return maySeeTrash(this);
  }

  protected override get headingText(): string {
    const { heading, resource } = this;
    const name = resource && this.admin.resources.label(resource);
    const key = resource
      ? 'ra-soft-delete.deleted_records_list.resource_title'
      : 'ra-soft-delete.deleted_records_list.title';
    return heading === '' ? '' : this.t(heading ?? key, { resource: name, name });
  }

  protected override get request(): ListRequest {
    return trashRequest({ ...super.request, resource: this.resource });
  }

  protected override get listOptions(): ListOptions {
    const options = super.listOptions;
    return { ...options, rowClick: options.rowClick ?? (options.rowHref ? undefined : 'event') };
  }

  protected override get defaultFields(): FieldDefinition[] {
    return this.#defaults.fields;
  }

  protected override get defaultFilters(): FieldDefinition[] {
    return this.#defaults.filters;
  }

  protected override get rowActions(): (record: DataRecord) => unknown {
    return renderButtons;
  }

  /** The same arrays for as long as the resources and their names stay. */
  get #defaults() {
    const { resources, auth } = this.admin;
    const isMixed = !this.resource && typeof this.filter?.resource !== 'string';
    const choices = resources.all.map(({ name }) => ({ id: name, name: resources.label(name) }));
    const hasAuthors = Boolean(
      auth.provider || this.store.content.data?.some((entry) => entry.deleted_by != null),
    );
    const key = JSON.stringify([isMixed, hasAuthors, choices]);
    if (this.#columns?.key === key) return this.#columns;

    const column = (source: string, draw: (entry: DeletedRecord) => string) => ({
      type: 'text',
      source,
      renderer: (entry: DataRecord) => draw(entry as DeletedRecord),
    });
    const author = ({ deleted_by: id }: DeletedRecord) =>
      (sameId(id, auth.identity?.id) && auth.identity?.fullName) || String(id ?? '');
    const fields = [
      { ...column('data', ({ resource, data }) => resources.represent(resource, data)), noSort: true },
      isMixed && column('resource', ({ resource }) => resources.label(resource)),
      { type: 'datetime', source: 'deleted_at' },
      hasAuthors && column('deleted_by', author),
    ];
    const filters = [
      isMixed &&
        choices.length > 0 && { type: 'select', source: 'resource', choices, operator: 'eq', alwaysOn: true },
      { type: 'datetime', source: 'deleted_at' },
      hasAuthors && { type: 'text', source: 'deleted_by' },
    ];
    const present = (list: (FieldDefinition | false)[]) => list.filter((field) => field !== false);
    return (this.#columns = { key, fields: present(fields), filters: present(filters) });
  }

  protected override renderActions(): unknown {
    return nothing;
  }

  protected override renderBulkActions(): unknown {
    return renderButtons();
  }

  protected override renderEmpty(): unknown {
    return renderState({ icon: trash, title: this.t('strato.trash.empty') });
  }

  #renderDialog(entry: DeletedRecord): unknown {
    const sources = inSlot(this, `detail-${entry.resource}`);
    const view = sources.length
      ? html`<strato-row-content .sources=${sources} .record=${entry.data}></strato-row-content>`
      : this.details?.[entry.resource]?.(entry.data, entry);
    return html`<strato-deleted-record-dialog
      exportparts="dialog"
      .entry=${entry}
      .view=${view}
      @close=${() => (this.openId = undefined)}
    ></strato-deleted-record-dialog>`;
  }

  protected override renderView(): unknown {
    const entry = this.store.content.data?.find(({ id }) => sameId(id, this.openId));
    // The dialog closes when its record leaves the trash, and an undo does not open it again.
    if (!entry) this.openId = undefined;
    return html`${super.renderView()}${entry ? this.#renderDialog(entry as DeletedRecord) : nothing}`;
  }
}

define('strato-deleted-records', StratoDeletedRecords);

declare global {
  interface HTMLElementTagNameMap {
    'strato-deleted-records': StratoDeletedRecords;
  }
}
