import check from 'lucide/dist/esm/icons/check.mjs';
import minus from 'lucide/dist/esm/icons/minus.mjs';
import { html } from 'lit';
import { icon } from '../ui/icon.js';
import { Unparsed, type FieldType } from './registry.js';

export const isTrue = (value: unknown): boolean => Boolean(value) && value !== 'false' && value !== '0';

export const boolean: FieldType = {
  filter: 'choice',
  display(value, { i18n }) {
    const yes = isTrue(value);
    return html`<span class=${yes ? '' : 'muted'}
      >${icon(yes ? check : minus)} ${i18n.t(`ra.boolean.${yes}`)}</span
    >`;
  },
  parse(text, { i18n }) {
    const says = (...words: string[]) =>
      words.some((word) => word.toLowerCase() === text.trim().toLowerCase());
    if (says('true', '1', 'yes', 'on', i18n.t('ra.boolean.true'))) return true;
    if (says('false', '0', 'no', 'off', i18n.t('ra.boolean.false'))) return false;
    return new Unparsed(text, { message: 'ra.validation.oneOf', args: { options: 'true, false' } });
  },
};
