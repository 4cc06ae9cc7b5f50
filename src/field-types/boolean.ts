import check from 'lucide/dist/esm/icons/check.mjs';
import minus from 'lucide/dist/esm/icons/minus.mjs';
import { html } from 'lit';
import { icon } from '../ui/icon.js';
import type { FieldType } from './registry.js';

export const isTrue = (value: unknown): boolean =>
  Boolean(value) && !/^(0|f|false|no?|off)$/i.test(String(value));

export const boolean: FieldType = {
  filter: 'choice',
  display(value, { i18n }) {
    const yes = isTrue(value);
    return html`<span class=${yes ? '' : 'muted'}
      >${icon(yes ? check : minus)} ${i18n.t(`ra.boolean.${yes}`)}</span
    >`;
  },
};
