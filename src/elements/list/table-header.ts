import arrowDown from 'lucide/dist/esm/icons/arrow-down.mjs';
import arrowUp from 'lucide/dist/esm/icons/arrow-up.mjs';
import { html, nothing } from 'lit';
import type { FieldDefinition } from '../../data/field-definition.js';
import { fieldTypes } from '../../field-types/registry.js';
import type { ListStore } from '../../state/list/list-store.js';
import { icon } from '../../ui/icon.js';

export const MIN_COLUMN_WIDTH = 48;

/** Numbers, dates and flags are short and must never be cut. Anything else shares the room that is left. */
const isShort = ({ type, source }: FieldDefinition) =>
  source === 'id' || type === 'boolean' || fieldTypes.get(type).filter === 'range';

export interface Column {
  field: FieldDefinition;
  label: string;
  className: string;
  /** Its grid track. Text has no say in it, so columns stay put when rows arrive, scroll or are sorted. */
  track: string;
}

export function columnOf(list: ListStore, field: FieldDefinition, label: string, isFirst: boolean): Column {
  const { width: chosen } = list.columns.choice(field);
  const width = chosen ? `${chosen}px` : String(field.width ?? '');
  const isFixed = width !== '' && CSS.supports('width', width);
  const share = field.source === 'id' ? 0.4 : isShort(field) ? 1 : isFirst ? 3 : 2;
  return {
    field,
    label,
    className: `${fieldTypes.get(field.type).align ?? ''} ${isFixed ? '' : isShort(field) ? 'short' : 'long'}`,
    track: isFixed ? width : `minmax(max-content,${share}fr)`,
  };
}

function resize(start: PointerEvent, list: ListStore, field: FieldDefinition): void {
  const handle = start.target as HTMLElement;
  const from = handle.parentElement!.offsetWidth;
  const direction = handle.matches(':dir(rtl)') ? -1 : 1;
  start.preventDefault();
  handle.setPointerCapture(start.pointerId);
  handle.onpointermove = ({ clientX }) => {
    const width = Math.round(from + (clientX - start.clientX) * direction);
    list.columns.choose(field, { width: Math.max(MIN_COLUMN_WIDTH, width) });
  };
  handle.onlostpointercapture = () => (handle.onpointermove = null);
}

export function renderColumnHeader(
  list: ListStore,
  { field, label, className }: Column,
  sorts?: readonly string[],
): unknown {
  const key = field.sortBy ?? field.source;
  const { sort, order } = list.params;
  const isSortable =
    key && !field.noSort && sorts?.includes(key) !== false && key.startsWith(list.options.sortPrefix ?? '');
  const isSorted = isSortable && key === sort;
  const arrow = icon(isSorted && order === 'DESC' ? arrowDown : arrowUp);
  return html`<th
    scope="col"
    part="header-cell"
    class=${className}
    aria-sort=${isSorted ? (order === 'ASC' ? 'ascending' : 'descending') : nothing}
  >
    ${isSortable && label ? html`<button @click=${() => list.setSort(key)}><span>${label}</span>${arrow}</button>` : label}
    <div
      class="resize"
      @pointerdown=${(event: PointerEvent) => resize(event, list, field)}
      @dblclick=${() => list.columns.choose(field, { width: undefined })}
    ></div>
  </th>`;
}
