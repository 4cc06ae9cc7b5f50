import glyph from 'lucide/dist/esm/icons/calendar.mjs';
import { css, html, nothing, render, type PropertyValues } from 'lit';
import { property, state } from 'lit/decorators.js';
import { errorText } from '../../data/contract/errors.js';
import type { DataRecord, Values } from '../../data/contract/types.js';
import { dayOf, wallDate } from '../../data/values/moments.js';
import { wallOf, zoneOf } from '../../data/values/time-zones.js';
import { renderMissing } from '../../field-types/missing.js';
import { fieldTypes, Unparsed } from '../../field-types/registry.js';
import { features } from '../../loading/features.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { renderState } from '../../ui/states.js';
import { color } from '../../ui/tokens.js';
import { viewStyles } from '../../ui/view.styles.js';
import { define } from '../base/define.js';
import { isFixed } from '../board/move.js';
import { ListLayout } from '../list/list-layout.js';
import type { Entry, Grid, Handlers } from './draw-calendar.js';
import { PeriodController } from './period-controller.js';
import { firstDayOf, periodOf, titleOf, VIEWS, type CalendarView, type Period } from './period.js';
import { reschedule } from './reschedule.js';
import { DAY, isAllDay, moved, resized, spanOf, started, type Ends, type Span } from './spans.js';
import { renderToolbar, toolbarStyles } from './toolbar.js';

const HALF_HOUR = 1_800_000;

/**
 * Draws the list in scope as a calendar. Drag an entry to move it or its end, click it to open it, and select days
 * or hours to create one.
 *
 * @slot - The fields to show in each entry. By default, the record's name.
 * @csspart toolbar - The row above the grid.
 * @csspart title - The name of the period.
 * @csspart grid - The days.
 */
export class StratoCalendar extends ListLayout {
  static override styles = [
    buttonStyles,
    viewStyles,
    toolbarStyles,
    css`
      .grid:empty {
        min-block-size: 560px;
      }
      .note {
        margin: 0;
        padding: 8px 12px;
        background: ${color.warningSoft};
      }
    `,
  ];

  /** The source of a record's start: a `date` for whole days, or a `datetime`. */
  @property() start?: string;
  /** The source of its end. A `date` is the last day that belongs to it. */
  @property() end?: string;
  /** `month`, `week`, `day` or `agenda`. By default `month`, and `agenda` on a phone. It follows the user's choice. */
  @property() view?: CalendarView;
  /** A day of the period that is shown, as `2026-03-01`. By default today. It follows the user's steps. */
  @property() date?: string;
  /** Nothing can be moved or created here. */
  @property({ type: Boolean }) readonly?: boolean;

  @state() private creating?: Values;

  readonly #read: PeriodController = new PeriodController(this, () => ({
    start: this.start,
    end: this.end,
    period: this.#period,
  }));
  /** What each of the library's nodes shows, so that it can be drawn again when a reference or a type arrives. */
  readonly #nodes = new WeakMap<Element, { id: string; time: string }>();
  #records = new Map<string, DataRecord>();
  #grid?: Grid;
  /** The entry that the keyboard has moved. Its node is replaced, and the new one takes the focus. */
  #followed?: string;

  protected override get needsFields(): boolean {
    return false;
  }

  get #view(): CalendarView {
    return VIEWS.find((one) => one === this.view) ?? (innerWidth < 600 ? 'agenda' : 'month');
  }

  get #now(): number {
    const field = this.scope.admin?.resources.field(this.scope.list?.content.resource, this.start);
    return +wallDate(wallOf(new Date(), field && zoneOf(field))!);
  }

  get #day(): string {
    return dayOf(this.date) ?? new Date(this.#now).toJSON().slice(0, 10);
  }

  get #period(): Period {
    return periodOf(this.#view, this.#day, firstDayOf(this.i18n.locale));
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#grid?.destroy();
    this.#grid = undefined;
  }

  readonly #go = (view: CalendarView, date: string): void => void Object.assign(this, { view, date });

  #entryOf(record: DataRecord, ends: Ends): Entry | [] {
    const span = spanOf(record, ends);
    const isOpen = !this.readonly && this.#can('edit', record);
    const isFree = (field: Ends['end']) =>
      !field?.readonly &&
      (!field?.access || this.admin.can(field.access, this.list.content.resource, record));
    const canResize = isOpen && ends.end !== undefined && isFree(ends.end);
    const canMove = isOpen && isFree(ends.start) && isFree(ends.end);
    return span
      ? { ...span, id: String(record.id), classes: this.classesOf(record), canMove, canResize }
      : [];
  }

  #can(action: 'create' | 'edit', record?: DataRecord): boolean {
    const { admin } = this;
    const { resource } = this.list.content;
    const { list, create } = admin.resources.get(resource)?.views ?? {};
    const isLeftOut = action === 'edit' ? isFixed(admin, resource) : list && !create;
    return !isLeftOut && Boolean(admin.can(action, resource, record));
  }

  #change(id: string, valuesFor: (record: DataRecord, ends: Required<Ends>) => Values): void {
    const [record, ends] = [this.#records.get(id), this.#read.ends as Required<Ends>];
    if (record) void reschedule(this, record, ends, valuesFor(record, ends));
  }

  #create(span: Required<Span>, isWholeDays: boolean): void {
    const { admin, list, i18n } = this;
    const dates = Object.entries(started(span, isWholeDays, this.#read.ends!, this.#read.samples, i18n));
    const values = {
      ...list.options.shared,
      ...Object.fromEntries(dates.filter(([, one]) => !(one instanceof Unparsed))),
    };
    const to = admin.linkTo(list.content.resource, ['create']);
    if (to) admin.router.navigate(`${to}?source=${encodeURIComponent(JSON.stringify(values))}`);
    else this.creating = values;
  }

  readonly #handlers: Handlers = {
    now: () => this.#now,
    moreText: (count) => this.t('strato.picker.more', { count: this.i18n.numberFormat().format(count) }),
    move: (id, by) => this.#change(id, (record, ends) => moved(record, ends, by, this.i18n)),
    resize: (id, end) => this.#change(id, (record, ends) => resized(record, ends, end, this.i18n)),
    select: (span, isWholeDays) => this.#create(span, isWholeDays),
    openDay: (day) => this.#go('day', day),
    content: (id, time) => {
      const node = Object.assign(document.createElement('div'), { className: 'entry' });
      this.#nodes.set(node, { id, time });
      node.addEventListener(
        'click',
        (event) => this.#records.has(id) && this.onRowClick(event, this.#records.get(id)!),
      );
      node.addEventListener('keydown', (event) => this.#onKey(event, id));
      this.#fill(node);
      if (id === this.#followed) requestAnimationFrame(() => this.#follow(id));
      return node;
    },
  };

  /** The library keeps a new node hidden for a few frames, until it has measured it. */
  #follow(id: string, frames = 10): void {
    if (document.activeElement !== document.body || !frames) return;
    const node = [...this.renderRoot.querySelectorAll('.entry')].find(
      (one) => this.#nodes.get(one)?.id === id,
    );
    (node?.firstElementChild as HTMLElement | undefined)?.focus();
    requestAnimationFrame(() => this.#follow(id, frames - 1));
  }

  #onKey(event: KeyboardEvent, id: string): void {
    const [record, ends] = [this.#records.get(id), this.#read.ends];
    const entry = record && ends && ([this.#entryOf(record, ends)].flat()[0] as Entry | undefined);
    const isResize = event.ctrlKey || event.metaKey;
    if (!entry || !event.shiftKey || !(isResize ? entry.canResize : entry.canMove)) return;
    const across = this.matches(':dir(rtl)') ? -DAY : DAY;
    const down =
      this.#view === 'month' ? 7 * DAY : this.#view === 'agenda' || isAllDay(ends) ? DAY : HALF_HOUR;
    const by = { ArrowLeft: -across, ArrowRight: across, ArrowUp: -down, ArrowDown: down }[event.key];
    if (!by) return;
    event.preventDefault();
    const start = entry.start + (isResize ? 0 : by);
    const end = (entry.end ?? entry.start + (isAllDay(ends) ? DAY : HALF_HOUR)) + by;
    // As with the pointer, an entry stays in sight.
    const { first, last } = this.#period;
    if (end <= Math.max(start, +wallDate({ day: first })) || start >= +wallDate({ day: last }) + DAY) return;
    this.#followed = id;
    const valuesFor = (one: DataRecord, both: Required<Ends>) =>
      isResize ? resized(one, both, end, this.i18n) : moved(one, both, by, this.i18n);
    this.#change(id, valuesFor);
  }

  #fill(node: Element): void {
    const { id, time } = this.#nodes.get(node)!;
    const record = this.#records.get(id);
    if (!record) return;
    const { resource } = this.list.content;
    const [name = this.admin.resources.represent(resource, record), ...details] = this.declared
      .filter(({ access }) => !access || this.admin.can(access, resource, record))
      .map((field) => this.valueRenderer(field.reference ? { ...field, link: 'none' } : field)(record));
    const content = html`${time ? html`<span class="time">${time}</span>` : nothing}
      <bdi class="name">${name}</bdi>${details.map((one) => html` <bdi class="detail">${one}</bdi>`)}`;
    render(
      this.renderOpener(record, content) ?? html`<div tabindex="0">${content}</div>`,
      node as HTMLElement,
      { host: this },
    );
    if (!this.readonly && this.#can('edit', record))
      node.firstElementChild!.setAttribute('aria-describedby', 'keys');
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const element = this.renderRoot.querySelector<HTMLElement>('.grid');
    if (this.#grid && this.#grid.element !== element) this.#grid = void this.#grid.destroy();
    const library =
      element?.isConnected && (fieldTypes.want('draw-calendar') as { Grid: typeof Grid } | undefined);
    const ends = library && this.#read.ends;
    if (!ends) return;
    const { data = [], isPending, error } = this.#read.query;
    this.#records = new Map(data.map((record) => [String(record.id), record]));
    const picture = {
      view: this.#view,
      day: this.#day,
      isAllDay: isAllDay(ends),
      entries: data.flatMap((record) => this.#entryOf(record, ends)),
      canCreate: !this.readonly && this.#can('create'),
      locale: this.i18n.locale,
      firstDay: firstDayOf(this.i18n.locale),
      emptyText: error ? ' ' : this.t(isPending ? 'ra.page.loading' : 'strato.calendar.empty'),
    };
    if (this.#grid) this.#grid.draw(picture);
    else this.#grid = new library.Grid(element, this.#handlers, picture);
    for (const node of this.renderRoot.querySelectorAll('.entry'))
      if (this.#nodes.has(node)) this.#fill(node);
  }

  #renderNote(): unknown {
    const { query, isPartial } = this.#read;
    if (!fieldTypes.want('draw-calendar') && features.hasFailed('draw-calendar'))
      return html`<p class="note">${renderMissing('draw-calendar', this.i18n)}</p>`;
    if (query.error) {
      return html`<p class="note" role="alert">
        <bdi>${errorText(query.error) || this.t('ra.notification.http_error')}</bdi>
        <button class="button" @click=${() => query.refetch()}>${this.t('strato.shell.retry_load')}</button>
      </p>`;
    }
    const count = this.i18n.numberFormat().format(query.data?.length ?? 0);
    return isPartial
      ? html`<p class="note" role="status">${this.t('strato.calendar.partial', { count })}</p>`
      : nothing;
  }

  protected renderList(): unknown {
    if (!this.start) return void this.warn('needs a field, such as start="starts_at".');
    if (this.view && this.view !== this.#view)
      this.warn(`view="${this.view}" is none of ${VIEWS.join(', ')}.`);
    if (this.#read.ends && !this.#read.filters)
      return renderState({
        icon: glyph,
        kind: 'alert',
        title: this.t('strato.calendar.no_range', { name: this.start }),
      });
    const [view, day] = [this.#view, this.#day];
    const title = titleOf(view, day, this.#period, this.i18n);
    const today = new Date(this.#now).toJSON().slice(0, 10);
    return html`${renderToolbar({ view, day, today, title }, this.i18n, this.#go)}${this.#renderNote()}
      <div
        class="grid"
        part="grid"
        aria-busy=${this.#read.query.isPending}
        @pointerdown=${() => (this.#followed = undefined)}
      ></div>
      <div id="keys" hidden>${this.t('strato.calendar.keys')}</div>
      ${
        this.creating
          ? html`<strato-form-dialog
              open
              no-trigger
              .resource=${this.list.content.resource}
              .prefill=${this.creating}
              @close=${() => (this.creating = undefined)}
            ></strato-form-dialog>`
          : nothing
      }`;
  }
}

define('strato-calendar', StratoCalendar);

declare global {
  interface HTMLElementTagNameMap {
    'strato-calendar': StratoCalendar;
  }
}
