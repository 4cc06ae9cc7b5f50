import { html } from 'lit';
import { choicesOf } from '../data/schema/field-definition.js';
import { sameId } from '../data/contract/types.js';
import { idOf } from '../data/values/ids.js';
import { fieldTypes, type FieldType } from './registry.js';
import { choiceLabel, select } from './select.js';
import { styled } from './value.styles.js';

/** A choice's `tone` colours it: `info`, `success`, `warning` or `danger`. */
const toned = (className: string): FieldType => ({
  ...select,
  display(value, context) {
    const choice = choicesOf(context.field).find(({ id }) => sameId(id, idOf(value))) as
      { tone?: string } | undefined;
    return html`<span ${styled()} class=${className} data-tone=${choice?.tone ?? ''}
      >${choiceLabel(value, context)}</span
    >`;
  },
});

fieldTypes.defineBuiltIn({ badge: toned('value-badge'), status: toned('value-status') });
