import { html } from 'lit';
import { itemsOf } from './editor.js';
import type { FieldType } from './registry.js';
import { choiceLabel, select } from './select.js';
import { styled } from './value.styles.js';

/** A list of choices, or of any text. */
export const tags: FieldType = {
  display: (value, context) =>
    html`<span ${styled()} class="value-list ${context.layout}"
      >${itemsOf(value).map((one) => html`<bdi class="value-badge">${choiceLabel(one, context)}</bdi>`)}</span
    >`,
};

/** One choice, or with `multiple` a list of them. */
export const autocomplete: FieldType = {
  filter: 'choice',
  display: (value, context) => (Array.isArray(value) ? tags : select).display!(value, context),
};
