import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { aggregateRecords } from '../../data/aggregate/aggregate-records.js';
import { errorText } from '../../data/contract/errors.js';
import { sameId, type DataRecord } from '../../data/contract/types.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { notifyFailure } from '../../state/notify-failure.js';
import { groupFieldOf } from '../../state/resources/group-field.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { DragController, dragStyles } from '../../ui/drag.js';
import { noticeStyles } from '../../ui/notice.styles.js';
import { repeat } from '../../ui/repeat.js';
import { define } from '../base/define.js';
import { figureFormat } from '../dashboard/figure-format.js';
import '../dashboard/count.js';
import { ListLayout, SKELETON } from '../list/list-layout.js';
import { toneStyles } from '../list/tone.styles.js';
import { renderRowContent } from '../list/tools.js';
import { BoardColumns, type BoardColumn } from './board-columns.js';
import { boardStyles } from './board.styles.js';
import { planMove } from './plan-move.js';
import type { Destination } from './move-menu.js';
import { isFixed, moveStyles, renderMoveButton, startMove } from './move.js';

/**
 * Draws the list in scope as columns of cards, one for each choice or referenced record of a field. A card is
 * moved by dragging it, by its Move button, or with Shift and an arrow key.
 *
 * @slot - The fields and buttons of a card, or a `<template>`.
 * @fires strato-row-click - A card was clicked. Cancel it to stay.
 * @fires strato-before-save - Before a move is queued. Cancel it to leave the card where it is.
 * @csspart column - A column.
 * @csspart card - A card.
 * @cssprop [--strato-board-column-width=224px] - The narrowest that a column may be.
 * @cssprop --strato-board-height - The height past which a column scrolls. By default it fits the window.
 */
export class StratoBoard extends ListLayout {
  static override styles = [buttonStyles, dragStyles, moveStyles, noticeStyles, toneStyles, boardStyles];

  /** The field whose values are the columns. It needs choices or a reference, or must be a boolean. */
  @property({ attribute: 'group-by' }) groupBy?: string;
  /** The number field that orders a column. Without it, cards follow the list's sort. */
  @property({ attribute: 'order-by' }) orderBy?: string;
  /** A field to add up at the head of each column. */
  @property() sum?: string;
  /** The columns, in place of the choices of the resource's field. */
  @property({ type: Array }) choices?: FieldDefinition['choices'];

  #columns: BoardColumn[] = [];
  /** The card that is to have the focus once it is drawn in this column. */
  #follow?: { id: string; key: string };

  readonly #reader = new BoardColumns(this, () => {
    const field = this.scope.list?.matching && this.#field;
    return field && { field, orderBy: this.orderBy, perPage: this.list.params.perPage };
  });

  constructor() {
    super();
    new DragController<{ key: string; place: number }>(this, {
      targetAt: (under, y, item) => this.#targetAt(under, y, item),
      drop: (item, { key, place }) => void this.#move(item.dataset.id!, key, place),
    });
  }

  protected override get needsFields(): boolean {
    return false;
  }

  get #field(): FieldDefinition | undefined {
    const { groupBy: source = '', choices } = this;
    const field = choices
      ? { source, type: 'select', choices }
      : groupFieldOf(this.admin.resources, this.list.content.resource, source);
    return source && field && (field.choices || field.reference || field.type.endsWith('boolean'))
      ? field
      : undefined;
  }

  #targetAt(under: Element, y: number, item: HTMLElement) {
    const section = under.closest('section');
    const key = section?.dataset.key;
    if (!section || !key || (!this.orderBy && section.contains(item))) return undefined;
    const near =
      under.closest('li') ??
      section.querySelector(
        y < section.querySelector('ul')!.getBoundingClientRect().top ? 'li' : 'li:last-of-type',
      );
    if (!this.orderBy || !near) return { key, place: 0, element: section, mark: 'inside' };
    const { top, height } = near.getBoundingClientRect();
    const { shown } = this.#columns.find((column) => column.key === key)!;
    const isAfter = y > top + height / 2;
    const before = shown.slice(0, shown.findIndex(({ id }) => sameId(id, near.dataset.id)) + Number(isAfter));
    // A place is counted among the other cards.
    return {
      key,
      place: before.filter(({ id }) => !sameId(id, item.dataset.id)).length,
      element: near,
      mark: isAfter ? 'after' : 'before',
    };
  }

  async #move(id: string, key: string, place: number): Promise<void> {
    const { admin, orderBy } = this;
    const { content, params } = this.list;
    const { resource } = content;
    const from = this.#columns.find(({ shown }) => shown.some((one) => sameId(one.id, id)));
    const to = this.#columns.find((column) => column.key === key);
    const record = from?.shown.find((one) => sameId(one.id, id));
    if (!record || !to?.key || place < 0 || (from === to && (!orderBy || place === to.shown.indexOf(record))))
      return;
    if (this.matches(':focus-within')) this.#follow = { id, key };
    try {
      const isFiltered = Object.keys(params.filter).length > 0;
      const move = { resource, record, field: this.#field!, orderBy, to, place, isFiltered };
      const operations = await planMove(admin, move, () => this.#reader.readWhole(to));
      const position = this.i18n
        .numberFormat()
        .format(Math.min(place, (to.count ?? place) - Number(from === to)) + 1);
      startMove(
        this,
        operations,
        admin.resources.represent(resource, record),
        orderBy ? this.t('strato.board.place', { column: to.label, position }) : to.label,
      );
    } catch (error) {
      notifyFailure(admin, error);
    }
  }

  /** Where a card is now. Its own template may be older than that. */
  #placeOf(id: string): { column: BoardColumn; index: number } {
    const indexIn = ({ shown }: BoardColumn) => shown.findIndex((one) => sameId(one.id, id));
    const column = this.#columns.find((one) => indexIn(one) >= 0)!;
    return { column, index: indexIn(column) };
  }

  #destinations(id: string): Destination[] {
    const { column, index } = this.#placeOf(id);
    const to = (label: string, key: string, place: number) => ({
      label,
      go: () => void this.#move(id, key, place),
    });
    const within = (label: string, place: number) => to(this.t(label), column.key, place);
    const isLast = index === column.shown.length - 1 && !column.hasMore;
    const steps = [
      ...(index ? [within('ra.action.move_up', index - 1), within('strato.move.top', 0)] : []),
      ...(isLast ? [] : [within('ra.action.move_down', index + 1), within('strato.move.bottom', Infinity)]),
    ].map((step, place) => ({ ...step, startsGroup: !place }));
    const others = this.#columns
      .filter(({ key }) => key && key !== column.key)
      .map(({ label, key }) => to(label, key, 0));
    return [...others, ...(this.orderBy && column.key ? steps : [])];
  }

  #onKeyDown(event: KeyboardEvent, id: string): void {
    if (
      !event.shiftKey ||
      !event.key.startsWith('Arrow') ||
      !(event.target as Element).matches('.grip, .row-link')
    )
      return;
    event.preventDefault();
    const { column, index } = this.#placeOf(id);
    const forward = this.matches(':dir(rtl)') ? -1 : 1;
    const side =
      this.#columns[
        this.#columns.indexOf(column) + ({ ArrowRight: forward, ArrowLeft: -forward }[event.key] ?? 0)
      ];
    const place =
      side === column ? index + (event.key === 'ArrowUp' ? -1 : 1) : Math.min(index, side?.shown.length ?? 0);
    if (side && (side !== column || place < column.records!.length)) void this.#move(id, side.key, place);
  }

  protected override updated(): void {
    const { id = '', key = '' } = this.#follow ?? {};
    const grip =
      id &&
      this.renderRoot.querySelector<HTMLElement>(
        `[data-key="${CSS.escape(key)}"] [data-id="${CSS.escape(id)}"] .grip`,
      );
    if (!grip) return;
    // Moving an element drops its focus, and the move may be drawn an update later than this.
    grip.focus();
    requestAnimationFrame(() => (this.#follow = undefined));
  }

  #cardRenderer(): (record: DataRecord) => unknown {
    const { admin } = this;
    const { resource } = this.list.content;
    const template = this.querySelector(':scope > template:not([slot])');
    const fields = this.declared.length ? this.visibleFields()! : [];
    const lines = fields.map((field) => ({ label: this.labelOf(field), draw: this.valueRenderer(field) }));
    const actions = this.actionsRenderer();
    const isReadOnly = isFixed(admin, resource);
    return (record) => {
      const [id, name] = [String(record.id), admin.resources.represent(resource, record)];
      const isMovable = admin.can('edit', resource, record) && !isReadOnly;
      const values = lines
        .map(({ label, draw }) => ({ label, value: draw(record) }))
        .filter(({ value }) => value !== name && value !== nothing);
      return html`<li data-id=${id} data-drag=${isMovable ? name : nothing}>
        <div
          part="card"
          class=${this.classesOf(record)}
          @click=${(event: MouseEvent) => this.onRowClick(event, record)}
          @keydown=${(event: KeyboardEvent) => isMovable && this.#onKeyDown(event, id)}
        >
          <div class="top">
            <span dir="auto">${this.renderOpener(record, name) ?? name}</span>
            ${isMovable ? renderMoveButton(this.t('strato.move.label'), name, () => this.#destinations(id)) : nothing}
          </div>
          ${template ? html`<div>${renderRowContent([template], record)}</div>` : nothing}
          ${values.length ? html`<div class="values">${values.map(({ label, value }) => html`<span title=${label}><span class="visually-hidden">${label} </span>${value}</span>`)}</div>` : nothing}
          ${actions && html`<div class="values own-click">${actions(record)}</div>`}
        </div>
      </li>`;
    };
  }

  /** A column that is all there is added up here, so that its sum follows a move at once. */
  #renderSum({ key, value, records, count }: BoardColumn): unknown {
    const { sum: field, groupBy = '' } = this;
    if (!field || !records) return nothing;
    if (key && records.length !== count)
      return html`<strato-count
        aggregate="sum"
        .source=${field}
        .filter=${{ [groupBy]: value }}
      ></strato-count>`;
    const format = figureFormat(
      this.i18n,
      'sum',
      this.admin.resources.field(this.list.content.resource, field) ?? {},
    );
    try {
      return format.format(aggregateRecords(records, { operation: 'sum', field })[0]!.value!);
    } catch (error) {
      this.warn(`sum="${field}": ${errorText(error)}`);
      return '?';
    }
  }

  #renderColumn(column: BoardColumn, card: (record: DataRecord) => unknown): unknown {
    const { key, label, tone, records, shown, count, hasMore } = column;
    const inputs = [this.revision, this.references.revision, this.list.opened.ids];
    const more = () => this.#reader.showMore(column);
    const onScroll = ({ target }: Event) => {
      const { scrollTop, scrollHeight, clientHeight } = target as Element;
      if (hasMore && scrollHeight - scrollTop < 2 * clientHeight && !this.#reader.isGrowing(column)) more();
    };
    return html`<section part="column" data-key=${key} aria-label=${label} aria-busy=${!records}>
      <div class="head">
        <bdi class="name" data-tone=${tone ?? nothing}>${label}</bdi>
        <span class="muted"
          >${records && `${this.i18n.numberFormat().format(count ?? shown.length)}${count === undefined ? '+' : ''}`}</span
        >
        <span class="muted sum">${this.#renderSum(column)}</span>
      </div>
      <div class="cards" @scroll=${onScroll}>
        <ul>
          ${repeat(
            shown,
            ({ id }) => String(id),
            (record) => guard([record, ...inputs], () => card(record)),
          )}
        </ul>
        ${records ? nothing : SKELETON}
        ${hasMore ? html`<button class="button quiet more" @click=${more}>${this.t('strato.list.load_more')}</button>` : nothing}
      </div>
    </section>`;
  }

  protected renderList(): unknown {
    const { error } = this.#reader;
    if (!this.list.content.resource) return nothing;
    if (!this.#field || !this.list.matching) {
      this.warn(
        'needs a <strato-list> around it, and group-by="…" naming a field that has choices or a reference.',
      );
      return html`<p class="notice" role="alert">
        ${this.t('strato.board.no_columns', { field: `"${this.groupBy ?? ''}"` })}
      </p>`;
    }
    const card = this.#cardRenderer();
    this.#columns = this.#reader.read() ?? [];
    const failure = html`<p class="notice" role="alert">
      ${errorText(error) || this.t('ra.notification.http_error')}
      <button class="button" @click=${() => this.#reader.retry()}>${this.t('strato.shell.retry')}</button>
    </p>`;
    return html`${error ? failure : nothing}
      <div class="board">
        ${repeat(
          this.#columns,
          ({ key }) => key,
          (column) => this.#renderColumn(column, card),
        )}
      </div>`;
  }
}

define('strato-board', StratoBoard);

declare global {
  interface HTMLElementTagNameMap {
    'strato-board': StratoBoard;
  }
}
