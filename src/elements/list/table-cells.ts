import { html, noChange } from 'lit';
import { directive, Directive } from 'lit/directive.js';
import type { ReferencesController } from '../../controllers/references-controller.js';
import type { DataRecord } from '../../data/contract/types.js';
import { shallowEqual } from '../../data/values/paths.js';
import type { Column } from './table-header.js';

export type Draw = (record: DataRecord) => unknown;

export interface DrawnColumn extends Column {
  draw: Draw;
  /** It heads the row when the cells are stacked. */
  isMain: boolean;
}

/** What the cells of every row of one render have in common. */
export interface CellPlan {
  columns: readonly DrawnColumn[];
  references: ReferencesController;
  /** A record's cells are drawn again only when one of these has changed, or a record that they refer to. */
  inputs: readonly unknown[];
}

/** When references arrive, only the cells that read one are drawn again. */
class Cells extends Directive {
  #record?: DataRecord;
  #inputs?: readonly unknown[];
  #revision?: number;
  #values: unknown[] = [];
  /** For each cell, whether it read another record. */
  #refers: boolean[] = [];
  #linkAt?: number;

  render(
    { columns, references, inputs }: CellPlan,
    record: DataRecord,
    open?: (content?: unknown) => unknown,
  ): unknown {
    const isNew = record !== this.#record || !shallowEqual(inputs, this.#inputs);
    if (!isNew && this.#revision === references.revision) return noChange;
    this.#record = record;
    this.#inputs = inputs;
    this.#revision = references.revision;
    const values = (this.#values = columns.map(({ draw }, place) => {
      if (!isNew && !this.#refers[place]) return this.#values[place];
      const { reads } = references;
      const value = draw(record);
      this.#refers[place] = references.reads > reads;
      return value;
    }));
    // The first plain text is the row's link. Failing that, a link without text stands in the first cell.
    const at = values.findIndex(
      (value, place) => typeof value === 'string' && value.trim() && !columns[place]!.field.editable,
    );
    const keepsOthers = !isNew && at === this.#linkAt;
    this.#linkAt = at;
    return columns.map(({ field, label, className, isMain }, place) => {
      if (keepsOthers && !this.#refers[place]) return noChange;
      const drawn = open && place === at ? open(values[at]) : values[place];
      const value = field.editable
        ? html`<strato-cell .field=${field} .record=${record}>${drawn}</strato-cell>`
        : drawn;
      const content = place ? value : [at < 0 ? open?.() : undefined, value];
      const classes = isMain ? `${className} main` : className;
      // A page may have thousands of these, so each has as few nodes as it can.
      return html`<td part="cell" class=${classes} data-label=${label}>${content}</td>`;
    });
  }
}

/** A row's cells. `open` gives the link to its record, around some content. */
export const cells = directive(Cells);
