import arrowDown from 'lucide/dist/esm/icons/arrow-down.mjs';
import arrowUp from 'lucide/dist/esm/icons/arrow-up.mjs';
import { html, nothing } from 'lit';
import { traitsOf } from '../../data/contract/traits.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { fieldTypes } from '../../field-types/registry.js';
import { sortsOf } from '../../state/list/list-params.js';
import type { ListStore } from '../../state/list/list-store.js';
import type { Services } from '../../state/services.js';
import { icon } from '../../ui/icon.js';

export const MIN_COLUMN_WIDTH = 48;

/** Numbers, dates and flags are short and must never be cut. Anything else shares the room that is left. */
const isShort = ({ type, source }: FieldDefinition) =>
  source === 'id' || type === 'boolean' || fieldTypes.get(type).filter === 'range';

export interface Column {
  field: FieldDefinition;
  label: string;
  className: string;
  /** Its grid track. Only the first rows have a say in it, so columns stay put when they scroll or are sorted. */
  track: string;
  /** The room that it needs, in em. */
  need: number;
}

/** `length` is that of its values, in characters. */
export function columnOf(list: ListStore, field: FieldDefinition, label: string, length: number): Column {
  const { width: chosen } = list.columns.choice(field);
  const width = chosen ? `${chosen}px` : String(field.width ?? '');
  const isFixed = width !== '' && CSS.supports('width', width);
  // A header also holds its sort arrow.
  const share = Math.min(Math.max(length, label.length + 4) * 0.55, 26) + 1.7;
  const need = Math.min(share, 11);
  return {
    field,
    label,
    need,
    className: `${fieldTypes.get(field.type).align ?? ''} ${isFixed ? '' : isShort(field) ? 'short' : 'long'}`,
    track: isFixed ? width : `minmax(${isShort(field) ? 'max-content' : `min(${need}em,30cqi)`},${share}fr)`,
  };
}

type SortServices = Pick<Services, 'resources' | 'gateway' | 'i18n'>;

/** What a field sorts by, if it can. */
export function sortKeyOf(
  { resources, gateway, i18n }: SortServices,
  list: ListStore,
  field: FieldDefinition,
): string | undefined {
  const languages = field.translatable as string[] | undefined;
  const language = languages?.find((code) => i18n.locale.startsWith(code)) ?? languages?.[0];
  const key = field.sortBy ?? (language ? `${field.source}.${language}` : field.source);
  const { resource } = list.content;
  const isOffered =
    resources.get(resource)?.listing?.sorts.includes(key) !== false &&
    traitsOf(gateway.provider, resource).supportSort !== false;
  return key && isOffered && !field.noSort && key.startsWith(list.options.sortPrefix ?? '') ? key : undefined;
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
  admin: SortServices,
  list: ListStore,
  { field, label, className }: Column,
): unknown {
  const key = sortKeyOf(admin, list, field);
  const canAdd =
    list.matching && traitsOf(admin.gateway.provider, list.content.resource).supportMultiSort === true;
  const sorts = sortsOf(list.params).slice(0, canAdd ? undefined : 1);
  const place = sorts.findIndex((sort) => sort.field === key);
  const order = sorts[place]?.order;
  const sort = ({ shiftKey }: MouseEvent) => (shiftKey && canAdd ? list.addSort(key!) : list.setSort(key!));
  return html`<th
    scope="col"
    part="header-cell"
    class=${className}
    aria-sort=${order ? (order === 'ASC' ? 'ascending' : 'descending') : nothing}
  >
    ${key && label ? html`<button data-place=${order && sorts.length > 1 ? place + 1 : nothing} @click=${sort}><span>${label}</span>${icon(order === 'DESC' ? arrowDown : arrowUp)}</button>` : label}
    <div
      class="resize"
      @pointerdown=${(event: PointerEvent) => resize(event, list, field)}
      @dblclick=${() => list.columns.choose(field, { width: undefined })}
    ></div>
  </th>`;
}

/** The row of figures under the columns that have a `summary`. */
export const renderSummaries = (columns: readonly Column[], hasLead: unknown): unknown =>
  html`<tfoot>
    <tr part="summary">
      ${hasLead ? html`<td class="tick"></td>` : nothing}
      ${columns.map(({ field, label, className }) => html`<td class=${className} data-label=${label}>${field.summary ? html`<strato-summary .field=${field}></strato-summary>` : nothing}</td>`)}
    </tr>
  </tfoot>`;
