import chevronRight from 'lucide/dist/esm/icons/chevron-right.mjs';
import { html, noChange, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { EffectController } from '../../controllers/effect-controller.js';
import type { RecordRenderer } from '../../data/contract/resources.js';
import type { DataRecord } from '../../data/contract/types.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { fieldTypes } from '../../field-types/registry.js';
import { features } from '../../loading/features.js';
import { columnKey, type Density } from '../../state/list/columns.js';
import { Selection } from '../../state/list/selection.js';
import { controlStyles } from '../../ui/control.styles.js';
import { icon } from '../../ui/icon.js';
import { repeat } from '../../ui/repeat.js';
import type { RowWindow } from '../../ui/row-window.js';
import { define } from '../base/define.js';
import { lengthOf } from './column-width.js';
import { inSlot } from './list-children.js';
import { ListLayout, SKELETON } from './list-layout.js';
import { PageWait } from './page-wait.js';
import { toneStyles } from './tone.styles.js';
import { renderRowContent } from './tools.js';
import { cells, type CellPlan, type Draw } from './table-cells.js';
import { TableFit } from './table-fit.js';
import { columnOf, renderColumnHeader, renderSummaries } from './table-header.js';
import { tableStyles } from './table.styles.js';

/** Up to this many rows are all drawn, so that the browser's own search finds them. */
const MOST_UNWINDOWED = 100;

/** A table that needs no more em than this fits a phone or an aside as it is. */
const MOST_UNSTACKED = 28;

/** What every row of one render has in common. */
interface RowPlan extends CellPlan {
  actions?: Draw;
  panel?: Draw;
}

/** With the record and the plan, all that a row is drawn from. */
interface RowState {
  index: number;
  /** The number of the page's first row. */
  first: number;
  classes: string;
  isOpen?: boolean;
}

/**
 * Draws the list in scope as a table. Its columns are its child fields, else the resource's, else a guess.
 * Past 100 rows it draws only those on screen, and in a narrow container it stacks each row's cells.
 *
 * @slot - Fields, and buttons for each row.
 * @slot row-actions - Copied to the end of each row.
 * @slot expand - Copied under a row when the user expands it. It may be a `<template>`.
 * @fires strato-row-click - A row was clicked. Cancel it to stay.
 * @csspart table - The table.
 * @csspart header-cell - A column's header.
 * @csspart row - A row.
 * @csspart cell - A cell.
 * @csspart panel - What an expanded row shows.
 * @cssprop --strato-table-max-height - The height past which a table that scrolls sideways also scrolls its rows.
 */
export class StratoTable extends ListLayout {
  static override styles = [controlStyles, tableStyles, toneStyles];

  /** The height of the rows, until the user picks another: `compact`, `normal` or `comfortable`. */
  @property() density?: Density;
  /** Draws every row of a large page, as printing and rows of unequal height need. */
  @property({ type: Boolean, attribute: 'no-window' }) noWindow?: boolean;
  /** Scrolls sideways in a narrow container, instead of stacking each row's cells. */
  @property({ type: Boolean, attribute: 'no-stack' }) noStack?: boolean;
  /** Draws what an expanded row shows, from its record. */
  @property({ attribute: false }) expand?: RecordRenderer;

  #window?: RowWindow;
  #pinned?: number;
  readonly #expanded = new Selection();
  readonly #wait = new PageWait(this.references, this.rearrange);
  readonly #fit = new TableFit(this, this.rearrange);
  readonly #lengths = new Map<string, number>();
  #tracks = '';
  #hasRows = false;

  constructor() {
    super();
    this.#expanded.subscribe(this.rearrange);
    new EffectController(
      this,
      () => [this.isLive],
      () => void (this.#hasRows = false),
    );
  }

  protected override updated(): void {
    if (!this.isLive || !this.scope.list) return;
    // The rows have asked for all their references, which need not wait until the rows are laid out.
    this.admin.queries.lookup.flush();
    const table = this.renderRoot.querySelector('table');
    table?.style.setProperty('--columns', this.#tracks);
    table?.style.setProperty('--placeholders', String(Math.min(this.list.params.perPage, 25)));
    if (this.#hasRows || !table?.querySelector('[data-index]')) return;
    this.#hasRows = true;
    this.#showVisited();
  }

  /** Brings the row that the user left for back on screen. */
  #showVisited(): void {
    const { list } = this;
    const index =
      list.visited === undefined ? -1 : this.#wait.drawn!.findIndex(({ id }) => id === list.visited);
    list.visited = undefined;
    if (index < 0) return;
    this.#pinned = index;
    this.requestUpdate();
    requestAnimationFrame(() => {
      this.#fit.check();
      this.renderRoot.querySelector(`[data-index="${index}"]`)?.scrollIntoView({ block: 'nearest' });
      this.#pinned = undefined;
    });
  }

  #indexes(count: number, isWindowed: boolean): number[] {
    return this.#window?.indexes(count, isWindowed, this.#pinned) ?? [...Array(count).keys()];
  }

  /** Measured once, on the first rows that come. */
  #lengthOf(field: FieldDefinition, rows: readonly DataRecord[] = []): number {
    const key = `${this.list.content.resource} ${columnKey(field)}`;
    const length = this.#lengths.get(key) ?? lengthOf(field, rows);
    if (rows.length) this.#lengths.set(key, length);
    return length;
  }

  #toggle({ id }: DataRecord): void {
    this.#expanded.set([id], !this.#expanded.has(id));
  }

  /** The up and down arrows move to the same control in the next row. */
  #onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const target = event.target as HTMLElement;
    const cell = target.closest('td');
    if (
      !step ||
      !cell ||
      event.defaultPrevented ||
      !target.matches('a, button, [type=checkbox], strato-cell')
    )
      return;
    const index = Number(cell.parentElement!.dataset.index) + step;
    const row = this.renderRoot.querySelector(`[data-index="${index}"]`);
    const next = row?.children[cell.cellIndex]?.querySelector<HTMLElement>(target.localName);
    next?.focus();
    if (next) event.preventDefault();
  }

  #renderRow(plan: RowPlan, record: DataRecord, { index, first, classes, isOpen }: RowState): unknown {
    const { columns, actions, panel } = plan;
    const open = this.openerOf(record);
    return html`<tr
        part="row"
        class="${classes} ${open ? 'opens' : ''}"
        data-index=${index}
        aria-rowindex=${first + index}
        @click=${(event: MouseEvent) => this.onRowClick(event, record) && this.clickAction === 'expand' && this.#toggle(record)}
      >
        ${
          this.isSelectable || panel
            ? html`<td class="tick">
                ${this.isSelectable ? this.renderCheckbox(record) : nothing}
                ${
                  panel &&
                  html`<button
                    aria-label=${this.t('ra.action.expand')}
                    aria-description=${this.admin.resources.represent(this.list.content.resource, record)}
                    aria-expanded=${isOpen}
                    @click=${() => this.#toggle(record)}
                  >
                    ${icon(chevronRight, 'directional')}
                  </button>`
                }
              </td>`
            : nothing
        }${cells(plan, record, open)}${actions && html`<td class="buttons own-click">${actions(record)}</td>`}
      </tr>
      ${
        isOpen
          ? html`<tr class="panel" data-index=${index}>
              <td part="panel" colspan=${columns.length + 1}>${panel?.(record)}</td>
            </tr>`
          : nothing
      }`;
  }

  #renderSelectAll(rows: readonly DataRecord[] = []): unknown {
    const { selection } = this.list;
    const label = this.t('ra.action.select_all');
    // Counted only when the rows or the selection change, not at each step of a scroll.
    return guard([rows, selection.ids, label], () => {
      const count = selection.size && rows.filter(({ id }) => selection.has(id)).length;
      const isAll = count > 0 && count === rows.length;
      const toggle = () =>
        selection.set(
          rows.map(({ id }) => id),
          !isAll,
        );
      return html`<input
        type="checkbox"
        aria-label=${label}
        ?disabled=${!rows.length}
        .checked=${live(isAll)}
        .indeterminate=${live(count > 0 && !isAll)}
        @change=${toggle}
      />`;
    });
  }

  protected renderList(): unknown {
    const { list, isSelectable } = this;
    const { content, params, options } = list;
    const fields = this.visibleFields();
    const isLong =
      Math.max(params.perPage, content.data?.length ?? 0) > MOST_UNWINDOWED &&
      !(this.noWindow ?? options.noWindow);
    const windows = isLong || options.infinite ? fieldTypes.want('row-window') : undefined;
    if (windows) this.#window ??= new windows.RowWindow(this, this.rearrange);
    const isWaiting = isLong && !windows && !features.hasFailed('row-window');
    const rows = isWaiting ? undefined : fields && content.data;
    const count = rows?.length ?? 0;
    const isWindowed = count > MOST_UNWINDOWED && isLong && windows !== undefined;
    const indexes = this.#indexes(count, isWindowed);
    if (this.#wait.holds(list, fields, rows, indexes)) return noChange;

    const main = fields?.find(({ source }) => source !== 'id') ?? fields?.[0];
    const columns = (fields ?? []).map((field) => ({
      isMain: field === main,
      ...columnOf(list, field, this.labelOf(field), this.#lengthOf(field, rows)),
      draw: this.valueRenderer(field),
    }));
    const panels = inSlot(this.declaration, 'expand');
    const panel = panels.length ? (record: DataRecord) => renderRowContent(panels, record) : this.expand;
    const inputs = [this.revision, options, ...(fields ?? [])];
    const plan = { columns, panel, inputs, references: this.references, actions: this.actionsRenderer() };
    const hasLead = isSelectable || panel;
    const tracks = fields ? columns.map(({ track }) => track).join(' ') : '1fr';
    this.#tracks = `${hasLead ? 'max-content' : ''} ${tracks} ${plan.actions ? 'max-content' : ''}`;

    this.#fit.need = columns.reduce((sum, { need }) => sum + need, hasLead ? 3 : 0);

    // Rows are numbered through the whole list, after the header row.
    const first = (params.page - 1) * params.perPage + 2;
    const renderRow = (record: DataRecord, index: number) => {
      const isOpen = panel && this.#expanded.has(record.id);
      const state = { index, first, classes: this.classesOf(record), isOpen };
      return guard([record, ...Object.values(state), ...inputs, this.references.revision], () =>
        this.#renderRow(plan, record, state),
      );
    };
    const placeholder = html`<tr class="placeholder" aria-hidden="true">
      ${hasLead ? html`<td class="tick"></td>` : nothing}
      ${(fields ? columns : [{ className: '' }]).map(({ className }) => html`<td class=${className}>${SKELETON}</td>`)}
    </tr>`;
    const classes = [
      list.columns.layout.density ?? this.density ?? options.density,
      !(this.noStack ?? options.noStack) && this.#fit.need > MOST_UNSTACKED && 'stacks',
      !this.admin.settings.embedded && !options.infinite && 'bounded',
      hasLead && 'led',
      isWindowed && 'windowed',
      content.isStale && 'stale',
    ];
    return html`<div class="scroller ${classes.filter(Boolean).join(' ')}">
      <table
        part="table"
        aria-label=${this.admin.resources.label(content.resource)}
        aria-busy=${!rows || content.isStale === true}
        aria-rowcount=${content.total === undefined ? -1 : content.total + 1}
        @keydown=${this.#onKeyDown}
      >
        <thead>
          <tr aria-rowindex="1">
            ${hasLead ? html`<td class="tick" role=${isSelectable ? 'columnheader' : nothing}>${isSelectable ? this.#renderSelectAll(rows) : nothing}</td>` : nothing}
            ${columns.map((column) => renderColumnHeader(this.admin, list, column))}
            ${plan.actions && html`<td class="buttons"></td>`}
            ${this.#fit.isNarrow && classes.includes('stacks') ? fieldTypes.want('stack')?.renderSorter(this.admin) : nothing}
          </tr>
        </thead>
        <tbody>
          ${
            rows
              ? repeat(
                  indexes,
                  (index) => index,
                  (index) => renderRow(rows[index]!, index),
                )
              : content.error
                ? nothing
                : placeholder
          }
        </tbody>
        ${rows?.length && fields?.some(({ summary }) => summary) ? renderSummaries(columns, hasLead) : nothing}
      </table>
    </div>`;
  }
}

define('strato-table', StratoTable);

declare global {
  interface HTMLElementTagNameMap {
    'strato-table': StratoTable;
  }
}
