import type { ReactiveController, ReactiveElement } from 'lit';
import { flatParent, focusedElement } from './dom.js';

/** Rows drawn beyond each edge of the screen. The window moves in steps of this size. */
const MARGIN = 4;

/**
 * Chooses which rows of a long table to draw: those on screen, whatever scrolls them, and those around the
 * focus. Rows are `[data-index]` children of a `tbody`, all of one height; a `.panel` after one may have any.
 * Margins stand for the rows left out, so the table holds nothing but real rows.
 */
export class RowWindow implements ReactiveController {
  #count = 0;
  #isOn = false;
  #rowHeight = 37;
  #headerHeight = 0;
  #first = 0;
  #end = 40;
  /** The height of each open panel that has been seen, by its row's index. */
  readonly #panels = new Map<number, number>();
  #focused?: HTMLElement;
  #listening?: AbortController;

  /** `redraw` runs when other rows are to be drawn. */
  constructor(
    private readonly host: ReactiveElement,
    private readonly redraw: () => void,
  ) {
    host.addController(this);
  }

  /** The indexes to draw, in order. `pinned` is drawn wherever it is. */
  indexes(count: number, isOn: boolean, pinned?: number): number[] {
    this.#count = count;
    this.#isOn = isOn;
    const range = (from: number, length: number) => Array.from({ length }, (_, step) => from + step);
    if (!this.#isOn) return range(0, count);
    const focus = (this.host.shadowRoot!.activeElement?.closest('tr') as HTMLElement | null)?.dataset.index;
    const kept = [focus, pinned].flatMap((index) => (index === undefined ? [] : range(+index - 1, 3)));
    return [...new Set([...range(this.#first, this.#end - this.#first), ...kept])]
      .filter((index) => index >= 0 && index < count)
      .sort((a, b) => a - b);
  }

  hostUpdate(): void {
    this.#focused = this.host.shadowRoot?.activeElement ? (focusedElement() as HTMLElement) : undefined;
  }

  hostUpdated(): void {
    const wasOn = this.#listening;
    if (this.#isOn && this.host.isConnected) this.#listen();
    else this.hostDisconnected();
    if (!this.#isOn && !wasOn) return;
    this.#space();
    // Lit may have moved the row that holds the focus, which drops it.
    if (this.#focused !== focusedElement()) this.#focused?.focus({ preventScroll: true });
    if (this.#isOn) requestAnimationFrame(this.#measure);
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.#listening = undefined;
  }

  get #table(): HTMLElement | null {
    return this.host.renderRoot.querySelector('table');
  }

  get #rows(): HTMLElement[] {
    return [...this.host.renderRoot.querySelectorAll<HTMLElement>('tbody > [data-index]:not(.panel)')];
  }

  /** The distance from the top of the first row to the top of this one. */
  #offset(index: number): number {
    let offset = index * this.#rowHeight;
    for (const [row, height] of this.#panels) if (row < index) offset += height;
    return offset;
  }

  #space(): void {
    let next = 0;
    // Rows without a style of their own can share their computed styles.
    const gap = (until: number) =>
      this.#isOn && until > next ? `${this.#offset(until) - this.#offset(next)}px` : '';
    for (const row of this.#rows) {
      const index = Number(row.dataset.index);
      row.style.marginTop = gap(index);
      next = index + 1;
    }
    // WebKit lays a container out before it styles the new rows in it, and would scroll up to fit a shorter table.
    const minHeight = this.#isOn ? `${this.#headerHeight + this.#offset(this.#count)}px` : '';
    Object.assign(this.#table?.style ?? {}, { paddingBottom: gap(this.#count), minHeight });
  }

  #listen(): void {
    if (this.#listening) return;
    const { signal } = (this.#listening = new AbortController());
    // Scroll events neither bubble nor leave a shadow root.
    const targets: EventTarget[] = [window];
    for (let at: Element | null = this.#table; at; at = flatParent(at)) {
      targets.push(at);
    }
    for (const target of targets) target.addEventListener('scroll', this.#measure, { signal });
    addEventListener('resize', this.#measure, { signal });
    this.host.renderRoot.addEventListener('focusin', this.#onFocus, { signal });
  }

  /** The rows on each side of the focus have to exist for Tab and the arrows to reach. */
  readonly #onFocus = (): void => {
    const drawn = this.#rows.map(({ dataset }) => dataset.index);
    if (String(this.indexes(this.#count, this.#isOn)) !== String(drawn)) this.redraw();
  };

  readonly #measure = (): void => {
    const rows = this.#rows;
    const box = rows[0]?.getBoundingClientRect();
    if (!this.#listening || (box && !box.height)) return;
    const top = box
      ? box.top - parseFloat(rows[0]!.style.marginTop || '0')
      : this.host.getBoundingClientRect().top;
    this.#headerHeight = this.#table?.querySelector('tr')?.offsetHeight ?? 0;
    // Far from the origin a box's height is rounded, which must not be taken for a change.
    if (box && Math.abs(box.height - this.#rowHeight) > 0.5) this.#rowHeight = box.height;
    for (const row of rows) {
      const panel = row.nextElementSibling as HTMLElement | null;
      if (panel?.matches('.panel')) this.#panels.set(Number(row.dataset.index), panel.offsetHeight);
      else this.#panels.delete(Number(row.dataset.index));
    }
    this.#space();

    let seen = Math.max(0, Math.min(this.#count, Math.floor(-top / this.#rowHeight)));
    while (seen > 0 && this.#offset(seen) > -top) seen--;
    const first = Math.max(0, seen - (seen % MARGIN) - MARGIN);
    const end = first + Math.ceil(innerHeight / this.#rowHeight) + 3 * MARGIN;
    if (first === this.#first && end === this.#end) return;
    this.#first = first;
    this.#end = end;
    this.redraw();
  };
}
