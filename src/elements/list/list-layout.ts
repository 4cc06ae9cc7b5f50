import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { ChildrenController } from '../../controllers/children-controller.js';
import { valuesIn } from '../../controllers/fill.js';
import { ReferencesController } from '../../controllers/references-controller.js';
import { SchemaController } from '../../controllers/schema-controller.js';
import { ScopeProvider } from '../../controllers/scope.js';
import { StoreController } from '../../controllers/store-controller.js';
import type { RecordRenderer } from '../../data/contract/resources.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { fillPattern } from '../../data/values/paths.js';
import type { DataRecord } from '../../data/contract/types.js';
import '../../field-types/basic.js';
import { displayValue } from '../../field-types/display.js';
import { fieldTypes } from '../../field-types/registry.js';
import { features, type ModuleOf } from '../../loading/features.js';
import { emit } from '../../state/events.js';
import type { Condition } from '../../state/form/conditions.js';
import type { ListStore, RowClick } from '../../state/list/list-store.js';
import { addressWith } from '../../state/routing/router.js';
import { safeUrl } from '../../ui/dom.js';
import { ConditionalElement } from '../base/conditional-element.js';
import { rowButtons } from './list-children.js';
import { renderRowContent } from './tools.js';

const CONTROLS = 'a, button, input, select, textarea, label, summary, dialog, .tick, .own-click';

export const SKELETON = html`<span class="skeleton"></span>`;

/** The base of the elements that draw the list in scope: their fields, row links and checkboxes. */
export abstract class ListLayout extends ConditionalElement {
  /** The fields to show, in place of child fields. */
  @property({ attribute: false }) fields?: FieldDefinition[];
  /** Where a row leads, such as `/invoices/{id}/`. By default, to the record's edit or show view. */
  @property({ attribute: 'row-href' }) rowHref?: string;
  /** What a click on a row does: `edit`, `show`, `drawer`, `expand`, `select`, `event` or `none`. */
  @property({ attribute: 'row-click' }) rowClick?: RowClick;
  /** Rows have no checkboxes. */
  @property({ type: Boolean, attribute: 'no-select' }) noSelect?: boolean;
  /** Draws a row's buttons from its record. */
  @property({ attribute: false }) rowActions?: RecordRenderer;
  /** @internal The element whose children declare the rows, when that is not this one. A new object says that they have changed. */
  @property({ attribute: false }) owner?: { element: Element };

  protected readonly content = new ChildrenController(this);
  protected readonly references = new ReferencesController(this, () => this.rearrange());
  readonly #schema = new SchemaController(this, () => {
    const content = this.scope.list?.content;
    return (
      content?.resource &&
      this.needsFields &&
      !this.declared.length && { resource: content.resource, view: 'list', records: content.data }
    );
  });
  /** The row that was ticked last, where a range starts. */
  #anchor?: DataRecord['id'];
  /** Counts the changes after which a record's values may be drawn differently. `references` counts its own. */
  protected revision = 0;

  constructor() {
    super();
    new StoreController(
      this,
      () => this.scope.list,
      // Once a fetch has ended the values are read again, since a provider may have changed its records in place.
      ({ content }) => (content.isFetching ? this.rearrange() : this.requestUpdate()),
    );
    new StoreController(this, () => this.scope.list?.selection, this.rearrange);
    new StoreController(this, () => this.scope.list?.opened, this.rearrange);
    new StoreController(this, () => this.scope.list?.columns);
    new StoreController(this, () => fieldTypes);
    const keepFocus = ({ RowFocus }: ModuleOf<'row-focus'>) =>
      new RowFocus(this, () => this.scope.list?.content.data);
    this.addEventListener('focusin', () => features.load('row-focus').then(keepFocus, () => {}), {
      once: true,
    });
    new ScopeProvider(this, () => ({ record: undefined, form: undefined }));
  }

  override requestUpdate(...args: Parameters<ConditionalElement['requestUpdate']>): void {
    // Lit names a property each time that it is set, even to the value it has.
    const [name, previous] = args;
    if (name === undefined || this[name as never] !== previous) this.revision++;
    super.requestUpdate(...args);
  }

  /** Redraws for a change that leaves the records' values as they are drawn, such as a tick or a scroll. */
  protected readonly rearrange = (): void => super.requestUpdate();

  /** Only read this while drawing, or in an event handler. */
  protected get list(): ListStore {
    return this.scope.list!;
  }

  protected get needsFields(): boolean {
    return true;
  }

  protected get declared(): FieldDefinition[] {
    return this.fields ?? this.content.fields;
  }

  protected get declaration(): Element {
    return this.owner?.element ?? this;
  }

  protected get isSelectable(): boolean {
    return !this.noSelect && this.list.options.selectable !== false;
  }

  protected get clickAction(): RowClick | undefined {
    return this.rowClick ?? this.list.options.rowClick;
  }

  /** The fields to draw, as the user has arranged them. `undefined` until they are known. */
  protected visibleFields(): FieldDefinition[] | undefined {
    const { columns, content, options } = this.list;
    const known = this.declared.length
      ? this.declared
      : this.#schema.fields?.filter(({ source }) => options.shared?.[source] === undefined);
    const fields = known?.filter(({ access }) => !access || this.admin.can(access, content.resource));
    if (fields) columns.offer(fields);
    return fields && columns.visible(fields);
  }

  protected labelOf(field: FieldDefinition): string {
    return this.admin.resources.fieldLabel(this.list.content.resource, field);
  }

  /** A function that draws one field of any record. */
  protected valueRenderer(field: FieldDefinition): (record: DataRecord) => unknown {
    const { admin, i18n, references } = this;
    const { resource } = this.list.content;
    const template = field.renderer
      ? undefined
      : field.element?.querySelector(':scope > template:not([slot])');
    const draw = (record: DataRecord) =>
      template
        ? renderRowContent([template], record)
        : displayValue({ field, record, resource, admin, i18n, references, layout: 'cell' });
    return field.showWhen
      ? (record) => (this.#meets(field.showWhen as Condition, record) ? draw(record) : nothing)
      : draw;
  }

  #meets(condition: Condition, record: DataRecord): boolean {
    return fieldTypes.want('[show-when]')?.meets(this, condition, record) === true;
  }

  /** `selected`, `opened`, and the tone that `row-tone` gives it. */
  protected classesOf(record: DataRecord): string {
    const { selection, opened, options } = this.list;
    const [tone] = Object.entries(options.rowTone ?? {}).find(([, when]) => this.#meets(when, record)) ?? [];
    return `${selection.has(record.id) ? 'selected' : ''} ${opened.has(record.id) ? 'opened' : ''} ${tone ? `toned ${tone}` : ''}`;
  }

  /** A function that draws a record's buttons, if rows have any. */
  protected actionsRenderer(): ((record: DataRecord) => unknown) | undefined {
    const buttons = rowButtons(this.declaration);
    return buttons.length ? (record) => renderRowContent(buttons, record) : this.rowActions;
  }

  /** A function that draws the link or button that opens a record, around some content. `undefined` if it cannot be opened. */
  protected openerOf(record: DataRecord): ((content?: unknown) => unknown) | undefined {
    const { admin, clickAction: action } = this;
    const { resource } = this.list.content;
    const label = (content: unknown) =>
      content === undefined ? admin.resources.represent(resource, record) : nothing;
    if (action === 'event')
      return (content) => html`<button class="row-link" aria-label=${label(content)}>${content}</button>`;
    if (action && action !== 'edit' && action !== 'show' && action !== 'drawer') return undefined;
    const { drawerKey } = this.list.options;
    const pattern = this.rowHref ?? this.list.options.rowHref;
    const route =
      action === 'drawer'
        ? drawerKey && addressWith(admin.router.location, { [drawerKey]: String(record.id) })
        : pattern
          ? undefined
          : admin.linkTo(resource, action ? [action] : ['edit', 'show'], record);
    const href = route
      ? admin.router.href(route)
      : pattern && safeUrl(fillPattern(pattern, { ...valuesIn(this.scope), ...record }, encodeURIComponent));
    if (!href) return undefined;
    return (content) =>
      html`<a class="row-link" href=${href} data-route=${route ?? nothing} aria-label=${label(content)}
        >${content}</a
      >`;
  }

  protected renderOpener(record: DataRecord, content?: unknown): unknown {
    return this.openerOf(record)?.(content);
  }

  protected renderCheckbox(record: DataRecord): unknown {
    return html`<input
      type="checkbox"
      aria-label=${this.t('ra.action.select_row')}
      aria-description=${this.admin.resources.represent(this.list.content.resource, record)}
      .checked=${this.list.selection.has(record.id)}
      @click=${(event: MouseEvent) => this.#tick(record, event.shiftKey)}
    />`;
  }

  /** Handles a click anywhere in a row. Returns whether the row itself should act on it. */
  protected onRowClick(event: MouseEvent, record: DataRecord): boolean {
    const row = event.currentTarget as HTMLElement;
    const path = event.composedPath() as Element[];
    const control = path.slice(0, path.indexOf(row)).find((node) => node.matches?.(CONTROLS));
    const link = row.querySelector<HTMLElement>('.row-link');
    if (control ? control !== link : getSelection()?.toString()) return false;
    if (link && !control) {
      // The link takes over the click with its modifier keys, so that it can open a new tab.
      link.dispatchEvent(new MouseEvent('click', event));
      return false;
    }
    const { list } = this;
    if (!emit(this, 'strato-row-click', { resource: list.content.resource, id: record.id, record })) {
      event.preventDefault();
      return false;
    }
    if (link instanceof HTMLAnchorElement) list.visited = record.id;
    // The drawer gives the focus back to where it was.
    if (this.clickAction === 'drawer') link?.focus();
    if (this.clickAction === 'select' && this.isSelectable) this.#tick(record, event.shiftKey);
    return true;
  }

  #tick(record: DataRecord, isRange: boolean): void {
    const { selection, content } = this.list;
    const rows = content.data ?? [];
    const from = isRange ? rows.findIndex(({ id }) => id === this.#anchor) : -1;
    const to = rows.indexOf(record);
    const range = from < 0 ? [record] : rows.slice(Math.min(from, to), Math.max(from, to) + 1);
    this.#anchor = record.id;
    selection.set(
      range.map(({ id }) => id),
      !selection.has(record.id),
    );
  }

  protected abstract renderList(): unknown;

  protected render(): unknown {
    if (this.scope.list) return this.renderList();
    this.warn('has no list. Put it in a <strato-list> or in a relation field.');
    return nothing;
  }
}
