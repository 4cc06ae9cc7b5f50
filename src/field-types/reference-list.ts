/** The relations that stand for several records. An element draws each, since it holds a list of its own. */
import { html } from 'lit';
import type { FieldType } from './registry.js';

const display: FieldType['display'] = (_, { field, record, resource, layout }) =>
  html`<strato-relation
    .field=${field}
    .record=${record}
    .resource=${resource}
    .inCell=${layout === 'cell'}
  ></strato-relation>`;

export const referenceArray: FieldType = { display, filter: 'choice', nests: true };

/** One-to-many and many-to-many: the record holds no value for them. */
export const referenceMany: FieldType = {
  display,
  displaysEmpty: true,
  filter: 'none',
  nests: true,
  wide: true,
};
