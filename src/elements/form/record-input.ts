import { html } from 'lit';
import { isPlainObject, isSafePath } from '../../data/paths.js';
import type { Values } from '../../data/types.js';
import type { FormStore } from '../../state/form/form-store.js';
import type { Translator } from '../../state/translator.js';
import type { StratoInput } from './input.js';

/** With no field declared and no record to guess from, the first record is typed as JSON. Other text leaves nothing to save. */
export function renderRecordInput(form: FormStore, i18n: Translator): unknown {
  const onInput = (event: Event) => {
    const { value } = event.target as StratoInput;
    const values: Values = isPlainObject(value) ? value : {};
    for (const key of Object.keys({ ...form.values, ...values })) {
      if (isSafePath(key)) form.set(key, key in values ? values[key] : form.initial[key]);
    }
  };
  const mustBeObject = (value: unknown) => value != null && !isPlainObject(value) && 'strato.validation.json';
  return html`<strato-input
    standalone
    type="json"
    rows="8"
    placeholder='{"name": "…"}'
    label="JSON"
    description=${i18n.t('strato.form.no_fields')}
    .validate=${mustBeObject}
    @input=${onInput}
  ></strato-input>`;
}
