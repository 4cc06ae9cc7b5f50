import { html } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { FieldDefinition } from '../../data/schema/field-definition.js';
import { isPlainObject, isSafePath } from '../../data/values/paths.js';
import type { DataRecord, Values } from '../../data/contract/types.js';
import type { FormStore } from '../../state/form/form-store.js';
import type { Translator } from '../../state/translator.js';
import { repeat } from '../../ui/repeat.js';
import { renderLoading } from '../../ui/states.js';
import { renderField } from '../detail/render-field.js';
import type { StratoInput } from './input.js';
import { isEditable, renderInput } from './render-input.js';

/** With no field declared and no record to guess from, the first record is typed as JSON. Other text leaves nothing to save. */
function renderRecordInput(form: FormStore, i18n: Translator): unknown {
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
    .value=${guard([form.generation], () => (Object.keys(form.data).length ? form.data : null))}
    .validate=${mustBeObject}
    @input=${onInput}
  ></strato-input>`;
}

/** The content of a form that has no children. What cannot be edited is shown once there is a record to show. */
export function renderGenerated(
  all: FieldDefinition[] | undefined,
  record: DataRecord | undefined,
  form: FormStore,
  i18n: Translator,
): unknown {
  if (!all) return renderLoading(i18n.t('ra.page.loading'));
  const fields = all.filter((field) =>
    record
      ? isEditable(field) || field.source !== 'id' || field.reference
      : isEditable(field) && (!field.readonly || field.defaultValue !== undefined),
  );
  if (!fields.length) return renderRecordInput(form, i18n);
  return repeat(
    fields,
    ({ source, type }, index) => `${index} ${source} ${type}`,
    (field) => (isEditable(field) ? renderInput(field) : renderField(field)),
  );
}
