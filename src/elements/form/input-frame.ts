import { html, nothing } from 'lit';
import type { InputController } from '../../controllers/input-controller.js';
import type { Editor } from '../../field-types/editor.js';
import type { InputModel, InputState } from './input-model.js';

/** The server has changed a value that the user has changed too. */
function renderClash({ form, path, options }: InputController, model: InputModel): unknown {
  if (!form?.clashes.has(path)) return nothing;
  const theirs = form.clashes.get(path);
  return html`<div class="clash" role="status">
    ${model.i18n.t('strato.form.clash', { value: options.sensitive ? '…' : model.textOf(theirs) })}
    <button type="button" @click=${() => form.set(path, theirs)}>
      ${model.i18n.t('strato.form.use_theirs')}
    </button>
  </div>`;
}

/** The label and the messages around a control. They share its root, so that it can refer to them by id. */
export function renderFrame(
  { field, label, isRequired, i18n }: InputState,
  input: InputController,
  model: InputModel,
  { label: place }: Editor,
  control: unknown,
): unknown {
  const isBare = field.hideLabel || field.label === '' || !(field.source || field.label || field.name);
  return html`<div class="${place ?? ''} ${field.hideLabel ? 'tight' : ''}">
    <label
      id="label"
      part="label"
      class="${isBare ? 'visually-hidden' : ''} ${isRequired && place !== 'inline' ? 'required' : ''}"
      for=${place === 'group' ? nothing : 'control'}
      >${label}</label
    >
    ${place === 'inline' ? html`<div class="body">${control}</div>` : control}
    <div class="messages">
      <div id="error" part="error" aria-live="polite">${input.error}</div>
      ${input.pending ? html`<div class="muted" role="status">${i18n.t('strato.form.checking')}</div>` : nothing}
      ${field.description ? html`<div id="description" class="muted" part="description">${i18n.t(field.description)}</div>` : nothing}
      ${renderClash(input, model)}
    </div>
  </div>`;
}
