import glyph from 'lucide/dist/esm/icons/pencil-line.mjs';
import type { Values } from '../../data/contract/types.js';
import type { Operation } from '../../state/writes/effects.js';
import { patchOf } from '../../state/writes/patch.js';
import type { IconNode } from '../../ui/icon.js';
import { define } from '../base/define.js';
import { FormButton } from './form-button.js';
import type { WriteMessages, WriteTarget } from './write-button.js';

/**
 * In a list's `bulk-actions` slot, opens its inputs in a dialog and sets their values on the selection. Only the
 * inputs that the user changes or ticks are written.
 *
 * @slot - Inputs.
 * @slot icon - Replaces the icon.
 * @csspart button - The button.
 * @csspart label - Its text.
 * @fires strato-before-save - Before the write is queued. Cancel it to leave the records as they are.
 * @fires strato-saved - When the provider has confirmed.
 */
export class StratoBulkEditButton extends FormButton {
  protected readonly action = 'edit';
  protected readonly labelKey = 'ra.action.edit';
  protected readonly glyph: IconNode = glyph;

  protected override get isAvailable(): boolean {
    if (!this.inputs.length)
      this.warn('needs inputs, such as <strato-input source="status"></strato-input>.');
    return this.inputs.length > 0 && super.isAvailable;
  }

  protected override activate(): void {
    const count = this.subject ? 1 : this.scope.list!.selection.size;
    const heading = this.t(this.confirmTitle ?? 'strato.bulk_edit.title', { smart_count: count });
    const text = this.t(this.confirmContent ?? 'strato.bulk_edit.hint');
    this.ask({ heading, text, submitLabel: this.t('ra.action.save'), hasTicks: true });
  }

  protected override async submit(values: Values): Promise<void> {
    if (Object.keys(values).length) await super.submit(values);
  }

  protected operation(target: WriteTarget): Operation | Operation[] {
    const { resourceName: resource, entered: data } = this;
    if ('record' in target) return patchOf(resource, target.record, data);
    if (!Object.keys(data).some((path) => path.includes('.')))
      return { method: 'updateMany', resource, params: { ...target, data } };
    // `updateMany` would replace the whole object that holds a nested value.
    return target.ids.map((id) => ({ ...patchOf(resource, { id }, data), onConflict: 'overwrite' }));
  }

  protected messages(): WriteMessages {
    return { success: 'ra.notification.updated', title: '', content: '' };
  }
}

define('strato-bulk-edit-button', StratoBulkEditButton);

declare global {
  interface HTMLElementTagNameMap {
    'strato-bulk-edit-button': StratoBulkEditButton;
  }
}
