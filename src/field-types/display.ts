import { html, nothing } from 'lit';
import { getPath } from '../data/paths.js';
import { fieldTypes, type DisplayContext } from './registry.js';

export const plainText = (value: unknown): string =>
  typeof value === 'object' ? JSON.stringify(value) : String(value);

/** Draws a field's value. Whatever the record holds is inserted as text. */
export function displayValue(context: DisplayContext): unknown {
  const { field, record, i18n, layout } = context;
  if (field.renderer) return field.renderer(record, field);
  const type = fieldTypes.get(field.type);
  const value = getPath(record, field.source);
  if ((value == null || value === '') && !type.displaysEmpty) {
    if (field.emptyText !== undefined) return html`<span class="muted">${i18n.t(field.emptyText)}</span>`;
    return layout === 'detail' ? html`<span class="muted" aria-hidden="true">—</span>` : nothing;
  }
  return type.display ? type.display(value, context) : plainText(value);
}
