import type { ReactiveController, ReactiveElement } from 'lit';
import type { DataRecord } from '../../data/contract/types.js';
import { focusedElement } from '../../ui/dom.js';

/** When the record of the row that had the focus has gone, the row that takes its place gets the focus. */
export class RowFocus implements ReactiveController {
  #had?: { id: unknown; index: number };

  constructor(
    private readonly host: ReactiveElement,
    private readonly rows: () => readonly DataRecord[] | undefined,
  ) {
    host.addController(this);
    const note = () => {
      const row = host.shadowRoot!.activeElement?.closest<HTMLElement>('[data-index]');
      const index = Number(row?.dataset.index);
      this.#had = row ? { id: rows()?.[index]?.id, index } : undefined;
    };
    note();
    host.renderRoot.addEventListener('focusin', note);
    host.addEventListener('focusout', ({ relatedTarget }) => relatedTarget && (this.#had = undefined));
  }

  hostUpdated(): void {
    const [had, rows] = [this.#had, this.rows()];
    if (!had || !rows || rows.some(({ id }) => id === had.id)) return;
    this.#had = undefined;
    // By the next frame the rows' buttons have been made anew.
    requestAnimationFrame(() => {
      if (focusedElement() !== document.body) return;
      const row = this.host.renderRoot.querySelector(
        `[data-index="${Math.min(had.index, rows.length - 1)}"]`,
      );
      // The row's link, since a second Enter on Delete would take another record.
      (row?.querySelector<HTMLElement>('.row-link') ?? row?.querySelector('input, a, button'))?.focus();
    });
  }
}
