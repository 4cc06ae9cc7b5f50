import { html } from 'lit';
import { choicesOf } from '../data/field-definition.js';
import { sameId } from '../data/types.js';
import type { FieldType } from './registry.js';
import { choiceLabel, select } from './select.js';
import { styled } from './value.styles.js';

/** A choice's `tone` colours it: `info`, `success`, `warning` or `danger`. */
const toned = (className: string): FieldType => ({
  ...select,
  display(value, context) {
    const choice = choicesOf(context.field).find(({ id }) => sameId(id, value)) as
      { tone?: string } | undefined;
    return html`<span ${styled()} class=${className} data-tone=${choice?.tone ?? ''}
      >${choiceLabel(value, context)}</span
    >`;
  },
});

export const badge = toned('value-badge');
export const status = toned('value-status');
