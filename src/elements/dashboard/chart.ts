import { html, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { EffectController } from '../../controllers/effect-controller.js';
import { FeatureController } from '../../controllers/feature-controller.js';
import { ReferencesController } from '../../controllers/references-controller.js';
import { endOfPeriod, PERIODS, type Period } from '../../data/aggregate/periods.js';
import { errorText } from '../../data/contract/errors.js';
import type { AggregateGroup, AggregateParams } from '../../data/contract/types.js';
import { choicesOf } from '../../data/schema/field-definition.js';
import { renderMissing } from '../../field-types/missing.js';
import { features } from '../../loading/features.js';
import { periodSeries, rankedSeries } from '../../state/figures/series.js';
import type { DayRange } from '../../state/list/day-range.js';
import { groupFieldOf } from '../../state/resources/group-field.js';
import { buttonStyles } from '../../ui/button.styles.js';
import { define } from '../base/define.js';
import { chartStyles } from './chart.styles.js';
import type { ChartType, Plot } from './draw-chart.js';
import { FigureElement } from './figure-element.js';
import { periodLabels, valueLabel } from './group-labels.js';
import { failureStyles } from './tile.styles.js';

interface Point {
  label: string;
  tick?: string;
  value: number | null;
  tone?: string;
  /** The address of the list of its records. */
  to?: string;
}

const TYPES: readonly ChartType[] = ['bar', 'line', 'area', 'doughnut'];

const COLORS = ['line', 'fill', 'text', 'muted', 'border', 'surface'] as const;

/**
 * A count or a sum for each value of a field, each referenced record or each period. A click on one opens the list
 * of its records. The numbers are also in a table, for screen readers and the keyboard.
 *
 * @csspart plot - The box around the drawing.
 * @csspart table - The numbers, which a doughnut shows as its legend.
 * @cssprop [--strato-chart-height=240px] - The drawing's height.
 */
export class StratoChart extends FigureElement {
  static override styles = [buttonStyles, failureStyles, chartStyles];

  /** `bar` (the default), `line`, `area` or `doughnut`. */
  @property() type?: 'bar' | 'line' | 'area' | 'doughnut';
  /** The field whose values make the groups. */
  @property({ attribute: 'group-by' }) groupBy?: string;
  /** Groups dates by `day`, `week`, `month`, `quarter` or `year`. `range` is then about the same field. */
  @property() period?: 'day' | 'week' | 'month' | 'quarter' | 'year';
  /** The most groups to show, unless they are periods. 12 by default, and 6 in a doughnut. */
  @property({ type: Number }) top?: number;
  /** The bars lie on their sides, which suits long names. */
  @property({ type: Boolean }) horizontal?: boolean;
  /** The name of the table of numbers: text or a message key. */
  @property() label?: string;

  readonly #references = new ReferencesController(this);
  #points: Point[] = [];
  #drawn?: { key: string; canvas: Element; erase(): void };

  constructor() {
    super();
    new FeatureController(this, () => !this.#drawn);
    new EffectController(
      this,
      () => [this.scope.admin, this.isLive],
      () => {
        // The new colours are there a frame later.
        const redraw = () => requestAnimationFrame(() => this.requestUpdate());
        const scheme = matchMedia('(prefers-color-scheme: dark)');
        const unsubscribe = this.scope.admin?.preferences.subscribe('theme', redraw);
        scheme.addEventListener('change', redraw);
        return () => [unsubscribe?.(), scheme.removeEventListener('change', redraw), this.#erase()];
      },
    );
  }

  get #period(): Period | undefined {
    const field = this.admin.resources.field(this.resourceName, this.groupBy);
    return this.period ?? (field?.type.startsWith('date') ? 'month' : undefined);
  }

  protected override get dateSource(): string | undefined {
    return this.#period ? this.groupBy : super.dateSource;
  }

  protected override get mistake(): string | undefined {
    const { type = 'bar', period, rangeBy, groupBy } = this;
    if (!groupBy) return 'needs a field, such as group-by="status".';
    if (!TYPES.includes(type)) return `type="${type}" is unknown. Use ${TYPES.join(', ')}.`;
    if (period && !PERIODS.includes(period))
      return `period="${period}" is unknown. Use ${PERIODS.join(', ')}.`;
    if (this.#period && rangeBy && rangeBy !== groupBy)
      return 'with a period, range is about group-by. Leave range-by out.';
    return super.mistake;
  }

  protected override get params(): AggregateParams {
    const period = this.#period;
    return {
      ...super.params,
      groupBy: this.groupBy,
      ...(period && { period, timeZone: this.dates.timeZone }),
    };
  }

  #periodPoints(groups: AggregateGroup[], period: Period): Point[] {
    const { dates, operation, counted } = this;
    const days: DayRange = this.days ?? {};
    return periodSeries(groups, period, operation, { ...days, timeZone: dates.timeZone }).map(
      ({ key, value }) => {
        const start = key as string;
        // A range may cut its first and last periods.
        const first = [start, days.first ?? start].sort()[1];
        const last = [endOfPeriod(start, period), days.last ?? '9999'].sort()[0];
        const filter = dates.filterFor({ first, last });
        return {
          ...periodLabels(start, period, this.i18n),
          value,
          to: filter && this.listAddress({ ...counted, ...filter }),
        };
      },
    );
  }

  #valuePoints(groups: AggregateGroup[]): Point[] {
    const { admin, counted, groupBy = '', top = this.type === 'doughnut' ? 6 : 12 } = this;
    const field = groupFieldOf(admin.resources, this.resourceName, groupBy);
    const isScale = /^(number|rating|slider)$/.test(field?.type ?? '');
    const keys = isScale
      ? groups.map(({ key }) => Number(key)).sort((a, b) => a - b)
      : choicesOf(field ?? {}).map(({ id }) => id);
    const { shown, others } = rankedSeries(groups, this.operation, top, keys);
    const words = { t: this.t.bind(this), resources: admin.resources };
    const points = shown.map(({ key, value }) => ({
      ...valueLabel(key, field, words, this.#references),
      value,
      to: key == null ? undefined : this.listAddress({ ...counted, [groupBy]: key }),
    }));
    return others === undefined
      ? points
      : [...points, { label: this.t('strato.chart.other'), value: others, tone: 'neutral' }];
  }

  #erase(): void {
    this.#drawn?.erase();
    this.#drawn = undefined;
  }

  protected override updated(): void {
    const canvas = this.renderRoot.querySelector('canvas');
    const library = canvas && features.want('draw-chart');
    if (!library) return this.#erase();
    const colorOf = (element: Element) => getComputedStyle(element).color;
    const swatches = [...this.renderRoot.querySelectorAll<HTMLElement>('.swatch')];
    for (const [index, { style }] of swatches.entries()) {
      style.setProperty(
        '--turn',
        String([0, -75, 150, 70, -130, 110][index % 6]! + 20 * Math.floor(index / 6)),
      );
      style.setProperty('--lightness', index % 2 ? '0.72' : '0.58');
    }
    const probes = COLORS.map((name) => [
      name,
      colorOf(this.renderRoot.querySelector(`.probe[data-color=${name}]`)!),
    ]);
    const [format, short] = [
      this.numberFormat(),
      this.numberFormat({ notation: 'compact', minimumFractionDigits: 0, maximumFractionDigits: 1 }),
    ];
    const plot: Plot = {
      type: this.type ?? 'bar',
      points: this.#points.map(({ label, tick = label, value, to }, index) => {
        const text = value === null ? '—' : format.format(value);
        return { label, tick, value, text, color: colorOf(swatches[index]!), isLink: to !== undefined };
      }),
      isHorizontal: this.horizontal === true && (this.type ?? 'bar') === 'bar',
      isCount: this.operation === 'count',
      isRtl: this.matches(':dir(rtl)'),
      colors: Object.fromEntries(probes) as Plot['colors'],
      fontFamily: getComputedStyle(this).fontFamily,
      formatTick: (value) => short.format(value),
      open: (index) => {
        const { to } = this.#points[index]!;
        // The library is still handling the click, and needs its canvas until it has done.
        if (to) queueMicrotask(() => this.admin.go(to));
      },
    };
    const key = JSON.stringify(plot);
    if (this.#drawn?.key === key && this.#drawn.canvas === canvas) return;
    this.#erase();
    this.#drawn = { key, canvas, erase: library.drawChart(canvas, plot) };
  }

  #renderTable(): unknown {
    const { admin, resourceName: resource, groupBy: source = '' } = this;
    const isLegend = this.type === 'doughnut';
    const format = this.numberFormat();
    const groupName = admin.resources.fieldLabel(
      resource,
      groupFieldOf(admin.resources, resource, source) ?? { source },
    );
    const row = ({ label, value, tone, to }: Point) =>
      html`<tr>
        <th scope="row">
          <span class="swatch" data-color=${tone ?? (isLegend ? 'series' : 'line')}></span
          >${to ? html`<a href=${admin.router.href(to)} data-route=${to}><bdi>${label}</bdi></a>` : html`<bdi>${label}</bdi>`}
        </th>
        <td>${value === null ? '—' : format.format(value)}</td>
      </tr>`;
    return html`<div class=${isLegend ? 'legend' : 'numbers'}>
      <table part="table" aria-label=${this.label ? this.t(this.label) : `${this.name}, ${groupName}`}>
        <thead class="visually-hidden">
          <tr>
            <th scope="col">${groupName}</th>
            <th scope="col">${this.name}</th>
          </tr>
        </thead>
        <tbody>
          ${this.#points.map(row)}
        </tbody>
      </table>
    </div>`;
  }

  protected renderFigure(): unknown {
    const { failure, partialNote, query } = this;
    const frame = (content: unknown) => html`<div class="plot" part="plot">${content}</div>`;
    if (failure) return frame(this.renderFailure(failure));
    features.want('draw-chart');
    // The groups of earlier attributes would be read as these ones'.
    if (!query.data || (query.isPlaceholderData && !this.scope.list))
      return frame(html`<span class="skeleton"></span>`);
    const [{ groups }, period] = [query.data, this.#period];
    try {
      this.#points = period ? this.#periodPoints(groups, period) : this.#valuePoints(groups);
    } catch (error) {
      return frame(this.renderFailure(errorText(error)));
    }
    if (!groups.length || !this.#points.length) return frame(this.t('strato.chart.empty'));
    const [count, total] = [this.#points.length, groups.filter(({ value }) => value !== null).length];
    const isCut = !period && count < total && !/count|sum/.test(this.operation);
    return html`<div class="chart">
        ${frame(features.hasFailed('draw-chart') ? renderMissing('draw-chart', this.i18n) : html`<canvas aria-hidden="true"></canvas>`)}
        ${this.#renderTable()} ${COLORS.map((name) => html`<i class="probe" hidden data-color=${name}></i>`)}
      </div>
      ${isCut ? html`<p class="note">${this.t('strato.chart.top', { count, total })}</p>` : nothing}
      ${partialNote ? html`<p class="note partial">${partialNote}</p>` : nothing}`;
  }
}

define('strato-chart', StratoChart);

declare global {
  interface HTMLElementTagNameMap {
    'strato-chart': StratoChart;
  }
}
