import { html, nothing } from 'lit';
import { getPath } from '../data/values/paths.js';
import { inLanguage } from '../data/values/translated.js';
import type { DisplayContext } from './context.js';
import { renderMissing } from './missing.js';
import { plainText } from './plain-text.js';
import { fieldTypes, typeFeature } from './registry.js';

/** Draws a field's value. Whatever the record holds is inserted as text. */
export function displayValue(context: DisplayContext): unknown {
  const { field, record, i18n, layout } = context;
  if (field.renderer) return field.renderer(record, field);
  // A password must not show as text meanwhile.
  if (fieldTypes.isMissing(field.type)) return renderMissing(typeFeature(field.type), i18n);
  const type = fieldTypes.get(field.type);
  const stored = getPath(record, field.source);
  const value = field.translatable ? inLanguage(stored, i18n.locale, field.translatable as string[]) : stored;
  if ((value == null || value === '') && !type.displaysEmpty) {
    if (field.emptyText !== undefined) return html`<span class="muted">${i18n.t(field.emptyText)}</span>`;
    return layout === 'detail' ? html`<span class="muted" aria-hidden="true">—</span>` : nothing;
  }
  return type.display ? type.display(value, context) : plainText(value);
}
