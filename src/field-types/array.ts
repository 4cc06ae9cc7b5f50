import { html } from 'lit';
import { isPlainObject } from '../data/values/paths.js';
import type { DataRecord } from '../data/contract/types.js';
import { displayValue } from './display.js';
import { listOf } from './editor.js';
import { json } from './json.js';
import type { FieldType } from './registry.js';
import { tags } from './tags.js';
import { styled } from './value.styles.js';

/** Rows of objects, which its child fields describe, or of plain values. */
export const array: FieldType = {
  ...json,
  nests: true,
  display(value, context) {
    const { field, admin, i18n, resource, layout } = context;
    const rows = listOf(value);
    if (!rows.some(isPlainObject)) return tags.display!(rows, context);
    if (layout === 'cell') return i18n.t('strato.form.items', { smart_count: rows.length });
    const columns = field.children;
    if (!columns) return json.display!(value, context);
    return html`<table ${styled()} class="value-rows">
      <tr>
        ${columns.map((column) => html`<th class="muted">${admin.resources.fieldLabel(resource, column)}</th>`)}
      </tr>
      ${rows.map(
        (row) =>
          html`<tr>
            ${columns.map(
              (column) =>
                html`<td>${displayValue({ ...context, field: column, record: row as DataRecord })}</td>`,
            )}
          </tr>`,
      )}
    </table>`;
  },
};
