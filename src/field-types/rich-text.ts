import { renderProse } from './prose.js';
import type { FieldType } from './registry.js';

/** HTML. It is sanitised before it is shown. */
export const richText: FieldType = {
  wide: true,
  display: (value, { layout, i18n }) => renderProse(String(value), layout, i18n, 'sanitize'),
};
