import { html } from 'lit';
import type { DataRecord } from '../../data/contract/types.js';
import type { Column } from './table-header.js';

export type Draw = (record: DataRecord) => unknown;

export interface DrawnColumn extends Column {
  draw: Draw;
  /** It heads the row when the cells are stacked. */
  isMain: boolean;
}

/** A row's cells. `open` gives the link to its record, around some content. */
export function renderCells(
  columns: readonly DrawnColumn[],
  record: DataRecord,
  open: (content: unknown) => unknown,
): unknown {
  const values = columns.map(({ draw }) => draw(record));
  // The first plain text is the row's link. Failing that, a link without text stands in the first cell.
  const at = values.findIndex(
    (value, place) => typeof value === 'string' && value.trim() && !columns[place]!.field.editable,
  );
  const opener = open(values[at]);
  if (opener && at >= 0) values[at] = opener;
  return columns.map(({ field, label, className, isMain }, place) => {
    const value = field.editable
      ? html`<strato-cell .field=${field} .record=${record}>${values[place]}</strato-cell>`
      : values[place];
    const content = place ? value : [at < 0 ? opener : undefined, value];
    const classes = isMain ? `${className} main` : className;
    // A page may have thousands of these, so each has as few nodes as it can.
    return html`<td part="cell" class=${classes} data-label=${label}>${content}</td>`;
  });
}
