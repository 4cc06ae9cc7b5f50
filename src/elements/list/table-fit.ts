import type { ReactiveController, ReactiveElement } from 'lit';

/** The pixels in an em of the smallest text that a table is likely to have. */
const LEAST_EM = 12;

/** Notes whether a table is wider than its host, and whether the host is narrow. */
export class TableFit implements ReactiveController {
  /** The room that the columns need, in em. */
  need = 0;
  /** It has been narrow enough to stack. */
  isNarrow = innerWidth < 520;
  #table?: HTMLElement | null;
  // A frame later, since the outcome changes the sizes that are being observed.
  readonly #sizes = new ResizeObserver(() => requestAnimationFrame(() => this.check()));

  constructor(
    private readonly host: ReactiveElement,
    private readonly onNarrow: () => void,
  ) {
    host.addController(this);
  }

  /** A scroll container would take the sticky header from the page, so there is one only where it is needed. */
  check(): void {
    const width = this.host.offsetWidth;
    if (!this.isNarrow && (this.isNarrow = width > 0 && width < 440)) this.onNarrow();
    this.#table?.parentElement!.toggleAttribute('data-wide', this.#table.offsetWidth > width + 1);
  }

  hostUpdated(): void {
    const table = this.host.isConnected ? this.host.renderRoot.querySelector('table') : null;
    if (table === this.#table) return;
    this.hostDisconnected();
    this.#table = table;
    if (!table) return;
    // Finding out a frame later would have a large table laid out and painted twice.
    if (!this.isNarrow && this.need * LEAST_EM > innerWidth)
      table.parentElement!.toggleAttribute('data-wide', true);
    this.#sizes.observe(table);
    this.#sizes.observe(this.host);
  }

  hostDisconnected(): void {
    this.#sizes.disconnect();
    this.#table = undefined;
  }
}
