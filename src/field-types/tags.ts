import { html } from 'lit';
import { listOf } from './editor.js';
import type { FieldType } from './registry.js';
import { choiceLabel, select } from './select.js';
import { styled } from './value.styles.js';

/** A list of choices, or of any text. As text it is separated by commas, or JSON if an item holds one. */
export const tags: FieldType = {
  display: (value, context) =>
    html`<span ${styled()} class="value-list ${context.layout}"
      >${listOf(value).map((one) => html`<bdi class="value-badge">${choiceLabel(one, context)}</bdi>`)}</span
    >`,
  format(value) {
    const items = listOf(value);
    return items.some((one) => /[,[]/.test(String(one))) ? JSON.stringify(items) : items.join(', ');
  },
  parse(text, context) {
    try {
      if (text.startsWith('[')) return JSON.parse(text) as unknown;
    } catch {
      // Text that only looks like JSON is split like any other.
    }
    const items = text.split(',').map((one) => one.trim());
    return items.filter(Boolean).map((one) => select.parse!(one, context));
  },
  export: (value, context) => tags.format!(value, context),
};

/** One choice, or with `multiple` a list of them. */
export const autocomplete: FieldType = {
  filter: 'choice',
  display: (value, context) => (Array.isArray(value) ? tags : select).display!(value, context),
  format: (value, context) => (Array.isArray(value) ? tags.format!(value, context) : String(value)),
  parse: (text, context) => (context.field.multiple ? tags : select).parse!(text, context),
  export: (value, context) => (Array.isArray(value) ? tags.format!(value, context) : (value as string)),
};
